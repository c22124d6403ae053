clause: "2.9"
title: {en: First yield and force reduction, zh: 起始降伏地震力放大倍數與結構系統地震力折減係數}
inputs:
  alpha_y:
    title: {en: Ratio of first-yield force to design force, zh: 起始降伏地震力放大倍數}
    range: (0, inf)
    plausible: [1, 1.5]
    note:
      en: >-
        This pack's own comparison: the editions before and after this one give steel 1.2 at most.
      zh: 本規則集自訂之比對：前後各版之鋼構造均不大於 1.2。
    unsafe: higher
    agrees_with:
      - value: 1.2
        when: system in ("steel_frame", "steel_ebf")
  R:
    title: {en: Ductility capacity, zh: 結構系統韌性容量}
    aliases: [韌性容量]
    range: "[1, inf)"
    plausible: [1.6, 4.8]
functions:
  F_u:
    title: {en: Force reduction factor, zh: 結構系統地震力折減係數}
    ref: (2-15)
    takes:
      R: {range: "[1, inf)"}
      T: {unit: s, range: "[0, inf)"}
      T_0: {unit: s, range: "(0, inf)"}
    cases:
      - when: T >= T_0
        then: R
      - when: 0.6 * T_0 <= T <= T_0
        then: sqrt(2 * R - 1) + (R - sqrt(2 * R - 1)) * (T - 0.6 * T_0) / (0.4 * T_0)
      - when: 0.2 * T_0 <= T <= 0.6 * T_0
        then: sqrt(2 * R - 1)
      - when: T <= 0.2 * T_0
        then: sqrt(2 * R - 1) + (sqrt(2 * R - 1) - 1) * (T - 0.2 * T_0) / (0.2 * T_0)
  allowable_ductility:
    title: {en: Allowable ductility, zh: 容許韌性容量}
    takes:
      R: {range: "[1, inf)"}
      in_basin: bool
    cases:
      - when: in_basin
        then: 1 + (R - 1) / 2.0
        ref: (2-14)
      - otherwise: 1 + (R - 1) / 1.5
        ref: (2-13)
rules:
  R_a:
    title: {en: Allowable ductility, zh: 結構系統容許韌性容量}
    unsafe: higher
    formula: allowable_ductility(R, region == "taipei_basin")
  Fu:
    title: {en: Force reduction factor for the design earthquake, zh: 設計地震之地震力折減係數}
    ref: (2-15)
    unsafe: higher
    formula: F_u(R_a, T, T0_D)

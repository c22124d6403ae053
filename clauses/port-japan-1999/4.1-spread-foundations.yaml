clause: "4.1.1"
title: {en: Bearing capacity of shallow foundations, zh: 淺基礎支持力}
collections:
  foundations:
    title: {en: Shallow and deep foundations under a central vertical load, zh: 承受中心垂直荷重之淺基礎與深基礎}
    applies_when: is_caisson or structure == "other"
---
for_each: foundations
inputs:
  soil:
    title: {en: Soil under the base, zh: 基礎底面土質}
    choices: {sand: {en: Sand, zh: 砂質土}, clay: {en: Clay, zh: 粘性土}}
  deep:
    title: {en: A deep foundation whose sides carry load, zh: 屬計入側面抵抗之深基礎}
    type: bool
    clause: "4.2.1"
  q:
    title: {en: Bearing pressure, zh: 基礎底面壓力}
    unit: kN/m^2
    range: "[0, inf)"
    plausible: [20, 2000]
  B:
    title: {en: Least width, zh: 基礎最小寬度}
    unit: m
    range: (0, inf)
    plausible: [0.5, 45]
  L:
    title: {en: Length, zh: 基礎長度}
    unit: m
    range: (0, inf)
    plausible: [0.5, 200]
  D:
    title: {en: Depth of embedment, zh: 基礎埋入深}
    unit: m
    range: "[0, inf)"
    plausible: [0, 40]
  gamma_1:
    title: {en: Effective unit weight below the base, zh: 基礎底面下土壤有效單位重}
    unit: kN/m^3
    range: (0, inf)
    plausible: [4, 22]
  gamma_2:
    title: {en: Effective unit weight above the base, zh: 基礎底面以上土壤有效單位重}
    unit: kN/m^3
    range: (0, inf)
    plausible: [4, 22]
  beta:
    title: {en: Shape factor on sand, zh: 基礎形狀係數（砂質土）}
    range: (0, 0.5]
    plausible: [0.25, 0.5]
    note:
      en: It includes the 1/2 of the soil's weight term, so a strip has 0.5, not 1.
      zh: 已包含土重項之 1/2，故帶狀基礎為 0.5 而非 1。
  N_gamma:
    title: {en: Bearing factor for the soil's weight, zh: 支持力係數 Nγ}
    range: "[0, inf)"
    plausible: [1, 140]
  N_q:
    title: {en: Bearing factor for the overburden, zh: 支持力係數 Nq}
    range: "[0, inf)"
    plausible: [1, 110]
  N_c0:
    title: {en: Bearing factor of a strip on clay, zh: 帶狀基礎支持力係數}
    range: (0, inf)
    plausible: [5, 12]
  n:
    title: {en: Shape factor on clay, zh: 基礎形狀係數（粘性土）}
    range: "[0, inf)"
    plausible: [0, 0.5]
  c_0:
    title: {en: Undrained strength at the base, zh: 基礎底面不排水剪力強度}
    unit: kN/m^2
    range: (0, inf)
    plausible: [5, 300]
  D_a:
    title: {en: Embedded depth over which clay adheres, zh: 側面附著之埋入深}
    unit: m
    range: "[0, inf)"
    plausible: [0, 40]
    clause: "4.2.3"
  c_a:
    title: {en: Mean adhesion on the sides, zh: 側面平均附著力}
    unit: kN/m^2
    range: "[0, inf)"
    plausible: [0, 150]
    clause: "4.2.3"
rules:
  F_s:
    title: {en: Safety factor on bearing, zh: 支持力安全係數}
    range: (0, inf)
    ref: "4.1.2"
    unsafe: lower
    formula: 2.5 if soil == "sand" else 1.5
  B_over_L:
    title: {en: Width over length, zh: 基礎寬長比}
    range: [0, 1]
    applies_when: soil == "clay"
    unsafe: higher
    cases:
      - when: B <= L
        then: B / L
      - otherwise:
          error: {en: The width must be the shorter side., zh: 基礎寬度應為短邊。}
  q_a1:
    title: {en: Allowable bearing pressure of the base, zh: 基礎底面容許支持力}
    unit: kN/m^2
    range: "[0, inf)"
    ref: "4.1.2"
    unsafe: higher
    cases:
      - when: soil == "sand"
        then: 1 / F_s * (beta * gamma_1 * B * N_gamma + gamma_2 * D * N_q) + gamma_2 * D
      - otherwise: N_c0 * (1 + n * B_over_L) * c_0 / F_s + gamma_2 * D
        ref: "4.1.2"
  delta_q_a:
    title: {en: Increase from resistance on the sides, zh: 側面抵抗所增加之容許支持力}
    unit: kN/m^2
    range: "[0, inf)"
    clause: "4.2.3"
    applies_when: deep
    unsafe: higher
    cases:
      - when: soil == "clay" and D_a <= D
        then: 2 / F_s * (1 + B_over_L) * D_a / B * c_a
      - when: soil == "clay" and D_a > D
        error: {en: The adhering depth exceeds the embedment., zh: 側面附著深度大於埋入深。}
      - otherwise:
          missing:
            en: The formula for sand, in 4.2.2, is absent from the scan.
            zh: 掃描本缺 4.2.2 之砂質土公式。
  q_a:
    title: {en: Allowable bearing pressure, zh: 容許支持力}
    unit: kN/m^2
    range: "[0, inf)"
    clause: "4.2.1"
    unsafe: higher
    erratum:
      printed: q_a = q_a1 = + Δq_a
      encoded: q_a = q_a1 + Δq_a
      why: {en: Δq_a is defined as an increase., zh: Δq_a 之定義為增加值。}
    formula: q_a1 + delta_q_a if deep else q_a1
checks:
  factor_high_enough:
    title: {en: A chosen safety factor meets the minimum, zh: 自訂安全係數不低於規定}
    ref: "4.1.2"
    applies_when: given(F_s)
    require: F_s >= (2.5 if soil == "sand" else 1.5)
  bearing:
    title: {en: Bearing pressure, zh: 支持力檢核}
    require: q <= q_a

clause: "3.2"
title: {en: Minimum design base shear, zh: 最小設計水平總橫力}
inputs:
  W:
    title: {en: Seismic weight, zh: 建築物重量}
    unit: tf
    range: (0, inf)
    plausible: [1, 2000000]
    note:
      en: >-
        This pack's own comparison: under a quarter of 1 tf to each square metre of floor suggests a mass or a lost
        digit.
      zh: 本規則集自訂之比對：每平方公尺樓地板面積不足 1 tf 之四分之一者，可能誤填為質量或少一位數。
    agrees_with:
      - {value: "1 [tf/m^2] * floor_area", unsafe: lower, tolerance: 75 %}
  V_star:
    title: {en: Base shear against yielding in a moderate earthquake, zh: 避免中小度地震降伏之設計地震力}
    note: {en: It is needed above R = 4.0. The paper does not give its formula., zh: R 大於 4.0 時須檢核；論文未列其公式。}
    unit: tf
    range: (0, inf)
    plausible: [0.1, 500000]
  floor_area:
    title: {en: Total floor area, zh: 總樓地板面積}
    note: {en: Optional. It serves only to test the weight., zh: 可不填，僅用於比對重量。}
    unit: m^2
    range: (0, inf)
    plausible: [10, 1000000]
rules:
  C_Fu_m:
    title: {en: C over F_u with its cap, zh: 修正後之 C 與 F_u 比值}
    ref: (4)
    unsafe: lower
    formula: min(C / Fu, cap = 1.0)
  V_D:
    title: {en: Base shear for the design earthquake, zh: 設計地震之水平總橫力}
    ref: (4)
    unit: tf
    unsafe: lower
    formula: Z * I / (1.4 * alpha_y) * C_Fu_m * W
  V:
    title: {en: Design base shear, zh: 最小設計水平總橫力}
    unit: tf
    result: true
    unsafe: lower
    jump: V_star is checked only above R = 4.0.
    cases:
      - when: R > 4.0
        then: max(V_D, V_star)
      - otherwise: V_D
plots:
  forces:
    title: {en: Base shear against period, zh: 水平總橫力與週期}
    sweep: {vary: T, from: "0.62 [s]", to: "1.8 [s]", show: [V_D]}
    y: {title: {en: Base shear, zh: 水平總橫力}, unit: tf}

clause: "5.3.3"
title: {en: Shear strength of columns, zh: 橋柱剪力強度}
for_each: piers
applies_when: is_concrete
rules:
  N:
    title: {en: "Axial force, compression positive", zh: 軸力（壓力為正）}
    note:
      en: The least of the load combinations and of a hinged frame. It is paired with the greatest shear of any column.
      zh: 取載重組合及構架產生塑鉸時之最小軸力，並與各柱之最大剪力併同檢核。
    unit: tf
    unsafe: higher
    tolerance: 2 %
    formula: min(P_n, hinged = optional(P_D - item(directions, "transverse").delta_P))
  A_e:
    title: {en: Effective area, zh: 有效斷面積}
    unit: cm^2
    range: (0, inf)
    unsafe: higher
    formula: 0.8 * A_g
  F:
    title: {en: Axial-force factor, zh: 軸力調整係數}
    cases:
      - when: N >= 0
        then: N / (140 [kgf/cm^2] * A_g)
      - otherwise: N / (35 [kgf/cm^2] * A_g)
  root_f_c:
    title: {en: "√f′c, as a stress", zh: √f′c（以應力表示）}
    erratum:
      printed: {en: "1.66, 6.64 and 9.96 for MPa", zh: MPa 制之係數為 1.66、6.64 與 9.96}
      encoded: {en: The kgf/cm² forms, zh: kgf/cm² 制之公式}
      why: {en: "Those coefficients fit N/cm², not MPa.", zh: 該等係數適用於 N/cm²，而非 MPa。}
    unit: kgf/cm^2
    formula: sqrt(f_c in [kgf/cm^2]) [kgf/cm^2]
  V_c_hinge:
    title: {en: Concrete shear strength in the hinge zone, zh: 塑鉸區混凝土剪力強度}
    ref: (5-3)
    unit: tf
    range: "[0, inf)"
    unsafe: higher
    tolerance: 2 %
    formula: max(0.53 * (0.33 + F) * root_f_c * A_e, 0)
  V_c_outside:
    title: {en: Concrete shear strength elsewhere, zh: 非塑鉸區混凝土剪力強度}
    ref: [(5-4), (C5-4a)]
    unit: tf
    range: "[0, inf)"
    unsafe: higher
    tolerance: 2 %
    formula: max(0.53 * (1 + F) * root_f_c * A_e, 0)
  V_s_max:
    title: {en: Most that the hoops may contribute, zh: 剪力鋼筋強度之上限}
    unit: tf
    unsafe: higher
    formula: 2.12 * root_f_c * A_e
---
for_each: piers.directions
applies_when: is_concrete
rules:
  A_sh:
    title: {en: Area of the legs along the shear in one layer, zh: 間距 s 內沿剪力方向之箍筋總面積}
    applies_when: shape == "rectangular"
    unit: cm^2
    range: (0, inf)
    unsafe: higher
    formula: (legs_longitudinal if along else legs_transverse) * A_h
  d:
    title: {en: Effective depth, zh: 有效深度}
    applies_when: shape == "rectangular" and not is_wall
    unit: cm
    range: (0, inf)
    unsafe: higher
    formula: section_depth - bar_inset
  V_s:
    title: {en: Strength of the hoops in the hinge zone, zh: 塑鉸區鋼筋之剪力強度}
    applies_when: not is_wall
    unit: tf
    range: "[0, inf)"
    unsafe: higher
    formula: min(hoops = hoop_strength(hoop_spacing), V_s_max)
  V_s_outside:
    title: {en: Strength of the hoops elsewhere, zh: 非塑鉸區鋼筋之剪力強度}
    applies_when: not is_wall
    unit: tf
    range: "[0, inf)"
    unsafe: higher
    formula: min(hoops = hoop_strength(hoop_spacing_outside), V_s_max)
  V_n:
    title: {en: Nominal shear strength, zh: 標稱剪力強度}
    unit: tf
    range: (0, inf)
    unsafe: higher
    tolerance: 5 %
    cases:
      - when: is_wall
        then: v_n * A_web
        ref: "5.4"
      - otherwise: V_s + V_c_hinge
        ref: (5-1)
functions:
  hoop_strength:
    title: {en: Shear strength of hoops at a spacing, zh: 某間距下箍筋之剪力強度}
    takes: {s: cm}
    unit: tf
    cases:
      - when: shape == "rectangular"
        then: A_sh * f_yh * d / s
        ref: (5-2a)
      - when: shape == "circular"
        then: pi / 2 * A_h * f_yh * D_core / s
        ref: (5-2b)
      - when: shape == "hollow_rectangular"
        then: sum(zone.A_sh * f_yh * zone.d / s for zone in zones if zone.direction == id)
        ref: [(C5-10), C5.8.1.1]
      - otherwise: pi / 2 * (A_h * f_yh * D_2 / s) + 1 / 4 * (tie_count * A_tie * f_y_tie * D_2 / s) * (1 - alpha)
        ref: [(C5-15), (C5-16), (C5-17), C5.8.2.1]
checks:
  shear:
    title: {en: Shear strength, zh: 剪力強度}
    require: 0.85 * V_n >= V_demand
  shear_outside:
    title: {en: Shear strength outside the hinge zone, zh: 非塑鉸區剪力強度}
    applies_when: not is_wall
    require: 0.85 * (V_s_outside + V_c_outside) >= V_demand

clause: "7.2"
title: {en: Inertia and ground displacement together, zh: 軌道變位檢核之考量}
rules:
  ground_moves:
    title: {en: The ground's displacement counts, zh: 須考慮地盤變位效應}
    unsafe: lower
    formula: T_g > 0.2 [s]
functions:
  nu_upper:
    title: {en: Upper combination factor, zh: 互制修正係數之上限值}
    clause: C7.2
    ref: (C7-5)
    erratum: &at_three_quarters
      printed: {en: No value at α = 0.75, zh: α = 0.75 時無值}
      encoded: {en: That of both neighbouring branches, zh: 取相鄰兩段之共同值}
      why: {en: The formula is continuous there., zh: 該式於此處連續。}
    takes:
      alpha: {range: "[0, inf)"}
    cases:
      - when: alpha <= 0.75
        then: 1.0
      - when: 0.75 < alpha <= 1.10
        then: -2.0 * alpha + 2.5
      - when: alpha > 1.10
        then: 0.3
  nu_lower:
    title: {en: Lower combination factor, zh: 互制修正係數之下限值}
    clause: C7.2
    ref: (C7-6)
    erratum: *at_three_quarters
    takes:
      alpha: {range: "[0, inf)"}
    cases:
      - when: alpha <= 0.75
        then: 0
      - when: 0.75 < alpha <= 1.10
        then: -2.0 * alpha + 1.5
      - when: alpha > 1.10
        then: -0.7
---
clause: C7.2
for_each: piers
applies_when: ground_moves
rules:
  delta_hf:
    title: {en: Displacement of the foundation with the ground, zh: 地盤變位引致之基礎水平變位}
    ref: (C7-3)
    note:
      en: The foundation is taken to follow the ground at its top. Supply it and theta_f from an analysis with soil springs.
      zh: 假設基礎頂部隨地盤變位；有土壤彈簧分析時，可直接輸入此值與 theta_f。
    unit: cm
    tolerance: 10 %
    formula: D_G * ground_shape(foundation_top)
  foundation_top:
    title: {en: Depth of the foundation's top, zh: 基礎頂部深度}
    unit: m
    formula: max(footing_depth - footing_thickness, 0) if has_footing else 0
  theta_f:
    title: {en: Tilt of the foundation with the ground, zh: 地盤變位引致之基礎傾斜角}
    note: {en: The ground's mean slope over the footing's thickness., zh: 取基礎厚度範圍內地盤變位之平均斜率。}
    unit: rad
    tolerance: 10 %
    formula: (delta_hf - D_G * ground_shape(footing_depth)) / footing_thickness if has_footing else 0
  D_F:
    title: {en: Displacement of the rails from the ground's, zh: 地盤變位效應引致之軌頂變位}
    ref: (C7-36)
    note: {en: Negative if it opposes the displacement from inertia., zh: 與慣性力效應反向時為負值。}
    unit: cm
    formula: delta_hf + (height + h_rail) * theta_f
  period_ratio:
    title: {en: The structure's period over the ground's, zh: 結構物與地盤之週期比}
    ref: (C7-7)
    formula: unit_transverse.T / T_g
  nu:
    title: {en: Combination factor, zh: 地盤結構互制之修正係數}
    range: [-0.7, 1]
    jump: {en: The factor follows the signs of the two effects., zh: 係數依兩種效應是否同號而定。}
    cases:
      - when: D_F >= 0
        then: nu_upper(period_ratio)
      - otherwise: nu_lower(period_ratio)
  delta_L:
    title: {en: Displacement of the rails from both effects, zh: 兩種效應組合後之軌頂變位}
    ref: ["7.2", (C7-1), (C7-2)]
    unit: cm
    range: "[0, inf)"
    unsafe: lower
    formula: max(EQ_1 = abs(1.0 * delta_s + nu * D_F), EQ_2 = abs(nu * delta_s + 1.0 * D_F))

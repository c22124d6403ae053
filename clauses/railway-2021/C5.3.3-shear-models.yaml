clause: C5.3.3
title: {en: "Other shear models, for comparison", zh: 其他剪力強度模式（供比較）}
for_each: piers.directions
advisory: true
applies_when: is_concrete and not is_wall
inputs:
  crack_angle:
    title: {en: Angle of the shear crack to the column's axis, zh: 剪力裂縫與柱軸之夾角}
    unit: deg
    range: (0, 90)
    plausible: [20, 65]
  V_a:
    title: {en: Shear carried by the axial force, zh: 軸力提供之剪力強度}
    unit: tf
    plausible: [0, 2000]
  k_Moehle:
    title: {en: Moehle's factor for ductility, zh: Moehle 模式之韌性折減係數}
    range: [0.7, 1.0]
rules:
  member_ductility:
    title: {en: Displacement ductility of the column, zh: 構材位移韌性}
    note: {en: "The system's R, which is a fair value only for a single column.", zh: 取結構系統韌性容量 R；僅單柱橋墩兩者相近。}
    range: "[1, inf)"
    formula: unit.R
  k_Priestley:
    title: {en: Priestley's factor for ductility, zh: Priestley 模式之韌性係數}
    cases:
      - when: member_ductility < 2.0
        then: 0.93
      - when: 2 <= member_ductility <= 4
        then: 0.93 - 0.305 * (member_ductility - 2)
      - when: member_ductility > 4
        then: 0.32
  V_c_Priestley:
    title: {en: Concrete strength by Priestley, zh: Priestley 模式之混凝土剪力強度}
    unit: tf
    formula: k_Priestley * root_f_c * A_e
  V_Priestley:
    title: {en: Whole strength by Priestley, zh: Priestley 模式之剪力強度}
    ref: (C5-1)
    note: {en: "Sections that are not rectangular keep the code's V_s, times cot θ.", zh: 非矩形斷面取規範之 V_s 乘以 cot θ。}
    unit: tf
    formula: >-
      (A_sh * f_yh * (section_depth - 2 * cover - hoop_diameter) / hoop_spacing if shape == "rectangular" else V_s)
      * cot(crack_angle) + V_c_Priestley + V_a
  V_c_Aschheim:
    title: {en: Concrete strength by Aschheim, zh: Aschheim 模式之混凝土剪力強度}
    ref: (C5-2)
    applies_when: N >= 0
    unit: tf
    formula: 0.93 * (max((4 - member_ductility) / 3, 0) + N / (140 [kgf/cm^2] * A_g)) * root_f_c * A_e
  V_c_Moehle:
    title: {en: Concrete strength by Moehle, zh: Moehle 模式之混凝土剪力強度}
    ref: (C5-3)
    erratum:
      printed: {en: No units, zh: 未註明單位}
      encoded: MPa
      why: {en: "0.5 √f′c stands for the tensile strength, which it can be only in MPa.", zh: 0.5 √f′c 代表混凝土抗拉強度，僅 MPa 制合理。}
    applies_when: N >= 0
    unit: tf
    formula: >-
      k_Moehle * (0.5 * sqrt(f_c in [MPa]) [MPa] / (shear_span / (section_depth - bar_inset))
                  * sqrt(1 + N / (0.5 * A_g * sqrt(f_c in [MPa]) [MPa]))) * A_g
  V_c_ATC_32:
    title: {en: Concrete strength in the hinge zone by ATC-32, zh: ATC-32 之塑鉸區混凝土剪力強度}
    ref: (C5-4b)
    unit: tf
    formula: 0.53 * (0.5 + F) * root_f_c * A_e

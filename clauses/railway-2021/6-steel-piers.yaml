clause: "6.1"
title: {en: Strength of steel piers, zh: 鋼橋柱之強度}
for_each: piers
inputs:
  steel_allowable_stress:
    title: {en: Allowable normal stress without the seismic increase, zh: 未提高之容許正應力}
    note: {en: "From the railway bridge design code, allowing for buckling.", zh: 依鐵路橋梁設計規範並考慮挫屈。}
    unit: kgf/cm^2
    range: (0, inf)
    plausible: [500, 4000]
  steel_shear_strength:
    title: {en: Design shear strength of a column in its weaker direction, zh: 鋼橋柱較弱方向之設計剪力強度}
    note: {en: From the railway bridge design code., zh: 依鐵路橋梁設計規範計算。}
    unit: tf
    range: (0, inf)
    plausible: [30, 10000]
rules:
  by_allowable_stress:
    title: {en: Is designed by allowable stress, zh: 以工作應力法設計}
    formula: not is_concrete and design_method == "steel_allowable_stress"
checks:
  design_method_agrees:
    title: {en: A concrete pier's force is not reduced by the α_y of steel, zh: 鋼筋混凝土橋墩之地震力未以鋼構材之 α_y 折減}
    clause: "4.1"
    applies_when: is_concrete and not given(alpha_y)
    require: design_method != "steel_allowable_stress"
  steel_stress:
    title: {en: Normal stress, zh: 正應力}
    clause: "4.1"
    applies_when: by_allowable_stress
    require: max(steel_normal_stress for combinations) <= 1.33 * steel_allowable_stress
  steel_yield:
    title: {en: No yield under the design forces, zh: 設計內力作用下不降伏}
    clause: "4.1"
    note:
      en: The design force is that at first yield. Buckling is left to steel_strength.
      zh: 設計地震力為起始降伏時之地震力；挫屈由 steel_strength 判斷。
    applies_when: not is_concrete and not by_allowable_stress
    require: max(steel_normal_stress for combinations) <= f_y
  steel_strength:
    title: {en: Strength in bending and compression, zh: 軸力與彎矩強度}
    applies_when: not is_concrete and not by_allowable_stress
    ask:
      en: Does the column resist the forces of every combination by the railway bridge design code?
      zh: 依鐵路橋梁設計規範檢核，本橋柱是否足以抵抗各載重組合之內力？
---
for_each: piers.directions
applies_when: not is_concrete
rules:
  section_modulus:
    title: {en: Elastic section modulus, zh: 彈性斷面模數}
    note: {en: "Of the plates alone. With stiffeners, supply it and A_g.", zh: 僅計外板；有加勁材時請連同 A_g 直接輸入。}
    unit: cm^3
    range: (0, inf)
    cases:
      - when: is_round
        then: pi * (diameter^4 - opening^4) / (32 * diameter)
      - otherwise: >-
          (section_width * section_depth^3 - (section_width - 2 * wall_thickness) * (section_depth - 2 * wall_thickness)^3)
          / (6 * section_depth)
  M_y:
    title: {en: Nominal yield moment, zh: 標稱降伏彎矩強度}
    note: {en: "The axial force is left out, which raises the design shear.", zh: 不計軸力之影響，所得設計剪力偏保守。}
    unit: tf*m
    range: (0, inf)
    tolerance: 5 %
    formula: f_y * section_modulus
checks:
  steel_shear:
    title: {en: Shear strength, zh: 剪力強度}
    clause: "6.3"
    require: V_demand <= steel_shear_strength
---
for_each: piers.combinations
rules:
  steel_normal_stress:
    title: {en: Greatest normal stress, zh: 最大正應力}
    applies_when: not is_concrete
    unit: kgf/cm^2
    unsafe: lower
    cases:
      - when: is_round
        then: P_max / A_g + M_u / item(directions, "longitudinal").section_modulus
      - otherwise: >-
          P_max / A_g + M_longitudinal / item(directions, "longitudinal").section_modulus
          + M_transverse / item(directions, "transverse").section_modulus
---
clause: "6.3"
title: {en: Details of steel piers, zh: 鋼橋柱細部設計要求}
for_each: piers
inputs:
  D_over_t_limit:
    title: {en: Limit adopted for the diameter over the thickness, zh: 採用之徑厚比上限}
    note: {en: "The code gives no figure, and C6.3 refers to other codes.", zh: 本規範未訂數值，C6.3 建議參考其他規範。}
    range: (2, inf)
    plausible: [15, 150]
checks:
  tube_slenderness:
    title: {en: Diameter over thickness, zh: 徑厚比}
    applies_when: shape == "steel_circular"
    require: diameter / wall_thickness <= D_over_t_limit
---
applies_when: any(not is_concrete for piers)
checks:
  steel_material:
    title: {en: Steel for ductile members, zh: 耐震鋼材之材質}
    clause: "6.2"
    ref: C6.2
    ask:
      en: Is the steel specified with an impact toughness and an upper limit on its yield ratio?
      zh: 鋼材是否具衝擊韌性及降伏比上限之規定？
  steel_detailed:
    title: {en: Details against brittle failure, zh: 防止脆性破壞之細部}
    ref: C6.3
    ask:
      en: Do the details prevent local buckling and torn welds, as by full-penetration groove welds at the corners?
      zh: 細部設計是否足以防止局部挫屈與銲道撕裂（如角隅採開槽全滲透銲）？

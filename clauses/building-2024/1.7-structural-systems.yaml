clause: "1.7"
title: {en: Structural systems, zh: 結構系統}
inputs:
  structural_system:
    title: {en: System that resists the earthquake, zh: 抵抗地震力之結構系統}
    choices:
      bearing_light_panels: {en: "Bearing walls: light walls with shear panels", zh: 承重牆系統：具剪力嵌版之輕構架牆}
      bearing_light_braces: {en: "Bearing walls: light walls with diagonal braces", zh: 承重牆系統：具對角斜撐之輕構架牆}
      bearing_rc_wall: {en: "Bearing walls: RC walls with RC boundaries", zh: 承重牆系統：RC 牆配置 RC 邊界構材}
      frame_light_panels: {en: "Building frame: light walls with shear panels", zh: 構架系統：具剪力嵌版之輕構架牆}
      frame_light_braces: {en: "Building frame: light walls with diagonal braces", zh: 構架系統：具對角斜撐之輕構架牆}
      frame_rc_wall: {en: "Building frame: RC walls with RC boundaries", zh: 構架系統：RC 牆配置 RC 邊界構材}
      frame_rc_wall_src: {en: "Building frame: RC walls with SRC boundaries", zh: 構架系統：RC 牆配置 SRC 邊界構材}
      frame_steel_wall: {en: "Building frame: steel plate walls", zh: 構架系統：鋼板牆}
      frame_composite_wall: {en: "Building frame: steel-plate RC walls with SRC boundaries", zh: 構架系統：鋼板 RC 牆配置 SRC 邊界構材}
      frame_ebf: {en: "Building frame: steel eccentric braces", zh: 構架系統：鋼造偏心斜撐}
      frame_cbf: {en: "Building frame: steel concentric braces", zh: 構架系統：鋼造同心斜撐}
      frame_ebf_src: {en: "Building frame: eccentric braces with SRC boundaries", zh: 構架系統：偏心斜撐配置 SRC 邊界構材}
      frame_scbf_src: {en: "Building frame: special concentric braces with SRC boundaries", zh: 構架系統：特殊同心斜撐配置 SRC 邊界構材}
      frame_scbf: {en: "Building frame: steel special concentric braces", zh: 構架系統：鋼造特殊同心斜撐}
      frame_brb: {en: "Building frame: buckling-restrained braces", zh: 構架系統：挫屈束制支撐}
      moment_steel_special: {en: "Moment frame: special steel", zh: 抗彎矩構架系統：鋼造特殊抗彎矩構架}
      moment_rc_special: {en: "Moment frame: special RC", zh: 抗彎矩構架系統：RC 特殊抗彎矩構架}
      moment_src_special: {en: "Moment frame: special SRC", zh: 抗彎矩構架系統：SRC 特殊抗彎矩構架}
      moment_steel_intermediate: {en: "Moment frame: intermediate steel", zh: 抗彎矩構架系統：鋼造部分韌性抗彎矩構架}
      moment_rc_intermediate: {en: "Moment frame: intermediate RC", zh: 抗彎矩構架系統：RC 部分韌性抗彎矩構架}
      moment_steel_truss: {en: "Moment frame: special steel truss", zh: 抗彎矩構架系統：特殊鋼桁抗彎矩構架}
      dual_rc_wall: {en: "Dual: RC walls with RC boundaries", zh: 二元系統：RC 牆配置 RC 邊界構材}
      dual_rc_wall_src: {en: "Dual: RC walls with SRC boundaries", zh: 二元系統：RC 牆配置 SRC 邊界構材}
      dual_steel_wall: {en: "Dual: steel plate walls", zh: 二元系統：鋼板牆}
      dual_composite_wall: {en: "Dual: steel-plate RC walls with SRC boundaries", zh: 二元系統：鋼板 RC 牆配置 SRC 邊界構材}
      dual_ebf: {en: "Dual: steel eccentric braces", zh: 二元系統：鋼造偏心斜撐}
      dual_scbf: {en: "Dual: steel special concentric braces", zh: 二元系統：鋼造特殊同心斜撐}
      dual_ebf_src: {en: "Dual: eccentric braces with SRC boundaries", zh: 二元系統：偏心斜撐配置 SRC 邊界構材}
      dual_scbf_src: {en: "Dual: special concentric braces with SRC boundaries", zh: 二元系統：特殊同心斜撐配置 SRC 邊界構材}
      dual_brb: {en: "Dual: buckling-restrained braces", zh: 二元系統：挫屈束制支撐}
      unlisted: {en: Not in table 1-3, zh: 未列入表 1-3 之結構系統}
  infill_walls:
    title: {en: Stiff non-structural walls are built into the frame, zh: 構架填有未隔開之非結構牆}
    type: bool
  frame_share:
    title: {en: Share of the design force that the moment frame can resist alone, zh: 抗彎矩構架能單獨抵禦之設計地震力比例}
    unit: "%"
    range: "[0, inf)"
    plausible: [1, 200]
    note:
      en: "This pack's own comparison: in a moment-frame system the frame resists the whole force."
      zh: 本規則集自訂之比對：抗彎矩構架系統之地震力全由構架抵禦。
    agrees_with:
      - {value: "100 [%]", when: family == "moment_frame", unsafe: lower}
tables:
  systems:
    title: {en: Ductility capacities and height limits, zh: 結構系統韌性容量與高度限制}
    ref: table 1-3
    note:
      en: The last two columns are not in the table; they name the formula of section 2.6 that fits, and the material.
      zh: 末二欄非原表所有，係該系統適用之 2.6 節經驗公式及其構造材料。
    keys: {structural_system: exact}
    values: {family: text, R: "", limited: bool, height: m, period: text, material: text}
    outside: error
    rows:
      - [bearing_light_panels, bearing_wall, 3.2, true, 12, other, light]
      - [bearing_light_braces, bearing_wall, 2.4, true, 20, other, light]
      - [bearing_rc_wall, bearing_wall, 3.2, true, 50, other, rc]
      - [frame_light_panels, building_frame, 3.2, true, 12, other, light]
      - [frame_light_braces, building_frame, 2.4, true, 20, other, light]
      - [frame_rc_wall, building_frame, 3.6, true, 50, other, rc]
      - [frame_rc_wall_src, building_frame, 3.6, true, 50, other, src]
      - [frame_steel_wall, building_frame, 4.2, true, 50, other, steel]
      - [frame_composite_wall, building_frame, 4.0, true, 50, other, src]
      - [frame_ebf, building_frame, 4.2, true, 50, steel_ebf, steel]
      - [frame_cbf, building_frame, 2.0, true, 12, other, steel]
      - [frame_ebf_src, building_frame, 4.2, true, 50, steel_ebf, src]
      - [frame_scbf_src, building_frame, 3.0, true, 50, other, src]
      - [frame_scbf, building_frame, 3.6, true, 50, other, steel]
      - [frame_brb, building_frame, 4.8, true, 50, other, steel]
      - [moment_steel_special, moment_frame, 4.8, false, "-", steel_frame, steel]
      - [moment_rc_special, moment_frame, 4.8, false, "-", rc_frame, rc]
      - [moment_src_special, moment_frame, 4.8, false, "-", src_frame, src]
      - [moment_steel_intermediate, moment_frame, 3.2, true, 12, steel_frame, steel]
      - [moment_rc_intermediate, moment_frame, 2.8, true, 12, rc_frame, rc]
      - [moment_steel_truss, moment_frame, 4.0, true, 50, steel_frame, steel]
      - [dual_rc_wall, dual, 4.8, false, "-", other, rc]
      - [dual_rc_wall_src, dual, 4.8, false, "-", other, src]
      - [dual_steel_wall, dual, 4.8, false, "-", other, steel]
      - [dual_composite_wall, dual, 4.8, false, "-", other, src]
      - [dual_ebf, dual, 4.8, false, "-", steel_ebf, steel]
      - [dual_scbf, dual, 4.2, false, "-", other, steel]
      - [dual_ebf_src, dual, 4.8, false, "-", steel_ebf, src]
      - [dual_scbf_src, dual, 4.2, false, "-", other, src]
      - [dual_brb, dual, 4.8, false, "-", other, steel]
rules:
  family:
    title: {en: Basic system, zh: 基本結構系統}
    cases:
      - when: structural_system == "unlisted"
        then: structural_system
      - otherwise: systems(structural_system).family
  R_table:
    title: {en: Ductility capacity in the table, zh: 表列韌性容量}
    applies_when: structural_system != "unlisted"
    unsafe: higher
    formula: systems(structural_system).R
  R_infilled:
    title: {en: Ductility capacity with non-structural walls, zh: 具非結構牆之韌性容量}
    ref: C1.7
    applies_when: family in ("moment_frame", "dual") and infill_walls
    unsafe: higher
    cases:
      - when: family == "moment_frame"
        then: min(R_table, 4.0)
      - otherwise: 5 / 6 * R_table
checks:
  ductility_capacity:
    title: {en: R is within the table's, zh: 韌性容量未超過表列值}
    ref: table 1-3
    applies_when: structural_system != "unlisted"
    require: R <= R_table
  ductility_with_infill:
    title: {en: R allows for the non-structural walls, zh: 韌性容量已計及非結構牆}
    ref: C1.7
    advisory: true
    applies_when: family in ("moment_frame", "dual") and infill_walls
    require: R <= R_infilled
  height_limit:
    title: {en: Height limit of the system, zh: 結構系統之高度限制}
    ref: table 1-3
    applies_when: structural_system != "unlisted" and systems(structural_system).limited
    require: h_n <= systems(structural_system).height
  dual_frame:
    title: {en: Moment frame of a dual system, zh: 二元系統之抗彎矩構架}
    applies_when: family == "dual"
    require: frame_share >= 25 [%]
  braces_tested:
    title: {en: Tests of buckling-restrained braces, zh: 挫屈束制支撐之性能試驗}
    applies_when: structural_system in ("frame_brb", "dual_brb")
    ask: {en: "Have the braces passed the tests of appendix C?", zh: 挫屈束制支撐是否已依附錄 C 通過性能試驗？}

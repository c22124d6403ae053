clause: "3.2.4"
title: {en: First yield and force reduction, zh: 起始降伏地震力放大倍數與結構系統地震力折減係數}
inputs:
  design_method:
    title: {en: Method of member design, zh: 構材設計方法}
    choices:
      steel_allowable_stress: {en: Steel by allowable stress, zh: 鋼結構容許應力設計}
      rc_factored: {en: Reinforced concrete by strength, zh: 鋼筋混凝土極限強度設計}
    note:
      en: >-
        This pack's own comparison: the method fits the material of the system.
      zh: 本規則集自訂之比對：設計方法應與構造材料相符。
    agrees_with:
      - value: steel_allowable_stress
        when: system in ("steel_frame", "steel_ebf") or structural_system in ("bearing_steel_braces", "frame_ebf", "dual_scbf")
      - value: rc_factored
        when: system == "rc_frame"
  structural_system:
    title: {en: System that resists the earthquake, zh: 抵抗地震力之結構系統}
    note: {en: The paper gives R for these only. Supply R for any other., zh: 論文僅列下列系統之 R 值，其餘請自行輸入。}
    choices:
      bearing_steel_braces: {en: "Bearing walls: steel braces that carry gravity load", zh: 承重牆系統：承受垂直載重之鋼造斜撐}
      frame_ebf: {en: "Building frame: steel eccentric braces", zh: 構架系統：鋼造偏心斜撐}
      frame_rc_wall: {en: "Building frame: RC walls", zh: 構架系統：鋼筋混凝土剪力牆}
      moment_infilled: {en: Moment frame with non-structural walls, zh: 含非結構牆之抗彎矩構架}
      dual_scbf: {en: "Dual: steel special concentric braces", zh: 二元系統：鋼造特殊同心斜撐}
tables:
  systems:
    title: {en: Ductility capacities, zh: 結構系統韌性容量}
    ref: [table 5, "5"]
    keys: {structural_system: exact}
    values: {R: ""}
    outside: error
    rows:
      - [bearing_steel_braces, 2.4]
      - [frame_ebf, 4.0]
      - [frame_rc_wall, 3.2]
      - [moment_infilled, 4.0]
      - [dual_scbf, 4.4]
rules:
  alpha_y:
    title: {en: Ratio of first-yield force to design force, zh: 起始降伏地震力放大倍數}
    range: (0, inf)
    plausible: [1, 1.5]
    unsafe: higher
    note:
      en: >-
        This pack's own comparison: steel has no more than allowable stress gives it.
      zh: 本規則集自訂之比對：鋼構造之值不大於容許應力設計者。
    agrees_with:
      - value: 1.2
        when: system in ("steel_frame", "steel_ebf")
    cases:
      - when: design_method == "steel_allowable_stress"
        then: 1.2
      - otherwise: 1.5
  R:
    title: {en: Ductility capacity, zh: 結構系統韌性容量}
    aliases: [韌性容量]
    range: "[1, inf)"
    plausible: [1.6, 4.8]
    unsafe: higher
    formula: systems(structural_system)
  R_a:
    title: {en: Allowable ductility, zh: 結構系統容許韌性容量}
    clause: "4.3"
    unsafe: higher
    formula: 1 + (R - 1) / 2.0
  Fu:
    title: {en: Force reduction factor, zh: 結構系統地震力折減係數}
    note:
      en: >-
        The paper says that the formula is like the later one, with other break periods. Only its two ends are known:
        R_a from the end of the plateau, and 1.0 below 0.03 s.
      zh: 論文僅述其公式與新版類似而分段週期不同；可確定者為平台結束後等於 R_a，及 0.03 秒以下等於 1.0。
    range: "[1, inf)"
    first_match: true
    unsafe: higher
    plausible: [1, 3]
    cases:
      - when: T < 0.03 [s]
        then: 1.0
      - when: T >= T_0
        then: R_a
      - otherwise:
          missing: {en: The paper does not give F_u for this period., zh: 論文未列此週期之 F_u 值。}

clause: "4.1"
title: {en: Age factor, zh: 經年係數}
applies_when: uses_method_1 or uses_method_2
inputs:
  deformation:
    title: {en: Worst deformation found, zh: 變形（取最嚴重者）}
    choices:
      tilt: {en: Tilt or marked differential settlement, zh: 傾斜或顯著差異沉陷}
      fill: {en: Built on fill or paddy, zh: 位於填土區或水田區}
      visible: {en: Beams or columns visibly deformed, zh: 梁柱變形肉眼可見}
      none: {en: None of these, zh: 無上述情況}
  cracking:
    title: {en: Worst cracking of walls and columns, zh: 牆柱龜裂（取最嚴重者）}
    choices:
      rusty_leaks: {en: Leaks that carry rust, zh: 漏水且流出鋼筋鏽}
      diagonal: {en: Plain diagonal cracks in columns, zh: 柱有明顯斜向裂縫}
      many: {en: Countless cracks in outer walls, zh: 外牆有無數裂縫}
      leaks: {en: Leaks without rust, zh: 漏水但無鋼筋鏽}
      none: {en: None of these, zh: 無上述情況}
  fire:
    title: {en: Past fire, zh: 火災經歷}
    choices:
      traces: {en: Traces remain, zh: 留有痕跡}
      no_traces: {en: A fire that left no clear trace, zh: 曾經歷但無明顯痕跡}
      none: {en: No fire, zh: 未曾經歷}
  chemicals:
    title: {en: Chemicals are or were used, zh: 曾經或正在使用化學藥品}
    type: bool
  spalling:
    title: {en: Finishes spall markedly inside or out, zh: 內外粉刷材顯著剝落}
    type: bool
tables:
  condition_index:
    title: {en: Age index by the condition found, zh: 各檢查項目之 T 值}
    ref: table 1
    keys: {subject: exact, found: exact}
    values: {T: ""}
    outside: error
    rows:
      - [deformation, tilt, 0.7]
      - [deformation, fill, 0.9]
      - [deformation, visible, 0.9]
      - [cracking, rusty_leaks, 0.8]
      - [cracking, diagonal, 0.9]
      - [cracking, many, 0.9]
      - [cracking, leaks, 0.9]
      - [fire, traces, 0.7]
      - [fire, no_traces, 0.8]
      - ["*", none, 1.0]
  years_index:
    title: {en: Age index by years, zh: 建物年數之 T 值}
    ref: table 1
    keys: {age: band}
    values: {T: ""}
    outside: error
    rows: [["[30, inf)", 0.8], ["[20, 30)", 0.9], ["[0, 20)", 1.0]]
rules:
  F_T:
    title: {en: Age factor of the preliminary methods, zh: 初步評估之經年係數}
    ref: table 1
    range: (0, 1]
    plausible: [0.7, 1]
    unsafe: higher
    agrees_with:
      - years_index(age)
      - condition_index("deformation", deformation)
      - condition_index("cracking", cracking)
      - condition_index("fire", fire)
    formula: >-
      min(deformation = condition_index("deformation", deformation), cracking = condition_index("cracking", cracking),
      fire = condition_index("fire", fire), chemicals = 0.8 if chemicals else 1.0, age = years_index(age),
      spalling = 0.9 if spalling else 1.0)
---
title: {en: Shape items shared by tables 2 and 10, zh: 表 2 與表 10 共同之形狀項目}
inputs:
  plan_shape:
    title: {en: Regularity of the plan, zh: 平面規則性}
    choices:
      regular: {en: Roughly symmetric with projections of up to 10 % of the floor, zh: 規則（突出部面積 10 % 以下）}
      nearly_regular: {en: "L, T or U with projections of up to 30 %", zh: 大略規則（突出部面積 30 % 以下）}
      irregular: {en: Projections of more than 30 %, zh: 不規則（突出部面積超過 30 %）}
  has_expansion_joint:
    title: {en: Has an expansion joint, zh: 設有伸縮縫}
    type: bool
    note:
      en: "The pack's own relation: a factor below 1 for a joint says that there is one."
      zh: 本規則包自訂之關係：伸縮縫之 q 值小於 1 即表示設有伸縮縫。
    unsafe: lower
    agrees_with:
      - {value: "true", when: q_joint < 1 or q_joint_detailed < 1}
  void_offset_short:
    title: {en: "f_1: offset of the floor void from the centre over the short side", zh: f_1：挑空中心偏距與短邊之比}
    note: {en: Zero where there is no void., zh: 無挑空者為零。}
    range: "[0, inf)"
    plausible: [0, 1]
  void_offset_long:
    title: {en: "f_2: offset of the floor void from the centre over the long side", zh: f_2：挑空中心偏距與長邊之比}
    note: {en: Zero where there is no void., zh: 無挑空者為零。}
    range: "[0, inf)"
    plausible: [0, 1]
  basement_ratio:
    title: {en: Basement area over building area, zh: 地下層面積與建築面積之比}
    range: "[0, inf)"
    plausible: [0, 5]
  wall_continuity:
    title: {en: Continuity of walls, zh: 牆之連續性}
    choices:
      good: {en: Good, zh: 佳}
      fair: {en: Fair, zh: 可}
      poor: {en: Poor, zh: 差}
  special_shape:
    title: {en: "Eccentric walls, offset beams or stepped floors", zh: 其他特殊形狀（牆偏心、梁柱不對心、樓版高低差）}
    choices:
      none: {en: None, zh: 沒有}
      slight: {en: Slight, zh: 略有}
      marked: {en: Marked, zh: 顯著}
tables:
  basement_factor:
    title: {en: Factor for a basement, zh: 地下室之 q 值}
    ref: [table 2, table 10]
    erratum:
      printed: {en: Both 1.2 and 1.1 at h = 1.0, zh: h = 1.0 時同列 1.2 與 1.1}
      encoded: "1.2"
      why: {en: The first grade starts at a basement as large as the building., zh: 第一級自地下層面積等於建築面積起算。}
    keys: {basement_ratio: band}
    values: {q: ""}
    outside: error
    rows: [["[1.0, inf)", 1.2], ["[0.5, 1.0)", 1.1], ["[0, 0.5)", 1.0]]
  graded_factor:
    title: {en: Factor for wall continuity and special shapes, zh: 牆連續性及特殊形狀之 q 值}
    ref: [table 2, table 10]
    keys: {grade: exact}
    values: {q: ""}
    outside: error
    rows: [[good, 1.0], [fair, 0.95], [poor, 0.9], [none, 1.0], [slight, 0.95], [marked, 0.9]]
  plan_factor:
    title: {en: Factor for the plan's regularity, zh: 平面規則性之 q 值}
    ref: [table 2, table 10]
    keys: {plan_shape: exact}
    values: {preliminary: "", detailed: ""}
    outside: error
    rows: [[regular, 1.0, 1.0], [nearly_regular, 0.9, 0.95], [irregular, 0.8, 0.9]]
---
title: {en: Shape factor, zh: 形狀係數}
applies_when: uses_method_1 or uses_method_2
inputs:
  q_aspect:
    title: {en: Table 2 factor for the plan's aspect ratio, zh: 表 2 長寬比之 q 值}
    note:
      en: The scan lacks the values. The grades of long side over short side divide at 5 and 8.
      zh: 掃描本缺其數值；長邊與短邊之比以 5 及 8 分級。
    range: (0, 1]
    plausible: [0.7, 1]
  neck_ratio:
    title: {en: Narrowest over full width of the plan, zh: 平面最窄處與全寬之比}
    range: (0, 1]
  q_joint:
    title: {en: Table 2 factor for an expansion joint, zh: 表 2 伸縮縫之 q 值}
    note:
      en: The scan lacks the values. The grades of joint width over height divide at 1/100 and 1/200.
      zh: 掃描本缺其數值；縫寬與高度之比以 1/100 及 1/200 分級。
    range: (0, 1]
    plausible: [0.7, 1]
  q_void:
    title: {en: Table 2 factor for floor voids, zh: 表 2 樓版挑空之 q 值}
    note:
      en: The scan lacks the values. The grades of void over floor area divide at 0.1 and 0.3. A stair inside concrete walls is no void.
      zh: 掃描本缺其數值；挑空與樓層面積之比以 0.1 及 0.3 分級，鋼筋混凝土牆圍成之樓梯間不計。
    range: (0, 1]
    plausible: [0.7, 1]
  q_storey_height:
    title: {en: Table 2 factor for uneven storey heights, zh: 表 2 層高均等性之 q 值}
    note:
      en: The scan lacks the values. The grades of the ratio of neighbouring heights divide at 0.8 and 0.7.
      zh: 掃描本缺其數值；相鄰層高之比以 0.8 及 0.7 分級。
    range: (0, 1]
    plausible: [0.7, 1]
rules:
  q_neck:
    title: {en: Table 2 factor for a neck in the plan, zh: 表 2 中間變細之 q 值}
    ref: table 2
    range: (0, 1]
    unsafe: higher
    plausible: [0.7, 1]
    cases:
      - {when: neck_ratio < 0.5, then: 0.9}
      - otherwise:
          missing:
            en: The scan lacks the values for the two better grades, which divide at 0.8.
            zh: 掃描本缺較佳兩級（以 0.8 分級）之數值。
  q_void_offset:
    title: {en: Table 2 factor for an off-centre void, zh: 表 2 挑空偏心之 q 值}
    ref: table 2
    erratum:
      printed: {en: No grade at f_2 = 0.1, zh: f_2 = 0.1 時未規定}
      encoded: "0.975"
      why: {en: It is the lower of the two neighbours., zh: 取相鄰兩級中較低者。}
    range: (0, 1]
    unsafe: higher
    jump: The table is graded.
    cases:
      - {when: void_offset_short <= 0.4 and void_offset_long < 0.1, then: 1.0}
      - {when: void_offset_short <= 0.4 and 0.1 <= void_offset_long <= 0.3, then: 0.975}
      - {otherwise: 0.95}
  F_I:
    title: {en: Shape factor of the preliminary methods, zh: 初步評估之形狀係數}
    ref: table 2
    note: {en: The worst storey stands for all., zh: 以最不利樓層代表全部樓層。}
    range: (0, 1.2]
    unsafe: higher
    plausible: [0.4, 1.2]
    formula: >-
      plan_factor(plan_shape).preliminary * q_aspect * q_neck * (q_joint if has_expansion_joint else 1) * q_void
      * q_void_offset * basement_factor(basement_ratio) * q_storey_height * graded_factor(wall_continuity)
      * graded_factor(special_shape)

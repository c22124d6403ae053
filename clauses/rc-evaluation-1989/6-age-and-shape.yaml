clause: "6"
title: {en: Age and shape factors of the detailed method, zh: 詳細評估之經年係數與形狀係數}
applies_when: uses_detailed
inputs:
  q_aspect_detailed:
    title: {en: Table 10 factor for the plan's aspect ratio, zh: 表 10 長寬比之 q 值}
    note: {en: The scan lacks the values. The grades are those of table 2., zh: 掃描本缺其數值；分級同表 2。}
    range: (0, 1]
    plausible: [0.7, 1]
  q_neck_detailed:
    title: {en: Table 10 factor for a neck in the plan, zh: 表 10 中間變細之 q 值}
    note: {en: The scan lacks the values. The grades are those of table 2., zh: 掃描本缺其數值；分級同表 2。}
    range: (0, 1]
    plausible: [0.7, 1]
  q_joint_detailed:
    title: {en: Table 10 factor for an expansion joint, zh: 表 10 伸縮縫之 q 值}
    note: {en: The scan lacks the values. The grades are those of table 2., zh: 掃描本缺其數值；分級同表 2。}
    range: (0, 1]
    plausible: [0.7, 1]
  q_void_detailed:
    title: {en: Table 10 factor for floor voids, zh: 表 10 樓版挑空之 q 值}
    note: {en: The scan lacks the values. The grades are those of table 2., zh: 掃描本缺其數值；分級同表 2。}
    range: (0, 1]
    plausible: [0.7, 1]
tables:
  deductions:
    title: {en: Deductions for defects, zh: 經年係數之減點數}
    ref: table 9
    erratum:
      printed: {en: The row labels are displaced, zh: 列標題錯位}
      encoded: {en: "Three rows each for slabs, beams, and walls and columns", zh: 版、梁、牆與柱各三列}
      why:
        en: The nine rows of numbers fall in three groups, each rising threefold. The 0.006 for ageing beams stands as printed, though cracking has 0.005.
        zh: 九列數值分為三組，逐組約增為三倍；梁變質老化之 0.006 照原文，龜裂變形同格為 0.005。
    keys: {part: exact, share: band, degree: exact}
    values: {cracking: "", ageing: ""}
    outside: error
    rows:
      - [slabs, "[1/3, 1]", a, 0.017, 0.017]
      - [slabs, "[1/3, 1]", b, 0.005, 0.005]
      - [slabs, "[1/3, 1]", c, 0.001, 0.001]
      - [slabs, "[1/9, 1/3)", a, 0.006, 0.006]
      - [slabs, "[1/9, 1/3)", b, 0.002, 0.002]
      - [slabs, "[1/9, 1/3)", c, 0, 0]
      - [slabs, "(0, 1/9)", a, 0.002, 0.002]
      - [slabs, "(0, 1/9)", b, 0.001, 0.001]
      - [slabs, "(0, 1/9)", c, 0, 0]
      - [beams, "[1/3, 1]", a, 0.050, 0.050]
      - [beams, "[1/3, 1]", b, 0.015, 0.015]
      - [beams, "[1/3, 1]", c, 0.004, 0.004]
      - [beams, "[1/9, 1/3)", a, 0.017, 0.017]
      - [beams, "[1/9, 1/3)", b, 0.005, 0.006]
      - [beams, "[1/9, 1/3)", c, 0.001, 0.001]
      - [beams, "(0, 1/9)", a, 0.006, 0.006]
      - [beams, "(0, 1/9)", b, 0.002, 0.002]
      - [beams, "(0, 1/9)", c, 0, 0]
      - [walls_and_columns, "[1/3, 1]", a, 0.150, 0.150]
      - [walls_and_columns, "[1/3, 1]", b, 0.046, 0.046]
      - [walls_and_columns, "[1/3, 1]", c, 0.011, 0.011]
      - [walls_and_columns, "[1/9, 1/3)", a, 0.050, 0.050]
      - [walls_and_columns, "[1/9, 1/3)", b, 0.015, 0.015]
      - [walls_and_columns, "[1/9, 1/3)", c, 0.004, 0.004]
      - [walls_and_columns, "(0, 1/9)", a, 0.017, 0.017]
      - [walls_and_columns, "(0, 1/9)", b, 0.005, 0.005]
      - [walls_and_columns, "(0, 1/9)", c, 0.001, 0.001]
  wall_stiffness:
    title: {en: Weight of a wall's area in the storey stiffness, zh: 牆斷面積之剛度係數 α}
    ref: table 10
    erratum:
      printed: 3.0 ≤ h/l ≤ 1.0
      encoded: 3.0 ≤ h/l
      why: {en: The printed range is empty and the next row ends at 3.0., zh: 原範圍不存在，且次列止於 3.0。}
    keys: {h_over_l: band}
    values: {in_frame: "", outside_frame: ""}
    outside: error
    rows:
      - ["[3.0, inf)", 1.0, 0.3]
      - ["[2.0, 3.0)", 1.5, 0.5]
      - ["[1.0, 2.0)", 2.5, 0.8]
      - ["(0, 1.0)", 3.5, 1.2]
  eccentricity_factor:
    title: {en: Factor for eccentricity, zh: 偏心之 q 值}
    ref: table 10
    keys: {eccentricity_ratio: band}
    values: {q: ""}
    outside: error
    rows: [["[0, 0.1]", 1.0], ["(0.1, 0.15]", 0.9], ["(0.15, inf)", 0.8]]
  height_factor:
    title: {en: Factor for uneven storey heights, zh: 層高均等性之 q 值}
    ref: table 10
    keys: {height_ratio: band}
    values: {q: ""}
    outside: error
    rows: [["[0.8, 1]", 1.0], ["[0.7, 0.8)", 0.95], ["(0, 0.7)", 0.9]]
  stiffness_factor:
    title: {en: Factor for uneven stiffness, zh: 立面剛性之 q 值}
    ref: table 10
    keys: {stiffness_ratio: band}
    values: {q: ""}
    outside: error
    rows: [["[0, 0.6)", 0.8], ["[0.6, 0.8)", 0.9], ["[0.8, 1.2]", 1.0], ["(1.2, 1.7]", 0.9], ["(1.7, inf)", 0.8]]
rules:
  F_T_detailed:
    title: {en: Age factor of the detailed method, zh: 詳細評估之經年係數}
    ref: (6.27)
    range: (0, 1]
    unsafe: higher
    plausible: [0.5, 1]
    formula: mean(T_i for storeys)
  q_void_offset_detailed:
    title: {en: Table 10 factor for an off-centre void, zh: 表 10 挑空偏心之 q 值}
    ref: table 10
    range: (0, 1]
    unsafe: higher
    cases:
      - {when: void_offset_short <= 0.4 and void_offset_long <= 0.3, then: 1.0}
      - otherwise:
          missing: {en: The scan lacks the row for a void so far off centre., zh: 掃描本缺此偏心程度之列。}
  q_eccentricity:
    title: {en: Table 10 factor for eccentricity, zh: 表 10 偏心之 q 值}
    range: [0.8, 1]
    unsafe: higher
    formula: eccentricity_factor(max(E for storeys) / sqrt(sum(length^2 for directions)))
  q_storey_height_detailed:
    title: {en: Table 10 factor for uneven storey heights, zh: 表 10 層高均等性之 q 值}
    range: [0.9, 1]
    unsafe: higher
    formula: height_factor(min(height_ratio for storeys))
  q_stiffness:
    title: {en: Table 10 factor for uneven stiffness, zh: 表 10 立面剛性之 q 值}
    range: [0.8, 1]
    unsafe: higher
    cases:
      - {when: count(storeys) == 1, then: 1}
      - otherwise: min(min(stiffness_factor(n_X), stiffness_factor(n_Y)) for storeys)
  F_I_detailed:
    title: {en: Shape factor of the detailed method, zh: 詳細評估之形狀係數}
    ref: table 10
    note: {en: The worst storey stands for all., zh: 以最不利樓層代表全部樓層。}
    range: (0, 1.2]
    unsafe: higher
    plausible: [0.3, 1.2]
    formula: >-
      plan_factor(plan_shape).detailed * q_aspect_detailed * q_neck_detailed
      * (q_joint_detailed if has_expansion_joint else 1) * q_void_detailed * q_void_offset_detailed * q_eccentricity
      * basement_factor(basement_ratio) * q_storey_height_detailed * graded_factor(wall_continuity) * q_stiffness
      * graded_factor(special_shape)
---
for_each: storeys
applies_when: uses_detailed
collections:
  defects:
    title: {en: Defects found in the storey, zh: 該層調查所見之缺陷}
    applies_when: uses_detailed
rules:
  T_i:
    title: {en: Age index of the storey, zh: 該層經年指標}
    ref: (6.27)
    range: (0, 1]
    unsafe: higher
    formula: (1 - sum(deduction for defects if kind == "cracking")) * (1 - sum(deduction for defects if kind == "ageing"))
  E:
    title: {en: Distance from the centre of mass to the centre of stiffness, zh: 重心與剛心之距離}
    ref: table 10
    unit: m
    range: "[0, inf)"
    unsafe: lower
    tolerance: 10 %
    formula: sqrt(sum((sum(A_stiffness * offset for members) / sum(A_stiffness for members))^2 for axes))
  height_ratio:
    title: {en: Smaller over greater of this height and the next, zh: 與上層層高之比（大於 1 取倒數）}
    ref: table 10
    formula: min(next(height, height) / height, height / next(height, height))
  k_X:
    title: {en: Stiffness along X over the weight carried, zh: X 向剛重比}
    unit: cm/tf
    formula: item(axes, "X").stiffness / sum_from_here(weight)
  k_Y:
    title: {en: Stiffness along Y over the weight carried, zh: Y 向剛重比}
    unit: cm/tf
    formula: item(axes, "Y").stiffness / sum_from_here(weight)
  beta:
    title: {en: Correction for the floors carried, zh: 樓層數修正係數}
    ref: table 10
    note:
      en: N counts the floors that the storey carries, so that a uniform building has n = 1.
      zh: N 取該層所支承之樓版數，均勻建築物之 n 即為 1。
    formula: 2.0 if is_last else (count(storeys) - index) / (count(storeys) - index + 1)
  n_X:
    title: {en: Stiffness ratio along X, zh: X 向立面剛性比}
    ref: table 10
    formula: (previous(k_X) if is_last else next(k_X)) / k_X * beta
  n_Y:
    title: {en: Stiffness ratio along Y, zh: Y 向立面剛性比}
    ref: table 10
    formula: (previous(k_Y) if is_last else next(k_Y)) / k_Y * beta
---
for_each: storeys.defects
inputs:
  kind:
    title: {en: Kind of defect, zh: 缺陷種類}
    choices:
      cracking: {en: Structural cracks and deformation, zh: 結構龜裂、變形}
      ageing: {en: Deterioration and ageing, zh: 變質、老化}
  part:
    title: {en: Members affected, zh: 部位}
    choices:
      slabs: {en: Slabs and secondary beams, zh: 版（含小梁）}
      beams: {en: Main beams, zh: 梁}
      walls_and_columns: {en: Walls and columns, zh: 牆、柱}
  degree:
    title: {en: Degree, zh: 程度}
    note:
      en: a is the worst (settlement or shear cracks; rust that splits the concrete; fire or chemical damage), b is moderate (deflection that harms finishes; fine cracks; stains; carbonation to the bars), c is slighter than either.
      zh: a 最嚴重（沉陷或剪力裂縫、鋼筋銹脹、火害或藥害）；b 次之（變形影響非結構構材、細微裂縫、污損、中性化達鋼筋）；c 較兩者輕微。
    choices: [a, b, c]
  share:
    title: {en: Fraction of those members affected, zh: 受影響構材之比例}
    range: (0, 1]
rules:
  total_share:
    title: {en: Fraction with this defect over all entries, zh: 同項缺陷之合計比例}
    formula: sum(d.share for d in defects if d.kind == kind and d.part == part and d.degree == degree)
  deduction:
    title: {en: Deduction, zh: 減點數}
    note: {en: Entries for one cell of the table share its deduction., zh: 屬表中同一格之各筆缺陷分攤該格之減點數。}
    range: "[0, 1)"
    unsafe: lower
    cases:
      - when: kind == "cracking"
        then: deductions(part, total_share, degree).cracking * share / total_share
      - otherwise: deductions(part, total_share, degree).ageing * share / total_share
---
for_each: storeys.axes
rules:
  stiffness:
    title: {en: Storey stiffness as area over height, zh: 樓層剛性（斷面積除以層高）}
    ref: table 10
    unit: cm
    range: (0, inf)
    tolerance: 25 %
    formula: sum(A_stiffness for members) / height
---
for_each: storeys.axes.members
inputs:
  offset:
    title: {en: Signed distance of the member's line from the centre of mass, zh: 構材軸線至重心之距離（含正負）}
    note: {en: Across the direction. For several members it is their mean., zh: 垂直於所考慮方向量取；多支構材取平均。}
    unit: m
    plausible: [-150, 150]
rules:
  in_frame:
    title: {en: The wall stands in a frame, zh: 牆位於剛架內}
    note: {en: Taken as true of any wall that joins a column., zh: 與柱相連之牆視為位於剛架內。}
    estimate: true
    formula: kind != "wall_no_column"
  A_stiffness:
    title: {en: Area that stands for stiffness, zh: 代表剛度之斷面積}
    ref: table 10
    unit: cm^2
    range: "[0, inf)"
    first_match: true
    jump: Walls in and outside a frame have their own weights.
    cases:
      - {when: kind == "column", then: quantity * A_columns}
      - {when: in_frame, then: quantity * (A_columns + t * l_panel * wall_stiffness(height / l).in_frame)}
      - {otherwise: quantity * (A_columns + t * l_panel * wall_stiffness(height / l).outside_frame)}

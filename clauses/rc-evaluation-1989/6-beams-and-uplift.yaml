clause: "6"
title: {en: Columns governed by their beams, zh: 梁支配型柱}
inputs:
  strong_beams:
    title: {en: Beams outlast every column that lists none, zh: 未列梁之柱，其梁皆強於柱}
    type: bool
---
for_each: storeys.axes.members
collections:
  beams:
    title: {en: Beams at the column's two joints along the direction, zh: 柱上下節點沿本方向之梁}
    applies_when: is_column and (given(beams) or not strong_beams)
rules:
  head_share:
    title: {en: Share of the beams' moments that the column's head takes, zh: 柱頂分擔之梁彎矩比例}
    erratum:
      printed: {en: Half at every joint, zh: 各節點皆取一半}
      encoded: {en: The whole at the roof, zh: 屋頂節點取全部}
      why: {en: With no column above the joint would not balance., zh: 其上無柱，取一半則節點彎矩不平衡。}
    range: (0, 1]
    applies_when: is_column
    unsafe: higher
    formula: 1 if is_top_storey else 0.5
  M_beams_head:
    title: {en: Moment at the head when the beams fail, zh: 梁破壞時之柱頂彎矩}
    unit: tf*m
    applies_when: any(joint == "head" for beams)
    unsafe: higher
    formula: head_share * sum(M_end for beams if joint == "head")
  M_beams_foot:
    title: {en: Moment at the foot when the beams fail, zh: 梁破壞時之柱底彎矩}
    erratum:
      printed: {en: Half at every joint, zh: 各節點皆取一半}
      encoded: {en: The whole at the ground beams, zh: 地梁節點取全部}
      why:
        en: With no column below the joint would not balance. Give the value where a basement column takes a share.
        zh: 其下無柱，取一半則節點彎矩不平衡；若有地下室柱分擔，請直接提供本值。
    unit: tf*m
    applies_when: any(joint == "foot" for beams)
    unsafe: higher
    formula: (1 if is_ground_storey else 0.5) * sum(M_end for beams if joint == "foot")
  head_beams_first:
    title: {en: The beams at the head fail before the column, zh: 柱頂之梁先於柱破壞}
    formula: applies(M_beams_head) and M_beams_head < M_u_head
  foot_beams_first:
    title: {en: The beams at the foot fail before the column, zh: 柱底之梁先於柱破壞}
    formula: applies(M_beams_foot) and M_beams_foot < M_u
  Q_beams:
    title: {en: Column shear when the beams fail, zh: 梁破壞時柱承擔之側向力}
    ref: (6.25)
    unit: tf
    applies_when: head_beams_first or foot_beams_first
    tolerance: 10 %
    formula: (min(M_u_head, optional(M_beams_head)) + min(M_u, optional(M_beams_foot))) / h_0
  beams_fail_in_shear:
    title: {en: A beam that governs fails in shear, zh: 支配之梁為剪力破壞}
    formula: any(M_shear <= M_flexure and (head_beams_first if joint == "head" else foot_beams_first) for beams)
---
for_each: storeys
applies_when: uses_detailed
rules:
  is_ground_storey:
    title: {en: Is the ground storey, zh: 屬底層}
    formula: is_first
  is_top_storey:
    title: {en: Is the top storey, zh: 屬頂層}
    formula: is_last
---
for_each: storeys.axes.members.beams
inputs:
  joint:
    title: {en: Joint that the beam frames into, zh: 梁所在節點}
    choices:
      head: {en: The column's head, zh: 柱頂}
      foot: {en: The column's foot, zh: 柱底}
  b:
    title: {en: Beam width, zh: 梁寬}
    unit: cm
    range: (0, inf)
    plausible: [15, 150]
  D:
    title: {en: Beam depth, zh: 梁深}
    unit: cm
    range: (5, inf)
    plausible: [20, 300]
  span:
    title: {en: Clear span, zh: 梁淨跨}
    unit: m
    range: (0, inf)
    plausible: [0.5, 25]
  a_t:
    title: {en: Area of tension bars with any slab bars, zh: 拉力鋼筋面積（得含版筋）}
    unit: cm^2
    range: (0, inf)
    plausible: [2, 200]
  a_hoop:
    title: {en: Area of one set of stirrup legs, zh: 一組箍筋之斷面積}
    unit: cm^2
    range: "[0, inf)"
    plausible: [0, 10]
  s:
    title: {en: Stirrup spacing, zh: 箍筋間距}
    unit: cm
    range: (0, inf)
    plausible: [5, 50]
rules:
  d:
    title: {en: Effective depth, zh: 有效深度}
    unit: cm
    range: (0, inf)
    unsafe: higher
    tolerance: 5 %
    formula: D - 5 [cm]
  M_flexure:
    title: {en: Moment strength of the beam, zh: 梁之彎矩強度}
    ref: (6.24)
    unit: tf*m
    range: (0, inf)
    tolerance: 10 %
    formula: 0.9 * a_t * sigma_y * d
  M_shear:
    title: {en: End moment when the beam fails in shear, zh: 梁剪力破壞時之端彎矩}
    ref: (6.18)
    unit: tf*m
    range: (0, inf)
    tolerance: 10 %
    formula: section_shear(a_t / (b * D), a_hoop / (b * s), span / 2, d, 0, F_c, sigma_wy, b * 0.8 * D) * span / 2
  M_end:
    title: {en: End moment at failure, zh: 梁破壞時之端彎矩}
    unit: tf*m
    tolerance: 10 %
    formula: min(M_flexure, M_shear)
---
title: {en: Walls that lift, zh: 迴轉型牆}
collections:
  wall_bases:
    title: {en: Walls whose foundations can lift, zh: 基礎可能上浮之牆}
    applies_when: given(wall_bases)
---
for_each: wall_bases
collections:
  beams:
    title: {en: Beams that frame into the wall on every floor, zh: 各層與牆連接之梁}
inputs:
  l_w:
    title: {en: Distance between the wall's two supports, zh: 牆兩端支承之距離}
    unit: m
    range: (0, inf)
    plausible: [1, 60]
  h_top:
    title: {en: Height of the wall's top above the base, zh: 牆頂距基面之高度}
    unit: m
    range: (0, inf)
    plausible: [2, 250]
  N:
    title: {en: Gravity load on the wall at its foot, zh: 牆底之垂直載重}
    unit: tf
    range: "[0, inf)"
    plausible: [0, 20000]
  hold_down:
    title: {en: Weight of footing and pull-out strength of piles at the lifting end, zh: 上浮端之基礎重與基樁拉拔力}
    unit: tf
    range: "[0, inf)"
    plausible: [0, 3000]
rules:
  M_uplift:
    title: {en: Overturning moment that lifts the wall, zh: 使牆上浮之傾倒彎矩}
    ref: C6
    note:
      en: Moments about the bearing end with every beam at its strength. The source gives the model in words; its figures are lost.
      zh: 各梁達極限強度時對承壓端取力矩；原文以文字敘述此模式，附圖缺漏。
    unit: tf*m
    range: "[0, inf)"
    tolerance: 10 %
    formula: N * l_w / 2 + hold_down * l_w + sum(M_end * (1 + (l_w / (span / 2) if side == "lifting" else 0)) for beams)
  h_squared:
    title: {en: Sum of the squared heights of the wall's floors, zh: 牆各層高度之平方和}
    unit: m^2
    formula: sum(h_x^2 for storeys if h_x <= h_top)
---
for_each: wall_bases.beams
inputs:
  side:
    title: {en: End of the wall, zh: 所在牆端}
    choices:
      lifting: {en: The end that lifts, zh: 上浮端}
      bearing: {en: The end that bears, zh: 承壓端}
  span:
    title: {en: Span of the beam, zh: 梁跨}
    unit: m
    range: (0, inf)
    plausible: [0.5, 25]
  M_end:
    title: {en: End moment at the beam's failure, zh: 梁破壞時之端彎矩}
    unit: tf*m
    range: "[0, inf)"
    plausible: [0, 1500]
---
for_each: storeys.axes.members
inputs:
  base:
    title: {en: The wall's entry among those that can lift, zh: 所屬之可上浮牆}
    refers_to: wall_bases
  held_down:
    title: {en: The wall's foundation cannot lift, zh: 牆基礎不致上浮}
    type: bool
rules:
  Q_uplift:
    title: {en: Wall shear when its foundation lifts, zh: 基礎上浮時牆承擔之側向力}
    note: {en: The floor forces form an inverted triangle., zh: 各層水平力呈倒三角形分佈。}
    unit: tf
    range: "[0, inf)"
    applies_when: not is_column and (given(base) or given(Q_uplift) or not held_down)
    tolerance: 10 %
    formula: base.M_uplift * sum(f.h_x for f in storeys if h_x <= f.h_x <= base.h_top) / base.h_squared

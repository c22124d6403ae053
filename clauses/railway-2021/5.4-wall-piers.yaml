clause: "5.4"
title: {en: Wall piers, zh: 壁式橋墩之韌性要求}
for_each: piers
inputs:
  vertical_bar_spacing:
    title: {en: Spacing of a wall's vertical bars, zh: 壁式橋墩垂直鋼筋間距}
    unit: cm
    range: (0, inf)
    plausible: [5, 60]
---
for_each: piers.directions
applies_when: is_wall
rules:
  web_width:
    title: {en: Width that resists the shear, zh: 抵抗剪力之腹寬}
    unit: cm
    range: (0, inf)
    formula: 2 * wall_thickness if is_hollow else section_width
  A_web:
    title: {en: Area that resists the shear, zh: 抵抗剪力之面積}
    note: {en: "The clause names no area. This is 0.8 of the web, as in 5.3.3.", zh: 條文未指定面積；比照 5.3.3 節取腹部面積之 0.8 倍。}
    unit: cm^2
    range: (0, inf)
    unsafe: higher
    formula: min(A_e, web = 0.8 * web_width * section_depth)
  wall_hoop_spacing:
    title: {en: Spacing of the horizontal bars, zh: 水平鋼筋間距}
    unit: cm
    formula: max(hoop_spacing, hoop_spacing_outside)
  rho_h:
    title: {en: Ratio of horizontal bars, zh: 水平鋼筋比}
    range: "[0, 1)"
    unsafe: higher
    cases:
      - when: is_round
        then: pi / 2 * A_h / (web_width * wall_hoop_spacing)
        note: {en: "A round hoop counts as π/2 legs, as in (5-2b).", zh: 比照式 (5-2b)，圓箍筋以 π/2 肢計。}
      - otherwise: (legs_longitudinal if along else legs_transverse) * A_h / (web_width * wall_hoop_spacing)
  rho_l:
    title: {en: Ratio of vertical bars, zh: 垂直鋼筋比}
    range: "[0, 1)"
    formula: A_st / A_g
  v_n:
    title: {en: Nominal shear stress, zh: 單位面積標稱剪力強度}
    ref: (5-9)
    unit: kgf/cm^2
    unsafe: higher
    formula: min(bars = 0.53 * root_f_c + rho_h * f_yh, limit = 2.12 * root_f_c)
checks:
  wall_horizontal_bars:
    title: {en: Least horizontal bars, zh: 水平鋼筋比下限}
    require: rho_h >= 0.0025
  wall_vertical_bars:
    title: {en: Least vertical bars, zh: 垂直鋼筋比下限}
    require: rho_l >= max(0.0025, rho_h)
  wall_bar_spacing:
    title: {en: Spacing of the bars, zh: 鋼筋間距}
    require: max(wall_hoop_spacing, vertical_bar_spacing) <= 30 [cm]
---
checks:
  wall_piers_detailed:
    title: {en: Layout of the bars in wall piers, zh: 壁式橋墩之配筋細節}
    applies_when: any(is_wall for piers.directions)
    ask:
      en: >-
        Do the bars run unbroken over the whole shear plane, in at least two layers each way, with the horizontal bars'
        splices staggered and those of the two layers apart?
      zh: 兩向鋼筋是否至少雙層、連續分布於整個剪力面，且水平鋼筋之續接錯開、雙層鋼筋之續接點不在同一處？

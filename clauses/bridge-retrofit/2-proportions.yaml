clause: "2"
title: {en: The column and its jacket, zh: 橋柱耐震補強}
applies_when: jacketed
checks:
  sides_in_order:
    title: {en: The long side and the major axis are the longer, zh: 長邊與長軸不小於短邊與短軸}
    note: {en: "The pack's own check of the inputs.", zh: 本規則包自訂之輸入檢核。}
    applies_when: shape == "rectangular"
    has_ratio: false
    require: long_side >= short_side and D_j >= B_j
---
for_each: directions
applies_when: jacketed
rules:
  section_depth:
    title: {en: Depth of the section along this direction, zh: 沿本方向之斷面深度}
    unit: cm
    cases:
      - {when: shape == "circular", then: D_column}
      - {when: shape == "rectangular" and id == strong_direction, then: long_side}
      - {otherwise: short_side}
checks:
  section_results_fit:
    title: {en: The neutral axis and the yield curvature suit the section, zh: 中性軸深度及降伏曲率與斷面相稱}
    note:
      en: "The pack's own check of the inputs: the axis lies at 3 % of the depth or more, and the curvature strains the depth by 0.0008 or more."
      zh: 本規則包自訂之輸入檢核：中性軸深度不小於斷面深度之 3 %，且降伏曲率與斷面深度之積不小於 0.0008。
    applies_when: known(axis_depth) and known(yield_curvature) and known(section_depth)
    has_ratio: false
    require: axis_depth >= 0.03 * section_depth and yield_curvature * section_depth >= 0.0008
  axial_force_fits:
    title: {en: The axial force suits the section, zh: 軸力與斷面相稱}
    note: {en: "The pack's own check of the inputs: at most 0.6 f′c A_g.", zh: 本規則包自訂之輸入檢核：不大於 0.6 f′c A_g。}
    applies_when: known(N) and known(A_g)
    has_ratio: false
    require: N <= 0.6 * f_c * A_g

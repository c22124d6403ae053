clause: "5.3.1"
title: {en: Amount of main bars, zh: 主筋量規定}
for_each: piers
applies_when: is_concrete_column
inputs:
  A_g_reduced:
    title: {en: Reduced area that is enough for the loads, zh: 足以承受載重之折減後有效斷面積}
    unit: cm^2
    range: (0, inf)
    plausible: [2000, 500000]
rules:
  rho:
    title: {en: Ratio of main bars, zh: 主鋼筋比}
    range: (0, 1)
    formula: A_st / A_g
  uses_reduced_area:
    title: {en: The reduced area is relied on, zh: 採用折減後有效斷面積}
    formula: given(A_g_reduced) and rho < 0.01
checks:
  main_bars_minimum:
    title: {en: Least main bars, zh: 主筋量下限}
    ref: C5.3.1
    cases:
      - when: uses_reduced_area
        then: A_st >= 0.01 * A_g_reduced and A_g_reduced >= 0.5 * A_g
      - otherwise: rho >= 0.01
  main_bars_maximum:
    title: {en: Greatest main bars, zh: 主筋量上限}
    require: rho <= 0.04
  reduced_area_suffices:
    title: {en: Strength of the reduced section, zh: 折減後斷面之強度}
    applies_when: uses_reduced_area
    ask: {en: "Does the reduced section carry every load combination?", zh: 折減後之斷面是否足以承受所有載重組合？}

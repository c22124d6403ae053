clause: "3.3.2"
title: {en: Pushover and ductility of a piled wharf, zh: 棧橋式碼頭之側推分析與韌性}
applies_when: structure == "pile_supported" and analysis == "simplified_dynamic"
rules:
  push:
    title: {en: Pushover of the piles under a rigid deck, zh: 剛性面版下樁列之側推分析}
    note:
      en: Each pile is fixed at 1/β and in the deck, and hinges at M_p. The push ends at twice the last hinge's sway.
      zh: 各樁固定於 1/β 處及面版，彎矩達 M_p 時形成塑鉸；推至最後一個塑鉸形成時位移之兩倍。
    formula: >-
      pushover(frame = hinged_bent(columns = rows(height = L_fixed, EI, M_y = M_p for piles)).frame,
      max_displacement = 2 * max(2 * M_p / (L_fixed * K_H) for piles), p_delta = false)
plots:
  pushover_curve:
    title: {en: Pushover curve, zh: 側推曲線}
    x: {title: {en: Displacement of the deck, zh: 面版位移}, unit: cm}
    y: {title: {en: Lateral force, zh: 側向力}, unit: kN}
    series:
      - title: {en: Capacity, zh: 容量}
        x: push.displacements
        y: push.base_shears
---
applies_when: structure == "pile_supported"
rules:
  mu:
    title: {en: Ductility demand, zh: 韌性因子}
    plausible: [0.15, 10]
    note: {en: Below 1 it is the share of the elastic limit that is used., zh: 小於 1 時為彈性極限之使用比例。}
    range: "[0, inf)"
    result: true
    unsafe: lower
    tolerance: 5 %
    first_match: true
    cases:
      - when: analysis == "dynamic"
        missing: {en: Give the ductility from the dynamic analysis., zh: 請輸入動力分析所得之韌性因子。}
      - when: F_elastic <= F_y
        then: F_elastic / F_y
      - otherwise: ((F_elastic / F_y)^2 + 1) / 2
        ref: (35)
checks:
  soil_interaction:
    title: {en: Interaction of soil and structure, zh: 土壤與結構互制}
    note:
      en: The simplified analysis shows only elastic behaviour. Beyond that it rests on (35), with this section's limits.
      zh: 簡便分析僅能確認彈性行為；超過彈性時係採式 (35)，故同受本節之限制。
    applies_when: analysis == "simplified_dynamic" or (analysis == "simplified" and mu > 1)
    ask:
      en: This method leaves out most soil–structure interaction. Has its effect been assessed separately and found acceptable?
      zh: 本法未完整考慮土壤與結構互制。其影響是否已另行評估且可接受？
---
applies_when: structure == "pile_supported" and analysis != "dynamic"
rules:
  F_y:
    title: {en: Force at the elastic limit, zh: 彈性極限對應之外力}
    unit: kN
    range: (0, inf)
    unsafe: higher
    tolerance: 5 %
    cases:
      - when: analysis == "simplified"
        then: P_y
      - otherwise: push.yield_shear
  d_y:
    title: {en: Yield displacement, zh: 降伏變位}
    advisory: true
    unit: cm
    formula: F_y / sum(K_H for piles)
  d_m:
    title: {en: Peak displacement of the deck, zh: 最大變位}
    advisory: true
    unit: cm
    unsafe: lower
    formula: mu * d_y
  F_y_required:
    title: {en: Yield force that the objective needs, zh: 滿足功能目標所需之降伏力}
    ref: (36)
    applies_when: applies(mu_allowed)
    advisory: true
    unit: kN
    unsafe: lower
    formula: sqrt(1 / (2 * mu_allowed - 1)) * F_elastic
  a_y_required:
    title: {en: Yield acceleration that the objective needs, zh: 滿足功能目標所需之降伏加速度}
    ref: (37)
    applies_when: applies(mu_allowed)
    advisory: true
    unit: g
    unsafe: lower
    formula: sqrt(1 / (2 * mu_allowed - 1)) * S_a

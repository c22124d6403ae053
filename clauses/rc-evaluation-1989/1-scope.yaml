clause: "1"
title: {en: Scope and methods, zh: 適用範圍與評估方法}
collections:
  directions:
    title: {en: Principal directions, zh: 主軸方向}
    items: [X, Y]
  storeys:
    title: {en: Storeys from the ground up, zh: 樓層（由下而上）}
    order: {runs: upward, ids: storeys}
inputs:
  age:
    title: {en: Age of the building in years, zh: 建物年數}
    range: "[0, inf)"
    plausible: [0, 120]
rules:
  n:
    title: {en: Number of storeys, zh: 總樓層數}
    range: "[1, inf)"
    plausible: [1, 60]
    formula: count(storeys)
  h_n:
    title: {en: Height from the base to the roof, zh: 基面至屋頂面高度}
    unit: m
    range: (0, inf)
    tolerance: 5 %
    plausible: [2.5, 250]
    formula: sum(height for storeys)
  W:
    title: {en: Dead load of the building, zh: 建築物靜載重}
    ref: C4.1
    note:
      en: Dead load only, even where the original design added a quarter of the live load.
      zh: 僅計靜載重；原設計即使加計四分之一活載重亦同。
    unit: tf
    range: (0, inf)
    unsafe: lower
    tolerance: 2 %
    plausible: [20, 300000]
    formula: sum(weight for storeys)
  uses_method_1:
    title: {en: The first preliminary method is used, zh: 採用初步評估第一種方法}
    unsafe: lower
    formula: given(V_design) or given(a_0) or given(alpha) or given(F_s) or given(A_c_method_1)
  uses_method_2:
    title: {en: The second preliminary method is used, zh: 採用初步評估第二種方法}
    unsafe: lower
    formula: >-
      given(A_c_method_2) or any(given(members) or given(A_w1) or given(A_w2) or given(A_w3) or given(A_cc) or given(A_sc)
      or given(C_w) or given(C_c) or given(C_sc) or given(V_star) or given(a_0_star) or given(A_c_star) for directions)
  uses_detailed:
    title: {en: The detailed method is used, zh: 採用詳細評估法}
    unsafe: lower
    formula: given(A_c_detailed) or (given(storeys) and any(given(axes) or given(A_c_storey) for storeys))
  uses_analysis:
    title: {en: Detailed analysis is used, zh: 採用詳細分析評估法}
    unsafe: lower
    formula: >-
      given(A_c_analysis) or given(frames) or given(A_c_hinges) or given(A_c_shear) or given(A_c_bricks)
      or given(A_c_liquefaction) or given(A_c_pounding) or given(A_c_drift)
  method:
    title: {en: The method that decides, zh: 據以判定之方法}
    note:
      en: A specially important building may go straight to detailed analysis.
      zh: 特別重要之建築物可直接採用詳細分析評估。
    choices:
      analysis: {en: Detailed analysis, zh: 詳細分析評估}
      detailed: {en: Detailed method, zh: 詳細評估}
      preliminary: {en: Preliminary methods, zh: 初步評估}
      screening: {en: Screening only, zh: 僅篩選}
    result: true
    first_match: true
    cases:
      - {when: uses_analysis, then: analysis}
      - {when: uses_detailed, then: detailed}
      - {when: uses_method_1 or uses_method_2, then: preliminary}
      - {otherwise: screening}
  too_tall:
    title: {en: Only detailed analysis may decide, zh: 高度須採詳細分析評估}
    ref: C1
    unsafe: lower
    formula: h_n > 40 [m]
---
for_each: storeys
inputs:
  height:
    title: {en: Storey height, zh: 層高}
    unit: m
    range: (0, inf)
    plausible: [2, 10]
  weight:
    title: {en: Dead load at the floor above the storey, zh: 該層頂部樓版之靜載重}
    unit: tf
    range: (0, inf)
    plausible: [5, 20000]
    note:
      en: "The pack's own relation: a floor under a quarter as heavy as the one above needs a reason."
      zh: 本規則包自訂之關係：重量未達上一層之四分之一者須說明理由。
    unsafe: lower
    agrees_with: next(weight) / 4

clause: "5.7.5"
title: {en: Seismic performance of a piled wharf, zh: 棧橋耐震性能照查}
collections:
  strata:
    title: {en: Strata above the seismic base, zh: 耐震基盤以上之地層}
    applies_when: structure == "piled_wharf"
    order: {runs: downward, ids: numbered}
---
for_each: strata
inputs:
  H:
    title: {en: Thickness, zh: 層厚}
    unit: m
    range: (0, inf)
    plausible: [0.5, 60]
  V_s:
    title: {en: Shear-wave velocity, zh: 剪力波速}
    unit: m/s
    range: (0, inf)
    plausible: [50, 800]
---
for_each: piles
applies_when: structure == "piled_wharf"
inputs:
  f_y:
    title: {en: Guaranteed yield strength, zh: 保證降伏點強度}
    unit: N/mm^2
    range: (0, inf)
    plausible: [200, 500]
rules:
  N:
    title: {en: Axial force in an earthquake, zh: 地震時作用軸力}
    unit: kN
    range: "[0, inf)"
    note:
      en: The greatest of the seismic load cases, in tension or compression.
      zh: 取各地震荷重狀況中拉力或壓力之最大者。
    unsafe: lower
    formula: max(max(P_max, -P_min) for loads if load_case.seismic)
  alpha:
    title: {en: Axial force over the squash load, zh: 作用軸力與降伏軸力之比}
    range: "[0, inf)"
    unsafe: lower
    formula: N / (A * f_y)
  Z_p:
    title: {en: Plastic section modulus, zh: 塑性斷面模數}
    unit: cm^3
    range: (0, inf)
    erratum:
      printed: (r·t)³
      encoded: (r − t)³
      why: {en: r − t is the inner radius., zh: r − t 為內半徑。}
    unsafe: higher
    formula: 4/3 * ((D / 2)^3 - (D / 2 - t)^3)
  M_p0:
    title: {en: Plastic moment with no axial force, zh: 無軸力時全塑性力矩}
    unit: kN*m
    range: (0, inf)
    unsafe: higher
    formula: Z_p * f_y
  M_p:
    title: {en: Plastic moment, zh: 全塑性力矩}
    unit: kN*m
    range: "[0, inf)"
    unsafe: higher
    formula: M_p0 * cos(min(alpha, 1) * pi / 2)
  M_y:
    title: {en: Yield moment, zh: 降伏力矩}
    unit: kN*m
    range: (0, inf)
    applies_when: alpha < 1
    unsafe: higher
    formula: (f_y - N / A) * Z_e
  phi_y:
    title: {en: Yield curvature, zh: 降伏曲率}
    unit: 1/m
    applies_when: alpha < 1
    formula: M_y / (E * I)
  phi_p:
    title: {en: Curvature at the plastic moment, zh: 全塑性曲率}
    unit: 1/m
    applies_when: alpha < 1
    formula: M_p / M_y * phi_y
---
applies_when: structure == "piled_wharf"
inputs:
  capacity_method:
    title: {en: Method of verification, zh: 保有耐力照查方法}
    choices: {simplified: {en: Simplified, zh: 簡便法}, elastoplastic: {en: Elasto-plastic analysis, zh: 彈塑性解析}}
    default: simplified
  K_h_L1:
    title: {en: Level 1 verification coefficient, zh: Level 1 照查震度}
    range: (0, inf)
    plausible: [0.06, 0.8]
    note:
      en: Read from the standard's chart for the region at T_g and T_s. The paper does not print the charts.
      zh: 依 T_g 與 T_s 查基準之地區照查震度圖；論文未附該圖。
  K_h_L2:
    title:
      en: Level 2 verification coefficient, from a ground response analysis
      zh: Level 2 照查震度（地盤動力反應解析）
    range: (0, inf)
    plausible: [0.15, 2]
    note:
      en: Level 2 is the stronger earthquake. The relation is the pack's own.
      zh: Level 2 地震大於 Level 1。此關係為本規則集自訂。
    agrees_with:
      - value: K_h_L1
        unsafe: lower
  mu_L1:
    title: {en: Level 1 ductility from the elasto-plastic analysis, zh: 彈塑性解析之 Level 1 塑性率}
    range: (0, inf)
    plausible: [0.3, 5]
  mu_L2:
    title: {en: Level 2 ductility from the elasto-plastic analysis, zh: 彈塑性解析之 Level 2 塑性率}
    range: (0, inf)
    plausible: [0.3, 8]
  hardening:
    title: {en: Plastic slope over elastic slope, zh: 塑性段與彈性段斜率之比}
    range: "[0, 1)"
    plausible: [0, 0.3]
    default: 0
  V_deck_resistance:
    title: {en: Shear resistance of the deck beams, zh: 上部工梁之剪力耐力}
    unit: kN
    range: (0, inf)
    plausible: [150, 10000]
  V_deck_flexure:
    title: {en: Shear in them when they reach their ultimate moment, zh: 上部工梁達極限力矩時之剪力}
    unit: kN
    range: (0, inf)
    plausible: [150, 10000]
tables:
  allowed_ductility:
    title: {en: Allowed ductility at Level 1, zh: Level 1 地震容許塑性率}
    keys: {importance: exact}
    values: {mu_a: ""}
    outside: error
    rows: [[special, 1.0], [A, 1.3], [B, 1.6], [C, 2.3]]
functions:
  horizontal_capacity:
    title: {en: Horizontal capacity at an allowed ductility, zh: 容許塑性率下之保有耐力}
    unit: kN
    takes: {mu_a: {range: "[1, inf)"}}
    formula: sqrt(2 * mu_a - 1 + hardening * (mu_a - 1)^2) * P_y
rules:
  T_g:
    title: {en: Natural period of the ground, zh: 地盤固有週期}
    unit: s
    range: "[0, inf)"
    tolerance: 10 %
    formula: 4 * sum(H / V_s for strata)
  T_s:
    title: {en: Natural period of the wharf, zh: 棧橋固有週期}
    unit: s
    range: (0, inf)
    result: true
    tolerance: 10 %
    formula: 2 * pi * sqrt(W_wharf / (1 [g] * K_wharf))
  P_u:
    title: {en: Horizontal force with every pile fully plastic, zh: 全塑性時之最大水平力}
    unit: kN
    range: "[0, inf)"
    unsafe: higher
    tolerance: 5 %
    formula: sum(n * 2 * M_p / l for piles)
  P_y:
    title: {en: Horizontal force at yield, zh: 降伏水平力}
    unit: kN
    range: "[0, inf)"
    unsafe: higher
    tolerance: 5 %
    formula: 0.82 * P_u
  mu_a_L1:
    title: {en: Allowed ductility at Level 1, zh: Level 1 容許塑性率}
    range: "[1, inf)"
    note:
      en: A high seismic resistance facility counts as special, whose importance factor it has.
      zh: 耐震強化設施之重要度係數同特定級，故視為特定級。
    unsafe: higher
    formula: allowed_ductility("special") if high_resistance else allowed_ductility(importance)
  mu_a_L2:
    title: {en: Allowed ductility at Level 2, zh: Level 2 容許塑性率}
    range: "[1, inf)"
    applies_when: high_resistance
    note: {en: The most slender pile wall governs., zh: 由厚徑比最小之樁控制。}
    unsafe: higher
    formula: min(1.25 + 62.5 * min(t / D for piles), 2.5)
  R_a_L1:
    title: {en: Horizontal capacity at Level 1, zh: Level 1 保有耐力}
    unit: kN
    range: "[0, inf)"
    result: true
    unsafe: higher
    formula: horizontal_capacity(mu_a_L1)
  R_a_L2:
    title: {en: Horizontal capacity at Level 2, zh: Level 2 保有耐力}
    unit: kN
    range: "[0, inf)"
    applies_when: high_resistance
    result: true
    unsafe: higher
    formula: horizontal_capacity(mu_a_L2)
checks:
  capacity_L1:
    title: {en: Horizontal capacity at Level 1, zh: Level 1 保有耐力照查}
    cases:
      - when: capacity_method == "simplified"
        then: R_a_L1 >= K_h_L1 * W_wharf
      - otherwise: mu_L1 <= mu_a_L1
  capacity_L2:
    title: {en: Horizontal capacity at Level 2, zh: Level 2 保有耐力照查}
    applies_when: high_resistance
    cases:
      - when: capacity_method == "simplified"
        then: R_a_L2 >= K_h_L2 * W_wharf
      - otherwise: mu_L2 <= mu_a_L2
  flexure_first:
    title: {en: The deck fails in bending before shear, zh: 上部工彎曲破壞先於剪力破壞}
    require: V_deck_resistance > V_deck_flexure
  strata_listed:
    title: {en: The ground round the piles is among the strata, zh: 已列出樁周之地層}
    require: count(strata) > 0
    has_ratio: false

clause: "8.5"
title: {en: Liquefaction, zh: 土壤液化}
applies_when: given(frames)
inputs:
  alluvial:
    title: {en: The site is on alluvium, zh: 工址位於沖積層}
    type: bool
    note:
      en: "The pack's own relation: the basin, soft ground, and sand with N below 10 are taken as signs of alluvium."
      zh: 本規則包自訂之關係：台北盆地、軟弱地盤或 N 值小於 10 之砂土層視為沖積層之跡象。
    unsafe: lower
    agrees_with:
      - value: "true"
        when: given(frames) and (in_basin or ground == "soft" or any(soil == "sand" and N < 10 for layers))
  water_depth:
    title: {en: Depth of the water table, zh: 地下水位深度}
    unit: m
    range: "[0, inf)"
    plausible: [0, 100]
  foundation:
    title: {en: Foundation, zh: 基礎型式}
    choices:
      raft: {en: Raft, zh: 筏基}
      footings: {en: Footings, zh: 基腳}
      piles: {en: Piles, zh: 樁基}
  founding_depth:
    title: {en: Depth of the underside of the raft or footings, zh: 筏基或基腳底面之深度}
    unit: m
    range: "[0, inf)"
    plausible: [0.3, 30]
tables:
  reduction:
    title: {en: Reduction of a liquefiable layer's soil parameters, zh: 土壤參數折減係數}
    ref: table 17
    keys: {F_L: band, X: {match: band, unit: m}}
    values: {D_E: ""}
    outside: error
    columns: ["[0, 10]", "(10, 20]"]
    rows:
      - ["[0, 0.6]", 0, 1/3]
      - ["(0.6, 0.8]", 1/3, 2/3]
      - ["(0.8, 1.0]", 2/3, 1]
      - ["(1.0, inf)", 1, 1]
rules:
  A_c_liquefaction:
    title: {en: Collapse acceleration by liquefaction, zh: 土壤液化之崩塌地表加速度}
    unit: g
    range: "[0, inf)"
    result: true
    unsafe: higher
    applies_when: site_can_liquefy and foundation != "piles"
    cases:
      - when: log_is_deep_enough
        then: min(A_collapse for layers if applies(A_collapse))
      - otherwise:
          missing: {en: The log ends in soil above 20 m., zh: 鑽探未達 20 m 亦未達基盤。}
checks:
  piles_stand:
    title: {en: The piled building stands in the weakened soil, zh: 樁基建築物於土壤參數折減後不致崩塌}
    clause: C8.5
    applies_when: >-
      site_can_liquefy and foundation == "piles" and (not log_is_deep_enough or any(D_E < 1 for layers if can_liquefy))
    ask:
      en: Does an analysis with the piles' springs and capacities reduced by each layer's D_E, down to 20 m, show that the building stands?
      zh: 以地表下 20 m 內各土層之 D_E 折減基樁土壤彈簧及極限支承力後，分析結果是否顯示建築物不致崩塌？
---
rules:
  site_can_liquefy:
    title: {en: The site may liquefy, zh: 工址有液化之可能}
    unsafe: lower
    formula: given(frames) and alluvial and water_depth <= 10 [m]
  log_is_deep_enough:
    title: {en: The log reaches 20 m or the base, zh: 鑽探深度達 20 m 或基盤}
    applies_when: site_can_liquefy
    unsafe: higher
    formula: sum(thickness for layers) >= 20 [m] or any(is_last and is_stiff for layers)
---
for_each: layers
applies_when: site_can_liquefy
inputs:
  unit_weight:
    title: {en: Total unit weight, zh: 土壤單位重}
    unit: tf/m^3
    range: (1, inf)
    plausible: [1.3, 2.6]
  D_50:
    title: {en: Mean grain size, zh: 平均粒徑}
    unit: mm
    range: (0, inf)
    plausible: [0.001, 100]
  bearing_ratio:
    title: {en: Pressure on the layer in the earthquake over its unreduced bearing capacity, zh: 地震時土層所受壓力與未折減承載力之比}
    range: "[0, 1]"
rules:
  bottom:
    title: {en: Depth of the layer's bottom, zh: 土層底面深度}
    unit: m
    formula: sum_to_here(thickness)
  wet_top:
    title: {en: Depth from which the layer is saturated, zh: 土層飽和部分之頂面深度}
    unit: m
    formula: max(bottom - thickness, water_depth)
  can_liquefy:
    title: {en: The layer may liquefy, zh: 土層有液化之可能}
    unsafe: lower
    formula: soil == "sand" and wet_top < min(bottom, 20 [m]) and 0.02 [mm] <= D_50 <= 2 [mm]
---
for_each: layers
applies_when: site_can_liquefy and can_liquefy
functions:
  D_E_at:
    title: {en: D_E of the layer at a given F_L, zh: 土層於某 F_L 時之 D_E}
    note: {en: A layer that crosses 10 m counts as shallow., zh: 跨越 10 m 之土層以淺層計。}
    takes: {factor: {range: "[0, inf)"}}
    formula: reduction(factor, x if wet_top >= 10 [m] else wet_top)
rules:
  x:
    title: {en: Depth at which the layer is evaluated, zh: 評估深度}
    note: {en: The middle of its saturated part above 20 m., zh: 取 20 m 以內飽和部分之中點。}
    unit: m
    range: (0, 20]
    formula: (wet_top + min(bottom, 20 [m])) / 2
  sigma_0:
    title: {en: Total overburden pressure, zh: 總覆土壓力}
    unit: kgf/cm^2
    range: (0, inf)
    formula: sum_to_here(unit_weight * thickness) - unit_weight * (bottom - x)
  sigma_0_effective:
    title: {en: Effective overburden pressure, zh: 有效覆土壓力}
    unit: kgf/cm^2
    range: (0, inf)
    formula: sigma_0 - 1 [tf/m^3] * (x - water_depth)
  R_1:
    title: {en: Resistance from the penetration number, zh: 與 N 值有關之剪應力比}
    unsafe: higher
    formula: 0.0882 * sqrt(N / ((sigma_0_effective in [kgf/cm^2]) + 0.7))
  R:
    title: {en: Stress ratio that liquefies the layer, zh: 發生液化時之剪應力比}
    range: "[0, inf)"
    unsafe: higher
    first_match: true
    jump: The three formulas differ by up to 0.003 where they meet.
    cases:
      - {when: "D_50 <= 0.05 [mm]", then: R_1 + 0.19, ref: (8.6)}
      - {when: "D_50 <= 0.6 [mm]", then: "max(R_1 + 0.225 * log10(0.35 [mm] / D_50), 0)", ref: (8.7)}
      - {otherwise: "max(R_1 - 0.05, 0)", ref: (8.8)}
  L_per_g:
    title: {en: Stress ratio from a ground acceleration of 1 g, zh: 地表加速度 1 g 引致之剪應力比}
    ref: (8.5)
    range: (0, inf)
    unsafe: lower
    formula: 0.65 * sigma_0 / sigma_0_effective * (1 - 0.015 * (x in [m]))
  F_L:
    title: {en: Resistance to liquefaction at the required acceleration, zh: 標準地表加速度下之液化抵抗率}
    ref: (8.4)
    range: "[0, inf)"
    unsafe: higher
    formula: R / (L_per_g * A_required / 1 [g])
  D_E:
    title: {en: Reduction factor at the required acceleration, zh: 標準地表加速度下之土壤參數折減係數}
    range: [0, 1]
    unsafe: higher
    formula: D_E_at(F_L)
  F_L_collapse:
    title: {en: F_L at which the layer brings the building down, zh: 導致建築物破壞之 F_L}
    note:
      en: The layer that a raft sits on does so at F_L = 1. Any other does once D_E is zero or leaves too little bearing capacity.
      zh: 筏基坐落之土層取 F_L = 1；其餘土層取 D_E 為零或折減後承載力不足之時。
    range: (0, 1]
    applies_when: foundation != "piles" and bottom > founding_depth
    unsafe: lower
    first_match: true
    jump: Table 17 is graded.
    cases:
      - {when: foundation == "raft" and bottom - thickness <= founding_depth, then: 1.0}
      - {when: D_E_at(1.0) < bearing_ratio, then: 1.0}
      - {when: D_E_at(0.8) < bearing_ratio, then: 0.8}
      - {when: D_E_at(0.6) == 0 or D_E_at(0.6) < bearing_ratio, then: 0.6}
      - otherwise:
          not_applicable: {en: The layer bears the building at any F_L., zh: 任何 F_L 下此土層之承載力均足夠。}
  A_collapse:
    title: {en: Ground acceleration at which it does, zh: 此土層導致破壞之地表加速度}
    unit: g
    range: "[0, inf)"
    unsafe: higher
    formula: R / (L_per_g * F_L_collapse) * 1 [g]

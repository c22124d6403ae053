clause: "2.2"
title: {en: Soil log, zh: 土層資料}
collections:
  layers:
    title: {en: Soil layers from the surface down, zh: 土層（由地表向下）}
    aliases: [土層]
    count: sampled_layers
    order: {runs: downward, ids: numbered}
---
for_each: layers
rules:
  thickness:
    title: {en: Thickness, zh: 土層厚度}
    aliases: [厚度]
    unit: m
    range: (0, inf)
    plausible: [0.1, 55]
    cases:
      - when: from_samples
        then: sampled_bottom - previous(sampled_bottom, 0)
      - otherwise:
          missing: {en: Give the layer's thickness., zh: 請輸入本層之厚度。}
  soil:
    title: {en: Kind of soil, zh: 土壤種類}
    aliases: [土質]
    choices:
      sand: {en: "Sand, gravel or silt of low plasticity", zh: 砂質土層, aliases: [砂土, 砂質土, 砂, 礫石, gravel]}
      clay: {en: Cohesive soil, zh: 黏性土層, aliases: [黏土, 粘土, 黏性土, 粘性土]}
      rock: {en: Rock, zh: 岩盤, aliases: [岩層]}
    cases:
      - when: from_samples
        then: soil_groups(sample.classification).soil
      - otherwise:
          missing: {en: Give the layer's kind of soil., zh: 請輸入本層之土壤種類。}
  N:
    title: {en: Mean SPT blow count, zh: 標準貫入試驗 N 值}
    aliases: [N值, SPT-N]
    note:
      en: This pack's own limit for a slip is 4 plus 50 for each kgf/cm² of a stated q_u.
      zh: 本規則集自訂之誤填界限：已輸入 q_u 時，不大於 4 加 q_u（kgf/cm²）之 50 倍。
    range: "[0, inf)"
    plausible: [0, 100]
    agrees_with:
      - value: 4 + 50 * (q_u in [kgf/cm^2])
        when: given(q_u)
        unsafe: higher
    cases:
      - when: from_samples
        then: sample.N
      - otherwise:
          missing: {en: Give the layer's N., zh: 請輸入本層之 N 值。}
  gamma:
    title: {en: Unit weight, zh: 土壤單位重}
    aliases: [單位重]
    unit: tf/m^3
    range: (0, 3.5]
    plausible: [1.3, 2.6]
    cases:
      - when: from_samples
        then: sample.gamma
      - otherwise:
          missing: {en: Give the layer's unit weight., zh: 請輸入本層之單位重。}
  depth_bottom:
    title: {en: Depth of the bottom, zh: 層底深度}
    unit: m
    formula: sum_to_here(thickness)
  depth_top:
    title: {en: Depth of the top, zh: 層頂深度}
    unit: m
    formula: previous(depth_bottom, 0)
  depth_middle:
    title: {en: Depth of the middle, zh: 土層中點深度}
    unit: m
    formula: (depth_top + depth_bottom) / 2

clause: "3.3.1"
title: {en: Simplified analysis of a wall, zh: 岸壁之簡便分析}
inputs:
  a_max:
    title: {en: Peak ground acceleration at this level, zh: 設計地表最大加速度}
    unit: g
    range: (0, inf)
    plausible: [0.04, 1]
    note:
      en: Peak velocity seldom exceeds it times 0.5 s, and in Taiwan L2 is above 0.1 g. Both are the pack's own relations.
      zh: 最大地表速度鮮少超過其與 0.5 s 之乘積，且臺灣之 L2 地震大於 0.1 g。此二關係為本規則集自訂。
    agrees_with:
      - value: v_max / 0.5 [s]
        unsafe: lower
      - value: 0.1 [g]
        when: level == "L2"
        unsafe: lower
  H:
    title: {en: "Height of the wall above its base, or above the seabed for sheet piles", zh: 碼頭高度}
    unit: m
    range: (0, inf)
    plausible: [2, 30]
    note:
      en: The blocks of a gravity quay reach its top. The relation is the pack's own.
      zh: 重力式碼頭之分塊應達壁頂。此關係為本規則集自訂。
    agrees_with:
      - value: max(z + height for blocks)
        unsafe: higher
        tolerance: 15 %
      - value: max(z + height for blocks)
        unsafe: lower
        tolerance: 7 %
  H_w:
    title: {en: Depth of the sea above the same level, zh: 海水深度}
    unit: m
    range: "[0, inf)"
    plausible: [2, 25]
  phi_eq:
    title: {en: Equivalent friction angle of the backfill, zh: 背填土壤等值內摩擦角}
    unit: deg
    range: (0, 60)
    plausible: [20, 45]
  gamma_wet:
    title: {en: Unit weight of the moist soil, zh: 潮濕土壤之單位重}
    unit: kN/m^3
    range: (0, inf)
    plausible: [14, 22]
  gamma_sat:
    title: {en: Unit weight of the saturated soil, zh: 飽和土壤之單位重}
    unit: kN/m^3
    range: (0, inf)
    plausible: [16, 23]
    note:
      en: Soil is heaviest when saturated. The relation is the pack's own.
      zh: 土壤飽和時最重。此關係為本規則集自訂。
    agrees_with:
      - value: gamma_wet
        unsafe: lower
        tolerance: 5 %
  gamma_w:
    title: {en: Unit weight of the water, zh: 水之單位重}
    unit: kN/m^3
    range: (0, inf)
    plausible: [9.7, 10.4]
rules:
  is_pseudo_static:
    title: {en: Whether the analysis needs a critical coefficient, zh: 是否需計算臨界震度}
    formula: is_wall and (analysis == "simplified" or (analysis == "simplified_dynamic" and sliding_method != "chart"))
---
applies_when: is_pseudo_static
rules:
  k_e:
    title: {en: Design seismic coefficient, zh: 設計地震係數}
    result: true
    unsafe: lower
    jump: At 0.2 g the coefficient falls from 0.200 to 0.195.
    tolerance: 2 %
    cases:
      - when: a_max <= 0.2 [g]
        then: a_max / 1 [g]
        ref: (1)
      - when: a_max > 0.2 [g]
        then: 1 / 3 * (a_max / 1 [g])^(1/3)
        ref: (2)
    erratum:
      printed: {en: Neither formula covers 0.2 g itself., zh: 兩式均未涵蓋恰為 0.2 g 之情形。}
      encoded: {en: Equation (1) at 0.2 g., zh: 0.2 g 時採式 (1)。}
      why: {en: It gives the greater coefficient there., zh: 該處式 (1) 之值較大。}
  gamma_b:
    title: {en: Buoyant unit weight of the soil, zh: 土壤在水中之單位重}
    ref: (9)
    unit: kN/m^3
    range: (0, inf)
    cases:
      - when: gamma_sat > gamma_w
        then: gamma_sat - gamma_w
      - otherwise:
          error: {en: The saturated soil must be heavier than water., zh: 飽和土壤單位重須大於水之單位重。}
  k_t:
    title: {en: Critical seismic coefficient, zh: 臨界地震係數}
    range: "[0, inf)"
    plausible: [0.05, 0.5]
    result: true
    unsafe: higher
    tolerance: 2 %
    cases:
      - when: structure == "gravity"
        then: min(sliding = optional(k_sliding), overturning = optional(k_overturning), backfill = k_backfill)
      - otherwise: max(wedge = wedge_coefficient(alpha_ae), unstable = 0)
        ref: (30)
  F_s:
    title: {en: Safety factor, zh: 安全係數}
    ref: (11)
    result: true
    unsafe: higher
    tolerance: 2 %
    formula: k_t / k_e
    erratum:
      printed: k_t / k_s
      encoded: k_t / k_e
      why: {en: The text before and after divides by k_e., zh: 前後文均以 k_e 為分母。}
checks:
  stands:
    title: {en: Stable without an earthquake, zh: 常時保持穩定}
    require: k_t > 0
---
title: {en: Displacement from the safety factor, zh: 由安全係數推估變位}
applies_when: is_pseudo_static and not liquefiable
tables:
  scatter:
    title: {en: Standard deviations of the regressions, zh: 迴歸式之標準偏差}
    ref: [table 15, table 16]
    note:
      en: >-
        The correlation coefficients of d, s and d/H are only 0.34, 0.50 and 0.38 for gravity quays, and 0.68, 0.40 and
        0.65 for sheet piles.
      zh: d、s、d/H 之相關係數，重力式僅 0.34、0.50、0.38，板樁式僅 0.68、0.40、0.65。
    keys: {structure: exact}
    values: {d: cm, s: cm, d_over_H: "%"}
    outside: error
    rows:
      - [gravity, 130, 30, 13]
      - [sheet_pile, 27, 20, 5]
functions:
  d_fit:
    title: {en: Regression for displacement, zh: 水平位移迴歸式}
    takes: {F: {range: "(0, inf)"}}
    unit: cm
    cases:
      - when: structure == "gravity"
        then: (-74.2 + 98.2 * (1 / F)) [cm]
        ref: table 15
      - otherwise: (-1.6 + 34.9 * (1 / F)) [cm]
        ref: table 16
  s_fit:
    title: {en: Regression for settlement, zh: 沈陷量迴歸式}
    takes: {F: {range: "(0, inf)"}}
    unit: cm
    cases:
      - when: structure == "gravity"
        then: (-16.5 + 32.9 * (1 / F)) [cm]
        ref: table 15
      - otherwise: (-5.3 + 14.7 * (1 / F)) [cm]
        ref: table 16
  d_over_H_fit:
    title: {en: Regression for normalised displacement, zh: 正規化水平位移迴歸式}
    takes: {F: {range: "(0, inf)"}}
    cases:
      - when: structure == "gravity"
        then: (-7.0 + 10.9 * (1 / F)) / 100
        ref: table 15
      - otherwise: (-1.5 + 5.8 * (1 / F)) / 100
        ref: table 16
rules:
  d:
    title: {en: Greatest horizontal displacement, zh: 最大水平位移}
    unit: cm
    range: "[0, inf)"
    result: true
    unsafe: lower
    cases:
      - when: d_fit(F_s) >= 0
        then: d_fit(F_s)
      - otherwise: 0
        note: {en: The regression for d is negative here; zero is reported., zh: d 之迴歸式於此為負值，以零表示。}
    erratum:
      printed: {en: The regressions have no lower bound., zh: 迴歸式未設下限。}
      encoded: {en: "d, s and d/H are at least zero.", zh: d、s、d/H 不小於零。}
      why: {en: They turn negative at a high safety factor., zh: 安全係數較高時迴歸式為負值。}
  d_scatter:
    title: {en: Standard deviation of d, zh: 水平位移之標準偏差}
    unit: cm
    result: true
    formula: scatter(structure).d
  s:
    title: {en: Settlement, zh: 沈陷量}
    unit: cm
    range: "[0, inf)"
    result: true
    unsafe: lower
    cases:
      - when: s_fit(F_s) >= 0
        then: s_fit(F_s)
      - otherwise: 0
        note: {en: The regression for s is negative here; zero is reported., zh: s 之迴歸式於此為負值，以零表示。}
  s_scatter:
    title: {en: Standard deviation of s, zh: 沈陷量之標準偏差}
    unit: cm
    result: true
    formula: scatter(structure).s
  d_over_H:
    title: {en: Normalised horizontal displacement, zh: 正規化水平位移}
    range: "[0, inf)"
    result: true
    unsafe: lower
    cases:
      - when: d_over_H_fit(F_s) >= 0
        then: d_over_H_fit(F_s)
      - otherwise: 0
        note: {en: The regression for d/H is negative here; zero is reported., zh: d/H 之迴歸式於此為負值，以零表示。}
  d_over_H_scatter:
    title: {en: Standard deviation of d/H, zh: 正規化水平位移之標準偏差}
    result: true
    formula: scatter(structure).d_over_H
  k_t_required:
    title: {en: Critical coefficient at which d/H just meets the objective, zh: 恰滿足 d/H 目標所需之臨界地震係數}
    note: {en: The direct displacement method., zh: 即直接位移法。}
    applies_when: applies(d_over_H_limit)
    advisory: true
    unsafe: lower
    formula: k_e * root(d_over_H_fit(F) - d_over_H_limit for F in 1 / 2 .. 2)
plots:
  displacement_curve:
    title: {en: Displacement against ground acceleration, zh: 變位與地表加速度}
    sweep: {vary: a_max, from: "0.05 [g]", to: "max(0.6 [g], a_max)", show: [d, s]}
    y: {title: {en: Movement, zh: 變位}, unit: cm}

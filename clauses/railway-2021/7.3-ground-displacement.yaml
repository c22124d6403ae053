clause: C7.3
title: {en: Displacement of the surface ground, zh: 表層地盤變位之計算}
for_each: layers
rules:
  is_firm:
    title: {en: Is as firm as the base, zh: 符合基盤之條件}
    formula: >-
      (known(N) and ((soil == "clay" and N > 25) or (soil == "sand" and N > 50))) or V_s > 300 [m/s]
  above_base:
    title: {en: Lies above the base, zh: 屬表層地盤}
    formula: sum_from_here(0 if is_firm else 1) > 0
---
inputs:
  ground_profile:
    title: {en: Shape of the ground's first mode, zh: 表層地盤第一振態之求法}
    choices:
      column: {en: From the layers as a shear column, zh: 一維剪力土柱分析}
      A1: {en: A1 ground (nearly uniform), zh: A1 地盤（近似均一）}
      A2: {en: A2 ground (two layers), zh: A2 地盤（二層）}
      B: {en: B ground (stiffening steadily with depth), zh: B 地盤（波速隨深度漸增）}
    default: column
  H_1:
    title: {en: Thickness of the upper part of A2 ground, zh: A2 地盤第一層厚度}
    unit: m
    range: (0, inf)
    plausible: [0.5, 100]
rules:
  H_g:
    title: {en: Thickness of the surface ground, zh: 表層地盤厚度}
    unit: m
    range: "[0, inf)"
    plausible: [0, 300]
    cases:
      - when: any(not above_base for layers)
        then: sum(thickness for layers if above_base)
      - otherwise:
          missing: &no_base
            en: The log does not reach the base (clay with N over 25, sand with N over 50, or V_s over 300 m/s).
            zh: 土層資料未達基盤（黏土 N 值大於 25、砂土 N 值大於 50，或剪力波速大於 300 m/s）。
  T_g:
    title: {en: Period of the surface ground, zh: 表層地盤基本振動週期}
    ref: (C7-8)
    unit: s
    range: "[0, inf)"
    plausible: [0, 4]
    result: true
    tolerance: 10 %
    cases:
      - when: any(not above_base for layers)
        then: 4 * sum(thickness / V_s for layers if above_base)
      - otherwise:
          missing: *no_base
---
applies_when: ground_moves
functions:
  ground_shape:
    title: {en: First mode of the ground (1 at the surface), zh: 表層地盤第一振態（地表為 1）}
    takes:
      z: {unit: m, range: "[0, inf)"}
    first_match: true
    cases:
      - when: z >= H_g
        then: 0
      - when: ground_profile == "A1"
        then: cos(pi * z / (2 * H_g))
        ref: (C7-12)
      - when: ground_profile == "A2" and z <= H_1
        then: cos(omega_0 * z / V_sod1)
        ref: (C7-13)
      - when: ground_profile == "A2"
        then: >-
          cos(omega_0 * H_1 / V_sod1)
          * (cos(omega_0 * (z - H_1) / V_sod2) - cot(omega_0 * H_2 / V_sod2) * sin(omega_0 * (z - H_1) / V_sod2))
        ref: (C7-13)
      - when: ground_profile == "B"
        then: 1 - 1.446 * (z / H_g) + 0.517 * (z / H_g)^2 - 0.071 * (z / H_g)^3
        ref: (C7-16)
      - otherwise: >-
          at(soil_modes(layers = rows(thickness, V_s, unit_weight = gamma for layers if above_base), count = 1,
                        depths = list(z)).shape, 1)
  base_spectrum:
    title: {en: Level I spectrum of the base at 20 % damping, zh: 基盤面阻尼比 20 % 之等級 I 譜加速度係數}
    ref: (C7-17)
    erratum:
      printed: {en: S_S in the third branch, zh: 第三段為 S_S}
      encoded: S_1
      why: {en: Only then does it meet the branches on either side., zh: 如此方與前後兩段連續。}
    takes:
      T: {unit: s, range: "[0, inf)"}
    where:
      B_S: 1.60
      B_1: 1.50
      T_0: (S_1_base * B_S / (S_S_base * B_1)) [s]
    cases:
      - when: T <= 0.2 * T_0
        then: S_S_base * (0.4 + (1 / B_S - 0.4) * T / (0.2 * T_0))
      - when: 0.2 * T_0 < T <= T_0
        then: S_S_base / B_S
      - when: T_0 < T <= 2.5 * T_0
        then: S_1_base / (B_1 * (T in [s]))
      - when: T > 2.5 * T_0
        then: 0.4 * S_S_base / B_S
rules:
  S_S_base:
    title: {en: "Short-period coefficient of the base, level I", zh: 基盤之短週期等級 I 譜加速度係數}
    range: (0, 3]
    plausible: [0.05, 0.5]
    unsafe: lower
    cases:
      - when: region != "taipei_basin"
        then: S_S_I
      - otherwise:
          missing: &no_firm_ground
            en: The code gives no firm-ground coefficients under the Taipei basin. Give it from a site study.
            zh: 規範未提供臺北盆地下方堅實地盤之係數，請依工址研究輸入。
  S_1_base:
    title: {en: "One-second coefficient of the base, level I", zh: 基盤之一秒週期等級 I 譜加速度係數}
    range: (0, 3]
    plausible: [0.05, 0.5]
    unsafe: lower
    cases:
      - when: region != "taipei_basin"
        then: S_1_I
      - otherwise:
          missing: *no_firm_ground
  alpha_g:
    title: {en: Factor for the soil's softening at level I, zh: 地盤勁度週期修正係數}
    clause: C7.2
    range: (0, 1]
    formula: 0.7
  soil_column:
    title: {en: First mode of the soil column, zh: 一維剪力土柱之第一振態}
    applies_when: ground_profile == "column"
    formula: soil_modes(layers = rows(thickness, V_s, unit_weight = gamma for layers if above_base), count = 1)
  T_g_equivalent:
    title: {en: Equivalent period of the ground, zh: 表層地盤等效週期}
    clause: C7.2
    unit: s
    range: (0, inf)
    unsafe: lower
    tolerance: 10 %
    formula: (at(soil_column.periods, 1) if ground_profile == "column" else T_g) / alpha_g
  ground_participation:
    title: {en: Participation factor of the ground's first mode, zh: 表層地盤第一振態之參與係數}
    clause: C7.2
    range: (0, inf)
    unsafe: lower
    cases:
      - when: ground_profile == "column"
        then: at(soil_column.participation, 1)
      - when: ground_profile == "A2"
        then: >-
          (gamma_1 * integral(ground_shape(z) for z in 0 [m] .. H_1) + gamma_2 * integral(ground_shape(z) for z in H_1 .. H_g))
          / (gamma_1 * integral(ground_shape(z)^2 for z in 0 [m] .. H_1)
             + gamma_2 * integral(ground_shape(z)^2 for z in H_1 .. H_g))
      - otherwise: integral(ground_shape(z) for z in 0 [m] .. H_g) / integral(ground_shape(z)^2 for z in 0 [m] .. H_g)
        note: {en: The soil's unit weight is taken as uniform., zh: 土壤單位重視為均一。}
  D_G:
    title: {en: Displacement of the ground's surface at level I, zh: 等級 I 地震之地表變位}
    ref: ["7.3", (C7-4)]
    unit: cm
    range: "[0, inf)"
    result: true
    unsafe: lower
    tolerance: 10 %
    formula: (T_g_equivalent / (2 * pi))^2 * base_spectrum(T_g_equivalent) * 980 [cm/s^2] * ground_participation
plots:
  ground_displacement:
    title: {en: Displacement of the ground with depth, zh: 地盤變位隨深度之分布}
    x: {title: {en: Displacement, zh: 變位}, unit: cm}
    y: {title: {en: Depth, zh: 深度}, unit: m, downward: true}
    series:
      - title: {en: Level I, zh: 等級 I}
        x: list(D_G * ground_shape(z) for z in steps(0 [m], H_g, 21))
        y: steps(0 [m], H_g, 21)
---
for_each: layers
applies_when: ground_moves and ground_profile == "A2"
rules:
  upper_part:
    title: {en: Its thickness in the upper part of A2 ground, zh: 屬 A2 地盤第一層之厚度}
    unit: m
    formula: max(min(depth_bottom, H_1) - depth_top, 0)
---
applies_when: ground_moves and ground_profile == "A2"
rules:
  H_2:
    title: {en: Thickness of the lower part, zh: A2 地盤第二層厚度}
    unit: m
    cases:
      - when: H_1 < H_g
        then: H_g - H_1
      - otherwise:
          error: {en: H_1 reaches the base and leaves no lower part., zh: H_1 已達基盤，無第二層地盤。}
  V_sod1:
    title: {en: Mean velocity of the upper part, zh: 第一層地盤之剪力波速}
    note: {en: A design factor common to both parts would not change the shape., zh: 兩層共同之設計係數不影響振態。}
    unit: m/s
    range: (0, inf)
    formula: sum(V_s * upper_part for layers if above_base) / H_1
  V_sod2:
    title: {en: Mean velocity of the lower part, zh: 第二層地盤之剪力波速}
    unit: m/s
    range: (0, inf)
    formula: sum(V_s * (thickness - upper_part) for layers if above_base) / H_2
  gamma_1:
    title: {en: Mean unit weight of the upper part, zh: 第一層地盤之單位重}
    unit: tf/m^3
    range: (0, inf)
    formula: sum(gamma * upper_part for layers if above_base) / H_1
  gamma_2:
    title: {en: Mean unit weight of the lower part, zh: 第二層地盤之單位重}
    unit: tf/m^3
    range: (0, inf)
    formula: sum(gamma * (thickness - upper_part) for layers if above_base) / H_2
  impedance_ratio:
    title: {en: Impedance ratio of the two parts, zh: 兩層地盤之阻抗比}
    ref: (C7-15)
    formula: gamma_1 * V_sod1 / (gamma_2 * V_sod2)
  omega_0:
    title: {en: Circular frequency of A2 ground, zh: A2 地盤之角頻率}
    ref: (C7-14)
    note: {en: The first root lies below the first frequency of either part alone., zh: 第一個根小於任一層單獨之基本角頻率。}
    unit: rad/s
    range: (0, inf)
    formula: >-
      root((1 + impedance_ratio) * cos(omega * (H_1 / V_sod1 + H_2 / V_sod2))
           + (1 - impedance_ratio) * cos(omega * (H_1 / V_sod1 - H_2 / V_sod2))
           for omega in 0 [rad/s] .. pi / (2 * max(H_1 / V_sod1, H_2 / V_sod2)))

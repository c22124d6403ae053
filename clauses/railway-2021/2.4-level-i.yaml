clause: "2.4"
title: {en: Level I design force, zh: 等級 I 地震之水平設計地震力}
inputs:
  bridge_class:
    title: {en: Class of bridge, zh: 橋梁類別}
    choices:
      high_speed: {en: High-speed railway, zh: 高速鐵路}
      important:
        en: An important line, a town's main link, or a bridge over an important facility
        zh: 重要鐵路橋梁
        aliases: [重要鐵路, 跨越重要設施, 主要聯外鐵路]
      other: {en: Any other, zh: 其他}
  design_method:
    title: {en: Design method of the members, zh: 構材設計方法}
    choices:
      rc_strength: {en: "Reinforced concrete, strength design", zh: RC 構材強度設計法, aliases: [強度設計法]}
      steel_limit_state: {en: "Steel, limit-state design", zh: 鋼結構極限設計法, aliases: [極限設計法]}
      steel_allowable_stress: {en: "Steel, allowable-stress design", zh: 鋼結構容許應力設計法, aliases: [容許應力設計法]}
rules:
  I:
    title: {en: Importance factor, zh: 用途係數}
    range: "[1, inf)"
    plausible: [1, 1.2]
    unsafe: lower
    formula: importance_factors(bridge_class)
  alpha_y:
    title: {en: First-yield amplification factor, zh: 起始降伏地震力放大倍數}
    range: "[1, inf)"
    plausible: [1, 1.7]
    unsafe: higher
    agrees_with:
      - value: yield_factors("rc_strength")
        when: any(is_concrete for piers)
        unsafe: higher
    formula: yield_factors(design_method)
  S_S_I:
    title: {en: "Firm-ground short-period coefficient, level I", zh: 堅實地盤短週期之等級 I 譜加速度係數}
    ref: [(2-8a), C2.4]
    applies_when: region != "taipei_basin"
    range: (0, 3]
    note: {en: Level I takes no account of nearby faults., zh: 等級 I 地震不計斷層近域效應。}
    unsafe: lower
    formula: S_S_II / 3.25
  S_1_I:
    title: {en: "Firm-ground one-second coefficient, level I", zh: 堅實地盤一秒週期之等級 I 譜加速度係數}
    ref: (2-8b)
    applies_when: region != "taipei_basin"
    range: (0, 3]
    unsafe: lower
    formula: S_1_II / 3.25
  S_I_S:
    title: {en: "Short-period site coefficient, level I", zh: 工址短週期之等級 I 譜加速度係數}
    range: (0, 3]
    unsafe: lower
    cases:
      - when: region != "taipei_basin"
        then: F_a(S_S_I) * S_S_I
        ref: (2-7a)
      - otherwise: 0.6 / 3.25
        ref: (2-9a)
  S_I_1:
    title: {en: "One-second site coefficient, level I", zh: 工址一秒週期之等級 I 譜加速度係數}
    ref: (2-7b)
    applies_when: region != "taipei_basin"
    range: (0, 3]
    unsafe: lower
    formula: F_v(S_1_I) * S_1_I
  T0_I:
    title: {en: "Corner period, level I", zh: 等級 I 地震短週期與中長週期之分界}
    unit: s
    range: (0, inf)
    unsafe: lower
    cases:
      - when: region != "taipei_basin"
        then: (S_I_1 / S_I_S) [s]
        ref: (2-7c)
      - otherwise: T0_basin
        ref: (2-9b)
functions:
  spectrum:
    title: {en: Design spectrum, zh: 水平譜加速度係數}
    note:
      en: All three levels share this shape. Outside the basin, S_S T_0 is the one-second coefficient.
      zh: 三個等級之譜形相同；盆地以外，S_S T_0 即一秒週期之係數。
    takes:
      T: {unit: s, range: "[0, inf)"}
      S_S: {range: "(0, inf)"}
      T_0: {unit: s, range: "(0, inf)"}
    cases:
      - when: T <= 0.2 * T_0
        then: S_S * (0.4 + 3 * T / T_0)
      - when: 0.2 * T_0 < T <= T_0
        then: S_S
      - when: T > T_0
        then: S_S * T_0 / T
tables:
  importance_factors:
    title: {en: Importance factors, zh: 用途係數}
    ref: table 2-1
    keys: {bridge_class: exact}
    values: {I: ""}
    outside: error
    rows:
      - [high_speed, 1.2]
      - [important, 1.2]
      - [other, 1.0]
  yield_factors:
    title: {en: First-yield amplification factors, zh: 起始降伏地震力放大倍數}
    ref: table 2-2
    keys: {design_method: exact}
    values: {alpha_y: ""}
    outside: error
    rows:
      - [rc_strength, 1.0]
      - [steel_limit_state, 1.0]
      - [steel_allowable_stress, 1.45]
---
for_each: vibration_units
rules:
  Sa_I:
    title: {en: "Spectral acceleration coefficient, level I", zh: 等級 I 地震水平譜加速度係數}
    ref: [(2-5), (2-9c)]
    range: (0, inf)
    unsafe: lower
    formula: spectrum(T, S_I_S, T0_I)
  V_I:
    title: {en: Level I force, zh: 等級 I 水平設計地震力}
    ref: (2-4)
    unit: tf
    range: (0, inf)
    unsafe: lower
    erratum:
      printed: {en: "0.4 I S_I,S (W + L_E) / α_v, with the words around it lost", zh: "0.4 I S_I,S (W + L_E) / α_v，前後文字缺漏"}
      encoded: {en: "A floor on the force, over α_y", zh: 地震力之下限，分母為 α_y}
      why: {en: Levels II and III have the same floor., zh: 等級 II 與等級 III 有相同之下限。}
    formula: max(spectral = I * Sa_I / alpha_y * (W + L_E), floor = 0.4 * I * S_I_S / alpha_y * (W + L_E))

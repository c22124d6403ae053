clause: "2.7.3"
title: {en: Design seismic coefficient, zh: 設計震度}
inputs:
  region:
    title: {en: Seismic region, zh: 地域別}
    choices: [A, B, C, D, E]
  ground_class:
    title: {en: Ground class, zh: 地盤種別}
    choices: [1, 2, 3]
  importance:
    title: {en: Importance class, zh: 重要度}
    choices:
      special: {en: Special, zh: 特定}
      A: {en: Class A, zh: A 級}
      B: {en: Class B, zh: B 級}
      C: {en: Class C, zh: C 級}
  high_resistance:
    title: {en: Designated a high seismic resistance facility, zh: 屬耐震強化設施}
    type: bool
    clause: "2.7.1"
    ref: table 3
    note:
      en: >-
        Every facility must come through the 75-year Level 1 earthquake intact. These must also keep their function in
        the Level 2 earthquake, which recurs in some hundreds of years.
      zh: 所有設施於迴歸期 75 年之 Level 1 地震下須無損；耐震強化設施另須於迴歸期數百年之 Level 2 地震下維持機能。
  a_max:
    title: {en: Level 2 acceleration from a response analysis, zh: 動態解析所得 Level 2 加速度}
    unit: gal
    range: (0, inf)
    plausible: [80, 1000]
tables:
  regional_coefficients:
    title: {en: Regional seismic coefficient, zh: 地域別震度}
    keys: {region: exact}
    values: {k: ""}
    outside: error
    rows: [[A, 0.15], [B, 0.13], [C, 0.12], [D, 0.11], [E, 0.08]]
  ground_factors:
    title: {en: Ground factor, zh: 地盤種別係數}
    keys: {ground_class: exact}
    values: {factor: ""}
    outside: error
    rows: [[1, 0.8], [2, 1.0], [3, 1.2]]
  importance_factors:
    title: {en: Importance factor, zh: 重要度係數}
    keys: {importance: exact}
    values: {factor: ""}
    outside: error
    rows: [[special, 1.5], [A, 1.2], [B, 1.0], [C, 0.8]]
rules:
  importance_factor:
    title: {en: Importance factor, zh: 重要度係數}
    range: (0, inf)
    unsafe: lower
    formula: 1.5 if high_resistance else importance_factors(importance)
  k_h_L1:
    title: {en: Level 1 seismic coefficient, zh: Level 1 設計震度}
    range: "[0, inf)"
    unsafe: lower
    formula: regional_coefficients(region) * ground_factors(ground_class) * importance_factor
  k_h_L2:
    title: {en: Level 2 seismic coefficient, zh: Level 2 水平震度}
    range: "[0, inf)"
    applies_when: high_resistance and structure != "piled_wharf"
    note:
      en: A piled wharf meets Level 2 through its horizontal capacity, in 5.7.5.
      zh: 棧橋式碼頭之 Level 2 依 5.7.5 以保有耐力照查。
    jump: The two formulas give 0.204 and 0.196 at 200 gal.
    erratum:
      printed: 1/2 (α/g)^(1/3)
      encoded: 1/3 (α/g)^(1/3)
      why:
        en: Equation (2) of 港灣構造物功能性設計法, in the same volume, has 1/3, with which the two branches nearly meet.
        zh: 同論文集「港灣構造物功能性設計法」式 (2) 為 1/3，且兩段公式因而近乎連續。
    unsafe: lower
    cases:
      - when: a_max <= 200 [gal]
        then: a_max / 1 [g]
      - otherwise: 1/3 * (a_max / 1 [g])^(1/3)
  k_h:
    title: {en: Design seismic coefficient, zh: 設計震度}
    range: "[0, inf)"
    result: true
    unsafe: lower
    formula: max(k_h_L1, optional(k_h_L2))
checks:
  level_2_function:
    title: {en: Function is kept at Level 2, zh: Level 2 地震下維持機能}
    clause: "2.7.1"
    ref: table 3
    applies_when: high_resistance
    ask:
      en: Is the damage at Level 2 slight enough for the facility to go on serving its purpose?
      zh: Level 2 地震下之損傷是否輕微，足以維持設施所期待之機能？
  coefficient_method_suits:
    title: {en: The seismic coefficient method suits the structure, zh: 適用震度法}
    clause: "2.7.2"
    applies_when: structure == "other"
    ask:
      en: Is the structure short in period, well damped, and not an undersea tunnel?
      zh: 構造物是否週期短、衰減性大，且非海底隧道？
  response_analysis:
    title: {en: Seismic response analysis, zh: 地震反應解析}
    clause: "2.7.4"
    applies_when: high_resistance or importance == "special"
    ask:
      en: Has a response analysis, with input motions chosen for the site, confirmed the seismic performance?
      zh: 是否已選用適合工址之入射波進行地震反應解析，並確認耐震性？
  buried_lines:
    title: {en: Response displacement method, zh: 變位反應法}
    clause: "2.7.5"
    applies_when: structure == "other"
    advisory: true
    ask:
      en: Have any buried tunnels and pipelines been analysed for the ground's displacement?
      zh: 如有地下隧道或管線，是否已以變位反應法檢討？
  buried_lines_analysed:
    title: {en: No buried line is known to be unanalysed, zh: 無已知未經檢討之地下管線}
    clause: "2.7.5"
    applies_when: structure == "other" and given(buried_lines)
    require: buried_lines

clause: "3.2.1"
title: {en: Japanese objectives and serviceability limits, zh: 日本港灣協會之功能目標與使用限值}
advisory: true
applies_when: is_wall
tables:
  service_limits:
    title: {en: Movement at which use is restricted or ends, zh: 使用受限及無法使用之變位量}
    ref: table 2
    note: {en: A depth of exactly 7.5 m counts as deep., zh: 水深恰為 7.5 m 者歸入較深之一類。}
    keys:
      structure: exact
      depth: {match: band, unit: m}
    values: {usable: cm, restricted: cm}
    outside: error
    rows:
      - [gravity, "[7.5, inf)", 30, 100]
      - [gravity, "[0, 7.5)", 20, 50]
      - [sheet_pile, "[7.5, inf)", 30, 50]
      - [sheet_pile, "[0, 7.5)", 20, 30]
rules:
  berth_depth:
    title: {en: Depth of the berth, zh: 碼頭水深}
    unit: m
    range: "[0, inf)"
    plausible: [2, 25]
    note:
      en: Supply the depth below chart datum if H_w is taken at another tide.
      zh: H_w 若採其他潮位，請輸入基準面以下之水深。
    estimate: true
    formula: H_w
  greatest_movement:
    title: {en: Greater of displacement and apron settlement, zh: 最大變位與岸肩下陷量之較大者}
    unit: cm
    unsafe: lower
    formula: max(d_residual, s_residual)
  usability:
    title: {en: Use after the earthquake, zh: 震後使用狀況}
    ref: table 2
    choices:
      usable: {en: Usable, zh: 可使用}
      restricted: {en: Use is restricted, zh: 使用受限}
      unusable: {en: May be unusable, zh: 可能無法使用}
    cases:
      - when: greatest_movement <= service_limits(structure, berth_depth).usable
        then: usable
      - when: service_limits(structure, berth_depth).usable < greatest_movement <= service_limits(structure, berth_depth).restricted
        then: restricted
      - otherwise: unusable
---
advisory: true
applies_when: given(japanese_class)
inputs:
  japanese_class:
    title: {en: "Class of facility, to show its Japanese objective", zh: 設施類別（用以顯示日本之功能目標）}
    choices:
      reinforced: {en: Quay or revetment for emergency use, zh: 耐震強化設施}
      ordinary: {en: Ordinary fishing or commercial port, zh: 一般漁港或商港}
      small: {en: Small fishing port or marina, zh: 小型漁港或遊艇碼頭}
tables:
  japanese_objectives:
    title: {en: Damage allowed in Japan, zh: 日本港灣協會功能目標}
    ref: [table 1, table 4]
    keys: {japanese_class: exact, level: exact}
    values: {degree: ""}
    outside: error
    columns: [L1, L2]
    rows:
      - [reinforced, 1, 1]
      - [ordinary, 1, 2]
      - [small, 1, 3]
    erratum:
      printed: {en: The degrees' numerals are lost., zh: 受損程度之序號缺漏。}
      encoded: {en: I to III in the order of the columns., zh: 依欄位順序為 I 至 III。}
      why: {en: The text describes the three in that order., zh: 內文依此順序說明三種受損程度。}
rules:
  japanese_allowed_degree:
    title: {en: Japanese damage degree allowed, zh: 日本之容許受損程度}
    ref: table 3
    note:
      en: 1 needs simple repair at most, 2 can be put back into use soon, and 3 cannot, though it stands.
      zh: 1 為至多簡單修復；2 為短期內可恢復功能；3 為短期內難以恢復但未破壞。
    formula: japanese_objectives(japanese_class, level)

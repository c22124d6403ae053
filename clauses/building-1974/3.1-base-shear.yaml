clause: "3.1"
title: {en: Minimum design base shear, zh: 最小設計總橫力}
inputs:
  zone:
    title: {en: Seismic zone, zh: 震區}
    choices:
      strong: {en: Strong, zh: 強震地區, aliases: [強烈地震地區]}
      moderate: {en: Moderate, zh: 中震地區}
      weak: {en: Weak, zh: 弱震地區, aliases: [輕度地震區]}
  framing:
    title: {en: Framing, zh: 組構型式}
    choices:
      ductile_frame: {en: A ductile space frame takes all the force, zh: 韌性立體剛構架抵禦全部橫力}
      dual: {en: A ductile space frame with shear walls or braces, zh: 韌性立體剛構架與剪力牆或斜撐共同存在}
      box: {en: Walls or braces take all the force with no complete frame, zh: 箱式構造物}
      other: {en: Any other, zh: 其他構造物}
  h_n:
    title: {en: Height from the base to the roof, zh: 基面至屋頂面高度}
    aliases: [樓高]
    unit: m
    range: (0, inf)
    plausible: [2, 300]
    note:
      en: >-
        This pack's own comparison: the storeys of a building of several are under 8 m high on average.
      zh: 本規則集自訂之比對：多層建築物之平均層高應小於 8 m。
    agrees_with:
      - {value: "4 [m] * storey_count", when: storey_count > 1, unsafe: higher, tolerance: 100 %}
  storey_count:
    title: {en: Number of storeys, zh: 樓層數}
    type: integer
    range: "[1, inf)"
    plausible: [1, 100]
  D:
    title: {en: Size of the plan along the force, zh: 平行橫力方向之平面尺度}
    unit: m
    range: (0, inf)
    plausible: [3, 300]
    note:
      en: >-
        This pack's own comparison: a building is not ten times as tall as it is deep.
      zh: 本規則集自訂之比對：建築物高度不應達平面尺度之十倍。
    agrees_with:
      - {value: h_n, unsafe: lower, tolerance: 90 %}
  dead_load:
    title: {en: Dead load with fixed partitions, zh: 全部靜載重（含固定隔間牆）}
    unit: tf
    range: (0, inf)
    plausible: [1, 2000000]
    note:
      en: >-
        This pack's own comparison: under a quarter of 1 tf to each square metre of floor suggests a mass or a lost
        digit. So does under half of the live load, outside a store.
      zh: 本規則集自訂之比對：每平方公尺樓地板面積不足 1 tf 之四分之一者，可能誤填為質量或少一位數。倉庫等以外，不足活載重之半者亦同。
    agrees_with:
      - {value: "1 [tf/m^2] * floor_area", unsafe: lower, tolerance: 75 %}
      - {value: live_load, when: not holds_stores, unsafe: lower, tolerance: 50 %}
  live_load:
    title: {en: Live load, zh: 活載重}
    unit: tf
    range: "[0, inf)"
    plausible: [0, 500000]
    note:
      en: >-
        This pack's own comparison: it is over a twentieth of the dead load.
      zh: 本規則集自訂之比對：應大於靜載重之二十分之一。
    agrees_with:
      - {value: dead_load, when: live_load > 0, unsafe: lower, tolerance: 95 %}
  holds_stores:
    title: {en: "It is a store, book stack, tank or pool", zh: 倉庫、書庫、水箱或水池}
    type: bool
  floor_area:
    title: {en: Total floor area, zh: 總樓地板面積}
    note: {en: Optional. It serves only to test the weight., zh: 可不填，僅用於比對重量。}
    unit: m^2
    range: (0, inf)
    plausible: [10, 1000000]
tables:
  zone_factors:
    title: {en: Zone factors, zh: 震區係數}
    ref: table 1
    keys: {zone: exact}
    values: {Z: ""}
    outside: error
    rows:
      - [strong, 1.25]
      - [moderate, 1]
      - [weak, 0.75]
  framing_factors:
    title: {en: Framing factors, zh: 組構係數}
    ref: table 1
    keys: {framing: exact}
    values: {K: ""}
    outside: error
    rows:
      - [ductile_frame, 0.67]
      - [dual, 0.8]
      - [box, 1.33]
      - [other, 1.00]
rules:
  Z:
    title: {en: Zone factor, zh: 震區係數}
    range: (0, inf)
    plausible: [0.6, 1.25]
    unsafe: lower
    formula: zone_factors(zone)
  K:
    title: {en: Framing factor, zh: 組構係數}
    range: (0, inf)
    plausible: [0.67, 1.33]
    unsafe: lower
    formula: framing_factors(framing)
  T:
    title: {en: Fundamental period, zh: 基本振動週期}
    ref: table 1
    unit: s
    range: (0, inf)
    plausible: [0.02, 12]
    unsafe: higher
    tolerance: 5 %
    formula: (0.09 * (h_n in [m]) / sqrt(D in [m])) [s]
    erratum:
      printed: I = 0.09 n_n / √D
      encoded: T = 0.09 h_n / √D
      why: {en: The next column of the table has the same formula legibly., zh: 同表次欄之同一公式可辨識。}
  C:
    title: {en: Lateral force coefficient, zh: 橫力係數}
    ref: table 1
    range: (0, inf)
    jump: Only a tall building's coefficient depends on its period.
    plausible: [0.03, 0.15]
    unsafe: lower
    cases:
      - when: h_n <= 30 [m] and storey_count <= 10
        then: 0.1
      - otherwise: min(0.1 / cbrt(T in [s]), cap = 0.1)
    erratum:
      printed: {en: Exactly 30 m or 10 storeys falls under both formulas., zh: 恰為 30 公尺或 10 層者兩式均適用。}
      encoded: "0.1"
      why: {en: It is never the smaller of the two., zh: 此值不小於另一式。}
  W:
    title: {en: Seismic weight, zh: 建築物重量}
    ref: table 1
    unit: tf
    range: (0, inf)
    plausible: [1, 2000000]
    unsafe: lower
    note:
      en: >-
        This pack's own comparison: under a quarter of 1 tf to each square metre of floor suggests a mass or a lost
        digit.
      zh: 本規則集自訂之比對：每平方公尺樓地板面積不足 1 tf 之四分之一者，可能誤填為質量或少一位數。
    agrees_with:
      - {value: "1 [tf/m^2] * floor_area", unsafe: lower, tolerance: 75 %}
    cases:
      - when: holds_stores
        then: dead_load + live_load
      - otherwise: dead_load + 1 / 4 * live_load
  V:
    title: {en: Design base shear, zh: 最小設計總橫力}
    ref: table 1
    note:
      en: This edition has no symbol Z. It raises K C W in the strong zone and lowers it in the weak one.
      zh: 本版無 Z 之符號，係就 K C W 於強震區提高、於輕震區降低。
    unit: tf
    result: true
    unsafe: lower
    formula: Z * K * C * W
checks:
  storeys_fit:
    title: {en: The storeys fit in the height, zh: 樓層數與高度相符}
    note: {en: This pack's own check. No storeys are under 2 m high on average., zh: 本規則集自訂之檢核。平均層高不致小於 2 m。}
    applies_when: given(storey_count) and given(h_n)
    has_ratio: false
    require: h_n >= 2 [m] * storey_count
plots:
  coefficient:
    title: {en: Coefficient against period, zh: 橫力係數與週期}
    sweep: {vary: T, from: "0.05 [s]", to: "max(4.5 [s], 1.2 * T)", show: [C]}
    y: {title: {en: Lateral force coefficient, zh: 橫力係數}}

clause: "3.1"
title: {en: Minimum design base shear, zh: 最小設計總橫力}
inputs:
  occupancy:
    title: {en: Use of the building, zh: 建築物用途}
    choices:
      essential: {en: Must work after a disaster, zh: 災害時必須維持機能之重要建築物}
      hazardous: {en: Stores much toxic or explosive material, zh: 儲存多量危險物品之建築物}
      public: {en: Used by the public, zh: 供公眾使用之建築物}
      ordinary: {en: Any other, zh: 其他建築物}
  system:
    title: {en: Kind of structure for the empirical period, zh: 經驗週期之構造類別}
    choices:
      rc_frame: {en: Reinforced-concrete frame, zh: 鋼筋混凝土剛構架}
      steel_frame: {en: Steel frame, zh: 鋼構造剛構架}
      other: {en: Any other building, zh: 其他建築物}
  dead_load:
    title: {en: Dead load with fixed partitions, zh: 全部靜載重（含固定隔間牆）}
    unit: tf
    range: (0, inf)
    plausible: [1, 2000000]
    note:
      en: >-
        This pack's own comparison: under a quarter of 1 tf to each square metre of floor suggests a mass or a lost
        digit.
      zh: 本規則集自訂之比對：每平方公尺樓地板面積不足 1 tf 之四分之一者，可能誤填為質量或少一位數。
    agrees_with:
      - {value: "1 [tf/m^2] * floor_area", unsafe: lower, tolerance: 75 %}
      - {value: "1 [tf/m^2] * partition_area", unsafe: lower, tolerance: 75 %}
  partition_area:
    title: {en: Floor area with movable partitions, zh: 設活動隔間之樓地板面積}
    unit: m^2
    range: "[0, inf)"
    plausible: [0, 1000000]
  storage_live_load:
    title: {en: Live load of stores and book stacks, zh: 倉庫、書庫之活載重}
    unit: tf
    range: "[0, inf)"
    plausible: [0, 500000]
tables:
  zone_factors:
    title: {en: Zone factors, zh: 震區係數}
    ref: table 1
    keys: {zone: exact}
    values: {Z: ""}
    outside: error
    rows:
      - [strong, 1.0]
      - [moderate, 0.8]
      - [weak, 0.6]
  importance_factors:
    title: {en: Importance factors, zh: 用途係數}
    ref: table 1
    keys: {occupancy: exact}
    values: {I: ""}
    outside: error
    rows:
      - [essential, 1.5]
      - [hazardous, 1.5]
      - [public, 1.25]
      - [ordinary, 1.0]
rules:
  I:
    title: {en: Importance factor, zh: 用途係數}
    range: "[1, inf)"
    plausible: [1, 1.5]
    unsafe: lower
    formula: importance_factors(occupancy)
  T:
    title: {en: Fundamental period, zh: 基本振動週期}
    ref: table 1
    unit: s
    range: (0, inf)
    plausible: [0.02, 12]
    unsafe: higher
    tolerance: 5 %
    cases:
      - when: system == "rc_frame"
        then: (0.06 * (h_n in [m])^(3/4)) [s]
      - when: system == "steel_frame"
        then: (0.085 * (h_n in [m])^(3/4)) [s]
      - otherwise: (0.09 * (h_n in [m]) / sqrt(D in [m])) [s]
  C:
    title: {en: Lateral force coefficient, zh: 橫力係數}
    ref: table 1
    range: (0, inf)
    plausible: [0.03, 0.15]
    unsafe: lower
    formula: min(1 / (8 * sqrt(T in [s])), cap = 0.15)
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
    formula: dead_load + 100 [kgf/m^2] * partition_area + 1 / 4 * storage_live_load
    erratum:
      printed: {en: The sentence on stores breaks off in its fraction., zh: 倉庫、書庫之規定止於「至少四分之」。}
      encoded: {en: A quarter of the live load, zh: 四分之一活載重}
      why: {en: A single stroke follows it and section 2.2 of the 2024 text has a quarter., zh: 其後殘留一橫畫，且 113 年版 2.2 節為四分之一。}
  V:
    title: {en: Design base shear, zh: 最小設計總橫力}
    ref: table 1
    unit: tf
    result: true
    unsafe: lower
    formula: Z * K * C * I * W
checks:
  partitions_fit:
    title: {en: The partitioned area lies within the floor area, zh: 設活動隔間之面積未超過總樓地板面積}
    applies_when: given(partition_area) and given(floor_area)
    has_ratio: false
    require: partition_area <= floor_area

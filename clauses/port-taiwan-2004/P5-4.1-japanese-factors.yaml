clause: P5-4.1.1
title: {en: Japanese safety factors, zh: 日本規範之安全度係數}
for_each: members
applies_when: method == "japan"
inputs:
  limit_state:
    title: {en: Limit state, zh: 極限狀態}
    choices:
      ultimate: {en: Ultimate, zh: 終局極限}
      serviceability: {en: Serviceability, zh: 使用極限}
      fatigue: {en: Fatigue, zh: 疲勞極限}
  facility:
    title: {en: Structure that the member belongs to, zh: 構件所屬構造物}
    choices:
      piled_deck: {en: Deck of a piled wharf, zh: 棧橋上部構造}
      breakwater: {en: Breakwater, zh: 防波堤}
      quay: {en: Quay, zh: 碼頭}
      quay_base: {en: Base slab of a gravity quay, zh: 重力式碼頭底版}
  gamma_b:
    title: {en: Member factor at the ultimate limit state, zh: 構件係數}
    note:
      en: Table 1 gives 1.0 to 1.3. The list of values for each kind of member is lost in the scan.
      zh: 表 1 為 1.0 至 1.3；各類構件之數值於掃描本缺漏。
    range: "[1, inf)"
    plausible: [1.0, 1.3]
  f_c: {title: {en: Concrete strength, zh: 混凝土抗壓強度}, unit: kgf/cm^2, range: "(0, inf)", plausible: [140, 700]}
  f_y: {title: {en: Yield strength of the steel, zh: 鋼材降伏強度}, unit: kgf/cm^2, range: "(0, inf)", plausible: [2000, 19000]}
  steel:
    title: {en: Kind of steel, zh: 鋼材種類}
    choices:
      bar: {en: Reinforcement or prestressing steel, zh: 鋼筋及 PC 鋼材}
      other: {en: Other steel, zh: 其他鋼材}
tables:
  material_factors:
    title: {en: Material factors, zh: 材料係數}
    ref: P5 table 1
    keys: {material: exact, limit_state: exact}
    values: {gamma_m: ""}
    outside: error
    columns: [ultimate, serviceability, fatigue]
    rows:
      - [concrete, 1.3, 1.0, 1.3]
      - [bar, 1.0, 1.0, 1.05]
      - [other, 1.05, 1.0, 1.05]
  ultimate_load_factors:
    title: {en: Load factors at the ultimate limit state, zh: 終局極限狀態之載重係數}
    ref: P5 table 1
    note:
      en: A factor printed as a range takes its stricter end. The table has none for a wave that relieves; supply it.
      zh: 以範圍表示者取較嚴格之一端。表中無波力有利時之係數，請自行輸入。
    keys: {load_class: exact, relieves: exact}
    values: {gamma: ""}
    outside: error
    columns: [false, true]
    rows:
      - [permanent, 1.1, 0.9]
      - [wave, 1.3, "-"]
      - [construction, 1.0, 1.0]
      - [variable, 1.2, 0.8]
      - [accidental, 1.0, 1.0]
functions:
  structure_factor:
    title: {en: Structure factor in one situation, zh: 各載重狀況之構造物係數}
    takes: {accidental: bool, seismic: bool}
    cases:
      - when: facility == "piled_deck"
        then: 1.0 if accidental else 1.2
      - when: facility == "breakwater"
        then: 1.1 if any(kind == "wave" for loads) else 1.0
      - otherwise: 1.0 if seismic else 1.1
rules:
  f_cd:
    title: {en: Design strength of the concrete, zh: 混凝土設計抗壓強度}
    ref: P5 (4.2)
    applies_when: given(f_c)
    unit: kgf/cm^2
    unsafe: higher
    formula: f_c / material_factors("concrete", limit_state)
  f_yd:
    title: {en: Design strength of the steel, zh: 鋼材設計強度}
    ref: P5 (4.3)
    applies_when: given(f_y)
    unit: kgf/cm^2
    unsafe: higher
    formula: f_y / material_factors(steel, limit_state)
  gamma_a:
    title: {en: Analysis factor, zh: 構造解析係數}
    range: "[1, inf)"
    unsafe: lower
    formula: 1.0
  in_accident:
    title: {en: Whether an accidental load is among the loads, zh: 載重是否含偶發載重}
    formula: any(load_class == "accidental" for loads)
  in_earthquake:
    title: {en: Whether an earthquake is among the loads, zh: 載重是否含地震力}
    formula: any(kind == "earthquake" for loads)
  gamma_e:
    title: {en: Structure factor, zh: 構造物係數}
    applies_when: limit_state == "ultimate"
    range: "[1, inf)"
    unsafe: lower
    formula: structure_factor(in_accident, in_earthquake)
  S_d:
    title: {en: "Design load effect, in kN·m or kN", zh: 設計載重效應（kN·m 或 kN）}
    applies_when: checks_strength or given(loads)
    unsafe: lower
    formula: sum(gamma * Q for loads)
  S_d_ordinary:
    title: {en: "Design load effect without the accidental loads, in kN·m or kN", zh: 不含偶發載重之設計載重效應（kN·m 或 kN）}
    applies_when: limit_state == "ultimate" and in_accident
    unsafe: lower
    formula: >-
      sum((ultimate_load_factors(load_class, relieves) if load_class == "permanent" and not given(gamma) else gamma) * Q
      for loads if load_class != "accidental")
---
for_each: members.loads
applies_when: method == "japan"
rules:
  gamma:
    title: {en: Load factor, zh: 載重係數}
    ref: P5 table 1
    range: "[0, inf)"
    tolerance: 0.2
    first_match: true
    cases:
      - when: limit_state != "ultimate"
        then: 0 if load_class in ("construction", "accidental") else 1.0
      - when: load_class == "permanent" and facility == "quay_base" and in_earthquake
        then: 1.0
      - otherwise: ultimate_load_factors(load_class, relieves)
checks:
  factor_in_range:
    title: {en: A chosen load factor is no more lenient than the table, zh: 自訂載重係數不較表列值寬鬆}
    ref: P5 table 1
    applies_when: given(gamma) and limit_state == "ultimate"
    first_match: true
    cases:
      - when: relieves
        then: gamma <= 1.0
      - when: load_class == "wave"
        then: gamma >= ultimate_load_factors(load_class, relieves)
      - otherwise: gamma >= 1.0
    has_ratio: false
---
clause: P5-4.1.2
title: {en: Japanese limit states, zh: 日本規範之極限狀態檢核}
for_each: members
applies_when: method == "japan"
inputs:
  crack_width: {title: {en: Crack width under the service loads, zh: 常時載重下之裂縫寬度}, unit: mm, range: "[0, inf)", plausible: [0.02, 1]}
  crack_width_allowed: {title: {en: Crack width allowed, zh: 容許裂縫寬度}, unit: mm, range: "(0, inf)", plausible: [0.05, 0.5]}
collections:
  cycles:
    title: {en: Classes of repeated load, zh: 反覆載重之分級}
    applies_when: method == "japan" and limit_state == "fatigue"
checks:
  ultimate:
    title: {en: Ultimate limit state, zh: 終局極限狀態}
    ref: [P5-4.1, P5 (4.1)]
    applies_when: limit_state == "ultimate"
    require: R_n / (gamma_b * gamma_e * gamma_a) >= S_d
  ultimate_ordinary:
    title: {en: Ultimate limit state without the accidental loads, zh: 無偶發載重時之終局極限狀態}
    ref: P5 (4.1)
    note:
      en: >-
        An accidental load lowers the factors only while it acts, so the other loads must be carried without it too.
        Give the seismic increase of an earth or water pressure as an earthquake load.
      zh: 較低之係數僅適用於偶發載重作用時，其餘載重單獨作用時亦須滿足。地震時土壓或水壓之增量請列為地震力。
    applies_when: applies(S_d_ordinary)
    require: R_n / (gamma_b * structure_factor(false, false) * gamma_a) >= S_d_ordinary
  cracking:
    title: {en: Serviceability limit state, zh: 使用極限狀態}
    applies_when: limit_state == "serviceability"
    require: crack_width < crack_width_allowed
  fatigue:
    title: {en: Fatigue limit state, zh: 疲勞極限狀態}
    note:
      en: The paper sums the damage and gives no limit. At 1 the life is used up.
      zh: 論文僅述累計損傷而未給限值；損傷為 1 時即達疲勞壽命。
    applies_when: limit_state == "fatigue"
    require: sum(applied / endurance for cycles) <= 1
---
for_each: members.cycles
inputs:
  applied: {title: {en: Cycles in the service life, zh: 使用期間之作用次數}, range: "[0, inf)"}
  endurance: {title: {en: Cycles to failure at this amplitude, zh: 此振幅下之疲勞壽命}, range: "(0, inf)"}

clause: "8.1"
title: {en: Soil properties and borehole samples, zh: 土壤性質與鑽孔取樣}
collections:
  samples:
    title: {en: Borehole samples, zh: 鑽孔取樣}
    aliases: [取樣, 鑽孔資料]
    note:
      en: Give these in place of layers. Each SPT sample of the chosen hole becomes a layer that reaches halfway to the next.
      zh: 可代替土層資料。所選鑽孔之每一標準貫入試樣各成一層，層界取相鄰試樣之中點。
    applies_when: from_samples
    select: {where: hole, equals: borehole}
    known_by: [sample_number, depth]
rules:
  from_samples:
    title: {en: The layers are made from samples, zh: 土層由鑽孔取樣產生}
    cases:
      - when: given(samples) and given(layers)
        then: false
        note: {en: "The case gives layers, so its samples are not used.", zh: 已輸入土層資料，故不採用鑽孔取樣。}
      - otherwise: given(samples)
  sampled_layers:
    title: {en: Layers made from samples, zh: 由取樣產生之土層數}
    advisory: true
    first_match: true
    cases:
      - when: not from_samples
        missing: {en: "Give the layers, or a borehole's samples.", zh: 請輸入土層或鑽孔取樣資料。}
      - when: any(used for samples)
        then: count(samples if used)
      - otherwise:
          error: {en: No sample of the chosen borehole has an N value., zh: 所選鑽孔並無具 N 值之試樣。}
  water_depth:
    title: {en: Depth of the water table, zh: 地下水位深度}
    aliases: [地下水位]
    unit: m
    range: "[0, inf)"
    plausible: [0, 100]
    unsafe: higher
    cases:
      - when: from_samples and any(in_hole and given(water_depth) for samples)
        then: min(water_depth for samples if in_hole and given(water_depth))
      - otherwise:
          missing: {en: Give the depth of the water table., zh: 請輸入地下水位深度。}
inputs:
  borehole:
    title: {en: Borehole to use, zh: 採用之鑽孔編號}
    type: text
tables:
  soil_groups:
    title: {en: Groups of the Unified Soil Classification System, zh: 統一土壤分類之各類土壤}
    note:
      en: >-
        Not in this code. ML and CL-ML count as sand, so that they are assessed for liquefaction. The least fines of
        each group are from "Unified Soil Classification System" (en.wikipedia.org).
      zh: >-
        本規範未列。ML 與 CL-ML 視為砂質土層，以納入液化判定；各類細料含量之下限取自 en.wikipedia.org「Unified Soil
        Classification System」。
    keys: {classification: exact}
    values: {soil: text, gravel: bool, FC_least: "%"}
    outside: error
    rows:
      - [GW, sand, true, 0]
      - [GP, sand, true, 0]
      - [GW-GM, sand, true, 5]
      - [GW-GC, sand, true, 5]
      - [GP-GM, sand, true, 5]
      - [GP-GC, sand, true, 5]
      - [GM, sand, true, 12]
      - [GC, sand, true, 12]
      - [GC-GM, sand, true, 12]
      - [SW, sand, false, 0]
      - [SP, sand, false, 0]
      - [SW-SM, sand, false, 5]
      - [SW-SC, sand, false, 5]
      - [SP-SM, sand, false, 5]
      - [SP-SC, sand, false, 5]
      - [SM, sand, false, 12]
      - [SC, sand, false, 12]
      - [SC-SM, sand, false, 12]
      - [ML, sand, false, 50]
      - [CL-ML, sand, false, 50]
      - [CL, clay, false, 50]
      - [MH, clay, false, 50]
      - [CH, clay, false, 50]
      - [OL, clay, false, 50]
      - [OH, clay, false, 50]
      - [PT, clay, false, 0]
---
for_each: samples
inputs:
  hole:
    title: {en: Borehole, zh: 鑽孔編號}
    aliases: [孔號]
    type: text
  sample_number:
    title: {en: Sample number, zh: 取樣編號}
    aliases: [樣號, 試樣編號]
    type: text
  top:
    title: {en: Depth of the sample's top, zh: 上限深度}
    unit: m
    range: "[0, inf)"
    plausible: [0, 200]
  bottom:
    title: {en: Depth of the sample's foot, zh: 下限深度}
    unit: m
    range: (0, inf)
    plausible: [0.1, 200]
  N:
    title: {en: SPT blow count, zh: 標準貫入試驗 N 值}
    aliases: [N_value, N值, SPT-N]
    range: "[0, inf)"
    plausible: [0, 100]
  classification:
    title: {en: Unified soil classification, zh: 統一土壤分類}
    aliases: [USCS]
    choices: [GW, GP, GM, GC, GW-GM, GW-GC, GP-GM, GP-GC, GC-GM, SW, SP, SM, SC, SW-SM, SW-SC, SP-SM, SP-SC, SC-SM,
              ML, CL-ML, CL, MH, CH, OL, OH, PT]
    spellings: {ML-CL: CL-ML, SM-SC: SC-SM, GM-GC: GC-GM, Pt: PT}
  gamma:
    title: {en: Bulk unit weight, zh: 統體單位重}
    unit: tf/m^3
    range: (0, 3.5]
    plausible: [1.3, 2.6]
  silt:
    title: {en: Silt content, zh: 粉土}
    unit: "%"
    range: [0, 100]
  clay:
    title: {en: Clay content, zh: 黏土}
    aliases: [粘土]
    unit: "%"
    range: [0, 100]
  I_p:
    title: {en: Plasticity index, zh: 塑性指數}
    aliases: [PI]
    spellings: {NP: 0 %, N.P.: 0 %}
    unit: "%"
    range: "[0, inf)"
  D50:
    title: {en: Median grain size, zh: 平均粒徑}
    unit: mm
    range: "[0, inf)"
  D10:
    title: {en: Effective grain size, zh: 有效粒徑}
    unit: mm
    range: "[0, inf)"
  q_u:
    title: {en: Unconfined compressive strength, zh: 不擾動試體無圍壓縮強度}
    unit: kgf/cm^2
    range: "[0, inf)"
  water_depth:
    title: {en: Depth of the water table in the hole, zh: 孔內地下水位}
    aliases: [地下水位]
    unit: m
    range: "[0, inf)"
    plausible: [0, 100]
rules:
  depth:
    title: {en: Depth of the sample, zh: 取樣深度}
    unit: m
    range: (0, inf)
    applies_when: in_hole
    formula: (top + bottom) / 2
  FC:
    title: {en: Fines content, zh: 細料}
    aliases: [細料含量]
    unit: "%"
    range: [0, 100]
    plausible: [1, 100]
    applies_when: used
    unsafe: higher
    cases:
      - when: given(silt) and given(clay)
        then: silt + clay
      - otherwise: soil_groups(classification).FC_least
        estimate: true
        note:
          en: The sample has no grading, so it takes the least fines that its classification allows.
          zh: 本試樣無粒徑分析結果，細料含量取其土壤分類之下限。
  in_hole:
    title: {en: Is from the chosen borehole, zh: 屬所選鑽孔}
    formula: not given(hole) or not given(borehole) or hole == borehole
  used:
    title: {en: Makes a layer, zh: 用以產生土層}
    first_match: true
    cases:
      - when: not in_hole or not given(N)
        then: false
      - when: not given(classification) and (N >= 50 or depth > 30 [m])
        then: false
        note:
          en: An unclassified sample at refusal or below 30 m is left out, and its neighbours fill its place.
          zh: 未分類且 N 值達 50 或深於 30 m 之試樣不予採用，由相鄰試樣代表。
      - otherwise: true
  order:
    title: {en: Place from the surface down, zh: 由地表向下之順序}
    applies_when: used
    formula: count(s in samples if s.used and (s.depth < depth or (s.depth == depth and s.index <= index)))
---
for_each: layers
rules:
  sample:
    title: {en: Sample that stands for the layer, zh: 代表本層之試樣}
    refers_to: samples
    applies_when: from_samples
    formula: argmin(abs(s.order - index) for s in samples if s.used)
  sampled_bottom:
    title: {en: Depth to which that sample is taken to reach, zh: 該試樣所代表之底部深度}
    applies_when: from_samples
    unit: m
    first_match: true
    cases:
      - when: not is_last
        then: (sample.depth + next(sample.depth)) / 2
      - when: known(sample.bottom)
        then: sample.bottom
      - otherwise: sample.depth
  FC:
    title: {en: Fines content, zh: 細料含量}
    unit: "%"
    range: [0, 100]
    plausible: [1, 100]
    cases:
      - when: from_samples
        then: sample.FC
      - otherwise:
          missing: {en: Give the layer's fines content., zh: 請輸入本層之細料含量。}
  I_p:
    title: {en: Plasticity index, zh: 塑性指數}
    aliases: [PI]
    spellings: {NP: 0}
    range: "[0, inf)"
    cases:
      - when: from_samples
        then: sample.I_p in [%]
      - otherwise:
          missing: {en: Give the layer's plasticity index., zh: 請輸入本層之塑性指數。}
  D50:
    title: {en: Median grain size, zh: 平均粒徑}
    unit: mm
    range: "[0, inf)"
    cases:
      - when: from_samples
        then: sample.D50
      - otherwise:
          missing: {en: Give the layer's D50., zh: 請輸入本層之 D50。}
  D10:
    title: {en: Effective grain size, zh: 有效粒徑}
    unit: mm
    range: "[0, inf)"
    cases:
      - when: from_samples
        then: sample.D10
      - otherwise:
          missing: {en: Give the layer's D10., zh: 請輸入本層之 D10。}
  q_u_tested:
    title: {en: Least unconfined strength tested in the layer, zh: 本層內試驗所得之最小單軸壓縮強度}
    applies_when: from_samples
    unit: kgf/cm^2
    formula: min(s.q_u for s in samples if s.in_hole and known(s.q_u) and depth_top <= s.depth <= depth_bottom)

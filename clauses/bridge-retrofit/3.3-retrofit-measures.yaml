clause: "3.3"
title: {en: Retrofit measures, zh: 補強設計內容}
inputs:
  bearing_work:
    title: {en: Work on the bearings, zh: 支承補強}
    choices:
      repair: {en: Repair, zh: 修復支承}
      replace: {en: Replace, zh: 更換支承}
  cap_length:
    title: {en: Length of the enlarged cap beam, zh: 帽梁擴大斷面長度}
    unit: m
    range: (0, inf)
    plausible: [2, 50]
  cap_width:
    title: {en: Width of the enlarged cap beam, zh: 帽梁擴大斷面寬度}
    unit: m
    range: (0, inf)
    plausible: [0.8, 8]
  t_concrete:
    title: {en: Thickness of a concrete jacket, zh: 混凝土包覆厚度}
    unit: cm
    range: (0, inf)
    plausible: [10, 100]
  footing_length:
    title: {en: Length of the enlarged footing, zh: 基礎擴大斷面長度}
    unit: m
    range: (0, inf)
    plausible: [3, 50]
  footing_width:
    title: {en: Width of the enlarged footing, zh: 基礎擴大斷面寬度}
    unit: m
    range: (0, inf)
    plausible: [2, 30]
  added_piles:
    title: {en: Number of piles added, zh: 增設基樁數}
    type: integer
    range: "[1, inf)"
    plausible: [1, 100]
  pile_diameter:
    title: {en: Diameter of the piles added, zh: 增設基樁樁徑}
    unit: m
    range: (0, inf)
    plausible: [0.15, 3]
  other_work:
    title: {en: Other work, zh: 其他補強}
    type: text
  review_comments:
    title: {en: Comments on the design calculations, zh: 補強設計計算書審查意見}
    type: text
rules:
  altered:
    title: {en: Work other than a steel or fibre jacket is done, zh: 含鋼板或纖維包覆以外之補強}
    formula: >-
      jacket == "concrete" or given(t_concrete) or given(bearing_work) or given(cap_length) or given(cap_width)
      or given(footing_length) or given(footing_width) or given(added_piles) or given(pile_diameter)
      or given(other_work)
  retrofitted:
    title: {en: The bridge is retrofitted, zh: 橋梁進行補強}
    formula: jacketed or altered
checks:
  other_members:
    title: {en: The other members, zh: 其他構材}
    clause: "4"
    applies_when: retrofitted
    ask:
      en: "Can the bearings, cap beam, joints, foundation and abutments carry the retrofitted column's forces?"
      zh: 支承、帽梁、接頭、基礎與橋台是否足以承受補強後橋柱傳遞之力？
---
applies_when: retrofitted
forms:
  final_measures:
    title: {en: "Final review: retrofit of members", zh: 期末審查表：構材補強設計}
    columns: [{en: Value, zh: 內容}]
    rows:
      - {title: {en: Bearings, zh: 支承}, values: [bearing_work]}
      - {title: {en: "Cap beam: length", zh: 帽梁：擴大斷面長度}, values: [cap_length]}
      - {title: {en: "Cap beam: width", zh: 帽梁：擴大斷面寬度}, values: [cap_width]}
      - {title: {en: "Column: jacket", zh: 橋柱：包覆種類}, values: [jacket]}
      - {title: {en: "Column: steel or fibre thickness", zh: 橋柱：鋼板或貼片厚度}, values: [t_j]}
      - {title: {en: "Column: plies", zh: 橋柱：纖維複合材料層數}, values: [plies]}
      - {title: {en: "Column: concrete thickness", zh: 橋柱：混凝土包覆厚度}, values: [t_concrete]}
      - {title: {en: "Footing: length", zh: 基礎：擴大斷面長度}, values: [footing_length]}
      - {title: {en: "Footing: width", zh: 基礎：擴大斷面寬度}, values: [footing_width]}
      - {title: {en: "Piles: number", zh: 增設基樁：樁數}, values: [added_piles]}
      - {title: {en: "Piles: diameter", zh: 增設基樁：樁徑}, values: [pile_diameter]}
      - {title: {en: Other work, zh: 其他}, values: [other_work]}
      - {title: {en: Comments on the calculations, zh: 補強設計計算書審查意見}, values: [review_comments]}

clause: P2-4
title: {en: Chance of meeting a design event, zh: 設計外力之遭遇機率}
inputs:
  service_life:
    title: {en: Service life, zh: 構造物壽年}
    unit: year
    range: (0, inf)
    plausible: [2, 120]
    default: 50 year
functions:
  encounter:
    title: {en: Probability of at least one such event in the service life, zh: 壽年內遭遇相當或更大外力之機率}
    ref: P2 encounter table
    note:
      en: The paper prints only a table. This formula, for independent years, gives all 36 of its cells.
      zh: 論文僅列表；此式假設各年獨立，可重現全部 36 格數值。
    takes:
      T_r: {unit: year, range: "[1, inf)"}
    unit: "%"
    formula: 1 - (1 - 1 / (T_r in [year]))^(service_life in [year])
collections:
  events:
    title: {en: "Design waves, winds or other events whose chance is wanted", zh: 欲計算遭遇機率之設計外力}
    applies_when: given(events)
---
for_each: events
inputs:
  return_period:
    title: {en: Return period, zh: 回歸期}
    unit: year
    range: "[1, inf)"
    plausible: [1, 2500]
rules:
  probability:
    title: {en: Encounter probability, zh: 遭遇機率}
    unit: "%"
    result: true
    unsafe: lower
    formula: encounter(return_period)

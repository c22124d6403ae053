clause: "2.8"
title: {en: Liquefaction, zh: 地盤液化}
collections:
  liquefaction_layers:
    title: {en: Saturated layers that might liquefy, zh: 須判別液化之飽和土層}
rules:
  loose_deposits:
    title: {en: Separate deposits of loose sand under water, zh: 水位以下互不相連之疏鬆砂層數}
    note:
      en: >-
        Sand counts as loose below a blow count of 10 or a friction angle of 30°. These limits are the pack's own, and
        denser sand can liquefy too.
      zh: N 值小於 10 或內摩擦角小於 30° 者視為疏鬆砂。此界限為本規則集自訂；較緊密之砂層仍可能液化。
    unsafe: lower
    formula: >-
      max(behind = count(layers if starts_loose), in_front = count(front_layers if starts_loose),
      along_piles = optional(max(loose_along for piles)))
checks:
  loose_sand_assessed:
    title: {en: Each deposit of loose sand is among the liquefaction layers, zh: 各疏鬆砂層均已列入液化判別}
    applies_when: loose_deposits > 0
    require: count(liquefaction_layers) >= loose_deposits
    has_ratio: false
---
for_each: layers
rules:
  loose:
    title: {en: Loose sand under water, zh: 屬水位以下之疏鬆砂}
    unsafe: lower
    formula: soil == "sand" and phi < 30 [deg] and submerged
  starts_loose:
    title: {en: A deposit of loose sand starts here, zh: 疏鬆砂層自本層開始}
    unsafe: lower
    formula: loose and not previous(loose, false)
---
for_each: front_layers
rules:
  loose:
    title: {en: Loose sand under water, zh: 屬水位以下之疏鬆砂}
    unsafe: lower
    formula: soil == "sand" and phi < 30 [deg]
  starts_loose:
    title: {en: A deposit of loose sand starts here, zh: 疏鬆砂層自本層開始}
    unsafe: lower
    formula: loose and not previous(loose, false)
---
for_each: piles.shaft
rules:
  loose:
    title: {en: Loose sand under water, zh: 屬水位以下之疏鬆砂}
    unsafe: lower
    formula: soil == "sand" and N < 10
  starts_loose:
    title: {en: A deposit of loose sand starts here, zh: 疏鬆砂層自本層開始}
    unsafe: lower
    formula: loose and not previous(loose, false)
---
for_each: liquefaction_layers
inputs:
  N:
    title: {en: Measured blow count, zh: 實測 N 值}
    range: "[0, inf)"
    plausible: [0, 50]
  N_65:
    title: {en: Equivalent blow count before correction, zh: 修正前等價 N 值}
    range: "[0, inf)"
    plausible: [0, 50]
  C_N:
    title: {en: Fines correction from the standard, zh: 細粒料修正係數}
    range: (0, 1]
    plausible: [0.4, 1]
  F_c:
    title: {en: Fines content, zh: 細粒料含量}
    unit: "%"
    range: [0, 100]
  I_p:
    title: {en: Plasticity index, zh: 塑性指數}
    range: "[0, inf)"
    plausible: [0, 80]
rules:
  correction_case:
    title: {en: Case of the correction, zh: 修正狀況}
    choices: [1, 2, 3]
    jump: The cases are numbered.
    erratum:
      printed:
        en: Case 1 joins its two conditions with a comma; case 3 has a plasticity index of 20 or less.
        zh: 狀況 1 之兩條件以逗號相連；狀況 3 為塑性指數 20 以下。
      encoded:
        en: Either condition gives case 1; case 3 is 20 or more. A boundary belongs to the later case.
        zh: 任一條件成立即為狀況 1；狀況 3 為 20 以上。界限值歸入後一狀況。
      why: {en: Only then does every soil fall in exactly one case., zh: 如此各種土壤方恰屬一種狀況。}
    cases:
      - when: F_c < 15 [%] or I_p < 10
        then: 1
      - when: F_c >= 15 [%] and 10 <= I_p < 20
        then: 2
      - otherwise: 3
  N_eq_fines:
    title: {en: Equivalent blow count corrected for fines, zh: 依細粒料修正之等價 N 值}
    applies_when: correction_case != 3
    unsafe: higher
    formula: N_65 / C_N
  delta_N:
    title: {en: Increase for plasticity, zh: 塑性指數修正量}
    applies_when: correction_case != 1
    unsafe: higher
    formula: 8 + 0.4 * (I_p - 10)
  N_eq_plastic:
    title: {en: Equivalent blow count corrected for plasticity, zh: 依塑性指數修正之等價 N 值}
    applies_when: correction_case != 1
    unsafe: higher
    formula: N + delta_N
checks:
  no_liquefaction:
    title: {en: Judgement of liquefaction, zh: 液化判別}
    note: {en: "The chart, figure 4, is absent from the scan.", zh: 掃描本缺圖 4。}
    ask:
      en: >-
        On the standard's chart of equivalent blow count and acceleration, is the layer safe from liquefaction, or has
        it been treated?
      zh: 依基準之等價 N 值與等價加速度圖，本層是否不致液化，或已採取對策？
---
for_each: piles
rules:
  loose_along:
    title: {en: Deposits of loose sand along the pile, zh: 沿樁身之疏鬆砂層數}
    note:
      en: Ground with N_lateral below 10 counts as one while the shaft's layers leave it out.
      zh: N_lateral 小於 10 之地盤未列入樁身土層時，視為一層疏鬆砂。
    unsafe: lower
    jump: The deposits are counted.
    cases:
      - when: structure == "piled_wharf" and N_lateral < 10 and sum(length for shaft) < embedment - 1 / beta
        then: max(count(shaft if starts_loose), 1)
      - otherwise: count(shaft if starts_loose)

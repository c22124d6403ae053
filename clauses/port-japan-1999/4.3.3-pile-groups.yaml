clause: "4.3.3"
title: {en: Bearing capacity of a pile group, zh: 群樁支持力}
collections:
  pile_groups:
    title: {en: Groups of piles that act as one block, zh: 視為整體作用之群樁}
    applies_when: structure in ("piled_wharf", "other")
---
for_each: pile_groups
inputs:
  soil:
    title: {en: Soil, zh: 土質}
    choices: {sand: {en: Sand, zh: 砂質土}, clay: {en: Clay, zh: 粘性土}}
  end_bearing:
    title: {en: "End-bearing piles, not friction piles", zh: 屬支持樁（非摩擦樁）}
    type: bool
  n:
    title: {en: Number of piles, zh: 樁數}
    type: integer
    range: "[1, inf)"
    erratum:
      printed: {en: "η, undefined", zh: η，未定義}
      encoded: {en: "n, the number of piles", zh: 樁數 n}
      why:
        en: It divides the block's net capacity, which gives the share of one pile.
        zh: 以之除群樁淨支持力，即得單樁分擔值。
    plausible: [2, 400]
  B:
    title: {en: Width of the block, zh: 群樁寬度}
    unit: m
    range: (0, inf)
    plausible: [1, 50]
  B_1:
    title: {en: Length of the block, zh: 群樁長度}
    unit: m
    range: (0, inf)
    plausible: [1, 100]
  L:
    title: {en: Embedded length, zh: 樁入土長}
    unit: m
    range: (0, inf)
    plausible: [4, 80]
  gamma_2:
    title: {en: Mean effective unit weight of the block with its piles, zh: 群樁區塊（含樁）平均有效單位重}
    unit: kN/m^3
    range: (0, inf)
    plausible: [4, 22]
  q_d:
    title: {en: Ultimate bearing pressure under the block, zh: 群樁底面極限支持力}
    unit: kN/m^2
    range: "[0, inf)"
    plausible: [100, 12000]
  s:
    title: {en: "Mean shear strength on the sides, in clay the cohesion", zh: 側面平均剪力強度（粘性土為凝聚力）}
    unit: kN/m^2
    range: "[0, inf)"
    plausible: [5, 200]
  c:
    title: {en: Cohesion under the block, zh: 群樁底面凝聚力}
    unit: kN/m^2
    range: "[0, inf)"
    plausible: [10, 400]
  P:
    title: {en: Normal load on one pile, zh: 常時單樁荷重}
    unit: kN
    range: "[0, inf)"
    plausible: [100, 12000]
  P_E:
    title: {en: Seismic load on one pile, zh: 地震時單樁荷重}
    unit: kN
    range: "[0, inf)"
    plausible: [100, 18000]
rules:
  A_g:
    title: {en: Base area of the block, zh: 群樁底面積}
    unit: m^2
    range: (0, inf)
    formula: B * B_1
  U:
    title: {en: Perimeter of the block, zh: 群樁周長}
    unit: m
    range: (0, inf)
    unsafe: higher
    formula: 2 * (B + B_1)
  R_gu:
    title: {en: Ultimate capacity of the block, zh: 群樁極限支持力}
    unit: kN
    range: "[0, inf)"
    unsafe: higher
    cases:
      - when: soil == "sand"
        then: q_d * A_g + s * U * L
      - otherwise: 5.7 * c * A_g * (1 + 0.3 * min(B, B_1) / max(B, B_1)) + s * U * L
  R_net:
    title: {en: Net ultimate capacity for one pile, zh: 單樁分擔之淨極限支持力}
    unit: kN
    unsafe: higher
    formula: (R_gu - gamma_2 * A_g * L) / n
  R_a:
    title: {en: Allowable normal load on one pile, zh: 常時單樁容許支持力}
    unit: kN
    unsafe: higher
    formula: R_net / pile_factor(false, end_bearing)
  R_a_E:
    title: {en: Allowable seismic load on one pile, zh: 地震時單樁容許支持力}
    unit: kN
    unsafe: higher
    formula: R_net / pile_factor(true, end_bearing)
checks:
  bearing:
    title: {en: Bearing of the group, zh: 常時群樁支持力檢核}
    require: P <= R_a
  bearing_seismic:
    title: {en: Bearing of the group in an earthquake, zh: 地震時群樁支持力檢核}
    require: P_E <= R_a_E

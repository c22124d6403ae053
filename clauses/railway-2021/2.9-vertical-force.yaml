clause: "2.9"
title: {en: Vertical seismic force, zh: 垂直地震力}
applies_when: region == "near_fault"
inputs:
  prestressed_deck:
    title: {en: The superstructure is prestressed, zh: 上部結構為預力構材}
    type: bool
rules:
  alpha_v:
    title: {en: Ratio of vertical to horizontal acceleration, zh: 垂直與水平譜加速度係數之比}
    range: (0, inf)
    unsafe: lower
    formula: 2 / 3
checks:
  deck_vertical_effect:
    title: {en: Vertical earthquake on a prestressed deck, zh: 預力上部結構之垂直地震效應}
    applies_when: prestressed_deck
    ask:
      en: Was the prestressed superstructure designed for the vertical force?
      zh: 預力上部結構之設計是否已計入垂直地震力？
---
for_each: vibration_units
applies_when: region == "near_fault"
rules:
  V_vertical:
    title: {en: Vertical force, zh: 垂直設計地震力}
    ref: [(2-25), C2.9]
    unit: tf
    range: "[0, inf)"
    result: true
    unsafe: lower
    erratum:
      printed: {en: α_v in both denominators, zh: 兩項之分母為 α_v}
      encoded: α_y
      why: {en: "(3-7) has α_y, and α_v would cancel.", zh: 式 (3-7) 為 α_y，且 α_v 會相消。}
    formula: alpha_v * I * S_II_S / alpha_y * W_sup + alpha_v * I * (0.4 * S_II_S) / alpha_y * W_sub

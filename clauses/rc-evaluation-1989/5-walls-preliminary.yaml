clause: "5"
title: {en: Preliminary method for non-structural walls, zh: 非結構構材耐震能力初步評估法}
advisory: true
collections:
  facades:
    title: {en: Wall faces storey by storey, zh: 各層各牆面}
inputs:
  ductile_structure:
    title: {en: The structure is ductile (few walls or short columns), zh: 主體結構韌性大（牆及短柱少）}
    type: bool
rules:
  g_s:
    title: {en: Ductility grade of the structure, zh: 主體結構韌性度}
    ref: table 3
    range: [0, 0.5]
    unsafe: lower
    formula: 0.5 if ductile_structure else 0
---
for_each: facades
advisory: true
inputs:
  brittle_finish:
    title: {en: The cladding deforms little, zh: 外牆裝修材變形能力小}
    note:
      en: Yes for blocks, fixed windows, stone, tiles, render and ALC panels. No for metal or precast curtain walls, opening windows, and sprayed or no finish.
      zh: 混凝土磚、玻璃磚、固定窗、石片、磁磚、水泥粉刷及 ALC 板為是；金屬或預鑄帷幕牆、可動窗、噴塗或無粉刷為否。
    type: bool
  history:
    title: {en: Past damage, zh: 損壞經歷}
    choices:
      damaged: {en: Damaged and not repaired, zh: 曾損壞且未補修}
      repaired: {en: Damaged and fully repaired, zh: 曾損壞但已全面補修}
      unknown: {en: Not known, zh: 不詳}
      undamaged: {en: Never damaged, zh: 未曾損壞}
  road_below:
    title: {en: A road or square lies below, zh: 下方有道路或廣場}
    type: bool
  sheltered:
    title: {en: Eaves or a setback lie below, zh: 下方有屋簷或退縮部}
    type: bool
tables:
  influence:
    title: {en: Influence index, zh: 影響度指數}
    ref: table 6
    keys: {road_below: exact, sheltered: exact}
    values: {H: ""}
    outside: error
    rows: [[true, true, 0.3], [true, false, 1.0], [false, true, 0.1], [false, false, 0.5]]
rules:
  g_N:
    title: {en: Brittleness grade of the cladding, zh: 非結構構材脆性度}
    ref: table 4
    range: [0, 0.5]
    unsafe: lower
    formula: 0.5 if brittle_finish else 0
  f:
    title: {en: Deformation index, zh: 變形追隨指數}
    ref: (5.3)
    erratum:
      printed: {en: The equation is lost, zh: 公式缺漏}
      encoded: f = g_s + g_N
      why: {en: The text calls it their sum., zh: 條文敘明為兩者之和。}
    range: [0, 1]
    unsafe: lower
    formula: g_s + g_N
  t:
    title: {en: Condition index, zh: 實態指數}
    ref: table 5
    range: [0, 1]
    unsafe: lower
    formula: 0.5 if history == "undamaged" else 1.0
  B:
    title: {en: Construction index, zh: 構法指數}
    ref: (5.2)
    erratum:
      printed: {en: The equation is lost, zh: 公式缺漏}
      encoded: B = f + (1 − f) t
      why: {en: The commentary on article 7 gives this form., zh: 第七條說明載有此式。}
    range: [0, 1]
    unsafe: lower
    formula: f + (1 - f) * t
  H:
    title: {en: Influence index, zh: 影響度指數}
    range: [0, 1]
    unsafe: lower
    formula: influence(road_below, sheltered)
  I_N:
    title: {en: Seismic index by the preliminary method, zh: 初步評估之耐震指標}
    ref: (5.1)
    erratum:
      printed: {en: The equation is lost, zh: 公式缺漏}
      encoded: I_N = 1 − B H
      why: {en: It gives exactly the eleven values that the commentary lists., zh: 此式恰可得說明所列之十一個數值。}
    result: true
    unsafe: higher
    formula: 1 - B * H
checks:
  index_adequate:
    title: {en: The index is above the commentary's provisional limit, zh: 耐震指標高於說明暫訂之標準}
    clause: C5
    require: I_N > 0.5

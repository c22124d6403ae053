clause: "7"
title: {en: Detailed method for non-structural walls, zh: 非結構構材耐震能力詳細評估法}
advisory: true
inputs:
  structure_grade:
    title: {en: Ductility grade of the structure from 1 to 4, zh: 主體結構韌性度（1 至 4）}
    ref: table 12
    note:
      en: 1 where extremely brittle columns govern (F about 0.8), 2 for shear failure (1.0), 3 for flexure (1.3), 4 for very ductile flexure (3.0).
      zh: 極脆性柱支配（F 約 0.8）為 1，剪力破壞支配（1.0）為 2，撓曲支配（1.3）為 3，撓曲支配且韌性甚佳（3.0）為 4。
    choices: [1, 2, 3, 4]
tables:
  deformation_index:
    title: {en: Deformation index, zh: 變形追隨指數}
    ref: table 11
    keys: {cladding_grade: exact, structure_grade: exact}
    values: {f: ""}
    outside: error
    columns: [1, 2, 3, 4]
    rows:
      - [1, 0.3, 0.8, 0.9, 1.0]
      - [2, 0, 0.3, 0.8, 0.9]
      - [3, 0, 0, 0.3, 0.8]
      - [4, 0, 0, 0, 0.3]
  state_index:
    title: {en: Condition index, zh: 實態指數}
    ref: table 14
    note: {en: An age on a boundary takes the older band., zh: 界限年數歸入較老之級距。}
    keys: {history: exact, age: band}
    values: {t: ""}
    outside: error
    columns: ["[0, 3)", "[3, 10)", "[10, inf)"]
    rows:
      - [damaged, 1.0, 1.0, 1.0]
      - [unknown, 0.2, 0.3, 0.5]
      - [repaired, 0, 0.2, 0.3]
      - [undamaged, 0, 0.2, 0.3]
  environment_index:
    title: {en: Environment index, zh: 環境指數}
    ref: table 15
    keys: {environment: exact}
    values: {e: ""}
    outside: error
    rows: [[public_road, 1.0], [passage, 0.7], [open_ground, 0.2], [no_access, 0]]
  shelter_index:
    title: {en: Shelter index, zh: 抑制指數}
    ref: table 16
    erratum:
      printed: {en: 0 for partial shelter as for full shelter, zh: 部份擋阻與完全擋阻同為 0}
      encoded: {en: The case gives c for partial shelter, zh: 部份擋阻之 c 值由案例提供}
      why: {en: The cell is doubtful and 0 would remove the hazard altogether., zh: 該格可疑，且取 0 將完全忽略危害。}
    note:
      en: The third row begins with 無 (no), read as 與 (on the same floor as the wall).
      zh: 第三列原文「無該牆面同樓層」之「無」解讀為「與」。
    keys: {shelter: exact}
    values: {c: ""}
    outside: error
    rows: [[full, 0], [partial, "-"], [same_floor, 0.5], [none, 1.0]]
---
for_each: facades
advisory: true
collections:
  parts:
    title: {en: Unit parts of the wall face, zh: 牆面之單位部份}
    note: {en: Divide the face in the way that makes it most vulnerable., zh: 以使牆面最易破壞之方式分割。}
    applies_when: given(parts)
rules:
  I_N_detailed:
    title: {en: Seismic index by the detailed method, zh: 詳細評估之耐震指標}
    ref: [(7.1), (C6.5), C7]
    note: {en: The source sets no limit on this index., zh: 原文未訂定此指標之標準。}
    erratum:
      printed: {en: (7.1) to (7.4) are lost, zh: 式 (7.1) 至 (7.4) 缺漏}
      encoded: I_N = 1 − Σ B W H L / Σ L; B = f + (1 − f) t; W = a + b h / h_s; H = Σ e c
      why: {en: The commentary repeats all four at (C6.5)., zh: 說明於式 (C6.5) 處重列此四式。}
    result: true
    unsafe: higher
    applies_when: given(parts)
    formula: 1 - sum(B * W * H * L for parts) / sum(L for parts)
---
for_each: facades.parts
advisory: true
collections:
  planes:
    title: {en: Level surfaces inside the angle of influence, zh: 影響角內之水平面}
    note:
      en: The angle lies between the wall and a 2:1 slope from the part's top. Give each surface its worst use and shelter.
      zh: 影響角為牆面與自該構法頂部以 2:1 斜率向下之斜線的夾角；同一平面取最不利之環境與抑制條件。
inputs:
  cladding_grade:
    title: {en: Brittleness grade of the cladding from 1 to 4, zh: 非結構構材脆性度（1 至 4）}
    ref: table 13
    note:
      en: 1 for blocks and stone facing; 2 for ALC panels, tiles and sprayed mortar; 3 for curtain walls, opening windows and sprayed coats; 4 for bare walls cast in place without openings. The table lists steel windows under both 1 and 2.
      zh: 混凝土塊、玻璃塊、貼石片為 1；ALC 板、貼磁磚、噴砂漿為 2；帷幕牆、可動窗、噴漿為 3；現場整體構建且無開口、無飾材者為 4。鋼製窗於表中同時列為 1 與 2。
    choices: [1, 2, 3, 4]
  h:
    title: {en: Height of the construction, zh: 該構法之高度}
    unit: m
    range: (0, inf)
    plausible: [0.2, 12]
  L:
    title: {en: Length of the part, zh: 單位部份之長度}
    unit: m
    range: (0, inf)
    plausible: [0.3, 150]
rules:
  f:
    title: {en: Deformation index, zh: 變形追隨指數}
    range: [0, 1]
    unsafe: lower
    formula: deformation_index(cladding_grade, structure_grade)
  t:
    title: {en: Condition index, zh: 實態指數}
    range: [0, 1]
    unsafe: lower
    formula: state_index(history, age)
  B:
    title: {en: Construction index, zh: 構法指數}
    ref: (7.2)
    range: [0, 1]
    unsafe: lower
    formula: f + (1 - f) * t
  W:
    title: {en: Area index, zh: 面積指數}
    ref: (7.3)
    range: (0, inf)
    unsafe: lower
    formula: 0.5 + 0.5 * h / 3.5 [m]
  H:
    title: {en: Influence index, zh: 影響度指數}
    ref: (7.4)
    range: "[0, inf)"
    unsafe: lower
    formula: sum(environment_index(environment) * c for planes)
---
for_each: facades.parts.planes
advisory: true
inputs:
  environment:
    title: {en: Use of the surface, zh: 環境}
    choices:
      public_road: {en: Public road, zh: 公眾使用之道路}
      passage: {en: "Private road, passage, corridor, square or balcony", zh: 私道、通道、走廊、廣場或陽台}
      open_ground: {en: Ground that people may enter, zh: 可進入之空地}
      no_access: {en: Closed ground or a neighbouring building, zh: 不可進入之空地或鄰接建築物}
  shelter:
    title: {en: Shelter over the surface, zh: 抑制條件}
    choices:
      full: {en: Eaves or a setback cover the whole angle, zh: 影響角內完全擋阻}
      partial: {en: Eaves cover part of the angle, zh: 影響角內部份擋阻}
      same_floor: {en: The surface is on the wall's own floor, zh: 與牆面同樓層之水平面}
      none: {en: Any other, zh: 其他}
rules:
  c:
    title: {en: Shelter index, zh: 抑制指數}
    range: [0, 1]
    unsafe: lower
    formula: shelter_index(shelter)

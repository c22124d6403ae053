clause: C5.8.1.2
title: {en: Hollow rectangular columns, zh: 中空矩形橋墩}
for_each: piers
collections:
  zones:
    title: {en: Zones of the section, zh: 斷面分區}
    note:
      en: The shaded and unshaded zones of figure C5-5, listed once for each direction. Both kinds have the same formulas.
      zh: 圖 C5-5 之陰影區與非陰影區，兩方向分別列出；兩類分區之公式相同。
    applies_when: shape == "hollow_rectangular" and is_concrete_column
rules:
  zones_described:
    title: {en: Zones are listed for both directions, zh: 兩方向均已列出分區}
    applies_when: shape == "hollow_rectangular" and is_concrete_column
    formula: any(direction == "longitudinal" for zones) and any(direction == "transverse" for zones)
---
for_each: piers.zones
inputs:
  direction:
    title: {en: Direction considered, zh: 所考慮之方向}
    choices:
      longitudinal: {en: Along the bridge, zh: 縱向}
      transverse: {en: Across the bridge, zh: 橫向}
  legs:
    title: {en: Legs in the zone that run in this direction, zh: 分區內沿此方向之箍筋肢數}
    type: integer
    range: "[1, 1000]"
  d:
    title: {en: Depth of the zone along the shear, zh: 分區沿剪力方向之深度}
    unit: cm
    range: (0, inf)
    plausible: [20, 2000]
  b_c:
    title: {en: Size of its core across those legs, zh: 垂直於箍筋肢之柱心尺寸}
    unit: cm
    range: (0, inf)
    plausible: [15, 2000]
  A_zone:
    title: {en: Gross area of the zone, zh: 分區總斷面積}
    unit: cm^2
    range: (0, inf)
    plausible: [1000, 300000]
  A_ch:
    title: {en: Its area to the outside of the hoops, zh: 分區橫向鋼筋外緣以內之斷面積}
    unit: cm^2
    range: (0, inf)
    plausible: [800, 300000]
rules:
  A_sh:
    title: {en: Area of those legs, zh: 分區橫向鋼筋總斷面積}
    unit: cm^2
    range: (0, inf)
    formula: legs * A_h
  P_zone:
    title: {en: Design axial force on the zone, zh: 分區之設計軸力}
    erratum:
      printed: {en: P_u over the area of one zone, zh: P_u 除以單一分區之面積}
      encoded: {en: The zone's share of P_u by area, zh: P_u 依面積分配至各分區}
      why: {en: "The term is the mean axial stress, as in (5-8).", zh: 該項為平均軸應力，同式 (5-8)。}
    unit: tf
    unsafe: lower
    formula: P_u * A_zone / A_g
  A_sh_required:
    title: {en: Area of legs required, zh: 所需橫向圍束鋼筋總斷面積}
    ref: [(C5-11), (C5-12), (C5-13), (C5-14)]
    unit: cm^2
    unsafe: lower
    formula: >-
      max(cover_loss = 0.30 * hoop_spacing * b_c * f_c / f_yh * (A_zone / A_ch - 1),
          axial_force = hoop_spacing * b_c * axial_confinement(P_zone, A_zone))
---
clause: C5.8.2.2
title: {en: Hollow circular columns, zh: 中空圓形橋墩}
for_each: piers
applies_when: shape == "hollow_circular" and is_concrete_column
inputs:
  tie_count:
    title: {en: Radial ties in one layer, zh: 每層徑向繫筋根數}
    type: integer
    range: "[0, 1000]"
    plausible: [4, 200]
  tie_diameter:
    title: {en: Nominal diameter of a tie, zh: 繫筋標稱直徑}
    unit: mm
    range: (0, inf)
    plausible: [9, 36]
  f_y_tie:
    title: {en: Specified yield strength of the ties, zh: 繫筋規定降伏強度}
    unit: kgf/cm^2
    range: (0, inf)
    plausible: [2000, 7000]
  alpha_1:
    title: {en: Ratio of radial to hoop stress, zh: 徑向應力與弧向應力之比值}
    note: {en: "From table C5-1, which the scanned source lacks.", zh: 查表 C5-1；掃描本缺該表。}
    range: [0, 1]
rules:
  A_tie:
    title: {en: Area of one tie, zh: 單根繫筋斷面積}
    unit: cm^2
    formula: pi * tie_diameter^2 / 4
  D_2:
    title: {en: Diameter of the outer hoop's centre line, zh: 外箍筋中心直徑}
    unit: cm
    range: (0, inf)
    formula: D_core - hoop_diameter
  r_1:
    title: {en: Radius of the inner hoop's centre line, zh: 內箍筋中心半徑}
    unit: cm
    range: (0, inf)
    formula: opening / 2 + cover + hoop_diameter / 2
  alpha:
    title: {en: Opening ratio, zh: 開孔率}
    ref: (C5-18)
    range: (0, 1)
    cases:
      - when: r_1 < D_2 / 2
        then: r_1 / (D_2 / 2)
      - otherwise:
          error: {en: The wall is too thin for two hoops and their cover., zh: 壁厚不足以容納內外箍筋及保護層。}
  R_mean:
    title: {en: Mean radius of the core, zh: 柱心平均半徑}
    ref: (C5-23)
    unit: cm
    formula: 2 * ((D_2 / 2)^3 - r_1^3) / (3 * ((D_2 / 2)^2 - r_1^2))
  A_ties_required:
    title: {en: Area of ties required in one layer, zh: 所需繫筋總斷面積}
    ref: (C5-22)
    unit: cm^2
    unsafe: lower
    formula: 4 * pi * R_mean * (1 - alpha_1) * f_yh / (D_2 * (1 - alpha) * f_y_tie) * A_h
checks:
  radial_ties:
    title: {en: Radial ties, zh: 徑向繫筋量}
    note:
      en: This decides the verdict, because the hoops that (C5-21) accepts are enough only together with these ties.
      zh: 式 (C5-21) 之箍筋量須配合此繫筋方為足夠，故本項納入判定。
    require: tie_count * A_tie >= A_ties_required

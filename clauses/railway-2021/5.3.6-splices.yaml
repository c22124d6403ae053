clause: "5.3.6"
title: {en: Splices of main bars, zh: 主筋續接}
for_each: piers
applies_when: is_concrete_column
inputs:
  hinge_splice:
    title: {en: Splices in the hinge zones, zh: 塑鉸區內之主筋續接}
    choices:
      none: {en: None, zh: 不續接}
      class_3_coupler: {en: Class 3 mechanical couplers, zh: 第三類機械式續接器}
      other_coupler: {en: Other couplers, zh: 其他續接器}
      lap: {en: Laps, zh: 搭接}
      weld: {en: Welds, zh: 銲接}
checks:
  splices:
    title: {en: Splices in the hinge zones, zh: 塑鉸區之主筋續接}
    require: hinge_splice in ("none", "class_3_coupler")
  splices_staggered:
    title: {en: Splices of a column in tension, zh: 受拉橋柱之續接位置}
    applies_when: hinge_splice == "class_3_coupler" and N < 0
    ask: {en: "Are the couplers of this column staggered?", zh: 本橋柱之續接位置是否錯開？}
---
clause: C5.3.6
for_each: piers
applies_when: is_concrete_column and given(lap_length) and given(lap_hoop_spacing)
inputs:
  lapped_outside:
    title: {en: Main bars are lapped outside the hinge zones, zh: 主筋於非塑鉸區搭接}
    type: bool
  lap_length:
    title: {en: Length of those laps, zh: 搭接長度}
    unit: cm
    range: (0, inf)
    plausible: [25, 400]
  lap_hoop_spacing:
    title: {en: Hoop spacing along those laps, zh: 續接區段之箍筋間距}
    unit: cm
    range: (0, inf)
    plausible: [4, 60]
checks:
  laps:
    title: {en: Laps of main bars, zh: 主筋搭接}
    applies_when: not given(lapped_outside) or lapped_outside
    require: lap_length >= 40 [cm] and lap_hoop_spacing <= min(15 [cm], least_size / 4)

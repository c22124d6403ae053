clause: "5.3.5"
title: {en: Layout of the confinement, zh: 塑鉸區橫向圍束鋼筋之配置}
for_each: piers
applies_when: is_concrete_column
inputs:
  confined_length:
    title: {en: Length confined from each hinge's critical section, zh: 自各塑鉸臨界斷面起之圍束長度}
    unit: cm
    range: "[0, inf)"
    plausible: [45, 2000]
  confined_into_joint:
    title: {en: Length that the confinement runs into the joint, zh: 圍束鋼筋伸入接頭之長度}
    unit: cm
    range: "[0, inf)"
    plausible: [20, 800]
  confined_below_peak:
    title: {en: Length confined below a pile bent's greatest moment, zh: 樁構架自最大彎矩處向下之圍束長度}
    unit: cm
    range: "[0, inf)"
    plausible: [100, 2500]
  confined_above_ground:
    title: {en: Length confined above a pile bent's ground line, zh: 樁構架高出地面線之圍束長度}
    unit: cm
    range: "[0, inf)"
    plausible: [40, 1500]
rules:
  l_0:
    title: {en: Length to be confined, zh: 所需圍束長度}
    unit: cm
    unsafe: lower
    formula: max(section = max(section_depth for directions if not is_wall), height = clear_height / 6, floor = 45 [cm])
  hoop_spacing_max:
    title: {en: Greatest hoop spacing in the hinge zone, zh: 圍束鋼筋最大間距}
    unit: cm
    unsafe: higher
    formula: min(limit = 15 [cm], section = least_size / 4, bars = 6 * bar_diameter)
checks:
  confinement_length:
    title: {en: Extent of the confinement, zh: 圍束範圍}
    require: confined_length >= l_0
  confinement_in_joint:
    title: {en: Confinement runs into the joint, zh: 圍束鋼筋伸入接頭}
    require: confined_into_joint >= l_d
  confinement_spacing:
    title: {en: Spacing of the confinement, zh: 圍束鋼筋間距}
    require: hoop_spacing <= hoop_spacing_max
  pile_bent_confinement:
    title: {en: Confinement at the foot of a pile bent, zh: 樁構架橋柱底部之圍束範圍}
    applies_when: foundation == "pile_bent"
    require: >-
      confined_below_peak >= 3 * max(section_depth for directions)
      and confined_above_ground >= max(max(section_depth for directions), 45 [cm])
---
checks:
  hoops_detailed:
    title: {en: Anchorage and splices of the hoops, zh: 箍筋之錨定與續接}
    ref: ["5.3.4", C5.3.5]
    applies_when: any(is_concrete_column for piers)
    ask:
      en: >-
        In the confined zones, can every hoop and tie develop its yield force, and are spirals and round hoops joined
        without laps and to their full tensile strength?
      zh: 圍束區內之箍筋與繫筋是否均能發揮降伏拉力，且螺箍筋或閉合圓箍筋未採搭接、接合強度達規定拉力強度？

clause: "2.2"
title: {en: Wind pressure, zh: 風壓力}
collections:
  wind_loads:
    title: {en: Buildings and cranes in the wind, zh: 受風之建築物與起重機}
---
for_each: wind_loads
inputs:
  kind:
    title: {en: What the wind acts on, zh: 受風物種類}
    choices:
      building: {en: Building, zh: 建築物}
      crane_working: {en: Fixed crane at work, zh: 固定式起重機作業時}
      crane_stopped: {en: Fixed crane stopped, zh: 固定式起重機停止時}
      mobile_crane: {en: Mobile crane, zh: 移動式起重機}
  h:
    title: {en: Height above the ground, zh: 受風面距地面高度}
    unit: m
    range: (0, inf)
    plausible: [1, 150]
  C:
    title: {en: Wind force coefficient, zh: 風力係數}
    range: (0, inf)
    plausible: [0.4, 2.5]
  A:
    title: {en: Exposed area, zh: 受風面積}
    unit: m^2
    range: (0, inf)
    plausible: [1, 10000]
  U:
    title: {en: Wind speed, zh: 風速}
    unit: m/s
    range: "[0, inf)"
    plausible: [10, 80]
    clause: "2.2.3"
rules:
  q:
    title: {en: Velocity pressure, zh: 速度壓}
    unit: N/m^2
    range: "[0, inf)"
    ref: ["2.2.1", "2.2.2", "2.2.3"]
    unsafe: lower
    cases:
      - when: kind == "building" and h <= 16 [m]
        then: 60 [kgf/m^2] * sqrt(h in [m])
        ref: "2.2.1"
      - when: kind == "building" and h > 16 [m]
        then: 120 [kgf/m^2] * (h in [m])^(1/4)
        ref: "2.2.1"
      - when: kind == "crane_working"
        then: 83 [N/m^2] * (max(h, 16 [m]) in [m])^(1/4)
        ref: "2.2.2"
      - when: kind == "crane_stopped"
        then: 980 [N/m^2] * (max(h, 16 [m]) in [m])^(1/4)
        ref: "2.2.2"
      - when: kind == "mobile_crane"
        then: ((U in [m/s])^2 / 30 * (max(h, 15 [m]) in [m])^(1/4)) [kgf/m^2]
        ref: "2.2.3"
  W:
    title: {en: Wind force, zh: 風力}
    unit: kN
    note: {en: A load for the engineer's own analysis. No check reads it., zh: 供設計者分析使用之外力，未納入任何檢核。}
    advisory: true
    unsafe: lower
    formula: q * C * A

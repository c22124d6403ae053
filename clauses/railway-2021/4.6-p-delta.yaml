clause: "4.6"
title: {en: P-delta effect, zh: P-Δ 效應}
for_each: vibration_units
rules:
  stiffness:
    title: {en: Lateral stiffness of the unit, zh: 振動單元之側向勁度}
    note: {en: That of a single mass with the unit's weight and period., zh: 由振動單元之重量與週期，依單自由度系統推得。}
    unit: tf/m
    range: (0, inf)
    unsafe: higher
    tolerance: 10 %
    formula: (W + L_E) / 1 [g] * (2 * pi / T)^2
---
for_each: piers.directions
rules:
  Delta_0:
    title: {en: Elastic drift of the column under V_u, zh: 橋柱承受 V_u 時之相對彈性變位}
    note: {en: This includes the movement of the foundation and bearings., zh: 此值含基礎與支承之變位。}
    unit: cm
    range: "[0, inf)"
    unsafe: lower
    tolerance: 10 %
    formula: columns * V_u / (k_modelled if modelled else share * unit.stiffness)
  Q_s:
    title: {en: Stability index, zh: 穩定指數}
    ref: (4-3)
    unsafe: lower
    formula: P_u * Delta_0 / (V_u * height)
  magnifier:
    title: {en: Factor on the moments for the P-delta effect, zh: P-Δ 效應之彎矩放大係數}
    note:
      en: The code names no method. This is the sum of the series of second-order drifts.
      zh: 規範未指定方法；此為二次變位級數之和。
    range: "[1, inf)"
    unsafe: lower
    jump: {en: The effect is left out up to 0.05., zh: 穩定指數不超過 0.05 時不計。}
    cases:
      - when: Q_s <= 0.05
        then: 1
      - when: 0.05 < Q_s < 1
        then: 1 / (1 - Q_s)
      - otherwise:
          error: {en: The pier is unstable under its axial load., zh: 橋墩在軸力作用下已不穩定。}
---
clause: C4.6
for_each: piers.directions
advisory: true
applies_when: hinges
rules:
  Q_large:
    title: {en: Stability index in a great earthquake, zh: 大地震時之穩定指數}
    ref: (C4-2)
    unsafe: lower
    formula: P_D * unit.u_III / (V_p * height)
checks:
  dynamic_stability:
    title: {en: Stable without a nonlinear dynamic analysis, zh: 無須以非線性動力分析檢核穩定性}
    require: Q_large <= 0.25

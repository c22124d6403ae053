clause: "2.5.1"
title: {en: Drag and lift of a current, zh: 水流之抗力及揚力}
collections:
  currents:
    title: {en: Members in a current, zh: 受水流作用之構材}
---
for_each: currents
inputs:
  U:
    title: {en: Current speed, zh: 流速}
    unit: m/s
    range: "[0, inf)"
    plausible: [0.1, 8]
  rho_0:
    title: {en: Density of the water, zh: 水密度}
    unit: t/m^3
    range: (0, inf)
    plausible: [1, 1.05]
  C_D:
    title: {en: Drag coefficient, zh: 抗力係數}
    range: "[0, inf)"
    plausible: [0.3, 2.5]
  C_L:
    title: {en: Lift coefficient, zh: 揚力係數}
    range: "[0, inf)"
    plausible: [0, 2]
  A:
    title: {en: Area projected along the flow, zh: 流向投影面積}
    unit: m^2
    range: "[0, inf)"
    plausible: [0.1, 2000]
  A_L:
    title: {en: Area projected across the flow, zh: 垂直流向投影面積}
    unit: m^2
    range: "[0, inf)"
    plausible: [0, 2000]
rules:
  F_D:
    title: {en: Drag, zh: 抗力}
    unit: kN
    advisory: true
    unsafe: lower
    formula: 1/2 * C_D * rho_0 * A * U^2
  F_L:
    title: {en: Lift, zh: 揚力}
    unit: kN
    advisory: true
    unsafe: lower
    formula: 1/2 * C_L * rho_0 * A_L * U^2

clause: "5.6"
title: {en: Construction joints, zh: 橋柱施工縫}
inputs:
  mu_construction_joint:
    title: {en: Friction coefficient of a construction joint, zh: 施工縫之摩擦係數}
    note: {en: From the railway bridge design code., zh: 依鐵路橋梁設計規範之規定。}
    range: (0, 2]
    plausible: [0.5, 1.5]
  phi_construction_joint:
    title: {en: Strength reduction factor of a construction joint, zh: 施工縫之強度折減因數}
    note: {en: From the railway bridge design code., zh: 依鐵路橋梁設計規範之規定。}
    range: (0, 1]
    plausible: [0.6, 1]
checks:
  construction_joints_prepared:
    title: {en: Preparation of construction joints, zh: 施工縫之處理}
    applies_when: any(is_concrete for piers)
    ask:
      en: Are all construction joints to be cleaned and roughened, and clear of the main bars' laps?
      zh: 所有施工縫是否均規定清理並打毛，且未設於主筋搭接處？
---
for_each: piers
applies_when: is_concrete
rules:
  A_vf:
    title: {en: Area of the bars that cross the joint, zh: 垂直於施工縫之鋼筋總斷面積}
    unit: cm^2
    range: "[0, inf)"
    unsafe: higher
    formula: A_st
  V_j:
    title: {en: Shear strength of a construction joint, zh: 施工縫之剪力強度}
    ref: [(5-10), C5.6]
    unit: tf
    unsafe: higher
    formula: phi_construction_joint * mu_construction_joint * (A_vf * f_y + 0.75 * P_n)
checks:
  construction_joint:
    title: {en: Shear across a construction joint, zh: 施工縫剪力}
    require: max(V_demand for directions) <= V_j

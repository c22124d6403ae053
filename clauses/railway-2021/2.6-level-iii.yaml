clause: "2.6"
title: {en: Level III design force, zh: 等級 III 地震之水平設計地震力}
rules:
  S_III_S:
    title: {en: "Short-period site coefficient, level III", zh: 工址短週期之等級 III 譜加速度係數}
    range: (0, 3]
    unsafe: lower
    cases:
      - when: region == "general"
        then: F_a(S_S_III) * S_S_III
        ref: (2-21a)
      - when: region == "near_fault"
        then: F_a(1.0 * N_A_III) * (1.0 * N_A_III)
        ref: (2-22a)
      - when: region == "taipei_basin"
        then: 0.8
        ref: (2-23a)
  S_III_1:
    title: {en: "One-second site coefficient, level III", zh: 工址一秒週期之等級 III 譜加速度係數}
    applies_when: region != "taipei_basin"
    range: (0, 3]
    unsafe: lower
    cases:
      - when: region == "general"
        then: F_v(S_1_III) * S_1_III
        ref: (2-21b)
      - otherwise: F_v(0.55 * N_V_III) * (0.55 * N_V_III)
        ref: (2-22b)
  T0_III:
    title: {en: "Corner period, level III", zh: 等級 III 地震短週期與中長週期之分界}
    unit: s
    range: (0, inf)
    unsafe: lower
    cases:
      - when: region != "taipei_basin"
        then: (S_III_1 / S_III_S) [s]
        ref: [(2-21c), (2-22c)]
      - otherwise: T0_basin
        ref: (2-23b)
---
for_each: vibration_units
rules:
  Sa_III:
    title: {en: "Spectral acceleration coefficient, level III", zh: 等級 III 地震水平譜加速度係數}
    ref: [(2-19), (2-23c), C2.6]
    range: (0, inf)
    unsafe: lower
    formula: spectrum(T, S_III_S, T0_III)
  Fu_III:
    title: {en: "Force reduction factor, level III", zh: 等級 III 地震力折減係數}
    ref: (2-20)
    range: "[1, inf)"
    unsafe: higher
    formula: F_u(R, T, T0_III)
  V_III:
    title: {en: Level III force, zh: 等級 III 水平設計地震力}
    ref: [(2-17), (2-18)]
    unit: tf
    range: (0, inf)
    unsafe: lower
    formula: >-
      max(spectral = I / (1.2 * alpha_y) * modified(Sa_III / Fu_III) * (W + L_E),
      floor = I / (1.2 * alpha_y) * modified(0.4 * S_III_S / Fu_III) * (W + L_E))

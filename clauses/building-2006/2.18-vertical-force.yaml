clause: "2.18"
title: {en: Vertical force, zh: 垂直地震力}
functions:
  modified_vertical:
    title: {en: Modified vertical ratio away from faults, zh: 一般工址與臺北盆地之垂直向修正比值}
    ref: (C2-11a)
    takes:
      ratio: {range: "[0, inf)"}
    cases:
      - when: ratio <= 0.15
        then: ratio
      - when: 0.15 < ratio < 0.4
        then: 0.52 * ratio + 0.072
      - when: ratio >= 0.4
        then: 0.70 * ratio
  modified_vertical_near_fault:
    title: {en: Modified vertical ratio near a fault, zh: 近斷層區域之垂直向修正比值}
    ref: (C2-11b)
    takes:
      ratio: {range: "[0, inf)"}
    jump: As printed, it steps down by 0.0006 at 0.53, which is 8/15 rounded.
    cases:
      - when: ratio <= 0.2
        then: ratio
      - when: 0.2 < ratio < 0.53
        then: 0.52 * ratio + 0.096
      - when: ratio >= 0.53
        then: 0.70 * ratio
rules:
  T_v:
    title: {en: Vertical period of the floors, zh: 樓版系統之垂直振動週期}
    unit: s
    range: (0, inf)
    plausible: [0.02, 0.6]
    unsafe: higher
    estimate: true
    formula: T
    erratum:
      printed: {en: The worked examples take the period of sway., zh: 算例採用水平向之基本振動週期。}
      encoded: {en: "So does this pack, unless T_v is given", zh: 未輸入 T_v 時從之}
      why:
        en: It is the floors that vibrate. In a tall building the period of sway gives far too small a force, so give T_v.
        zh: 垂直振動者為樓版系統。高樓採水平向週期所得之地震力明顯偏小，宜輸入 T_v。
  Sa_V:
    title: {en: Vertical spectral acceleration coefficient, zh: 垂直向設計譜加速度係數}
    ref: (2-22)
    unsafe: lower
    cases:
      - when: region == "near_fault"
        then: 2 / 3 * (spectrum(S_DS, T_v, T0_D) if given(T_v) else Sa_D)
      - otherwise: 1 / 2 * (spectrum(S_DS, T_v, T0_D) if given(T_v) else Sa_D)
  Fu_V:
    title: {en: Vertical force reduction factor, zh: 垂直向地震力折減係數}
    unsafe: higher
    formula: F_u(allowable_ductility(3.0, region == "taipei_basin"), T_v, T0_D)
  Sa_Fu_m_V:
    title: {en: Modified vertical ratio, zh: 垂直向之修正比值}
    unsafe: lower
    cases:
      - when: region == "near_fault"
        then: modified_vertical_near_fault(Sa_V / Fu_V)
      - otherwise: modified_vertical(Sa_V / Fu_V)
  V_z:
    title: {en: Vertical design force, zh: 垂直設計地震力}
    ref: (C2-10)
    unit: tf
    result: true
    unsafe: lower
    formula: I / (1.4 * alpha_y) * Sa_Fu_m_V * W

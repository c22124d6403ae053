clause: "2.10"
title: {en: Moderate and maximum earthquakes, zh: 中小度地震與最大考量地震之設計地震力}
rules:
  V:
    title: {en: Design base shear, zh: 最小設計水平總橫力}
    unit: tf
    result: true
    unsafe: lower
    formula: max(V_D, V_star, V_M)
plots:
  forces:
    title: {en: Base shear against period, zh: 水平總橫力與週期}
    sweep: {vary: T, from: "0.01 [s]", to: "max(4.5 [s], 1.2 * T)", show: [V_D, V_star, V_M]}
    y: {title: {en: Base shear, zh: 水平總橫力}, unit: tf}
---
clause: "2.10.1"
title: {en: No yielding in a moderate earthquake, zh: 避免中小度地震降伏之設計地震力}
rules:
  V_star:
    title: {en: Base shear for a moderate earthquake, zh: 避免中小度地震降伏之設計地震力}
    unit: tf
    unsafe: lower
    cases:
      - when: region == "general"
        then: I * Fu / (4.2 * alpha_y) * Sa_Fu_m * W
        ref: (2-16a)
      - when: region == "near_fault"
        then: I * Fu_star / (4.2 * alpha_y) * modified(Sa_star / Fu_star) * W
        ref: (2-16a)
      - otherwise: I * Fu / (3.5 * alpha_y) * Sa_Fu_m * W
        ref: (2-16b)
---
applies_when: region == "near_fault"
rules:
  S_DS_star:
    title: {en: Short-period design coefficient without the fault, zh: 不計近斷層效應之工址短週期設計水平譜加速度係數}
    unsafe: lower
    formula: F_a(site_class, S_S_D) * S_S_D
  S_D1_star:
    title: {en: One-second design coefficient without the fault, zh: 不計近斷層效應之工址一秒週期設計水平譜加速度係數}
    unsafe: lower
    formula: F_v(site_class, S_1_D) * S_1_D
  T0_star:
    title: {en: Corner period without the fault, zh: 不計近斷層效應之轉角週期}
    unit: s
    formula: (S_D1_star / S_DS_star) [s]
  Sa_star:
    title: {en: Design spectral acceleration without the fault, zh: 不計近斷層效應之設計水平譜加速度係數}
    unsafe: lower
    formula: spectrum(S_DS_star, T, T0_star)
  Fu_star:
    title: {en: Force reduction factor without the fault, zh: 不計近斷層效應之地震力折減係數}
    formula: F_u(R_a, T, T0_star)
    erratum:
      printed: {en: S_aD is taken without the fault., zh: S_aD 不計近斷層效應。}
      encoded: {en: F_u is too; the period is kept., zh: F_u 亦不計近斷層效應，週期不變。}
      why:
        en: The second worked example of the 2006 summary finds both again from the spectrum without the fault.
        zh: 95 年版摘要之例題 2 以不計斷層之反應譜重算兩者。
---
clause: "2.10.2"
title: {en: No collapse in the maximum earthquake, zh: 避免最大考量地震崩塌之設計地震力}
inputs:
  Fu_M_corner:
    title: {en: Corner period used for F_uM, zh: 計算 F_uM 所用之轉角週期}
    choices:
      maximum: {en: That of the maximum spectrum (usual practice), zh: 最大考量反應譜（實務作法）}
      design: {en: That of the design spectrum (literal reading), zh: 設計反應譜（條文字面）}
    default: maximum
    reading: true
rules:
  Fu_M:
    title: {en: Force reduction factor for the maximum earthquake, zh: 最大考量地震之地震力折減係數}
    ref: (2-15)
    unsafe: higher
    formula: F_u(R, T, T0_M if Fu_M_corner == "maximum" else T0_D)
    erratum:
      printed: {en: "The formula of F_u with R for R_a, which leaves T_0^D in it", zh: F_u 之公式以 R 取代 R_a，式中仍為 T_0^D}
      encoded: {en: "T_0^M, unless Fu_M_corner is design", zh: T_0^M；Fu_M_corner 為 design 時除外}
      why:
        en: The second worked example of the 2006 summary uses T_0^M, as engineers' workbooks do.
        zh: 95 年版摘要之例題 2 及工程師之計算表均採 T_0^M。
  Sa_Fu_m_M:
    title: {en: Modified ratio for the maximum earthquake, zh: 最大考量地震之修正比值}
    ref: (2-16d)
    unsafe: lower
    formula: modified(Sa_M / Fu_M)
  V_M:
    title: {en: Base shear for the maximum earthquake, zh: 避免最大考量地震崩塌之設計地震力}
    ref: (2-16c)
    unit: tf
    unsafe: lower
    formula: I / (1.4 * alpha_y) * Sa_Fu_m_M * W

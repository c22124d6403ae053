clause: "3.3.1"
title: {en: Simplified analysis of a piled wharf, zh: 棧橋式碼頭之簡便分析}
collections:
  piles:
    title: {en: "Steel pipe piles under the deck that weighs W_g, one item each", zh: 支承重量 W_g 之鋼管樁（每樁一項）}
    applies_when: structure == "pile_supported" and analysis != "dynamic"
  spectrum:
    title: {en: "Elastic response spectrum at this level, by rising period", zh: 本地震力等級之彈性反應譜（週期由小至大）}
    applies_when: structure == "pile_supported" and analysis != "dynamic"
---
for_each: spectrum
inputs:
  period:
    title: {en: Period, zh: 週期}
    unit: s
    range: "[0, inf)"
    plausible: [0, 10]
  acceleration:
    title: {en: Spectral acceleration, zh: 譜加速度}
    unit: g
    range: (0, inf)
    plausible: [0.02, 3]
    note:
      en: >-
        A design spectrum has no deep notch, and starts from the peak ground acceleration. The relation is the pack's
        own.
      zh: 設計反應譜不應有深陷之凹口，且起自地表最大加速度。此關係為本規則集自訂。
    agrees_with:
      - value: min(previous(acceleration), next(acceleration))
        unsafe: lower
        tolerance: 50 %
      - value: a_max
        when: period <= 0.3 [s]
        unsafe: lower
        tolerance: 10 %
---
for_each: piles
inputs:
  D_p:
    title: {en: Outside diameter, zh: 樁直徑}
    unit: m
    range: (0, inf)
    plausible: [0.3, 2.5]
  t_p:
    title: {en: Wall thickness after corrosion, zh: 鋼樁厚度}
    unit: mm
    range: (0, inf)
    plausible: [6, 40]
  EI:
    title: {en: Flexural rigidity, zh: 抗彎剛度}
    unit: kN*m^2
    range: (0, inf)
    plausible: [10000, 50000000]
    note:
      en: It follows from the pipe, with room for corrosion. The relation is the pack's own.
      zh: 可由鋼管斷面求得，並容許腐蝕量之差異。此關係為本規則集自訂。
    agrees_with:
      - value: 200 [GPa] * pi / 64 * (D_p^4 - (D_p - 2 * t_p)^4)
        unsafe: either
        tolerance: 30 %
  l:
    title: {en: Free length from the virtual ground to the deck, zh: 假想地表面與面版間之無支承長度}
    unit: m
    range: "[0, inf)"
    plausible: [1.5, 30]
  k_h_sub:
    title: {en: Coefficient of lateral subgrade reaction, zh: 側向抵抗係數}
    unit: kN/m^3
    range: (0, inf)
    plausible: [2000, 80000]
  N:
    title: {en: "Axial force, positive in compression", zh: 軸力（壓力為正）}
    unit: kN
    plausible: [-5000, 12000]
  sigma_y:
    title: {en: Yield stress, zh: 降伏應力}
    unit: MPa
    range: (0, inf)
    plausible: [200, 500]
rules:
  beta:
    title: {en: Characteristic value of the pile, zh: 樁之特性值}
    ref: [(12), (13)]
    note:
      en: Equation (12), the beam on a Winkler foundation, is lost in the scan. The method uses only its root β.
      zh: 式 (12) 為 Winkler 基礎梁方程式，掃描本缺漏；本法僅用其特徵根 β。
    unit: 1/m
    formula: (k_h_sub * D_p / (4 * EI))^(1/4)
  L_fixed:
    title: {en: Length to the point of virtual fixity, zh: 至假想固定點之長度}
    unit: m
    formula: l + 1 / beta
  K_H:
    title: {en: Lateral stiffness, zh: 等值側向勁度}
    ref: (15)
    unit: kN/m
    tolerance: 10 %
    formula: 12 * EI / L_fixed^3
  r_p:
    title: {en: Outside radius, zh: 鋼樁半徑}
    unit: m
    cases:
      - when: t_p <= D_p / 2
        then: D_p / 2
      - otherwise:
          error: {en: The wall is thicker than the radius., zh: 樁壁厚度大於半徑。}
  Z_p:
    title: {en: Plastic section modulus, zh: 塑性斷面模數}
    ref: (20)
    unit: cm^3
    unsafe: higher
    formula: 4 / 3 * (r_p^3 - (r_p - t_p)^3)
  M_p0:
    title: {en: Plastic moment without axial force, zh: 無軸力時之塑性彎矩}
    ref: (18)
    unit: kN*m
    unsafe: higher
    formula: Z_p * sigma_y
  N_y0:
    title: {en: Axial yield force, zh: 降伏軸力}
    ref: (21)
    unit: kN
    unsafe: higher
    formula: sigma_y * (2 * pi * r_p * t_p - pi * t_p^2)
  M_p:
    title: {en: Plastic moment, zh: 塑性彎矩}
    ref: (19)
    unit: kN*m
    unsafe: higher
    cases:
      - when: abs(N) <= N_y0
        then: M_p0 * cos(N / N_y0 * pi / 2)
      - otherwise: 0
        note: {en: The axial force alone yields this pile., zh: 僅軸力即已使此樁降伏。}
checks:
  axial:
    title: {en: Axial force below yield, zh: 軸力小於降伏軸力}
    ref: (21)
    require: abs(N) < N_y0
---
applies_when: structure == "pile_supported" and analysis != "dynamic"
inputs:
  W_g:
    title: {en: Dead load and surcharge of the deck, zh: 面版之超載與呆載重}
    unit: kN
    range: (0, inf)
    plausible: [300, 300000]
    note:
      en: The piles carry this weight, and some more from overturning. The relation is the pack's own.
      zh: 各樁軸力之和為此重量，另含部分傾覆效應。此關係為本規則集自訂。
    agrees_with:
      - value: sum(N for piles)
        unsafe: lower
        tolerance: 25 %
      - value: sum(N for piles)
        unsafe: higher
        tolerance: 20 %
rules:
  T_s:
    title: {en: Natural period, zh: 結構系統之自然週期}
    ref: (14)
    unit: s
    range: (0, inf)
    result: true
    tolerance: 10 %
    formula: 2 * pi * sqrt(W_g / (1 [g] * sum(K_H for piles)))
  P_u:
    title: {en: Lateral force with hinges at both ends of every pile, zh: 極限側向力}
    ref: (17)
    unit: kN
    unsafe: higher
    tolerance: 5 %
    formula: sum(2 * M_p / L_fixed for piles)
    erratum:
      printed: P_z = Σ 2 M_pi / 2 M_pi
      encoded: P_u = Σ 2 M_pi / (l_i + 1/β_i)
      why:
        en: It is the shear of a pile hinged at both ends, as in 5.7.5 of 日本港灣構造物設計準則介紹 in the same volume.
        zh: 此為兩端形成塑鉸時之樁剪力，同論文集〈日本港灣構造物設計準則介紹〉5.7.5 節亦同。
  P_y:
    title: {en: Lateral force at the elastic limit, zh: 側向彈性極限強度}
    ref: (16)
    unit: kN
    result: true
    unsafe: higher
    tolerance: 5 %
    formula: 0.82 * P_u
  S_a:
    title: {en: Elastic spectral acceleration at the natural period, zh: 自然週期之彈性譜加速度}
    unit: g
    range: (0, inf)
    plausible: [0.05, 3]
    unsafe: lower
    tolerance: 2 %
    formula: interpolate(list(period for spectrum), list(acceleration for spectrum), T_s)
  F_elastic:
    title: {en: Lateral force on the wharf if it stayed elastic, zh: 線性系統之側向地震力}
    unit: kN
    result: true
    unsafe: lower
    formula: S_a / 1 [g] * W_g
plots:
  response_spectrum:
    title: {en: Spectrum and natural period, zh: 反應譜與自然週期}
    x: {title: {en: Period, zh: 週期}, unit: s}
    y: {title: {en: Spectral acceleration, zh: 譜加速度}, unit: g}
    series:
      - title: {en: Spectrum, zh: 反應譜}
        x: list(period for spectrum)
        y: list(acceleration for spectrum)
      - title: {en: This wharf, zh: 本碼頭}
        x: list(T_s)
        y: list(S_a)
        style: points

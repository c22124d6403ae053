clause: "3.3"
title: {en: Amendments after the Chi-Chi earthquake, zh: 集集地震後之修正}
inputs:
  zone:
    title: {en: Seismic zone, zh: 震區}
    choices:
      A: {en: Zone A, zh: 地震甲區}
      B: {en: Zone B, zh: 地震乙區}
tables:
  zone_factors:
    title: {en: Zone acceleration coefficients, zh: 震區水平加速度係數}
    ref: table 4
    keys: {zone: exact}
    values: {Z: ""}
    outside: error
    rows:
      - [A, 0.33]
      - [B, 0.23]
rules:
  Z_v:
    title: {en: Vertical zone coefficient, zh: 垂直向震區係數}
    note: {en: The paper lacks the vertical spectrum so no vertical force is computed., zh: 論文未列垂直向反應譜，故不計算垂直地震力。}
    jump: Zone A takes two thirds and zone B one third.
    unsafe: lower
    cases:
      - when: Z > 0.23
        then: 2 * Z / 3
      - otherwise: Z / 3
  C_max:
    title: {en: Plateau of the spectrum, zh: 反應譜之平台值}
    unsafe: lower
    formula: 2.5
  C:
    title: {en: Normalised spectral acceleration, zh: 工址正規化加速度反應譜係數}
    range: (0, inf)
    plausible: [1, 2.5]
    jump: The end of the plateau is rounded to 0.465 s, where the curve is 2.499.
    unsafe: lower
    cases:
      - when: region == "general" and 0.2 [s] <= T <= T_0
        then: C_max
      - when: region == "taipei_basin" and 0.2 [s] <= T <= 2.0 / 2.5 * T_0
        then: C_max
      - when: region == "general" and site_class == 2 and T > T_0 and 1.5 / (T in [s])^(2/3) >= 1
        then: 1.5 / (T in [s])^(2/3)
        ref: "5"
      - otherwise:
          missing: {en: The paper does not give C for this ground and period., zh: 論文未列此地盤與週期之 C 值。}
    erratum:
      printed: {en: The basin's plateau is raised from 2.0 to 2.5 with no range., zh: 臺北盆地之平台由 2.0 提高至 2.5，未載範圍。}
      encoded:
        en: Plateaus from 0.2 s; the basin's until it would meet a 1/T curve through the old corner; class 2 down to C = 1
        zh: 平台自 0.2 秒起；臺北盆地至與通過原轉角之 1/T 曲線相交處止；第二類地盤至 C = 1 止
      why:
        en: These bounds are this pack's own, not the code's. Beyond them it asks for C rather than extrapolate.
        zh: 此界限為本規則集所設，非規範規定；超出者要求輸入 C，不予外插。

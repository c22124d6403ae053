clause: "3.2.1"
title: {en: Zone acceleration coefficient, zh: 震區水平加速度係數}
inputs:
  zone:
    title: {en: Seismic zone, zh: 震區}
    choices:
      1A: {en: Zone 1A, zh: 地震一甲區}
      1B: {en: Zone 1B, zh: 地震一乙區}
      "2": {en: Zone 2, zh: 地震第二區}
      "3": {en: Zone 3, zh: 地震第三區}
tables:
  zone_factors:
    title: {en: Zone acceleration coefficients, zh: 震區水平加速度係數}
    ref: table 4
    keys: {zone: exact}
    values: {Z: ""}
    outside: error
    rows:
      - [1A, 0.33]
      - [1B, 0.28]
      - ["2", 0.23]
      - ["3", 0.18]
rules:
  Z:
    title: {en: Zone acceleration coefficient, zh: 震區水平加速度係數}
    range: (0, inf)
    plausible: [0.18, 0.33]
    unsafe: lower
    formula: zone_factors(zone)
  Z_v:
    title: {en: Vertical zone coefficient, zh: 垂直向震區係數}
    clause: "3.2.4"
    note:
      en: For zones 1A and 1B. The paper lacks the vertical spectrum, so no vertical force is computed.
      zh: 適用於地震一甲區及一乙區。論文未列垂直向反應譜，故不計算垂直地震力。
    applies_when: Z >= 0.28
    unsafe: lower
    formula: 2 / 3 * Z

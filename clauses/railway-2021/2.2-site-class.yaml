clause: "2.2"
title: {en: Site class, zh: 工址之地盤分類}
rules:
  Vs30:
    title: {en: Mean shear-wave velocity of the top 30 m, zh: 地表下 30 m 內之平均剪力波速}
    ref: [(2-1), C2.2]
    unit: m/s
    range: (0, inf)
    plausible: [80, 1500]
    unsafe: higher
    tolerance: 10 %
    cases:
      - when: sum(thickness for layers) >= 30 [m]
        then: 30 [m] / sum((min(depth_bottom, 30 [m]) - depth_top) / V_s for layers if depth_top < 30 [m])
      - otherwise:
          missing: {en: The soil log ends above a depth of 30 m., zh: 土層資料深度不足 30 m。}
  site_class:
    title: {en: Site class, zh: 地盤分類}
    applies_when: region != "taipei_basin"
    choices:
      1: {en: Class 1 (firm), zh: 第一類地盤, aliases: [第一類, 堅實地盤]}
      2: {en: Class 2 (ordinary), zh: 第二類地盤, aliases: [第二類, 普通地盤]}
      3: {en: Class 3 (soft), zh: 第三類地盤, aliases: [第三類, 軟弱地盤]}
    jump: {en: Classes are whole numbers., zh: 地盤類別為整數。}
    erratum:
      printed: {en: 270 and 180 m/s each lie in two classes, zh: 270 與 180 m/s 各屬兩類地盤}
      encoded: {en: 270 m/s is class 1 and 180 m/s is class 3, zh: 270 m/s 屬第一類，180 m/s 屬第三類}
      why: {en: Table 2-3 draws the boundaries so., zh: 依表 2-3 之分界。}
    cases:
      - when: Vs30 >= 270 [m/s]
        then: 1
      - when: 180 [m/s] < Vs30 < 270 [m/s]
        then: 2
      - when: Vs30 <= 180 [m/s]
        then: 3
---
for_each: layers
rules:
  V_s:
    title: {en: Shear-wave velocity, zh: 土層剪力波速}
    aliases: [剪力波速]
    note:
      en: A measured velocity replaces the estimate. This pack's own limit for a slip is three times that of clay.
      zh: 實測波速可取代推估值；本規則集自訂之誤填界限為黏土推估值之三倍。
    unit: m/s
    range: (0, inf)
    plausible: [50, 2000]
    estimate: true
    agrees_with:
      - value: 3 * 100 [m/s] * N^(1/3)
        when: soil != "rock" and 1 <= N < 50
        unsafe: higher
    jump: {en: Each kind of soil has its own formula., zh: 各類土壤之經驗公式不同。}
    cases:
      - when: soil == "rock"
        missing: {en: Rock needs a measured velocity., zh: 岩盤須提供實測波速。}
      - when: soil == "clay" and 1 <= N <= 25
        then: 100 [m/s] * N^(1/3)
        ref: [(2-2), (C7-10)]
      - when: soil == "clay" and N > 25
        then: 100 [m/s] * 25^(1/3)
        ref: (2-2)
        note: {en: "N is taken as 25, the formula's limit.", zh: N 值取公式上限 25。}
      - when: soil == "sand" and 1 <= N <= 50
        then: 80 [m/s] * N^(1/3)
        ref: [(2-3), (C7-9)]
      - when: soil == "sand" and N > 50
        then: 80 [m/s] * 50^(1/3)
        ref: (2-3)
        note: {en: "N is taken as 50, the formula's limit.", zh: N 值取公式上限 50。}
      - otherwise:
          missing: {en: "N is below 1, so the velocity must be measured.", zh: N 值小於 1，須提供實測波速。}

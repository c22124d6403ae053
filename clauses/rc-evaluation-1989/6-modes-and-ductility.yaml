clause: "6"
title: {en: Failure modes and ductility, zh: 破壞模式與韌性指標}
for_each: storeys.axes.members
rules:
  Q_u:
    title: {en: Lateral force at failure, zh: 破壞時承擔之側向力}
    unit: tf
    range: "[0, inf)"
    tolerance: 10 %
    formula: min(Q_Mu, Q_su, optional(Q_beams), optional(Q_uplift))
  C:
    title: {en: Lateral force of all such members, zh: 同型構材之側向力和}
    unit: tf
    range: "[0, inf)"
    formula: quantity * Q_u
  mode:
    title: {en: Failure mode, zh: 破壞模式}
    choices:
      brittle_column: {en: Extremely brittle column, zh: 極脆性柱}
      shear_column: {en: Shear column, zh: 剪力柱}
      shear_wall: {en: Shear wall, zh: 剪力牆}
      flexural_column: {en: Flexural column, zh: 撓曲柱}
      flexural_wall: {en: Flexural wall, zh: 撓曲牆}
      beam_flexure: {en: Column governed by beam flexure, zh: 撓曲梁支配型柱}
      beam_shear: {en: Column governed by beam shear, zh: 剪斷梁支配型柱}
      rotating_wall: {en: Rotating wall, zh: 迴轉型牆}
    first_match: true
    cases:
      - {when: is_column and Q_su <= Q_u and h_0 / D <= 2, then: brittle_column}
      - {when: is_column and Q_su <= Q_u, then: shear_column}
      - {when: is_column and Q_Mu <= Q_u, then: flexural_column}
      - {when: is_column and beams_fail_in_shear, then: beam_shear}
      - {when: is_column, then: beam_flexure}
      - {when: Q_su <= Q_u, then: shear_wall}
      - {when: Q_Mu <= Q_u, then: flexural_wall}
      - {otherwise: rotating_wall}
  is_brittle:
    title: {en: Is an extremely brittle column, zh: 屬極脆性柱}
    formula: mode == "brittle_column"
  fails_in_shear:
    title: {en: Is a shear column or a shear wall, zh: 屬剪力柱或剪力牆}
    formula: mode in ("shear_column", "shear_wall")
  column_hinges:
    title: {en: The column yields in flexure at one end or both, zh: 柱至少一端撓曲降伏}
    formula: >-
      mode == "flexural_column"
      or (mode in ("beam_flexure", "beam_shear") and applies(Q_beams) and not (head_beams_first and foot_beams_first))
  N_s:
    title: {en: Axial force when the column fails, zh: 柱破壞時之軸力}
    note: {en: Give it where overturning adds much to N., zh: 傾倒彎矩使軸力明顯增加時請直接提供。}
    unit: tf
    applies_when: column_hinges
    unsafe: lower
    formula: N
  tau_u:
    title: {en: Mean shear stress at yield, zh: 撓曲降伏時之平均剪應力}
    unit: kgf/cm^2
    applies_when: column_hinges
    unsafe: lower
    formula: Q_u / (b * j)
  mu:
    title: {en: Ductility ratio of the column, zh: 柱之韌性係數}
    ref: (6.11)
    range: [1, 5]
    applies_when: column_hinges
    unsafe: higher
    formula: min(max(mu_0 - k_1 - k_2, 1), 5)
  mu_0:
    title: {en: Basic ductility ratio, zh: 韌性係數基本值}
    applies_when: column_hinges
    unsafe: higher
    formula: 10 * (Q_su / Q_u - 1)
  k_1:
    title: {en: Deduction for bar buckling, zh: 主筋屈曲之折減}
    applies_when: column_hinges
    unsafe: lower
    formula: 0 if s < 8 * d_b else 2.0
  k_2:
    title: {en: Deduction for shear stress, zh: 剪應力之折減}
    applies_when: column_hinges
    unsafe: lower
    formula: max(30 * (tau_u / F_c - 0.1), 0)
  F_column:
    title: {en: Ductility index of a column that yields, zh: 撓曲柱之韌性指標}
    erratum:
      printed: {en: (6.10) is lost, zh: 式 (6.10) 缺漏}
      encoded: F = φ √(2μ − 1)
      why:
        en: The commentary gives it, and it runs from 1.27 to 3.2 as table 7 says.
        zh: 說明載有此式，其值介於 1.27 至 3.2，與表 7 相符。
    range: [1, 3.2]
    applies_when: column_hinges
    unsafe: higher
    jump: Any condition of (6.12) drops the index to 1.
    cases:
      - when: N_s / (b * D * F_c) > 0.4 or tau_u / F_c > 0.2 or p_t >= 0.01 or h_0 / D <= 2.0
        then: 1.0
        ref: (6.12)
      - otherwise: sqrt(2 * mu - 1) / (0.75 * (1 + 0.05 * mu))
        ref: (6.10)
  F_wall:
    title: {en: Ductility index of a flexural wall, zh: 撓曲牆之韌性指標}
    ref: (6.9)
    range: [1, 2]
    applies_when: mode == "flexural_wall"
    unsafe: higher
    cases:
      - {when: Q_su / Q_u <= 1.3, then: 1.0}
      - {when: 1.3 < Q_su / Q_u < 1.4, then: -12.0 + 10 * Q_su / Q_u}
      - {when: Q_su / Q_u >= 1.4, then: 2.0}
  F:
    title: {en: Ductility index, zh: 韌性指標}
    ref: table 7
    note:
      en: The source does not class a column that hinges at one end while beams fail at the other. It takes the lower of the two indices.
      zh: 一端柱降伏而另一端梁破壞者，原文未予歸類，此處取兩種韌性指標之較低者。
    range: [0.8, 3.2]
    unsafe: higher
    cases:
      - {when: mode == "brittle_column", then: 0.8}
      - when: mode in ("shear_column", "shear_wall")
        then: 1.0
      - {when: mode == "flexural_column", then: F_column}
      - {when: mode == "flexural_wall", then: F_wall}
      - {when: mode == "beam_flexure", then: "min(3.0, optional(F_column))"}
      - {when: mode == "beam_shear", then: "min(1.5, optional(F_column))"}
      - {when: mode == "rotating_wall", then: 3.0}

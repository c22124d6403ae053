clause: "6"
title: {en: Detailed method, zh: 建築物耐震能力詳細評估法}
applies_when: uses_detailed
rules:
  A_c_detailed:
    title: {en: Collapse acceleration by the detailed method, zh: 詳細評估之崩塌地表加速度}
    ref: C6
    unit: g
    range: "[0, inf)"
    result: true
    unsafe: higher
    plausible: [0.01, 2]
    agrees_with: min(A_ci for storeys.axes if known(A_ci))
    cases:
      - when: count(storeys) < n or (given(h_n) and h_n >= sum(height for storeys) + min(height for storeys))
        missing:
          en: The storeys listed fall short of the building's number or height. The method evaluates every storey.
          zh: 所列樓層少於建築物之層數或高度；詳細評估法須評估每一樓層。
      - otherwise: min(A_c_storey for storeys)
  governing_storey:
    title: {en: Storey that governs, zh: 控制樓層}
    refers_to: storeys
    result: true
    applies_when: not given(A_c_detailed)
    formula: argmin(A_c_storey for storeys)
  governing_direction:
    title: {en: Direction that governs, zh: 控制方向}
    result: true
    applies_when: not given(A_c_detailed)
    formula: governing_storey.weaker_direction
plots:
  storey_capacity:
    title: {en: Collapse acceleration of each storey, zh: 各層崩塌地表加速度}
    x: {title: {en: Collapse acceleration, zh: 崩塌地表加速度}, unit: g, mark: A_required}
    y: {title: {en: Height, zh: 高度}, unit: m}
    series:
      - title: {en: Along X, zh: X 向}
        x: list(A_ci for storeys.axes if id == "X")
        y: list(h_x for storeys)
      - title: {en: Along Y, zh: Y 向}
        x: list(A_ci for storeys.axes if id == "Y")
        y: list(h_x for storeys)
---
title: {en: Elastic forces at 1 g, zh: 地表加速度 1 g 時之彈性地震力}
for_each: directions
applies_when: uses_detailed
inputs:
  T_analysis:
    title: {en: Period by structural analysis, zh: 結構分析所得周期}
    unit: s
    range: (0, inf)
    plausible: [0.05, 4.55]
    note:
      en: "The pack's own relation: in detailed analysis, where no limit caps it, over three times the empirical period needs a reason."
      zh: 本規則包自訂之關係：詳細分析評估未設上限，大於經驗公式周期之 3 倍者須說明理由。
    unsafe: higher
    tolerance: 200 %
    agrees_with:
      - {value: T_empirical, when: uses_analysis}
  T_measured:
    title: {en: Period from ambient vibration, zh: 微動量測所得周期}
    unit: s
    range: (0, inf)
    plausible: [0.05, 4.55]
    note:
      en: "The pack's own relation: over twice the empirical period needs a reason."
      zh: 本規則包自訂之關係：大於經驗公式周期之 2 倍者須說明理由。
    unsafe: higher
    tolerance: 100 %
    agrees_with: T_empirical
rules:
  T_star:
    title: {en: Period for the detailed method, zh: 詳細評估採用之周期}
    unit: s
    range: (0, inf)
    unsafe: higher
    first_match: true
    cases:
      - {when: given(T_measured), then: T_measured}
      - {when: given(T_analysis), then: "min(T_analysis, limit = 1.4 * T_empirical)"}
      - {otherwise: T_empirical}
  V:
    title: {en: Base shear at 1 g, zh: 1 g 時之地震總橫力}
    ref: (6.1)
    erratum:
      printed: {en: The equation is lost, zh: 公式缺漏}
      encoded: V = S_a(T*) F_d W
      why: {en: It is (4.2) with a ground acceleration of 1 g., zh: 即式 (4.2) 取地表加速度為 1 g。}
    unit: tf
    range: (0, inf)
    unsafe: lower
    formula: S_a(T_star) * F_d_of(T_star) * W
  F_t:
    title: {en: Extra force at the roof, zh: 屋頂層額外地震力}
    ref: (6.2)
    unit: tf
    range: "[0, inf)"
    unsafe: lower
    jump: The force may be ignored up to 0.7 s.
    cases:
      - {when: "T_star <= 0.7 [s]", then: 0}
      - otherwise: min(0.07 * (T_star in [s]) * V, limit = 0.25 * V)
  overall_mechanism:
    title: {en: Beam yielding or wall uplift governs the building, zh: 梁撓曲降伏或牆基礎浮上支配破壞模式}
    note:
      en: Taken as true only where every member along the direction fails so. An engineer who judges that these modes dominate may give it, with a reason if they carry less than half of the strength.
      zh: 僅於該方向全部構材皆屬此二模式時成立；工程師判斷其居支配地位者可直接指定，惟其側力和未達一半者須說明理由。
    unsafe: higher
    estimate: true
    agrees_with: >-
      sum(sum(m.C * (1 if m.mode in ("beam_flexure", "rotating_wall") else -1) for m in a.members)
      for a in storeys.axes if a.id == id) >= 0
    formula: all(a.yields_overall for a in storeys.axes if a.id == id)
---
title: {en: Storey capacity, zh: 各層耐震能力}
for_each: storeys
applies_when: uses_detailed
collections:
  axes:
    title: {en: The storey along each direction, zh: 該層各主軸方向}
    items: [X, Y]
    applies_when: uses_detailed
rules:
  h_x:
    title: {en: Height of the floor above the base, zh: 距基面高度}
    unit: m
    formula: sum_to_here(height)
  shear_share:
    title: {en: Share of the distributed force at and above this floor, zh: 本層及以上分配之地震力比例}
    ref: (6.3)
    erratum:
      printed: {en: (6.3) and (6.4) are lost, zh: 式 (6.3) 與 (6.4) 缺漏}
      encoded: F_x = (V − F_t) W_x h_x / Σ W h; V_i = F_t + Σ F_x
      why: {en: The symbols defined are those of the building rules' distribution., zh: 所定義之符號即建築技術規則之豎向分配。}
    formula: sum_from_here(weight * h_x) / sum(s.weight * s.h_x for s in storeys)
  A_c_storey:
    title: {en: Collapse acceleration of the storey, zh: 該層崩塌地表加速度}
    unit: g
    unsafe: higher
    formula: min(A_ci for axes)
  weaker_direction:
    title: {en: Weaker direction of the storey, zh: 該層較弱方向}
    formula: argmin(A_ci for axes).id
---
for_each: storeys.axes
rules:
  direction:
    title: {en: Direction of the building, zh: 建築物之主軸方向}
    refers_to: directions
    formula: item(directions, index)
  V_i:
    title: {en: Storey shear at 1 g, zh: 1 g 時之層剪力}
    ref: (6.4)
    unit: tf
    range: (0, inf)
    unsafe: lower
    formula: direction.F_t + (direction.V - direction.F_t) * shear_share
  yields_overall:
    title: {en: Every member is governed by beam yielding or uplift, zh: 全部構材由梁撓曲或牆迴轉支配}
    formula: all(mode in ("beam_flexure", "rotating_wall") for members)
  mechanism_factor:
    title: {en: Correction for an overall mechanism, zh: 整體破壞機制之修正}
    ref: [(6.26), (C6.2)]
    unsafe: higher
    cases:
      - {when: direction.overall_mechanism, then: 2/3 * (2 * n + 1) / (n + 1)}
      - {otherwise: 1}
  F_U_a_0:
    title: {en: Ductility factor times yield acceleration, zh: 韌性係數與降伏地表加速度之積}
    ref: (6.6)
    erratum:
      printed: {en: The equation is lost, zh: 公式缺漏}
      encoded: a_oi = V_i* / V_i
      why: {en: (6.7) and (6.8) divide by V_i in this way., zh: 式 (6.7) 與 (6.8) 皆以 V_i 為分母。}
    unit: g
    range: "[0, inf)"
    unsafe: higher
    formula: max(by_ductility, optional(by_strength), optional(by_brittle_columns)) * mechanism_factor
  A_ci:
    title: {en: Collapse acceleration of the storey in this direction, zh: 該層該向之崩塌地表加速度}
    ref: (6.5)
    erratum:
      printed: {en: The equation is lost, zh: 公式缺漏}
      encoded: A_ci = F_T F_I F_Ui a_oi
      why: {en: It lists these symbols and (4.27) has the same form., zh: 符號說明列有此四項，且式 (4.27) 形式相同。}
    unit: g
    range: "[0, inf)"
    result: true
    unsafe: higher
    formula: F_T_detailed * F_I_detailed * F_U_a_0

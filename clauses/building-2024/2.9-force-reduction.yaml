clause: "2.9"
title: {en: First yield and force reduction, zh: 起始降伏地震力放大倍數與結構系統地震力折減係數}
inputs:
  design_method:
    title: {en: Method of member design, zh: 構材設計方法}
    choices:
      steel_allowable_stress: {en: Steel by allowable stress, zh: 鋼結構容許應力設計}
      steel_limit_state: {en: Steel or SRC by limit states, zh: 鋼構造或鋼骨鋼筋混凝土極限設計}
      rc_factored: {en: RC by strength with 1.403 on the earthquake, zh: 鋼筋混凝土強度設計（地震力載重因子 1.403）}
      rc_unfactored: {en: RC by strength with 1.0 on the earthquake, zh: 鋼筋混凝土強度設計（地震力載重因子 1.0）}
    note:
      en: >-
        This pack's own comparison: the method fits the material that system and structural_system name.
      zh: 本規則集自訂之比對：設計方法應與 system 及 structural_system 所示之構造材料相符。
    agrees_with:
      - value: steel_limit_state
        when: >-
          design_method in ("rc_factored", "rc_unfactored")
          and (system in ("steel_frame", "steel_ebf") or systems(structural_system).material in ("steel", "light"))
      - value: steel_limit_state
        when: design_method == "rc_factored" and (system == "src_frame" or systems(structural_system).material == "src")
      - value: rc_unfactored
        when: >-
          design_method in ("steel_allowable_stress", "steel_limit_state")
          and (system == "rc_frame" or systems(structural_system).material == "rc")
  bearing_walls_across:
    title: {en: The other direction is a bearing-wall system, zh: 另一方向為承重牆系統}
    type: bool
  R_across:
    title: {en: Ductility capacity of the other direction, zh: 另一方向之韌性容量}
    range: "[1, inf)"
    plausible: [1.6, 4.8]
  V_upper_part:
    title: {en: Base shear of the upper part, zh: 上方柔性部分之總橫力}
    unit: tf
    range: (0, inf)
    plausible: [0.1, 100000]
  R_upper_part:
    title: {en: Ductility capacity of the upper part, zh: 上方柔性部分之韌性容量}
    range: "[1, inf)"
    plausible: [1.6, 4.8]
tables:
  first_yield:
    title: {en: Ratio of first-yield force to design force, zh: 起始降伏地震力放大倍數}
    ref: C2.9
    keys: {design_method: exact}
    values: {alpha_y: ""}
    outside: error
    rows:
      - [steel_allowable_stress, 1.2]
      - [steel_limit_state, 1.0]
      - [rc_factored, 1.5]
      - [rc_unfactored, 1.0]
rules:
  alpha_y:
    title: {en: Ratio of first-yield force to design force, zh: 起始降伏地震力放大倍數}
    range: (0, inf)
    plausible: [1, 1.5]
    unsafe: higher
    note:
      en: >-
        This pack's own comparison: no method gives steel more than allowable stress does.
      zh: 本規則集自訂之比對：鋼構造之值不大於容許應力設計者。
    agrees_with:
      - value: first_yield("steel_allowable_stress")
        when: system in ("steel_frame", "steel_ebf") or systems(structural_system).material in ("steel", "light")
    formula: first_yield(design_method)
  R:
    title: {en: Ductility capacity, zh: 結構系統韌性容量}
    aliases: [韌性容量]
    range: "[1, inf)"
    plausible: [1.6, 4.8]
    unsafe: higher
    first_match: true
    cases:
      - when: structural_system == "unlisted"
        missing: {en: Give the R that tests have shown., zh: 請輸入經試驗證明之 R 值。}
      - when: family in ("moment_frame", "dual") and infill_walls
        then: R_infilled
      - otherwise: R_table
  V_from_above:
    title: {en: Force handed down by the upper part, zh: 上方柔性部分傳入之地震力}
    note:
      en: It is applied at this part's roof. Add the upper part's own overturning moment yourself.
      zh: 施加於本部分之頂層；上方部分本身之傾倒力矩須另行計入。
    unit: tf
    unsafe: lower
    cases:
      - when: arrangement == "lower_part"
        then: V_upper_part * max(R_upper_part / R, 1)
      - otherwise: 0 [tf]
    erratum:
      printed: {en: Enlarged by the ratio of the two R values, zh: 以兩者 R 值之比例放大}
      encoded: {en: The ratio is at least 1., zh: 該比例不小於 1。}
      why: {en: The clause only enlarges the force., zh: 條文僅規定放大。}
checks:
  unlisted_system:
    title: {en: Evidence for an unlisted system, zh: 未列入表 1-3 之結構系統}
    applies_when: structural_system == "unlisted"
    ask: {en: "Do credible data and tests show that the system has this R?", zh: 是否有可信技術資料及試驗證明該系統具有此 R 值？}
  ductility_across:
    title: {en: R is within that of the bearing walls across, zh: R 值不大於有承重牆方向之值}
    applies_when: bearing_walls_across
    require: R <= R_across
---
for_each: storeys
inputs:
  R_storey:
    title: {en: Ductility capacity of the storey's own system, zh: 本層結構系統之韌性容量}
    range: "[1, inf)"
    plausible: [1.6, 4.8]
checks:
  least_ductility:
    title: {en: The building takes the least R of its storeys, zh: 整個建築物採用最小之 R 值}
    applies_when: (arrangement == "mixed" or given(R_storey)) and sum_from_here(weight) >= 0.10 * W
    require: R <= R_storey

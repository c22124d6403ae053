clause: C8.1.2
title: {en: Liquefaction by the method of the Japan Road Association (1996), zh: 日本道路協會（1996）液化評估法}
inputs:
  assess_lean_clay:
    title: {en: Clay with a plasticity index up to 15 is assessed too, zh: 塑性指數 15 以下之黏土層亦進行液化判定}
    note:
      en: The commentary speaks only of sand, but its limits on fines and plasticity would take in such clay.
      zh: 解說之對象為砂土層，惟其細料含量與塑性指數之條件亦涵蓋此類黏土。
    type: bool
    default: false
    reading: true
rules:
  gamma_w:
    title: {en: Unit weight of water, zh: 水之單位重}
    unit: tf/m^3
    range: [0.9, 1.3]
    tolerance: 5 %
    formula: 1 [tf/m^3]
---
for_each: layers
inputs:
  alluvial:
    title: {en: Is an alluvial deposit, zh: 為沖積層}
    type: bool
rules:
  I_p_known:
    title: {en: The plasticity index is known, zh: 已知塑性指數}
    formula: known(I_p)
  exempt:
    title: {en: Is exempt by its age or grading, zh: 依地層年代或土質免評估}
    note:
      en: Only a stated property exempts a layer. One whose age, plasticity or grain size is not stated is assessed.
      zh: 僅依已知之性質免除評估；未註明年代、塑性或粒徑之土層仍予評估。
    first_match: true
    cases:
      - when: soil == "clay" and not assess_lean_clay and I_p_known and I_p <= 15
        then: true
        note:
          en: This clay is not assessed, though its plasticity index is 15 or less. Set assess_lean_clay to assess it.
          zh: 本黏土層之塑性指數在 15 以下，但未進行液化判定；如需判定請設定 assess_lean_clay。
      - otherwise: >-
          soil == "rock"
          or (soil == "clay" and not assess_lean_clay)
          or (given(alluvial) and not alluvial)
          or (I_p_known and I_p > 15 and FC > 35 [%])
          or (known(D50) and D50 > 10 [mm])
          or (known(D10) and D10 > 1 [mm])
  assessed:
    title: {en: Is assessed for liquefaction, zh: 須進行液化判定}
    note: {en: A layer whose F_L or R_s is supplied is not exempt., zh: 已輸入 F_L 或 R_s 之土層不予免除。}
    formula: (given(F_L) or given(R_s) or (not exempt and water_depth <= 10 [m])) and saturated_top < saturated_bottom
  saturated_top:
    title: {en: Top of the part below the water table, zh: 地下水位以下部分之頂部深度}
    unit: m
    formula: max(depth_top, water_depth)
  saturated_bottom:
    title: {en: Foot of the part within 20 m, zh: 20 m 以內部分之底部深度}
    unit: m
    formula: min(depth_bottom, 20 [m])
  assessed_at_middle:
    title: {en: Is assessed at its middle, zh: 以土層中點評估}
    formula: assessed and saturated_top <= depth_middle <= saturated_bottom
---
for_each: layers
applies_when: assessed
rules:
  x:
    title: {en: Depth of assessment, zh: 評估深度}
    unit: m
    formula: depth_middle if assessed_at_middle else (saturated_top + saturated_bottom) / 2
  sigma_0:
    title: {en: Total overburden pressure, zh: 總覆土壓力}
    ref: (C8-4)
    note: {en: "Summed over the layers above, each with its own unit weight.", zh: 依上方各土層之單位重累加。}
    unit: kgf/cm^2
    formula: previous(overburden, 0) + gamma * (x - depth_top)
  sigma_0_effective:
    title: {en: Effective overburden pressure, zh: 有效覆土壓力}
    ref: (C8-5)
    unit: kgf/cm^2
    formula: sigma_0 - gamma_w * (x - water_depth)
  r_d:
    title: {en: Stress reduction with depth, zh: 剪應力比沿深度之折減係數}
    ref: (C8-3)
    formula: 1.0 - 0.015 * (x in [m])
  L_s:
    title: {en: Cyclic stress ratio, zh: 地震引致之剪應力比}
    ref: (C8-2)
    range: (0, inf)
    unsafe: lower
    formula: r_d * k_h_ground * sigma_0 / sigma_0_effective
  N_1:
    title: {en: N at an overburden of 1 kgf/cm², zh: 換算至 1 kgf/cm² 之 N 值}
    ref: (C8-8)
    erratum:
      printed: {en: 0.1 σ′_0 in the SI form, zh: SI 制公式中為 0.1 σ′_0}
      encoded: {en: The kgf/cm² form, zh: kgf/cm² 制之公式}
      why: {en: "0.1 converts tf/m², not kPa.", zh: 0.1 為 tf/m² 之換算係數，不適用於 kPa。}
    formula: 1.7 * N / ((sigma_0_effective in [kgf/cm^2]) + 0.7)
  C_1:
    title: {en: Fines factor, zh: 細料含量修正係數 C_1}
    ref: (C8-9)
    applies_when: not gravelly
    cases:
      - when: FC < 10 [%]
        then: 1
      - when: 10 [%] <= FC < 60 [%]
        then: ((FC in [%]) + 40) / 50
      - when: 60 [%] <= FC
        then: (FC in [%]) / 20 - 1
  C_2:
    title: {en: Fines term, zh: 細料含量修正係數 C_2}
    ref: (C8-10)
    applies_when: not gravelly
    cases:
      - when: FC < 10 [%]
        then: 0
      - when: 10 [%] <= FC
        then: ((FC in [%]) - 10) / 18
  gravelly:
    title: {en: Is gravelly, zh: 為礫質土}
    note: {en: "Taken as D50 above 2 mm, where the correction of (C8-11) begins.", zh: 以 D50 大於 2 mm（式 (C8-11) 開始折減處）為準。}
    first_match: true
    cases:
      - when: known(D50) or (from_samples and soil_groups(sample.classification).gravel)
        then: D50 > 2 [mm]
      - otherwise: false
        note: {en: "With no D50, the layer is taken as sand and not gravel.", zh: 未輸入 D50，視為砂質土而非礫質土。}
  N_a:
    title: {en: N corrected for grading, zh: 考慮粒度影響之修正 N 值}
    range: "[0, inf)"
    cases:
      - when: gravelly
        then: (1 - 0.36 * log10((D50 in [mm]) / 2)) * N_1
        ref: (C8-11)
      - otherwise: C_1 * N_1 + C_2
        ref: (C8-7)
  R_triaxial:
    title: {en: Cyclic triaxial strength ratio, zh: 反覆三軸剪力強度比}
    ref: (C8-6)
    cases:
      - when: N_a < 14
        then: 0.0882 * sqrt(N_a / 1.7)
      - when: 14 <= N_a
        then: 0.0882 * sqrt(N_a / 1.7) + 1.6e-6 * (N_a - 14)^4.5
  R_s:
    title: {en: Cyclic resistance ratio, zh: 土壤抵抗液化強度比}
    note:
      en: Supply it, with a reason, where another method is preferred.
      zh: 採用其他方法時請直接輸入並註明理由。
    applies_when: assessed_at_middle
    range: "[0, inf)"
    unsafe: higher
    formula: R_triaxial
---
for_each: layers
rules:
  overburden:
    title: {en: Total overburden pressure at the layer's foot, zh: 土層底部之總覆土壓力}
    unit: kgf/cm^2
    formula: sum_to_here(gamma * thickness)

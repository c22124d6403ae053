clause: P4-3.3
title: {en: Model for dynamic analysis, zh: 動力分析模型}
applies_when: structure == "non_rigid" and analysis != "static"
inputs:
  model:
    title: {en: Where the linear analysis is run, zh: 線性動力分析之來源}
    choices:
      matrices: {en: "Here, from mass and stiffness matrices, along X", zh: 由質量與勁度矩陣於此計算（X 向）}
      external: {en: In another program, zh: 由其他程式計算}
rules:
  V_dynamic:
    title: {en: Base shear of the dynamic analysis, zh: 動力分析之基底剪力}
    applies_when: analysis != "nonlinear_history"
    unit: tf
    range: "[0, inf)"
    unsafe: lower
    tolerance: 5 %
    note:
      en: Under the same spectrum it is seldom below half the static force. The relation is the pack's own.
      zh: 同一反應譜下鮮少低於靜力值之半。此關係為本規則集自訂。
    agrees_with:
      - value: V_proposed
        when: model == "external"
        unsafe: lower
        tolerance: 50 %
    first_match: true
    cases:
      - when: analysis == "linear_history"
        then: history_factor * max(elastic_shear for ground_motions)
      - when: model == "matrices"
        then: response.base_shear
      - otherwise:
          missing: {en: Give the base shear under the scaled spectrum., zh: 請輸入以調整後反應譜求得之基底剪力。}
checks:
  faithful_model:
    title: {en: The model reflects the structure, zh: 模型反映實際情形}
    ask:
      en: Does the model reflect the geometry, masses, sections and soil–foundation interaction, and any twisting?
      zh: 模型是否已反映幾何形狀、質量、構材斷面、土壤與基礎互制及扭轉效應？
---
include: matrices
applies_when: structure == "non_rigid" and analysis in ("modal", "linear_history") and model == "matrices"
---
applies_when: structure == "non_rigid" and analysis in ("modal", "linear_history") and model == "matrices"
rules:
  modal:
    title: {en: Modes of vibration, zh: 自然頻率與振態}
    ref: [P4 (E1), P4 (E2)]
    formula: vibration_modes(model = matrices.model, damping = damping)
  W_model:
    title: {en: Weight of the mass that moves along X, zh: 模型中沿 X 向運動之質量所對應之重量}
    unit: tf
    cases:
      - when: len(matrix_mass) == count(matrix_dofs)
        then: 1 [g] * sum(at(matrix_mass, index) for matrix_dofs if direction == "x")
      - otherwise: >-
          1 [g] * sum(sum(at(matrix_mass, (i.index - 1) * count(matrix_dofs) + j.index)
          for j in matrix_dofs if j.direction == "x") for i in matrix_dofs if i.direction == "x")
checks:
  whole_mass:
    title: {en: The model carries the structure's mass, zh: 模型涵蓋結構物之質量}
    note:
      en: The effective masses must exceed 90 % of the structure's mass, which no modes of a lighter model can do.
      zh: 有效質量和須超過結構物總質量之 90 %；模型質量不足時，取再多振態亦無法滿足。
    require: W_model > 0.90 * W
---
title: {en: Response spectrum analysis, zh: 多振態反應譜疊加法}
applies_when: structure == "non_rigid" and analysis == "modal" and model == "matrices"
collections:
  modes:
    title: {en: "Modes, longest period first", zh: 振態（週期由長至短）}
    applies_when: structure == "non_rigid" and analysis == "modal" and model == "matrices"
    count: len(modal.periods)
rules:
  response:
    title: {en: Combined response of the modes, zh: 各振態疊加之反應}
    ref: [P4 (7), P4 (9), P4 (10), P4 (11), P4 (12), P4 (13), P4 (14), P4 (15), P4 (E5)]
    formula: spectrum_response(modes = modal.modes, Sa = list(A_n for modes), combination = combination)
---
for_each: modes
rules:
  T_n:
    title: {en: Period, zh: 週期}
    unit: s
    formula: at(modal.periods, index)
  Gamma_n:
    title: {en: Participation factor, zh: 振態參與係數}
    ref: P4 (8)
    applies_when: applies(modal.participation_x)
    formula: at(modal.participation_x, index)
  A_n:
    title: {en: Pseudo-acceleration over g, zh: 擬加速度係數}
    range: "[0, inf)"
    unsafe: lower
    formula: analysis_spectrum(T_n)
  D_n:
    title: {en: Spectral displacement, zh: 譜位移}
    ref: P4 (E3)
    unit: cm
    formula: A_n * 1 [g] / (2 * pi / T_n)^2
---
for_each: matrix_dofs
applies_when: structure == "non_rigid" and analysis == "modal" and model == "matrices"
rules:
  u:
    title: {en: Displacement under the scaled spectrum, zh: 調整後反應譜下之位移}
    unit: cm
    unsafe: lower
    formula: at(response.node_u, index)
---
applies_when: structure == "non_rigid" and analysis == "modal"
inputs:
  combination:
    title: {en: Rule that combines the modes, zh: 振態疊加法則}
    choices: [CQC, SRSS]
    default: CQC
  mass_y:
    title: {en: Sum of the effective masses along Y, zh: Y 向有效質量和之比例}
    unit: "%"
    range: "[0, 100]"
    plausible: [50, 100]
  mass_torsion:
    title: {en: Sum of the effective masses in torsion, zh: 扭轉方向有效質量和之比例}
    unit: "%"
    range: "[0, 100]"
    plausible: [50, 100]
rules:
  mass_x:
    title: {en: Sum of the effective masses along X, zh: X 向有效質量和之比例}
    unit: "%"
    range: "[0, 100]"
    unsafe: higher
    cases:
      - when: model == "matrices"
        then: modal.total_ratio_x
      - otherwise:
          missing: {en: Give the effective mass from the analysis., zh: 請輸入分析所得之有效質量和。}
checks:
  enough_modes:
    title: {en: Enough modes, zh: 振態數目足夠}
    cases:
      - when: model == "external"
        then: min(mass_x, mass_y, mass_torsion) > 0.90
      - otherwise: mass_x > 0.90
  separated_modes:
    title: {en: Periods far enough apart for SRSS, zh: 採用 SRSS 時週期不相近}
    applies_when: combination == "SRSS"
    ask: {en: "Are the modes' periods well apart?", zh: 各振態之週期是否不甚相近？}
  several_angles:
    title: {en: Directions of shaking, zh: 地震輸入方向}
    applies_when: irregular
    ask:
      en: If the structure is very irregular, was it shaken at several angles?
      zh: 結構甚不規則時，是否已考慮多個地震輸入角度？

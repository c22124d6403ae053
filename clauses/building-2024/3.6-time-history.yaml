clause: "3.6.1"
title: {en: Ground motions, zh: 輸入地震要求}
applies_when: analysis in ("linear_history", "nonlinear_history")
include: record-set
---
applies_when: analysis in ("linear_history", "nonlinear_history")
inputs:
  record_level:
    title: {en: Earthquake that the records are matched to, zh: 地震紀錄對應之地震水準}
    choices:
      design: {en: Design earthquake, zh: 設計地震}
      maximum: {en: Maximum considered earthquake, zh: 最大考量地震}
    default: design
functions:
  target_spectrum:
    title: {en: Spectrum that the records must match, zh: 地震紀錄之目標反應譜}
    takes:
      period: {unit: s, range: "[0, inf)"}
    cases:
      - when: record_level == "maximum"
        then: spectrum(S_MS, period, T0_M)
      - otherwise: spectrum(S_DS, period, T0_D)
rules:
  match_periods:
    title: {en: Periods at which the records are matched, zh: 比對反應譜之週期}
    unit: s
    formula: steps(0.2 * T_drift, 1.5 * T_drift, 131)
checks:
  enough_records:
    title: {en: Number of records, zh: 地震紀錄之數目}
    require: count(ground_motions) >= 3
  records_representative:
    title: {en: Choice of records, zh: 地震紀錄之選取}
    ask:
      en: Do the records reflect the magnitude, fault distance and source of the site's earthquake?
      zh: 地震紀錄是否確切反映工址地震之規模、斷層距離與震源效應？
plots:
  records:
    title: {en: Records against their target, zh: 地震紀錄與目標反應譜}
    x: {title: {en: Period, zh: 週期}, unit: s}
    y: {title: {en: Spectral acceleration coefficient, zh: 水平譜加速度係數}}
    series:
      - title: {en: Target, zh: 目標反應譜}
        x: match_periods
        y: list(target_spectrum(p) for p in match_periods)
        style: dashed
      - title: {en: Record, zh: 地震紀錄}
        each: ground_motions
        x: match_periods
        y: match.Sa
---
for_each: ground_motions
rules:
  match:
    title: {en: The record's spectrum against the target, zh: 地震紀錄反應譜與目標之比較}
    formula: >-
      record_match(record = motion.record, periods = match_periods,
                   target = list(target_spectrum(p) for p in match_periods), damping = 0.05, point_share = 0.9,
                   mean_share = 1, scale = motion_scale)
  least_ratio:
    title: {en: Least ratio to the target, zh: 與目標反應譜之最小比值}
    range: "[0, inf)"
    unsafe: higher
    formula: match.least_ratio
  mean_ratio:
    title: {en: Ratio of the means, zh: 平均值之比}
    range: "[0, inf)"
    unsafe: higher
    formula: match.mean_ratio
  least_scale:
    title: {en: Least scale at which the record complies, zh: 符合規定所需之最小縮放係數}
    advisory: true
    unsafe: lower
    formula: match.least_scale
checks:
  every_period:
    title: {en: The record's spectrum at every period, zh: 各週期之譜加速度}
    require: least_ratio >= 0.9
  on_average:
    title: {en: The record's mean spectrum, zh: 譜加速度之平均值}
    require: mean_ratio >= 1
---
clause: "3.6.2"
title: {en: Linear time history, zh: 線性歷時分析}
applies_when: analysis == "linear_history"
rules:
  history_scale:
    title: {en: Scale factor on the matched records, zh: 線性歷時分析之調整係數}
    unsafe: lower
    cases:
      - when: record_level == "maximum"
        then: V / (Sa_M * W)
      - otherwise: design_scale
  V_history:
    title: {en: Base shear of the set of records, zh: 各組地震紀錄之設計總橫力}
    applies_when: has_frame
    unit: tf
    jump: From seven records the mean may be used.
    unsafe: higher
    tolerance: 10 %
    cases:
      - when: count(ground_motions) >= 7
        then: mean(base_shear for ground_motions)
      - otherwise: max(base_shear for ground_motions)
  equivalent_damping:
    title: {en: Damping that may stand for (2-2), zh: 等效阻尼比}
    ref: (C3-5)
    advisory: true
    unit: "%"
    cases:
      - when: Sa_D / Fu <= 0.3
        then: 5 [%]
      - when: 0.3 < Sa_D / Fu < 0.8
        then: (16 * Sa_D / Fu + 0.2) [%]
      - otherwise: 13 [%]
---
for_each: ground_motions
applies_when: analysis == "linear_history" and has_frame
rules:
  history:
    title: {en: Peak response to the record, zh: 該地震紀錄之尖峰反應}
    formula: >-
      history_response(modes = modal.modes, record = motion.record, scale = motion_scale * history_scale, angle = angle)
  base_shear:
    title: {en: Peak base shear, zh: 尖峰總橫力}
    unit: tf
    range: (0, inf)
    unsafe: higher
    tolerance: 10 %
    formula: history.base_shear
---
clause: "3.6.3"
title: {en: Nonlinear time history, zh: 非線性歷時分析}
applies_when: analysis == "nonlinear_history"
inputs:
  ductility_demand:
    title: {en: Ductility demand on the whole structure, zh: 整體結構之韌性需求}
    range: (0, inf)
    plausible: [0.5, 10]
checks:
  nonlinear_model:
    title: {en: The nonlinear analysis, zh: 非線性分析之模擬}
    ask:
      en: >-
        Do the members' models reflect their true nonlinear behaviour, with the records multiplied by I and the results
        not reduced by the scale factor?
      zh: 構材模型是否確切反映真實之非線性行為，地震紀錄已乘以用途係數，且反應值未再以調整係數折減？
  nonlinear_ductility:
    title: {en: Ductility demand, zh: 韌性需求}
    applies_when: given(ductility_demand)
    require: ductility_demand < (R if record_level == "maximum" else R_a)

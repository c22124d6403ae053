clause: P4-3.4
title: {en: Time-history analysis, zh: 歷時分析法}
include: record-set
applies_when: structure == "non_rigid" and analysis in ("linear_history", "nonlinear_history")
---
applies_when: structure == "non_rigid" and analysis in ("linear_history", "nonlinear_history")
inputs:
  record_level:
    title: {en: Earthquake that the scaled records stand for, zh: 地震紀錄對應之地震水準}
    choices:
      design: {en: Design earthquake, zh: 設計地震}
      maximum: {en: Maximum considered earthquake, zh: 最大考量地震}
    default: design
functions:
  target_spectrum:
    title: {en: Spectrum that the records must reach, zh: 目標反應譜}
    takes:
      T_n: {unit: s, range: "[0, inf)"}
    cases:
      - when: record_level == "design"
        then: site_spectrum(S_DS, S_D1, T_n, 1, 1)
      - otherwise: site_spectrum(S_MS, S_M1, T_n, 1, 1)
rules:
  match_periods:
    title: {en: Periods at which the spectra are compared, zh: 反應譜比對之週期}
    unit: s
    formula: steps(0.2 * T, 1.5 * T, 131)
  point_share:
    title: {en: Least share of the target at any period, zh: 任一週期譜值之最低比例}
    unsafe: lower
    formula: 0.90
  history_factor:
    title: {en: Scale factor of a linear history's response, zh: 線性歷時分析之調整係數}
    applies_when: analysis == "linear_history"
    result: true
    unsafe: lower
    formula: max(design = I / (1.4 * alpha_y * Fu), moderate = I / (4.2 * alpha_y))
checks:
  three_records:
    title: {en: At least three records, zh: 至少三個地震紀錄}
    require: count(ground_motions) >= 3
  records_representative:
    title: {en: Records represent the site's earthquake, zh: 地震紀錄反映工址地震特性}
    ask:
      en: Do the records reflect the magnitude, fault distance and source of the site's earthquake?
      zh: 地震紀錄是否確實反映工址地震之規模、斷層距離與震源效應？
  unreduced_response:
    title: {en: Nonlinear response is used whole, zh: 非線性反應不再折減}
    applies_when: analysis == "nonlinear_history"
    ask:
      en: Do the members' models follow their real nonlinear behaviour, and are the responses used with no reduction?
      zh: 構材模型是否確實反映其非線性行為，且反應值未再以調整係數折減？
---
for_each: ground_motions
applies_when: structure == "non_rigid" and analysis in ("linear_history", "nonlinear_history")
rules:
  match:
    title: {en: Its 5 % spectrum against the target, zh: 5 % 阻尼反應譜與目標之比較}
    formula: >-
      record_match(record = motion.record, periods = match_periods,
      target = list(target_spectrum(T_n) for T_n in match_periods),
      damping = 0.05, point_share = point_share, mean_share = 1, scale = motion_scale)
  least_ratio:
    title: {en: Lowest ratio of its spectrum to the target, zh: 譜值與目標值之最小比值}
    range: "[0, inf)"
    unsafe: higher
    formula: match.least_ratio
  mean_ratio:
    title: {en: Its mean spectrum over the target's, zh: 平均譜值與目標平均值之比}
    range: "[0, inf)"
    unsafe: higher
    formula: match.mean_ratio
  least_scale:
    title: {en: Least scale factor that meets both limits, zh: 滿足兩項規定之最小縮放係數}
    advisory: true
    formula: match.least_scale
  elastic_shear:
    title: {en: Peak base shear before the scale factor, zh: 調整前之最大基底剪力}
    applies_when: analysis == "linear_history"
    unit: tf
    range: "[0, inf)"
    unsafe: lower
    tolerance: 5 %
    cases:
      - when: model == "matrices"
        then: history_response(modes = modal.modes, record = motion.record, scale = motion_scale).base_shear
      - otherwise:
          missing: {en: Give the peak base shear under this record., zh: 請輸入此紀錄之最大基底剪力。}
checks:
  each_period:
    title: {en: Spectrum at every period, zh: 各週期之譜加速度}
    require: least_ratio >= point_share
  on_average:
    title: {en: Mean of the spectrum, zh: 譜加速度平均值}
    require: mean_ratio >= 1

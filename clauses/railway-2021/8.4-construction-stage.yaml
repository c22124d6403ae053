clause: "8.4"
title: {en: Earthquakes during construction, zh: 施工期間地震之考慮}
inputs:
  construction_years:
    title: {en: Years that the temporary works stand, zh: 臨時結構物之使用年數}
    range: (0, inf)
    plausible: [0.2, 10]
  temporary_stress_ratio:
    title: {en: Greatest seismic stress in temporary works over the allowable, zh: 臨時結構物地震時應力與容許應力之最大比值}
    range: "[0, inf)"
    plausible: [0.15, 3]
  erection_stress_ratio:
    title: {en: Greatest seismic stress in the unfinished bridge over the allowable, zh: 施工中橋梁構材地震時應力與容許應力之最大比值}
    range: "[0, inf)"
    plausible: [0.15, 3]
rules:
  construction_return_period:
    title: {en: Return period in years for the construction stage, zh: 施工期間設計地震之回歸期（年）}
    clause: C8.4
    advisory: true
    formula: -construction_years / ln(1 - 10 [%])
checks:
  construction_stage:
    title: {en: Seismic safety during construction, zh: 施工中之耐震性能}
    ask:
      en: Have the main construction stages been checked for earthquakes, and protected where needed?
      zh: 是否已檢核各重要施工階段之耐震性能，並於必要時設置防護措施？
  construction_stresses:
    title: {en: Allowable stresses during construction, zh: 施工期間之容許應力}
    clause: C8.4
    applies_when: given(erection_stress_ratio) or given(temporary_stress_ratio)
    note:
      en: This measures the safety that 8.4 requires, so it decides the verdict.
      zh: 此為 8.4 節要求之檢核方式，故影響判定。
    cases:
      - when: given(erection_stress_ratio) and given(temporary_stress_ratio)
        then: erection_stress_ratio <= 1 + 1 / 3 and temporary_stress_ratio <= 1 + 1 / 2
      - when: not given(temporary_stress_ratio)
        then: erection_stress_ratio <= 1 + 1 / 3
      - otherwise: temporary_stress_ratio <= 1 + 1 / 2

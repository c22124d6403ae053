clause: "3.1"
title: {en: Minimum design base shear, zh: 最小設計總橫力}
inputs:
  region:
    title: {en: Kind of site, zh: 工址類別}
    choices:
      general: {en: General site, zh: 一般工址}
      taipei_basin: {en: Taipei basin, zh: 臺北盆地}
rules:
  C:
    title: {en: Lateral force coefficient, zh: 橫力係數}
    ref: table 1
    range: (0, inf)
    plausible: [0.03, 0.15]
    unsafe: lower
    cases:
      - when: region == "taipei_basin"
        then: min(max(0.248 / (T in [s]), floor = 0.0625), cap = 0.15)
      - otherwise: min(1 / (8 * sqrt(T in [s])), cap = 0.15)

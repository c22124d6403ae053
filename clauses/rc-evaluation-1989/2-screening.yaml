clause: "2"
title: {en: Which buildings need evaluation, zh: 何種建築物需要評估}
rules:
  score:
    title: {en: Screening score, zh: 篩選積分}
    note:
      en: The verdict waits for the score only when no method of evaluation is used.
      zh: 僅於未採用任何評估方法時，判定才需要此積分。
    result: true
    advisory: true
    unsafe: lower
    formula: score_site + score_importance + score_design + score_irregularity + score_age
  needs_evaluation:
    title: {en: The building needs evaluation, zh: 需進行耐震能力評估}
    ref: C2
    advisory: true
    unsafe: lower
    formula: score >= 12
checks:
  exempt:
    title: {en: The score calls for no evaluation, zh: 積分未達需評估之標準}
    note:
      en: This says that evaluation is not required. It says nothing of the building's capacity.
      zh: 僅表示不需評估，不代表耐震能力足夠。
    applies_when: finding == "not_required"
    require: not needs_evaluation
---
clause: "2.1"
title: {en: Frequency of damaging earthquakes, zh: 有損壞性地震發生頻率}
inputs:
  zone:
    title: {en: Seismic zone of the 1982 building rules, zh: 震區（民國 71 年建築技術規則）}
    choices:
      strong: {en: Strong zone, zh: 強震區}
      moderate: {en: Moderate zone, zh: 中震區}
      weak: {en: Weak zone, zh: 弱震區}
      taipei_basin: {en: Taipei basin, zh: 台北盆地, aliases: [臺北盆地, basin, taipei]}
rules:
  in_basin:
    title: {en: The site is in the Taipei basin, zh: 工址位於台北盆地}
    note:
      en: Article 2 lists the basin among the zones and article 4 among the grounds, so either may name it.
      zh: 第二條將盆地與震區並列，第四條則與地盤並列，故兩者皆可指定。
    formula: zone == "taipei_basin" or (given(ground) and ground == "taipei_basin")
  score_site:
    title: {en: Score for the site, zh: 工址評分}
    unsafe: lower
    first_match: true
    cases:
      - {when: in_basin or zone == "strong", then: 5}
      - {when: zone == "weak", then: 2}
      - {when: ground == "soft", then: 4}
      - {otherwise: 3}
---
clause: "2.2"
title: {en: Importance, zh: 建築物之重要性}
inputs:
  I:
    title: {en: Importance factor of the 1982 building rules, zh: 用途係數}
    choices: [1.0, 1.25, 1.5]
  occupants:
    title: {en: Number of occupants, zh: 居民數}
    type: integer
    range: "[0, inf)"
    plausible: [0, 20000]
rules:
  score_importance:
    title: {en: Score for importance, zh: 重要性評分}
    unsafe: lower
    first_match: true
    jump: Scores are whole numbers.
    cases:
      - {when: I == 1.5, then: 5}
      - {when: I == 1.25, then: 4}
      - {when: occupants >= 150, then: 3}
      - {otherwise: 2}
---
clause: "2.3"
title: {en: Design code, zh: 採用之耐震設計規範}
inputs:
  design_code:
    title: {en: Seismic code of the original design, zh: 原設計採用之耐震規範}
    choices:
      none: {en: Built before 1974 to no suitable code, zh: 民國 63 年以前興建且未採適當規範}
      foreign: {en: Built before 1974 to a suitable foreign code, zh: 民國 63 年以前興建並採國外適當規範}
      rules_1974: {en: The 1974 building rules, zh: 民國 63 年建築技術規則}
      rules_1982: {en: The 1982 building rules, zh: 民國 71 年建築技術規則}
rules:
  score_design:
    title: {en: Score for the design code, zh: 設計規範評分}
    unsafe: lower
    cases:
      - {when: design_code == "none", then: 5}
      - {when: design_code == "foreign", then: 4}
      - {when: design_code == "rules_1974", then: 3}
      - {when: design_code == "rules_1982", then: 2}
---
clause: "2.4"
title: {en: Irregularity, zh: 不規則性}
inputs:
  irregularity:
    title: {en: Irregularity in plan or elevation, zh: 平面或立面之不規則性}
    choices:
      very_irregular: {en: Very irregular, zh: 甚不規則}
      irregular: {en: Irregular, zh: 不規則}
      regular: {en: Regular, zh: 規則}
    note:
      en: "The pack's own relation: an irregular plan makes an irregular building."
      zh: 本規則包自訂之關係：平面不規則者即非規則建築物。
    agrees_with:
      - {value: '"irregular"', when: irregularity == "regular" and plan_shape == "irregular"}
rules:
  score_irregularity:
    title: {en: Score for irregularity, zh: 不規則性評分}
    unsafe: lower
    cases:
      - {when: irregularity == "very_irregular", then: 3}
      - {when: irregularity == "irregular", then: 2}
      - {when: irregularity == "regular", then: 0}
---
clause: "2.5"
title: {en: Age and damage, zh: 老朽情形}
inputs:
  damaged:
    title: {en: Has suffered a disaster or shows deformation or cracks, zh: 曾受災害或有變形、龜裂}
    type: bool
    note:
      en: "The pack's own relation: it is held against what the inspection of table 1 found."
      zh: 本規則包自訂之關係：與表 1 之檢查結果比對。
    unsafe: lower
    agrees_with:
      - value: "true"
        when: fire != "none" or deformation in ("tilt", "visible") or cracking in ("rusty_leaks", "diagonal", "many")
rules:
  score_age:
    title: {en: Score for age, zh: 老朽情形評分}
    erratum:
      printed: {en: "No score at exactly 10, 20 or 30 years", zh: 恰為 10、20、30 年時未規定}
      encoded: {en: The higher score, zh: 取較高分}
      why: {en: Table 1 also counts an exact age with the older band., zh: 表 1 亦將界限年數歸入較老之級距。}
    unsafe: lower
    first_match: true
    jump: Scores are whole numbers.
    cases:
      - {when: age >= 30 or damaged, then: 3}
      - {when: age >= 20, then: 2}
      - {when: age >= 10, then: 1}
      - {otherwise: 0}

clause: P5-4.3
title: {en: Taiwanese safety in terms of Japanese load factors, zh: 國內與日本規範安全程度的比較}
collections:
  comparisons:
    title: {en: Loads whose factors are to be compared, zh: 欲比較載重係數之載重}
    applies_when: given(comparisons)
tables:
  equivalent_factors:
    title: {en: Japanese and equivalent Taiwanese load factors, zh: 等效載重係數表}
    ref: [P5 table 4, P5 table 5]
    keys: {situation: exact, load: exact}
    values: {japan: "", equivalent: ""}
    outside: error
    file: tables/equivalent-factors.csv
    erratum:
      printed: {en: The values in brackets are the Japanese factors., zh: 括號內為日本規範之載重係數。}
      encoded: {en: They are the equivalent Taiwanese factors., zh: 括號內為國內等效載重係數。}
      why:
        en: The others are those of table 1, the text finds Taiwan's the greater, and 1.45 is 1 over its ε of 0.69.
        zh: 括號外之值與表 1 相符，內文稱國內係數較大，且 1.45 即 ε = 0.69 之倒數。
---
for_each: comparisons
inputs:
  situation:
    title: {en: "Row of table 4 (wharf) or 5 (caisson breakwater), or a section of one's own", zh: 表 4（棧橋）或表 5（沉箱式防波堤）之組合，或自訂斷面}
    choices: [wharf_1, wharf_2, wharf_3, wharf_4, wharf_5, wharf_6, wharf_7, calm_base, calm_wall, wave_base,
              wave_wall_inward, wave_wall_outward, afloat_base, afloat_wall, placing_partition, own_section]
  load:
    title: {en: Load, zh: 載重}
    choices: [self_weight, surcharge, live, mooring, berthing, earthquake, wind, uplift, hydrostatic, fill_pressure,
              base_reaction, inner_water, base_reaction_change, inner_water_change, wave, cell_water_difference]
  R_1: {title: {en: Japanese nominal strength of the section, zh: 日本規範之標稱強度}, unit: kN*m, range: "(0, inf)", plausible: [10, 20000]}
  R_2: {title: {en: Taiwanese nominal strength of the same section, zh: 國內規範之標稱強度}, unit: kN*m, range: "(0, inf)", plausible: [10, 20000]}
  gamma_b: {title: {en: Japanese member factor, zh: 構件係數}, range: "[1, inf)", plausible: [1, 1.3]}
  gamma_e: {title: {en: Japanese structure factor, zh: 構造物係數}, range: "[1, inf)", plausible: [1, 1.2]}
  phi: {title: {en: Taiwanese strength reduction factor, zh: 國內規範之強度折減係數}, range: "(0, 1]", plausible: [0.6, 1]}
  gamma_taiwan: {title: {en: Taiwanese load factor, zh: 國內規範之載重係數}, range: "(0, inf)", plausible: [0.7, 2]}
rules:
  epsilon:
    title: {en: Ratio of the design strengths, zh: 設計強度比}
    ref: [P5 (4.5), P5 (4.6), P5 (4.7)]
    applies_when: situation == "own_section"
    range: (0, inf)
    formula: phi * R_2 / (R_1 / (gamma_b * gamma_e))
    erratum:
      printed: {en: "(4.5) to (4.7) are lost, and the text has φ R_1.", zh: 式 (4.5) 至 (4.7) 缺漏，內文寫為 φ R_1。}
      encoded: ε = φ R_2 / (R_1 / γ_b γ_e)
      why: {en: It is the first equality of (4.8)., zh: 即式 (4.8) 之第一個等式。}
  gamma_japan:
    title: {en: Japanese load factor, zh: 日本規範之載重係數}
    range: (0, inf)
    cases:
      - when: situation == "own_section"
        missing: {en: Give the Japanese factor to compare with., zh: 請輸入欲比較之日本規範載重係數。}
      - otherwise: equivalent_factors(situation, load).japan
  gamma_equivalent:
    title: {en: Equivalent Taiwanese load factor, zh: 本國等效載重係數}
    result: true
    cases:
      - when: situation == "own_section"
        then: 1 / epsilon * gamma_taiwan
        ref: P5 (4.8)
      - otherwise: equivalent_factors(situation, load).equivalent
  conservatism:
    title: {en: Equivalent factor over the Japanese one, zh: 等效載重係數與日本規範之比}
    formula: gamma_equivalent / gamma_japan

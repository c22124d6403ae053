clause: "2.9.4"
title: {en: Water pressure, zh: 水壓}
applies_when: is_quay_wall or structure == "other"
rules:
  RWL:
    title: {en: Residual water level, zh: 殘留水位}
    unit: m
    plausible: [-3, 7]
    clause: "5.2.3"
    unsafe: lower
    tolerance: 5 cm
    cases:
      - when: structure == "sheet_pile"
        then: LWL + 2/3 * (HWL - LWL)
      - otherwise:
          missing:
            en: The paper fixes the residual water level only behind sheet piles.
            zh: 論文僅規定鋼板樁岸壁之殘留水位。
  z_RWL:
    title: {en: Depth of the residual water level below the crown, zh: 殘留水位距頂面深度}
    unit: m
    range: "[0, inf)"
    cases:
      - when: RWL <= crown_level
        then: crown_level - RWL
      - otherwise:
          error: {en: The residual water level is above the crown., zh: 殘留水位高於岸壁頂面。}
  h_w:
    title: {en: Residual head, zh: 殘留水位差}
    unit: m
    range: "[0, inf)"
    cases:
      - when: RWL >= LWL
        then: RWL - LWL
      - otherwise:
          error: {en: The residual water level is below low water., zh: 殘留水位低於低潮位。}
functions:
  residual_pressure:
    title: {en: Residual pressure at a depth below the residual water level, zh: 殘留水壓強度}
    unit: kN/m^2
    takes: {y: m}
    formula: gamma_w * min(y, h_w)
  dynamic_pressure:
    title: {en: Dynamic pressure at a depth below the sea's surface, zh: 動水壓強度}
    unit: kN/m^2
    takes: {y: m}
    erratum:
      printed: √(H_y)
      encoded: √(H y)
      why:
        en: Only this is a pressure, and it integrates to the printed resultant.
        zh: 如此因次方為壓力，積分亦得所列合力。
    formula: 7/8 * k_h * gamma_w * sqrt(H_water * y)
---
applies_when: is_quay_wall
rules:
  H_water:
    title: {en: Depth of the sea at low water, zh: 低潮位時壁前水深}
    unit: m
    range: (0, inf)
    cases:
      - when: LWL > seabed_level
        then: LWL - seabed_level
      - otherwise:
          error:
            en: The seabed is not below low water. Levels under the datum are negative.
            zh: 海床未低於低潮位；基準面以下之高程應為負值。
  p_w:
    title: {en: Residual pressure at the seabed, zh: 海床處殘留水壓}
    unit: kN/m^2
    unsafe: lower
    formula: residual_pressure(h_w + H_water)
  p_dw:
    title: {en: Dynamic pressure at the seabed, zh: 海床處動水壓}
    unit: kN/m^2
    unsafe: lower
    formula: dynamic_pressure(H_water)
  P_dw:
    title: {en: Resultant of the dynamic pressure, zh: 動水壓合力}
    unit: kN/m
    range: "[0, inf)"
    unsafe: lower
    formula: 7/12 * k_h * gamma_w * H_water^2
  h_dw:
    title: {en: Depth of that resultant below the surface, zh: 動水壓合力距水面深度}
    unit: m
    range: (0, inf)
    unsafe: higher
    formula: 3/5 * H_water

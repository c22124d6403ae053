clause: "5.3.4"
title: {en: Confinement of the hinge zone, zh: 塑鉸區之橫向圍束鋼筋}
for_each: piers
applies_when: is_concrete_column
functions:
  axial_confinement:
    title: {en: Confinement ratio for the axial force, zh: 依軸力所需之圍束鋼筋比}
    takes: {P: tf, area: cm^2}
    formula: 0.12 * f_c / f_yh * (0.5 + 1.25 * P / (f_c * area))
rules:
  rho_s:
    title: {en: Volumetric ratio of the hoops, zh: 箍筋體積比}
    applies_when: is_round
    range: "[0, 1)"
    unsafe: higher
    cases:
      - when: shape == "circular"
        then: 4 * A_h / (D_core * hoop_spacing)
        ref: (C5-7)
      - otherwise: 4 * A_h / (hoop_spacing * D_2 * (1 - alpha))
        ref: (C5-21)
  rho_s_required:
    title: {en: Volumetric ratio required, zh: 所需箍筋體積比}
    ref: [(5-5), (5-6), (C5-19), (C5-20)]
    applies_when: is_round
    unsafe: lower
    formula: max(cover_loss = 0.45 * f_c / f_yh * (A_g / A_c - 1), axial_force = axial_confinement(P_u, A_g))
  confining_pressure:
    title: {en: Confining pressure on the core, zh: 柱心之圍束壓力}
    clause: C5.3.4
    ref: [(C5-6), (C5-8)]
    advisory: true
    applies_when: shape == "circular"
    unit: kgf/cm^2
    formula: rho_s * f_yh / 2
  f_c_confined:
    title: {en: Strength of the confined core, zh: 受圍束柱心之抗壓強度}
    clause: C5.3.4
    ref: (C5-5)
    advisory: true
    applies_when: shape == "circular"
    unit: kgf/cm^2
    formula: 0.85 * f_c + 4.0 * confining_pressure
checks:
  confinement:
    title: {en: Amount of confinement, zh: 圍束鋼筋量}
    cases:
      - when: shape in ("circular", "hollow_circular")
        then: rho_s >= rho_s_required
      - when: shape == "rectangular"
        then: all(A_sh >= A_sh_required for directions)
      - otherwise: zones_described and all(A_sh >= A_sh_required for zones)
  hoop_grade:
    title: {en: The hoops are no stronger than the main bars, zh: 圍束鋼筋之降伏強度不大於主筋}
    require: f_yh <= f_y
---
for_each: piers.directions
applies_when: is_concrete_column and shape == "rectangular"
rules:
  h_c:
    title: {en: Size of the core between the outer hoops' centres, zh: 柱心尺寸（至兩外側箍筋中心）}
    note: {en: "Measured across the legs that are counted, as C5.8.1.2 spells out.", zh: 取垂直於所計箍筋肢之方向，同 C5.8.1.2 之定義。}
    unit: cm
    range: (0, inf)
    formula: section_width - 2 * cover - hoop_diameter
  A_sh_required:
    title: {en: Area of legs required, zh: 所需箍筋總斷面積}
    ref: [(5-7), (5-8)]
    unit: cm^2
    unsafe: lower
    formula: >-
      max(cover_loss = 0.30 * hoop_spacing * h_c * f_c / f_yh * (A_g / A_c - 1),
          axial_force = hoop_spacing * h_c * axial_confinement(P_u, A_g))
---
clause: C5.3.4
for_each: piers
applies_when: is_concrete_column and not is_round
inputs:
  hook_angle:
    title: {en: Bend of the hoops' hooks, zh: 箍筋彎鉤角度}
    unit: deg
    range: [0, 360]
    plausible: [45, 180]
  hook_extension:
    title: {en: Extension of the hooks into the core, zh: 彎鉤延伸長度}
    unit: cm
    range: "[0, inf)"
    plausible: [4, 50]
checks:
  hooks:
    title: {en: Hooks of the hoops, zh: 箍筋彎鉤}
    applies_when: given(hook_angle) and given(hook_extension)
    note:
      en: This measures the anchorage that 5.3.4 requires. Without hooks, hoops_detailed stands in for it.
      zh: 此為 5.3.4 節錨定要求之檢核方式；未輸入彎鉤時，由 hoops_detailed 判斷。
    require: hook_angle >= 135 [deg] and hook_extension >= max(6 * hoop_diameter, 7.5 [cm])

clause: "8.4"
title: {en: Shear failure, zh: 剪力破壞}
for_each: sections
applies_when: kind != "panel"
rules:
  d:
    title: {en: Effective depth, zh: 有效深度}
    unit: cm
    range: (0, inf)
    unsafe: higher
    tolerance: 5 %
    formula: D - bar_cover
  V_s:
    title: {en: Shear strength of the hoops, zh: 箍筋之抗剪強度}
    ref: (8.2)
    unit: tf
    range: "[0, inf)"
    unsafe: higher
    tolerance: 5 %
    formula: legs * pi * d_hoop^2 / 4 * f_yh * d / s
  V_i:
    title: {en: Shear strength before it falls, zh: 遞減前之抗剪強度}
    ref: (8.1)
    unit: tf
    range: (0, inf)
    unsafe: higher
    tolerance: 5 %
    formula: V_s + 0.53 * sqrt(F_c in [kgf/cm^2]) [kgf/cm^2] * b * d
---
for_each: frames
inputs:
  curve_has_shear_failure:
    title: {en: A member reaches its falling shear strength on the imported curve, zh: 匯入之曲線上有構材達遞減後之抗剪強度}
    type: bool
    note:
      en: "The pack's own relation: a displacement for the failure, within the curve, says that there is one."
      zh: 本規則包自訂之關係：已輸入曲線範圍內之剪力破壞位移即表示有剪力破壞。
    unsafe: lower
    agrees_with:
      - {value: "true", when: "Delta_shear_failure <= item(pushes, 1).Delta_u"}
  Delta_shear_failure:
    title: {en: Roof displacement at which it does, zh: 發生該剪力破壞時之屋頂位移}
    unit: cm
    range: (0, inf)
    plausible: [0.05, 200]
    note:
      en: "The pack's own relation: it lies on the curve."
      zh: 本規則包自訂之關係：須位於曲線範圍內。
    unsafe: higher
    agrees_with: max(abs(Delta) for Delta in item(pushes, 1).displacements)
---
for_each: frames.pushes
applies_when: is_made
collections:
  shears:
    title: {en: Shear of each member along the push, zh: 各構材於側推過程中之剪力}
    count: count(members)
    applies_when: is_made and has_members
rules:
  Delta_shear:
    title: {en: Roof displacement at the first shear failure, zh: 首次剪力破壞時之屋頂位移}
    unit: cm
    range: "[0, inf)"
    applies_when: has_members or curve_has_shear_failure
    unsafe: higher
    formula: min(Delta_failure for shears if applies(Delta_failure)) if has_members else Delta_shear_failure
  shear_member:
    title: {en: Member that first fails in shear, zh: 最先剪力破壞之構材}
    result: true
    applies_when: has_members and decides and applies(Delta_shear)
    formula: argmin(Delta_failure for shears if applies(Delta_failure)).member.id
  A_shear:
    title: {en: Ground acceleration at shear failure, zh: 剪力破壞之地表加速度}
    unit: g
    range: "[0, inf)"
    unsafe: higher
    applies_when: applies(Delta_shear) and Delta_shear <= Delta_u
    formula: acceleration_at(Delta_shear)
---
for_each: frames.pushes.shears
rules:
  member:
    title: {en: Member, zh: 構材}
    formula: item(members, index)
---
for_each: frames.pushes.shears
applies_when: not member.is_panel
rules:
  mu_mu:
    title: {en: Member ductility at which the strength has fully fallen, zh: 抗剪強度遞減終止時之構材韌性比}
    ref: (8.3)
    range: "[2, inf)"
    unsafe: higher
    formula: 2 + 0.75 * at(run.shear_spans, index) / member.section.D
  N_least:
    title: {en: Least compression along the push, zh: 側推過程中之最小軸壓力}
    unit: tf
    formula: >-
      min(force for force in pushover_member(run = run.run, member = index).axial_forces)
      - (member.N_cross if member.is_column else 0)
  V_f:
    title: {en: Shear strength once it has fallen, zh: 遞減後之抗剪強度}
    ref: (8.2)
    unit: tf
    range: "[0, inf)"
    unsafe: higher
    jump: The concrete's share is kept or lost whole.
    cases:
      - {when: N_least / member.A > 0.1 * member.section.F_c, then: member.section.V_i}
      - {otherwise: member.section.V_s}
  overstrength:
    title: {en: The section's greatest moment over the hinge's, zh: 斷面最大彎矩與塑鉸極限彎矩之比}
    note:
      en: The two-line hinge misses the section's peak and its shear. The strength after yield is divided by this to make up for it.
      zh: 雙線性塑鉸未反映斷面之最大彎矩及其剪力，故降伏後之抗剪強度除以此值。
    range: "[1, inf)"
    formula: max(max(M_max / M_u for member.senses), 1)
  Delta_failure:
    title: {en: Roof displacement when the member fails in shear, zh: 構材剪力破壞時之屋頂位移}
    ref: C8.4
    unit: cm
    range: "[0, inf)"
    unsafe: higher
    formula: >-
      pushover_member(run = run.run, member = index, ductility_points = list(1, 2, mu_mu),
      shear_strengths = list(member.section.V_i, member.section.V_i / overstrength, V_f / overstrength)).failure_displacement

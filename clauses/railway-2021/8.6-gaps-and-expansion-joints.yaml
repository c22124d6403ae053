clause: "8.6"
title: {en: Gaps at girder ends, zh: 梁端間隙}
for_each: girder_ends
inputs:
  S_B:
    title: {en: Gap provided, zh: 梁端間隙}
    unit: cm
    range: "[0, inf)"
    plausible: [2, 120]
  L_A:
    title: {en: Allowance for construction error, zh: 施工誤差之餘裕量}
    unit: cm
    range: "[0, inf)"
    plausible: [0.5, 5]
    default: 1.5 cm
  shortened_gap:
    title: {en: The gap is shortened as C8.6 allows, zh: 依 C8.6 採用較短之梁端間隙}
    type: bool
    default: false
tables:
  phase_factors:
    title: {en: Factor for the difference in period, zh: 週期差之調整係數}
    ref: table 8-2
    keys: {period_ratio: band}
    values: {c_phi: ""}
    outside: error
    rows:
      - ["[0, 0.1]", 1.0]
      - ["(0.1, 0.8]", 1.4]
      - ["(0.8, 1.0]", 1.0]
rules:
  c_phi:
    title: {en: Factor for the difference in period, zh: 週期差之調整係數}
    note: {en: An isolated bridge's periods are the effective ones., zh: 隔震橋之週期取有效振動週期。}
    applies_when: support == "pier"
    range: "[1, inf)"
    unsafe: lower
    formula: phase_factors(abs(unit.T - adjacent_unit.T) / max(unit.T, adjacent_unit.T))
  u_S:
    title: {en: Relative movement at level II, zh: 等級 II 地震引致之最大相對變位}
    note: {en: "The greater of the two units', and any lateral spreading.", zh: 取兩振動單元之大者，並含地盤流動化之位移。}
    unit: cm
    range: "[0, inf)"
    unsafe: lower
    tolerance: 10 %
    formula: (max(unit.u_II, adjacent_unit.u_II) if support == "pier" else unit.u_II) + (u_spreading if may_spread else 0)
  S_B_required:
    title: {en: Gap required, zh: 所需梁端間隙}
    unit: cm
    unsafe: lower
    cases:
      - when: shortened_gap
        then: L_E_required
        ref: C8.6
        note: {en: The girders may pound at level II but not at level I., zh: 容許等級 II 地震下碰撞，但等級 I 地震下不得碰撞。}
      - when: not shortened_gap and support == "abutment"
        then: u_S + L_A
        ref: (8-12)
      - when: not shortened_gap and support == "pier"
        then: c_phi * u_S + L_A
        ref: (8-13)
checks:
  gap:
    title: {en: Gap at the girder's end, zh: 梁端間隙}
    require: S_B >= S_B_required
  shortened_gap_justified:
    title: {en: Grounds for a shorter gap, zh: 採用較短間隙之條件}
    ref: C8.6
    applies_when: shortened_gap
    ask:
      en: Is the bridge without isolation, the full gap impractical, and its seismic performance unharmed by pounding?
      zh: 本橋是否非隔震橋、足額間隙確不可行，且碰撞不影響其耐震性能？
---
clause: "8.7"
title: {en: Movement of expansion joints, zh: 伸縮裝置之設計伸縮量}
for_each: girder_ends
inputs:
  L_E:
    title: {en: Design movement of the expansion joint, zh: 伸縮裝置之設計伸縮量}
    unit: cm
    range: "[0, inf)"
    plausible: [1, 90]
  L_E_service:
    title: {en: Movement needed in service, zh: 常時之設計伸縮量}
    note:
      en: By section 5.12 of the railway bridge design code. This pack's own limit for a slip is 0.03 % of a movable end's span.
      zh: 依鐵路橋梁設計規範 5.12 節。本規則集自訂之誤填界限：活動端不小於跨徑之 0.03 %。
    unit: cm
    range: "[0, inf)"
    plausible: [0, 60]
    agrees_with:
      - value: 0.03 [%] * L
        when: bearing == "movable" and L_E_service > 0
        unsafe: lower
rules:
  u_J:
    title: {en: Relative movement at level I, zh: 等級 I 地震引致之最大相對變位}
    unit: cm
    range: "[0, inf)"
    unsafe: lower
    tolerance: 10 %
    formula: max(unit.u_I, adjacent_unit.u_I) if support == "pier" else unit.u_I
  L_E_required:
    title: {en: Seismic movement required, zh: 地震時所需伸縮量}
    unit: cm
    unsafe: lower
    cases:
      - when: support == "abutment"
        then: u_J + L_A
        ref: (8-14)
      - otherwise: c_phi * u_J + L_A
        ref: (8-15)
checks:
  expansion_joint:
    title: {en: Movement of the expansion joint, zh: 伸縮裝置之伸縮量}
    require: L_E >= max(L_E_required, L_E_service)

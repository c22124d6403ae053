clause: "3.3.1"
title: {en: Stability of a gravity quay, zh: 重力式碼頭之安定計算}
collections:
  blocks:
    title: {en: "Rectangles of the wall's section, with its fill and all that moves with it", zh: 壁體斷面之矩形分塊（含填料及隨壁體運動之土壤與載重）}
    applies_when: structure == "gravity" and is_pseudo_static
---
for_each: blocks
inputs:
  width:
    title: {en: Width, zh: 寬度}
    unit: m
    range: (0, inf)
    plausible: [0.2, 45]
  height:
    title: {en: Height, zh: 高度}
    unit: m
    range: (0, inf)
    plausible: [0.2, 30]
  x:
    title: {en: Distance of its seaward face from the toe, zh: 海側面至前趾之距離}
    unit: m
    range: "[0, inf)"
    plausible: [0, 45]
  z:
    title: {en: Height of its underside above the base, zh: 底面距基底之高度}
    unit: m
    range: "[0, inf)"
    plausible: [0, 30]
  gamma:
    title: {en: "Total unit weight, without buoyancy", zh: 總單位重（不扣浮力）}
    unit: kN/m^3
    range: (0, inf)
    plausible: [15, 25]
rules:
  weight:
    title: {en: Weight per unit length, zh: 單位長度重量}
    unit: kN/m
    unsafe: higher
    formula: gamma * width * height
---
applies_when: structure == "gravity" and is_pseudo_static
inputs:
  B:
    title: {en: Width of the base, zh: 壁體底寬}
    unit: m
    range: (0, inf)
    plausible: [2, 45]
    note:
      en: The blocks reach the heel. The relation is the pack's own.
      zh: 分塊應達後踵。此關係為本規則集自訂。
    agrees_with:
      - value: max(x + width for blocks)
        unsafe: higher
        tolerance: 15 %
  H_sub:
    title: {en: Height of the residual water above the base, zh: 殘留水位之高度}
    plausible: [2, 28]
    note:
      en: Step 2. The paper gives no formula for it. That it is no lower than the sea is the pack's own relation.
      zh: 步驟 2；論文未提供計算式。不低於海水位之關係為本規則集自訂。
    unit: m
    range: "[0, inf)"
    agrees_with:
      - value: H_w
        unsafe: lower
        tolerance: 5 %
  delta:
    title: {en: Friction angle between wall and backfill, zh: 壁面與背填土間之摩擦角}
    unit: deg
    range: "[0, 30]"
    plausible: [0, 25]
  mu_b:
    title: {en: Friction coefficient under the base, zh: 壁體與基礎接觸面之摩擦係數}
    range: (0, inf)
    plausible: [0.4, 0.8]
  q_sur:
    title: {en: Surcharge on the backfill during the earthquake, zh: 地震時之超載}
    unit: kPa
    range: "[0, inf)"
    plausible: [0, 60]
  h_ae:
    title: {en: Height of the earth thrust above the base, zh: 主動土壓合力距基底之高度}
    plausible: [1, 18]
    note:
      en: The paper does not place the thrust. That it is no lower than a third of the height is the pack's own relation.
      zh: 論文未規定作用點。不低於壁高三分之一之關係為本規則集自訂。
    unit: m
    range: (0, inf)
    agrees_with:
      - value: H / 3
        unsafe: lower
        tolerance: 10 %
  k_v_ratio:
    title: {en: Vertical over horizontal seismic coefficient, zh: 垂直與水平地震係數之比}
    plausible: [0, 0.7]
    note: {en: "It acts upward. Eurocode takes 0.5, by (26).", zh: 以向上計。歐洲規範依式 (26) 取 0.5。}
    range: "[0, 1]"
  P_bollard:
    title: {en: "Bollard pull per unit length, acting at the top", zh: 繫船柱單位長度拉力（作用於壁頂）}
    unit: kN/m
    range: "[0, inf)"
    plausible: [0, 150]
  surcharge_reading:
    title: {en: Surcharge term of (4), zh: 式 (4) 之超載項}
    choices:
      equilibrium: {en: "2 q/H, as the wedge's equilibrium gives", zh: 依土楔平衡取 2 q/H}
      printed: {en: "q/H, as printed", zh: 依原文取 q/H}
    default: equilibrium
    reading: true
functions:
  seismic_angle:
    title: {en: Seismic angle, zh: 地震合成角}
    ref: (5)
    takes: {k_h: {range: "[0, inf)"}}
    unit: deg
    formula: atan2(apparent_ratio * k_h, 1 - k_v_ratio * k_h)
    erratum:
      printed: tan⁻¹ k′_h
      encoded: tan⁻¹ (k′_h / (1 − k_v))
      why:
        en: Only this agrees with a trial wedge when (4) carries 1 − k_v. The two are the same at k_v = 0.
        zh: 式 (4) 含 1 − k_v 時，須如此方與試算土楔法一致；k_v = 0 時兩者相同。
  active_coefficient:
    title: {en: Mononobe–Okabe active coefficient, zh: 地震主動土壓係數}
    ref: (3)
    takes: {psi: deg}
    cases:
      - when: psi <= phi_eq
        then: >-
          cos(phi_eq - psi)^2 / (cos(psi) * cos(psi + delta)
          * (1 + sqrt(sin(phi_eq + delta) * sin(max(phi_eq - psi, 0)) / cos(psi + delta)))^2)
      - otherwise:
          error: {en: No wedge is in equilibrium once ψ exceeds φ., zh: ψ 大於 φ 時土楔無法平衡。}
  active_thrust:
    title: {en: Active thrust, zh: 主動土壓}
    ref: (4)
    takes: {k_h: {range: "[0, inf)"}}
    unit: kN/m
    where:
      q: 2 * q_sur if surcharge_reading == "equilibrium" else q_sur
    formula: active_coefficient(seismic_angle(k_h)) * 1 / 2 * (gamma_eq + q / H) * (1 - k_v_ratio * k_h) * H^2
    erratum:
      printed: γ_eq + q_sur / H
      encoded: {en: "γ_eq + 2 q_sur / H, unless surcharge_reading is printed", zh: γ_eq + 2 q_sur / H（surcharge_reading 為 printed 時依原文）}
      why:
        en: A surcharge adds K q H, as a trial wedge shows and (7) assumes. The printed term gives half of that.
        zh: 由試算土楔法及式 (7) 可知超載之土壓為 K q H，原式僅得其半。
  dynamic_water:
    title: {en: Westergaard's hydrodynamic force, zh: 地震時動水壓}
    ref: (10)
    takes: {k_h: {range: "[0, inf)"}}
    unit: kN/m
    formula: 7 / 12 * k_h * gamma_w * H_w^2
    erratum:
      printed: {en: Lost., zh: 缺漏。}
      encoded: {en: "7/12 k_h γ_w H_w², acting 3/5 H_w below the surface", zh: 7/12 k_h γ_w H_w²，作用於水面下 3/5 H_w}
      why:
        en: Section 2.9.4 of 日本港灣構造物設計準則介紹 in the same volume gives it, and (33) has the same term.
        zh: 同論文集〈日本港灣構造物設計準則介紹〉2.9.4 節載有此式，式 (33) 亦有相同之項。
  driving_force:
    title: {en: Horizontal force (step 5), zh: 水平合力（步驟 5）}
    takes: {k_h: {range: "[0, inf)"}}
    unit: kN/m
    formula: k_h * W_wall + active_thrust(k_h) * cos(delta) + dynamic_water(k_h) + P_residual + P_bollard
  resisting_force:
    title: {en: Friction under the vertical force (step 6), zh: 垂直合力之摩擦抵抗（步驟 6）}
    takes: {k_h: {range: "[0, inf)"}}
    unit: kN/m
    formula: mu_b * ((1 - k_v_ratio * k_h) * W_wall + active_thrust(k_h) * sin(delta) - U)
  driving_moment:
    title: {en: Moment of the horizontal forces about the toe, zh: 水平力對前趾之傾覆力矩}
    takes: {k_h: {range: "[0, inf)"}}
    unit: kN*m/m
    formula: >-
      k_h * W_wall * z_wall + active_thrust(k_h) * cos(delta) * h_ae + dynamic_water(k_h) * (1 - 3 / 5) * H_w
      + M_residual + P_bollard * H
  resisting_moment:
    title: {en: Moment of the vertical forces about the toe, zh: 垂直力對前趾之抵抗力矩}
    takes: {k_h: {range: "[0, inf)"}}
    unit: kN*m/m
    formula: (1 - k_v_ratio * k_h) * W_wall * x_wall + active_thrust(k_h) * sin(delta) * B - M_U
  sliding_margin:
    title: {en: Margin against sliding (step 8), zh: 抗滑動餘裕（步驟 8）}
    takes: {k_h: {range: "[0, inf)"}}
    unit: kN/m
    formula: resisting_force(k_h) - F_ss_limit * driving_force(k_h)
  overturning_margin:
    title: {en: Margin against overturning (step 8), zh: 抗傾覆餘裕（步驟 8）}
    takes: {k_h: {range: "[0, inf)"}}
    unit: kN*m/m
    formula: resisting_moment(k_h) - F_so_limit * driving_moment(k_h)
rules:
  H_sur:
    title: {en: Height from the residual water to the top, zh: 殘留水位至碼頭頂之高度}
    unit: m
    cases:
      - when: H_sub <= H and H_w <= H
        then: H - H_sub
      - otherwise:
          error: {en: The water stands above the top of the wall., zh: 水位高於碼頭頂。}
  gamma_eq:
    title: {en: Equivalent unit weight of the backfill, zh: 背填土壤之等值單位重}
    ref: (6)
    unit: kN/m^3
    unsafe: lower
    formula: gamma_wet * (1 - (H_sub / H)^2) + gamma_b * (H_sub / H)^2
  apparent_ratio:
    title: {en: Apparent over actual seismic coefficient, zh: 修正後地震係數與 k_h 之比}
    jump: Equation (8) leaves out the surcharge, so it exceeds the limit of (7) where there is one.
    unsafe: lower
    cases:
      - when: H_sur > 0
        then: >-
          (q_sur * H + 1 / 2 * gamma_wet * H_sur^2 + gamma_wet * H_sub * H_sur + 1 / 2 * gamma_sat * H_sub^2)
          / (q_sur * H + 1 / 2 * gamma_wet * H_sur^2 + gamma_wet * H_sub * H_sur + 1 / 2 * gamma_b * H_sub^2)
        ref: (7)
      - otherwise: gamma_sat / gamma_b
        ref: (8)
  W_wall:
    title: {en: Weight of the wall per unit length, zh: 壁體單位長度重量}
    unit: kN/m
    range: (0, inf)
    unsafe: higher
    tolerance: 2 %
    formula: sum(weight for blocks)
  x_wall:
    title: {en: Distance of its centroid from the toe, zh: 壁體重心至前趾之距離}
    unit: m
    range: (0, inf)
    unsafe: higher
    tolerance: 2 %
    cases:
      - when: all(x + width <= B for blocks)
        then: sum(weight * (x + width / 2) for blocks) / sum(weight for blocks)
      - otherwise:
          error: {en: A block reaches behind the heel., zh: 有分塊超出後踵。}
  z_wall:
    title: {en: Height of its centroid, zh: 壁體重心高度}
    unit: m
    range: (0, inf)
    unsafe: lower
    tolerance: 2 %
    formula: sum(weight * (z + height / 2) for blocks) / sum(weight for blocks)
  P_residual:
    title: {en: Residual water force (step 7), zh: 殘留水壓合力（步驟 7）}
    note: {en: The hydrostatic force behind less that in front., zh: 壁後與壁前靜水壓合力之差。}
    unit: kN/m
    unsafe: lower
    formula: gamma_w * (H_sub^2 - H_w^2) / 2
  M_residual:
    title: {en: Its moment about the toe, zh: 殘留水壓對前趾之力矩}
    unit: kN*m/m
    unsafe: lower
    formula: gamma_w * (H_sub^3 - H_w^3) / 6
  U:
    title: {en: Uplift (step 7), zh: 上揚力（步驟 7）}
    note:
      en: The whole water pressure under the base, linear from toe to heel, so it includes buoyancy.
      zh: 基底之全部水壓（含浮力），由前趾至後踵呈線性分布。
    unit: kN/m
    unsafe: lower
    formula: gamma_w * (H_w + H_sub) / 2 * B
  M_U:
    title: {en: Moment of the uplift about the toe, zh: 上揚力對前趾之力矩}
    unit: kN*m/m
    unsafe: lower
    formula: gamma_w * (H_w + 2 * H_sub) * B^2 / 6
  F_ss_limit:
    title: {en: Safety factor at which sliding is critical, zh: 滑動之臨界安全係數}
    unsafe: lower
    formula: 1.0
  F_so_limit:
    title: {en: Safety factor at which overturning is critical, zh: 傾覆之臨界安全係數}
    unsafe: lower
    formula: 1.1
  k_backfill:
    title: {en: Coefficient at which the backfill itself slides, zh: 背填土本身滑動之地震係數}
    note: {en: "Here ψ reaches φ, and (3) ends.", zh: 此時 ψ 等於 φ，為式 (3) 之適用上限。}
    unsafe: higher
    formula: tan(phi_eq) / (apparent_ratio + k_v_ratio * tan(phi_eq))
  k_sliding:
    title: {en: Coefficient at which the wall slides (step 9), zh: 臨界滑動之地震係數（步驟 9）}
    unsafe: higher
    tolerance: 2 %
    first_match: true
    cases:
      - when: sliding_margin(0) <= 0
        then: 0
      - when: sliding_margin(k_backfill) <= 0
        then: root(sliding_margin(k_h) for k_h in 0 .. k_backfill)
      - otherwise:
          not_applicable: {en: The backfill slides first., zh: 背填土先行滑動。}
  k_overturning:
    title: {en: Coefficient at which the wall overturns (step 9), zh: 臨界傾覆之地震係數（步驟 9）}
    unsafe: higher
    tolerance: 2 %
    first_match: true
    cases:
      - when: overturning_margin(0) <= 0
        then: 0
      - when: overturning_margin(k_weakest) <= 0
        then: root(overturning_margin(k_h) for k_h in 0 .. k_weakest)
      - otherwise:
          not_applicable: {en: The backfill slides first., zh: 背填土先行滑動。}
  k_weakest:
    title: {en: Coefficient of the least margin against overturning, zh: 抗傾覆餘裕最小時之地震係數}
    note:
      en: Wall friction on a wide base can raise the margin again as the thrust grows.
      zh: 底寬較大時，壁面摩擦可使餘裕隨土壓增加而回升。
    formula: argmin(overturning_margin(k_h) for k_h in 0 .. k_backfill)
  critical_mode:
    title: {en: Mode that sets the critical coefficient, zh: 控制臨界地震係數之破壞模式}
    applies_when: not given(k_t) or known(k_sliding) or known(k_overturning)
    result: true
    choices:
      sliding: {en: Sliding, zh: 滑動}
      overturning: {en: Overturning, zh: 傾覆}
      backfill: {en: Sliding of the backfill, zh: 背填土滑動}
    first_match: true
    cases:
      - when: applies(k_sliding) and k_sliding == min(k_sliding, optional(k_overturning), k_backfill)
        then: sliding
      - when: applies(k_overturning) and k_overturning <= k_backfill
        then: overturning
      - otherwise: backfill
checks:
  blocks_apart:
    title: {en: No two blocks overlap, zh: 各分塊互不重疊}
    note:
      en: Weigh a caisson with its fill as one block, or divide it. The 2 cm for rounding is the pack's own.
      zh: 沉箱與填料請合為一塊計重，或分割為互不重疊之分塊。2 cm 之進位容許差為本規則集自訂。
    applies_when: given(blocks)
    require: >-
      all(all(min(a.x + a.width, b.x + b.width) - max(a.x, b.x) <= 2 [cm]
      or min(a.z + a.height, b.z + b.height) - max(a.z, b.z) <= 2 [cm]
      for b in blocks if b.index != a.index) for a in blocks)
    has_ratio: false
  foundation_stable:
    title: {en: Stability of the foundation, zh: 基礎穩定性}
    ask:
      en: Do the foundation's bearing capacity and overall stability hold up to the critical coefficient k_t?
      zh: 地震係數達 k_t 時，基礎承載力及整體穩定是否仍足夠？
plots:
  stability:
    title: {en: Horizontal force and friction against the coefficient, zh: 水平合力、摩擦抵抗與地震係數}
    x: {title: {en: Seismic coefficient, zh: 地震係數}}
    y: {title: {en: Force, zh: 力}, unit: kN/m}
    series:
      - title: {en: Horizontal force, zh: 水平合力}
        x: steps(0, k_backfill, 41)
        y: list(driving_force(k_h) for k_h in steps(0, k_backfill, 41))
      - title: {en: Friction, zh: 摩擦抵抗}
        x: steps(0, k_backfill, 41)
        y: list(resisting_force(k_h) for k_h in steps(0, k_backfill, 41))
        style: dashed
---
title: {en: A gravity quay at the design coefficient, zh: 重力式碼頭於設計地震係數下之安定}
advisory: true
applies_when: structure == "gravity" and is_pseudo_static and not given(k_t) and k_e <= k_backfill
rules:
  k_h_apparent:
    title: {en: Apparent seismic coefficient, zh: 修正後之地震係數}
    formula: apparent_ratio * k_e
  psi:
    title: {en: Seismic angle, zh: 地震合成角}
    unit: deg
    formula: seismic_angle(k_e)
  K_ae:
    title: {en: Seismic active coefficient, zh: 地震主動土壓係數}
    unsafe: lower
    formula: active_coefficient(psi)
  P_ae:
    title: {en: Active thrust, zh: 主動土壓}
    unit: kN/m
    unsafe: lower
    formula: active_thrust(k_e)
  P_dw:
    title: {en: Hydrodynamic force, zh: 動水壓合力}
    unit: kN/m
    unsafe: lower
    formula: dynamic_water(k_e)
  F_ss:
    title: {en: Safety factor against sliding, zh: 滑動安全係數}
    unsafe: higher
    formula: resisting_force(k_e) / driving_force(k_e)
  F_so:
    title: {en: Safety factor against overturning, zh: 傾覆安全係數}
    unsafe: higher
    formula: resisting_moment(k_e) / driving_moment(k_e)
checks:
  sliding:
    title: {en: Sliding at the design coefficient, zh: 設計地震係數下之滑動}
    note:
      en: >-
        Step 8 defines the critical state. The objective is judged on displacement, and degrees II and III allow a
        wall to pass that state.
      zh: 步驟 8 用以界定臨界狀態。功能目標係以變位判定，等級 II、III 容許壁體超過臨界狀態。
    require: F_ss > F_ss_limit
  overturning:
    title: {en: Overturning at the design coefficient, zh: 設計地震係數下之傾覆}
    require: F_so > F_so_limit

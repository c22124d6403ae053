clause: "8"
title: {en: Inputs of detailed analysis, zh: 詳細分析評估之輸入}
for_each: sections
checks:
  bars_fit:
    title: {en: The bars suit the section, zh: 主筋量與斷面相稱}
    note:
      en: "The pack's own check of the inputs: those on one face are 0.1 % to 4 % of it."
      zh: 本規則包自訂之輸入檢核：單側主筋為斷面之 0.1 % 至 4 %。
    applies_when: kind != "panel" and known(a_top) and known(b * D)
    has_ratio: false
    require: 0.001 <= a_top / (b * D) <= 0.04 and (not given(a_bottom) or a_bottom / (b * D) <= 0.04)
---
for_each: storeys
checks:
  mass_centre_fits:
    title: {en: The centre of mass lies among the frames, zh: 質心位於構架範圍內}
    note:
      en: "The pack's own check of the inputs: it is no further from any line than the plan's dimension and a tenth."
      zh: 本規則包自訂之輸入檢核：與任一軸線之距離不超過平面尺度之 1.1 倍。
    applies_when: given(lines) and known(x_mass + y_mass) and all(known(length) for directions)
    has_ratio: false
    require: >-
      all(abs(l.coordinate - (y_mass if l.frame.direction.id == "X" else x_mass)) <= 1.1 * item(directions, 3 -
      l.frame.direction.index).length for l in lines)
---
for_each: frames
checks:
  bays_fit:
    title: {en: The bays fit in the plan, zh: 跨度與平面尺度相稱}
    note:
      en: "The pack's own check of the inputs: the frame is at most a tenth longer than the building."
      zh: 本規則包自訂之輸入檢核：構架全長不超過建築物長度之 1.1 倍。
    applies_when: given(bays) and known(direction.length)
    has_ratio: false
    require: sum(bay for bay in bays) <= 1.1 * direction.length
---
for_each: frames.pushes
checks:
  forces_fit_period:
    title: {en: The forces suit the curve and the period, zh: 地震力與側推曲線及周期相稱}
    note:
      en: "The pack's own check of the inputs: on the curve they move the roof by at least 0.7 of the spectral displacement."
      zh: 本規則包自訂之輸入檢核：依曲線求得之屋頂位移不小於譜位移之 0.7 倍。
    applies_when: is_made and not has_members and known(V_elastic) and known(S_a(T))
    has_ratio: false
    require: V_elastic / stiffness >= 0.7 * S_a(T) * A_elastic * (T / (2 * pi))^2
  curve_is_orderly:
    title: {en: The imported curve has no stray point, zh: 匯入之曲線無異常點}
    note:
      en: "The pack's own check of the inputs: it does not run far back while the force rises, nor is it four times as steep before first yield as at it."
      zh: 本規則包自訂之輸入檢核：地震力增加時位移不大幅倒退，且開始降伏前之斜率不超過割線勁度之 4 倍。
    applies_when: is_made and not has_members
    has_ratio: false
    require: >-
      not any(abs(at(base_shears, k + 1)) > abs(at(base_shears, k)) > V_y and abs(at(displacements, k + 1)) < 0.8 *
      abs(at(displacements, k)) for k in steps(1, len(base_shears) - 1, len(base_shears) - 1)) and
      all(abs(at(base_shears, k)) <= 4 * stiffness * abs(at(displacements, k) - at(displacements, 1)) + V_y / 10 for k
      in steps(1, len(base_shears), len(base_shears)) if abs(at(displacements, k)) < Delta_y)

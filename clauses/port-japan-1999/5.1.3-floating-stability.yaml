clause: "5.1.3"
title: {en: Stability afloat, zh: 浮遊安定}
applies_when: is_caisson and floated
inputs:
  floated:
    title: {en: The caisson floats unaided to its place, zh: 沉箱以自力浮遊拖放}
    type: bool
  caisson_length:
    title: {en: Length of the caisson, zh: 沉箱長度}
    unit: m
    range: (0, inf)
    plausible: [5, 100]
  caisson_height:
    title: {en: Height of the caisson, zh: 沉箱高度}
    unit: m
    range: (0, inf)
    plausible: [3, 35]
    note:
      en: The caisson ends at or below the crown. The relation is the pack's own.
      zh: 沉箱頂不高於岸壁頂面。此關係為本規則集自訂。
    agrees_with:
      - value: H_wall
        when: structure == "caisson_quay"
        unsafe: higher
        tolerance: 5 %
  W_afloat:
    title: {en: "Weight afloat, with ballast", zh: 浮遊時重量（含壓艙）}
    unit: kN
    range: (0, inf)
    plausible: [1500, 200000]
  KG:
    title: {en: Height of the centre of gravity afloat, zh: 浮遊時重心距底面高度}
    unit: m
    range: (0, inf)
    plausible: [1, 16]
  I_ballast:
    title: {en: Second moments of any free water surfaces inside, zh: 艙內自由水面之面積二次矩總和}
    unit: m^4
    range: "[0, inf)"
    plausible: [0, 50000]
    note:
      en: Zero with solid ballast or none. Water ballast shifts as the caisson heels, so it is taken off I.
      zh: 無壓艙或採固體壓艙時為零；壓艙水隨傾斜移動，故自 I 中扣除。
rules:
  V_displaced:
    title: {en: Displaced volume, zh: 排水體積}
    unit: m^3
    range: (0, inf)
    formula: W_afloat / gamma_w
  draught:
    title: {en: Draught, zh: 吃水}
    unit: m
    range: (0, inf)
    formula: V_displaced / (caisson_length * caisson_width)
  I_waterplane:
    title: {en: Least second moment of the waterplane, zh: 吃水面最小面積二次矩}
    unit: m^4
    range: (0, inf)
    unsafe: higher
    formula: caisson_length * caisson_width * min(caisson_length, caisson_width)^2 / 12
  CG:
    title: {en: Height of the centre of gravity above that of buoyancy, zh: 重心與浮心之距離}
    unit: m
    unsafe: lower
    formula: KG - draught / 2
  GM:
    title: {en: Metacentric height, zh: 定傾高度}
    unit: m
    result: true
    unsafe: higher
    erratum:
      printed: {en: "1/V, and an illegible word after 0.05", zh: 1/V，且 0.05 之後字跡不明}
      encoded: {en: "I/V, and the draught", zh: I/V，及吃水}
      why:
        en: I/V is the metacentric radius, and both sides must be lengths.
        zh: I/V 為定傾半徑，且兩側因次須同為長度。
    formula: (I_waterplane - I_ballast) / V_displaced - CG
checks:
  freeboard:
    title: {en: The caisson floats, zh: 沉箱可自力浮起}
    clause: "5.1.2"
    require: draught < caisson_height
  floating_stability:
    title: {en: Stability afloat, zh: 浮遊安定檢核}
    require: GM > 0.05 * draught
  floats_level:
    title: {en: The caisson floats level, zh: 沉箱浮遊時無偏心傾斜}
    ask:
      en: Is the weight centred in plan, or is any eccentricity balanced by ballast in the right cells?
      zh: 沉箱平面上是否無偏心，或已於適當艙位壓艙予以平衡？

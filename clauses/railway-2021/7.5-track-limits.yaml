clause: "7.5"
title: {en: Limits on the track's discontinuities, zh: 軌道面不連續變位之限制}
inputs:
  train_speed:
    title: {en: Design speed, zh: 設計車速}
    unit: km/h
    range: (0, inf)
    plausible: [40, 400]
  track_offset:
    title: {en: Greatest lateral offset of the rails at any joint at level I, zh: 等級 I 地震下伸縮縫處之最大軌道錯位}
    note: {en: It comes from the play and deformation of the bearings., zh: 源自支承之間隙與變形。}
    unit: mm
    range: "[0, inf)"
    plausible: [0.5, 50]
rules:
  offset_limit:
    title: {en: Allowable offset, zh: 容許錯位}
    unit: mm
    range: (0, inf)
    unsafe: higher
    formula: track_limits(train_speed).offset
  fold_limit:
    title: {en: Allowable fold angle, zh: 容許轉折角}
    unit: mrad
    range: (0, inf)
    unsafe: higher
    formula: track_limits(train_speed).fold
  shift_limit_short:
    title: {en: Allowable parallel-shift angle up to a 10 m span, zh: 跨徑 10 m 以下之容許平行移動折角}
    unit: mrad
    range: (0, inf)
    unsafe: higher
    formula: track_limits(train_speed).shift_short
  shift_limit_long:
    title: {en: Allowable parallel-shift angle of a longer span, zh: 較長跨徑之容許平行移動折角}
    note:
      en: The table has no value between 10 and 30 m, so the stricter one for 30 m holds there.
      zh: 表列未含 10 至 30 m 之跨徑，取 30 m 之較嚴值。
    unit: mrad
    range: (0, inf)
    unsafe: higher
    formula: track_limits(train_speed).shift_long
checks:
  offset:
    title: {en: Offset of the track, zh: 軌道錯位}
    require: track_offset <= offset_limit
tables:
  track_limits:
    title: {en: Allowable discontinuities at level I, zh: 等級 I 地震下軌道面之容許不連續變位}
    ref: table 7-1
    note:
      en: A speed between two rows takes the faster. Above 260 km/h the case must give the limits.
      zh: 車速介於兩列之間時取較高車速之值；超過 260 km/h 時須自行輸入容許值。
    erratum:
      printed: {en: The headings are partly illegible, zh: 欄名部分無法辨識}
      encoded: {en: "Speed, offset, parallel shift for short and long spans, fold", zh: 車速、錯位、短跨與長跨之平行移動、轉折}
      why: {en: The legible characters and the units agree with this., zh: 與可辨識之文字及單位相符。}
    keys:
      speed: {match: band, unit: km/h}
    values: {offset: mm, shift_short: mrad, shift_long: mrad, fold: mrad}
    outside: missing
    rows:
      - ["(0, 130]", 14, 7.0, 7.0, 8.0]
      - ["(130, 160]", 12, 6.0, 6.0, 6.0]
      - ["(160, 210]", 10, 5.5, 3.5, 4.0]
      - ["(210, 260]", 8, 5.0, 3.0, 3.5]
---
for_each: piers
checks:
  fold_angle:
    title: {en: Fold angle of the track, zh: 軌道折角}
    ref: "7.1"
    require: theta <= fold_limit
  parallel_shift:
    title: {en: Parallel shift of the track, zh: 軌道平行移動折角}
    require: >-
      shift_behind <= (shift_limit_short if l_1 <= 10 [m] else shift_limit_long)
      and shift_ahead <= (shift_limit_short if l_2 <= 10 [m] else shift_limit_long)

clause: "8.6"
title: {en: Pounding and storey drift, zh: 建築物碰撞與層間變位}
inputs:
  drift_limit:
    title: {en: Limit of storey drift over storey height, zh: 極限層間變位角}
    note:
      en: The source gives no figure. Set it by what the non-structural parts can take.
      zh: 原文未訂數值，應依非結構體之極限變形能力訂定。
    unit: "%"
    range: (0, 10]
    plausible: [0.2, 4]
---
for_each: directions
applies_when: given(frames)
inputs:
  has_neighbour:
    title: {en: Another building stands close along this direction, zh: 本方向有緊鄰之建築物}
    type: bool
    note:
      en: "The pack's own relation: a gap that the frames can close says that there is one."
      zh: 本規則包自訂之關係：構架位移可達所輸入之間隔即表示有緊鄰建築物。
    unsafe: lower
    agrees_with:
      - {value: "true", when: "any(gap / 2 <= item(f.pushes, 1).Delta_u for f in frames if f.is_critical and f.direction.id == id)"}
  gap:
    title: {en: Gap to that building, zh: 與鄰棟建築物之間隔}
    unit: cm
    range: "[0, inf)"
    plausible: [0, 100]
rules:
  Delta_pounding:
    title: {en: Roof displacement at which the buildings pound, zh: 發生碰撞之極限屋頂位移}
    note: {en: The report's third meeting sets it at the middle of the gap., zh: 依報告第三次會議紀錄，取兩棟間之中心線。}
    unit: cm
    range: "[0, inf)"
    unsafe: higher
    applies_when: has_neighbour
    formula: gap / 2
---
for_each: frames
inputs:
  curve_reaches_drift_limit:
    title: {en: A storey reaches the drift limit on the imported curve, zh: 匯入之曲線上有樓層達極限層間變位}
    type: bool
    note:
      en: "The pack's own relation: some storey drifts at least as much as the whole height does."
      zh: 本規則包自訂之關係：必有樓層之層間變位角不小於全高之平均值。
    unsafe: lower
    agrees_with:
      - value: "true"
        when: item(pushes, 1).Delta_u > drift_limit * h_n or Delta_drift_limit <= item(pushes, 1).Delta_u
  Delta_drift_limit:
    title: {en: Roof displacement at which a storey does, zh: 達極限層間變位時之屋頂位移}
    unit: cm
    range: (0, inf)
    plausible: [0.3, 300]
    note:
      en: "The pack's own relation: it is at most the limit times the height."
      zh: 本規則包自訂之關係：不大於極限層間變位角與高度之積。
    unsafe: higher
    agrees_with: drift_limit * h_n
---
for_each: frames.pushes
applies_when: is_made
functions:
  drift_at:
    title: {en: Greatest storey drift ratio at a roof displacement, zh: 屋頂達某位移時之最大層間變位角}
    takes: {Delta: cm}
    formula: max(abs(ratio) for ratio in pushover_state(run = run.run, displacement = Delta).drift_ratios)
rules:
  A_pounding:
    title: {en: Ground acceleration at pounding, zh: 發生碰撞之地表加速度}
    unit: g
    range: "[0, inf)"
    unsafe: higher
    applies_when: applies(direction.Delta_pounding) and direction.Delta_pounding <= Delta_u
    formula: acceleration_at(direction.Delta_pounding)
  Delta_drift:
    title: {en: Roof displacement when a storey reaches the drift limit, zh: 層間變位達極限時之屋頂位移}
    unit: cm
    range: (0, inf)
    applies_when: drift_at(Delta_u) > drift_limit if has_members else curve_reaches_drift_limit
    unsafe: higher
    formula: root(drift_at(Delta) - drift_limit for Delta in 0 .. Delta_u) if has_members else Delta_drift_limit
  A_drift:
    title: {en: Ground acceleration at the drift limit, zh: 層間變位達極限之地表加速度}
    unit: g
    range: "[0, inf)"
    unsafe: higher
    applies_when: applies(Delta_drift) and Delta_drift <= Delta_u
    formula: acceleration_at(Delta_drift)

clause: "3.2.2"
title: {en: Importance factor, zh: 用途係數}
inputs:
  occupancy:
    title: {en: Use of the building, zh: 建築物用途}
    choices:
      essential: {en: Must work after a disaster, zh: 災害時必須維持機能之重要建築物}
      hazardous: {en: Stores much toxic or explosive material, zh: 儲存多量危險物品之建築物}
      public: {en: Used by the public, zh: 供公眾使用之建築物}
      ordinary: {en: Any other, zh: 其他建築物}
rules:
  I:
    title: {en: Importance factor, zh: 用途係數}
    ref: table 1
    range: "[1, inf)"
    plausible: [1, 1.5]
    unsafe: lower
    formula: importance_factors(occupancy)

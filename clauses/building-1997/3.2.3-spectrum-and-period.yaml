clause: "3.2.3"
title: {en: Normalised spectrum and period, zh: 工址正規化加速度反應譜係數與基本振動週期}
inputs:
  region:
    title: {en: Kind of site, zh: 工址類別}
    choices:
      general: {en: General site, zh: 一般工址}
      taipei_basin: {en: Taipei basin, zh: 臺北盆地}
  site_class:
    title: {en: Site class, zh: 地盤種類}
    choices:
      1: {en: Firm ground, zh: 第一類地盤, aliases: [第一類, 堅實地盤]}
      2: {en: Ordinary ground, zh: 第二類地盤, aliases: [第二類, 普通地盤]}
      3: {en: Soft ground, zh: 第三類地盤, aliases: [第三類, 軟弱地盤]}
  system:
    title: {en: Kind of structure for the empirical period, zh: 經驗週期之構造類別}
    choices:
      steel_frame: {en: Steel frame without walls or braces, zh: 鋼構造剛構架}
      rc_frame: {en: Reinforced-concrete frame without walls, zh: 鋼筋混凝土剛構架}
      src_frame: {en: Steel-reinforced-concrete frame without walls, zh: 鋼骨鋼筋混凝土剛構架}
      steel_ebf: {en: Steel frame with eccentric braces, zh: 鋼造偏心斜撐構架}
      other: {en: Any other building, zh: 其他建築物}
  h_n:
    title: {en: Height from the base to the roof, zh: 基面至屋頂面高度}
    aliases: [樓高]
    unit: m
    range: (0, inf)
    plausible: [2, 600]
  T_dyn:
    title: {en: Period from structural analysis, zh: 結構分析所得之基本振動週期}
    unit: s
    range: (0, inf)
    plausible: [0.02, 12]
    note:
      en: >-
        This pack's own comparison: a period from analysis is not a small part of the empirical one, nor several
        times it.
      zh: 本規則集自訂之比對：分析所得之週期不應遠小於經驗公式週期，亦不應為其數倍。
    agrees_with:
      - {value: T_code, unsafe: higher, tolerance: 300 %}
      - {value: T_code, unsafe: lower, tolerance: 80 %}
tables:
  plateau_ends:
    title: {en: Periods at which the plateau ends, zh: 反應譜平台結束之週期}
    clause: "4.2"
    keys: {site_class: exact}
    values: {T_0: s}
    outside: error
    rows:
      - [1, 0.333]
      - [2, 0.465]
      - [3, 0.611]
rules:
  T_code:
    title: {en: Empirical period, zh: 經驗公式週期}
    unit: s
    unsafe: higher
    cases:
      - when: system == "steel_frame"
        then: (0.085 * (h_n in [m])^(3/4)) [s]
      - when: system in ("rc_frame", "src_frame", "steel_ebf")
        then: (0.07 * (h_n in [m])^(3/4)) [s]
      - otherwise: (0.05 * (h_n in [m])^(3/4)) [s]
  T_max:
    title: {en: Longest period allowed, zh: 週期上限}
    unit: s
    unsafe: higher
    formula: 1.4 * T_code
  T:
    title: {en: Fundamental period, zh: 基本振動週期}
    unit: s
    range: (0, inf)
    result: true
    unsafe: higher
    plausible: [0.02, 12]
    tolerance: 5 %
    note:
      en: >-
        This pack's own comparison: it is not a small part of the empirical period.
      zh: 本規則集自訂之比對：不應遠小於經驗公式週期。
    agrees_with:
      - {value: T_code, unsafe: lower, tolerance: 75 %}
    cases:
      - when: given(T_dyn)
        then: min(T_max, T_dyn)
      - otherwise: T_code
        estimate: true
  T_0:
    title: {en: Period at which the plateau ends, zh: 反應譜平台結束之週期}
    clause: "4.2"
    unit: s
    range: (0.2, inf)
    plausible: [0.3, 1.7]
    cases:
      - when: region == "taipei_basin"
        then: 1.65 [s]
        note:
          en: The paper names 1.65 s for the basin in comparing this edition with the draft, and for the 1989 plateau.
          zh: 論文於比較本版與草案及敘述 78 年版之平台時，均以 1.65 秒為臺北盆地之分界。
      - otherwise: plateau_ends(site_class)
  C_max:
    title: {en: Plateau of the spectrum, zh: 反應譜之平台值}
    clause: "4.2"
    unsafe: lower
    cases:
      - when: region == "taipei_basin"
        then: 2.0
      - otherwise: 2.5
  C:
    title: {en: Normalised spectral acceleration, zh: 工址正規化加速度反應譜係數}
    range: (0, inf)
    plausible: [1, 2.5]
    jump: The end of the plateau is rounded to 0.465 s, where the curve is 2.499.
    unsafe: lower
    cases:
      - when: 0.2 [s] <= T <= T_0
        then: C_max
      - when: region == "general" and site_class == 2 and T > T_0 and 1.5 / (T in [s])^(2/3) >= 1
        then: 1.5 / (T in [s])^(2/3)
        ref: "5"
      - otherwise:
          missing: {en: The paper does not give C for this ground and period., zh: 論文未列此地盤與週期之 C 值。}
    erratum:
      printed: {en: The plateau with no start; the curve of class 2 with no end, zh: 平台未載起點；第二類地盤之曲線未載終點}
      encoded: {en: The plateau from 0.2 s; the curve down to C = 1, zh: 平台自 0.2 秒起；曲線至 C = 1 止}
      why:
        en: These bounds are this pack's own, not the code's. Beyond them it asks for C rather than extrapolate.
        zh: 此界限為本規則集所設，非規範規定；超出者要求輸入 C，不予外插。
checks:
  period_cap:
    title: {en: A supplied period is within the cap, zh: 自行輸入之週期未超過上限}
    applies_when: given(T)
    require: T <= T_max

clause: "2.3"
title: {en: Spectral coefficients of the zone, zh: 震區水平譜加速度係數}
inputs:
  county:
    title: {en: County or city, zh: 縣市}
    type: text
    one_of: {table: townships, column: county}
    spellings: {臺北縣: 新北市, 桃園縣: 桃園市, 臺中縣: 臺中市, 臺南縣: 臺南市, 高雄縣: 高雄市}
  township:
    title: {en: Township or district, zh: 鄉鎮市區}
    type: text
    one_of: {table: townships, column: township, within: [county], endings: 鄉鎮市區}
    spellings: {三民鄉: 那瑪夏區}
tables:
  townships:
    title: {en: Coefficients by township, zh: 各鄉鎮市區之震區水平譜加速度係數}
    ref: [table 2-1, table 2-6(b)]
    note:
      en: In Taipei and New Taipei they hold for the villages outside the basin.
      zh: 臺北市及新北市之值適用於盆地以外之里。
    keys: {county: exact, township: exact}
    values: {setting: text, S_S_D: "", S_1_D: "", S_S_M: "", S_1_M: ""}
    outside: error
    file: tables/townships.csv
rules:
  setting:
    title: {en: How the township is zoned, zh: 鄉鎮市區之震區劃分方式}
    choices:
      general: {en: General, zh: 一般區域}
      near_fault: {en: Listed as near a fault, zh: 鄰近斷層}
      taipei_basin: {en: Wholly in one basin zone, zh: 全區屬同一盆地微分區}
      by_village: {en: By village, zh: 依里劃分}
    formula: townships(county, township).setting
  region:
    title: {en: Kind of site, zh: 工址類別}
    choices:
      general: {en: General site, zh: 一般工址, aliases: [一般區域]}
      near_fault: {en: Near a fault, zh: 近斷層區域, aliases: [近斷層工址]}
      taipei_basin: {en: Taipei basin, zh: 臺北盆地}
    first_match: true
    note:
      en: >-
        This pack's own comparison: without a township, a site within 10 km of a listed fault is near it.
      zh: 本規則集自訂之比對：未輸入鄉鎮市區時，距表列斷層 10 km 以內者屬近斷層區域。
    agrees_with:
      - value: near_fault
        when: not given(township) and fault_distance < 10 [km]
    cases:
      - when: setting == "general"
        then: general
      - when: setting == "near_fault"
        then: near_fault
      - when: setting == "taipei_basin" or given(basin_zone)
        then: taipei_basin
      - when: listed(villages(county, township, village))
        then: '"general" if villages(county, township, village) == 0 else "taipei_basin"'
      - otherwise:
          missing:
            en: >-
              The village is in neither table 2-6(a) nor 2-6(b). Check its name, or read its zone from figure 2-1 and
              give basin_zone, or general as the region.
            zh: 該里未列於表 2-6(a) 及表 2-6(b)。請確認里名，或依圖 2-1 判定後輸入 basin_zone，或將 region 設為 general。
  S_S_D:
    title: {en: Zone's short-period design coefficient, zh: 震區短週期設計水平譜加速度係數}
    applies_when: region != "taipei_basin"
    range: (0, inf)
    unsafe: lower
    plausible: [0.35, 1.2]
    formula: townships(county, township).S_S_D
  S_1_D:
    title: {en: Zone's one-second design coefficient, zh: 震區一秒週期設計水平譜加速度係數}
    applies_when: region != "taipei_basin"
    range: (0, inf)
    unsafe: lower
    plausible: [0.2, 0.8]
    formula: townships(county, township).S_1_D
  S_S_M:
    title: {en: Zone's short-period maximum coefficient, zh: 震區短週期最大考量水平譜加速度係數}
    applies_when: region != "taipei_basin"
    range: (0, inf)
    unsafe: lower
    plausible: [0.5, 1.4]
    note:
      en: "This pack's own comparison: the maximum earthquake is no weaker than the design earthquake."
      zh: 本規則集自訂之比對：最大考量地震不小於設計地震。
    agrees_with:
      - {value: S_S_D, unsafe: lower}
    formula: townships(county, township).S_S_M
  S_1_M:
    title: {en: Zone's one-second maximum coefficient, zh: 震區一秒週期最大考量水平譜加速度係數}
    applies_when: region != "taipei_basin"
    range: (0, inf)
    unsafe: lower
    plausible: [0.25, 1]
    note:
      en: "This pack's own comparison: the maximum earthquake is no weaker than the design earthquake."
      zh: 本規則集自訂之比對：最大考量地震不小於設計地震。
    agrees_with:
      - {value: S_1_D, unsafe: lower}
    formula: townships(county, township).S_1_M

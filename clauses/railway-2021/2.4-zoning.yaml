clause: "2.4"
title: {en: Seismic zone of the site, zh: 工址所屬震區}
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
    # 三民鄉 was renamed. By its ending alone it would be taken for 三民區, in the city of Kaohsiung.
    spellings: {三民鄉: 那瑪夏區, 那瑪夏鄉: 那瑪夏區}
  village:
    title: {en: Village (Taipei and New Taipei only), zh: 里}
    aliases: [村里]
    type: text
    spellings: {五峯里: 五峰里, 峯廷里: 峰廷里, 公舘里: 公館里, 瓦磘里: 瓦瓦里, 灰磘里: 灰灰里}
rules:
  zoned_by:
    title: {en: Level at which the site is zoned, zh: 震區劃分單位}
    choices:
      township: {en: Township, zh: 鄉鎮市區}
      district: {en: Whole district of Taipei or New Taipei, zh: 全區所有里}
      village: {en: Village, zh: 里}
    formula: townships(county, township).zoned_by
  listed_village:
    title: {en: Village to look up, zh: 查表所用之里}
    applies_when: zoned_by != "township"
    formula: village if zoned_by == "village" else "全區"
  basin_zone:
    title: {en: Microzone of the Taipei basin, zh: 臺北盆地微分區}
    choices:
      taipei_1: {en: Taipei zone 1, zh: 臺北一區, aliases: ["1", 一區]}
      taipei_2: {en: Taipei zone 2, zh: 臺北二區, aliases: ["2", 二區]}
      taipei_3: {en: Taipei zone 3, zh: 臺北三區, aliases: ["3", 三區]}
      outside: {en: Outside the basin, zh: 非盆地範圍}
    first_match: true
    cases:
      - when: zoned_by == "township"
        then: outside
      - when: listed(general_villages(county, township, listed_village))
        then: outside
      - when: not listed(basin_villages(county, township, listed_village))
        error:
          en: The village is in neither table 2-4(b) nor table 2-4(c). Correct its name, or give basin_zone.
          zh: 表 2-4(b) 與表 2-4(c) 均查無此里。請更正里名，或直接提供 basin_zone。
      - when: basin_villages(county, township, listed_village).rebuilt
        then: basin_villages(county, township, listed_village).zone
        note:
          en: >-
            This village's name is illegible in the scan of table 2-4(b), and was rebuilt from the building code's list.
            Confirm its zone against the published table.
          zh: 表 2-4(b) 掃描本中此里名無法辨識，係依建築物耐震設計規範之里名表重建；請以正式版本核對其分區。
      - otherwise: basin_villages(county, township, listed_village).zone
  region:
    title: {en: Kind of site, zh: 工址類別}
    result: true
    choices:
      general: {en: General site, zh: 一般工址}
      near_fault: {en: Near an active fault, zh: 活動斷層近域, aliases: [近斷層]}
      taipei_basin: {en: Taipei basin, zh: 臺北盆地}
    cases:
      - when: basin_zone != "outside"
        then: taipei_basin
      - when: basin_zone == "outside" and fault_count > 0
        then: near_fault
      - otherwise: general
  T0_basin:
    title: {en: Corner period of the microzone, zh: 微分區之轉換週期}
    ref: [(2-9b), (2-16b), (2-23b)]
    applies_when: region == "taipei_basin"
    unit: s
    range: (0, inf)
    erratum:
      printed: {en: (2-16b) is illegible, zh: 式 (2-16b) 無法辨識}
      encoded: 1.6, 1.3, 1.05 s
      why: {en: (2-9b) and (2-23b) give these for the other two levels., zh: 同式 (2-9b) 與 (2-23b)。}
    unsafe: lower
    formula: basin_corner_periods(basin_zone)
tables:
  townships:
    title: {en: Firm-ground coefficients and faults by township, zh: 各鄉鎮市區之堅實地盤譜加速度係數與鄰近斷層}
    ref: table 2-4(a)
    note:
      en: >-
        Faults are grouped as in table 2-6. The 41 districts of Taipei and New Taipei are added without coefficients.
        橋頭區 keeps the printed S_1_II of 0.40, where the 2024 building code has 0.45.
      zh: 斷層依表 2-6 分組；另列臺北市與新北市之 41 區（無係數）。橋頭區之 S_1_II 依原表取 0.40，113 年建築規範則為 0.45。
    keys: {county: exact, township: exact}
    values:
      zoned_by: text
      S_S_II: ""
      S_1_II: ""
      S_S_III: ""
      S_1_III: ""
      fault_count: ""
      fault_1: text
      fault_2: text
      fault_3: text
      fault_4: text
      fault_5: text
    outside: error
    file: tables/townships.csv
  basin_villages:
    title: {en: Villages in the Taipei basin, zh: 臺北盆地各里之微分區}
    ref: table 2-4(b)
    keys: {county: exact, township: exact, village: exact}
    values: {zone: text, rebuilt: bool}
    outside: error
    file: tables/basin-villages.csv
  general_villages:
    title: {en: Villages of Taipei and New Taipei outside the basin, zh: 臺北市與新北市屬一般工址之里}
    ref: table 2-4(c)
    keys: {county: exact, township: exact, village: exact}
    values: {S_S_II: "", S_1_II: "", S_S_III: "", S_1_III: ""}
    outside: missing
    file: tables/general-villages.csv
  basin_corner_periods:
    title: {en: Corner periods in the Taipei basin, zh: 臺北盆地之轉換週期}
    keys: {basin_zone: exact}
    values: {T_0: s}
    outside: error
    rows:
      - [taipei_1, 1.6]
      - [taipei_2, 1.3]
      - [taipei_3, 1.05]
---
applies_when: region != "taipei_basin"
rules:
  S_S_II:
    title: {en: "Firm-ground short-period coefficient, level II", zh: 堅實地盤短週期之等級 II 譜加速度係數}
    range: (0, 3]
    unsafe: lower
    formula: >-
      townships(county, township).S_S_II if zoned_by == "township"
      else general_villages(county, township, listed_village).S_S_II
  S_1_II:
    title: {en: "Firm-ground one-second coefficient, level II", zh: 堅實地盤一秒週期之等級 II 譜加速度係數}
    range: (0, 3]
    unsafe: lower
    formula: >-
      townships(county, township).S_1_II if zoned_by == "township"
      else general_villages(county, township, listed_village).S_1_II
  S_S_III:
    title: {en: "Firm-ground short-period coefficient, level III", zh: 堅實地盤短週期之等級 III 譜加速度係數}
    clause: "2.6"
    applies_when: region == "general"
    range: (0, 3]
    unsafe: lower
    formula: >-
      townships(county, township).S_S_III if zoned_by == "township"
      else general_villages(county, township, listed_village).S_S_III
  S_1_III:
    title: {en: "Firm-ground one-second coefficient, level III", zh: 堅實地盤一秒週期之等級 III 譜加速度係數}
    clause: "2.6"
    applies_when: region == "general"
    range: (0, 3]
    unsafe: lower
    formula: >-
      townships(county, township).S_1_III if zoned_by == "township"
      else general_villages(county, township, listed_village).S_1_III

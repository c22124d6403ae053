clause: "2.7.1"
title: {en: Microzones of the Taipei basin, zh: 臺北盆地微分區}
inputs:
  village:
    title: {en: Village, zh: 里}
    aliases: [村里]
    type: text
    spellings: {公舘里: 公館里, 五峯里: 五峰里, 瓦磘里: 瓦瓦里}
tables:
  basin_districts:
    title: {en: Districts wholly in one microzone, zh: 全區屬同一微分區之行政區}
    ref: table 2-6(a)
    keys: {county: exact, township: exact}
    values: {zone: ""}
    outside: error
    rows:
      - [新北市, 三重區, 1]
      - [新北市, 蘆洲區, 1]
      - [新北市, 永和區, 2]
      - [臺北市, 大同區, 2]
      - [臺北市, 萬華區, 2]
  villages:
    title: {en: Microzones by village, zh: 各里之微分區}
    ref: [table 2-6(a), table 2-6(b), "2.7.2"]
    note: {en: Zone 0 is outside the basin., zh: 0 表示盆地以外之一般震區。}
    keys: {county: exact, township: exact, village: exact}
    values: {zone: ""}
    outside: missing
    file: tables/villages.csv
  basin:
    title: {en: Coefficients and corner periods of the microzones, zh: 各微分區之譜加速度係數與轉角週期}
    ref: table 2-6(c)
    keys: {basin_zone: exact}
    values: {S_DS: "", S_MS: "", T_0: s}
    outside: error
    rows:
      - [1, 0.6, 0.8, 1.60]
      - [2, 0.6, 0.8, 1.30]
      - [3, 0.6, 0.8, 1.05]
rules:
  basin_zone:
    title: {en: Basin microzone, zh: 臺北盆地微分區}
    note:
      en: >-
        Where bedrock is shown to lie less than 20 m down, the commentary allows the next zone, or a general site in
        place of zone 3. Supply basin_zone or region to use that.
      zh: 經證實基盤深度小於 20 公尺者，解說容許改用次一微分區（臺北三區得用一般震區）；採用時請自行輸入 basin_zone 或 region。
    aliases: [微分區]
    applies_when: region == "taipei_basin"
    choices:
      1: {en: Taipei zone 1, zh: 臺北一區}
      2: {en: Taipei zone 2, zh: 臺北二區}
      3: {en: Taipei zone 3, zh: 臺北三區}
    unsafe: higher
    cases:
      - when: setting == "taipei_basin"
        then: basin_districts(county, township)
      - otherwise: villages(county, township, village)
checks:
  zone_in_basin:
    title: {en: A microzone is given only for a district of the basin, zh: 僅盆地所在之行政區填有微分區}
    applies_when: given(basin_zone) and given(township)
    has_ratio: false
    require: setting in ("taipei_basin", "by_village")

clause: "3.1"
title: {en: Where dynamic analysis is required, zh: 動力分析之適用範圍}
rules:
  dynamic_required:
    title: {en: Dynamic analysis is required, zh: 是否須進行動力分析}
    note:
      en: A building in two parts is held to 50 m and 15 storeys as a whole, since item 1 makes no exception for it.
      zh: 第 1 款並無例外規定，故上下分別計算之建築物仍以整幢之高度與樓層數判定是否達 50 m 或 15 層。
    result: true
    unsafe: lower
    formula: >-
      h_n >= 50 [m] or storey_count >= 15
      or ((h_n > 20 [m] or storey_count >= 5) and irregular_in_response)
      or ((storey_count > 5 or h_n > 20 [m]) and arrangement == "mixed")
      or (arrangement in ("upper_part", "lower_part") and (h_whole >= 50 [m] or storey_count_whole >= 15))
checks:
  analysis_method:
    title: {en: Dynamic analysis is used where required, zh: 須進行動力分析者已採動力分析}
    applies_when: dynamic_required
    require: analysis != "static"

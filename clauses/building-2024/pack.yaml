id: building-2024
title: {en: Building seismic code of 2024, zh: 建築物耐震設計規範（民國 113 年）}
source:
  en: 建築物耐震設計規範及解說, Ministry of the Interior, 1 March 2024
  zh: 建築物耐震設計規範及解說，內政部，民國 113 年 3 月 1 日
complete: true
scope:
  en: >-
    Chapters 1 to 3 for one principal direction; write a case for each direction. The place, site class, system,
    height, period, I, alpha_y, R and W give the design forces. A verdict also needs the storeys and the results of an
    analysis: your own, or that of a frame described in the case (see `model`). Members are not designed here.
  zh: >-
    第一章至第三章，每一案例檢核一個主軸方向，兩方向應分別建立案例。輸入工址、地盤種類、構造類別、高度、週期、I、alpha_y、R 及 W
    即得設計地震力；判定另需樓層資料與分析結果，可自行提供，或由案例所述之構架計算（見 `model`）。不含構材設計。
out_of_scope:
  - {ref: "4", title: {en: Parts of buildings and equipment, zh: 部分構體、非結構構材與設備之地震力}}
  - {ref: "5", title: {en: Structures other than buildings, zh: 雜項工作物結構之地震力}}
  - {ref: "6", title: {en: Detailed requirements of structural systems, zh: 結構系統設計詳細要求}}
  - {ref: "7", title: {en: Quality control, zh: 耐震工程品管}}
  - {ref: "8", title: {en: Evaluation and retrofit of existing buildings, zh: 既有建築物之耐震能力評估與耐震補強}}
  - {ref: "9", title: {en: Isolated buildings, zh: 隔震建築物設計}}
  - {ref: "10", title: {en: Buildings with passive energy dissipation, zh: 含被動消能系統建築物之設計}}
  - {ref: "11", title: {en: Liquefaction and other provisions, zh: 土壤液化及其他耐震相關規定}}
  - {ref: appendices, title: {en: Appendices, zh: 附錄}}
extends: building-2006
remove: [N_A_D, N_V_D, N_A_M, N_V_M, C_u_table, regular_share, storeys_listed]
renumber:
  "2.4": "2.5"
  (2-8): (2-6)
  (2-13): (2-10)
  (2-14): (2-11)
  (2-15): (2-12)
  (2-16a): (2-13a)
  (2-16b): (2-13b)
  (2-16c): (2-13c)
  (2-16d): (2-13d)
  (2-22): (2-19)
  table 2-2(a): table 2-4(a)
  table 2-2(b): table 2-4(b)
  table 2-6(a): table 2-5(a)
  table 2-6(b): table 2-5(b)
  table 2-8(b): table 2-6(c)
  table 2-9(a): table 2-7(a)
  table 2-9(b): table 2-7(b)

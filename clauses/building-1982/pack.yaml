id: building-1982
title: {en: Building seismic code of 1982, zh: 建築物耐震規定（民國 71 年）}
source:
  en: 建築技術規則, June 1982, as summarised in 921 地震前後國內耐震設計基準變動與影響, 林其璋 and 王哲夫, 港灣構造物設計法講習班論文集, November 2004
  zh: 建築技術規則，民國 71 年 6 月，依林其璋、王哲夫〈921 地震前後國內耐震設計基準變動與影響〉（港灣構造物設計法講習班論文集，民國 93 年 11 月）之摘述
complete: true
scope:
  en: >-
    The design base shear, now with zone and importance factors and a new coefficient, periods and weight.
    It tells what a building of that time was designed for. Sections and equations are numbered as in the paper.
  zh: 最小設計總橫力；新增震區係數與用途係數，並修正橫力係數、週期及重量。供了解當時建築物之設計地震力；節號與式號依該論文。
superseded:
  en: Replaced in 1989. New designs follow building-2024.
  zh: 已於民國 78 年修正，新設計應依 building-2024。
out_of_scope:
  - ref: other provisions
    title: {en: "Storey forces, drift, detailing and all else that the paper omits", zh: 豎向分配、層間位移、細部設計等論文未收錄之規定}
extends: building-1974
remove: [live_load, holds_stores]

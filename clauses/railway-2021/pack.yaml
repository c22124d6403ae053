id: railway-2021
title: {en: Seismic Design Code for Railway Bridges (2021), zh: 鐵路橋梁耐震設計規範（110 年）}
source:
  en: 鐵路橋梁耐震設計規範及解說, Ministry of Transportation and Communications, September 2021
  zh: 鐵路橋梁耐震設計規範及解說，交通部，民國 110 年 9 月
scope:
  en: >-
    Ordinary railway bridges with spans up to 150 m: design forces, dynamic analysis, member design, ductile detailing,
    track displacement, liquefaction and seat lengths. Periods, displacements and member forces come from the
    geometry unless the case gives those of the engineer's own model. The commentary is advisory,
    except where it gives the measure of a requirement of the code. The plausible ranges are this pack's own.
  zh: >-
    適用於跨徑 150 m 以下之一般鐵路橋梁，涵蓋設計地震力、動力分析、構材設計、韌性細部、軌道變位、土壤液化及防落長度。
    未提供設計者模型之結果時，週期、位移與構材內力由幾何資料求得。解說之內容除作為規範要求之檢核方式者外，僅供參考，不影響判定。各輸入值之合理範圍為本規則集自訂。
complete: true

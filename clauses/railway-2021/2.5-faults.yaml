clause: "2.5"
title: {en: Near-fault factors, zh: 斷層近域調整因子}
rules:
  fault_count:
    title: {en: Number of nearby faults, zh: 鄰近斷層數}
    range: "[0, 5]"
    unsafe: lower
    formula: townships(county, township).fault_count
tables:
  faults:
    title: {en: Factors of the class 1 active faults, zh: 第一類活動斷層之近域調整因子}
    ref: table 2-6
    keys: {fault: exact}
    values: {N_A_II: "", N_V_II: "", N_A_III: "", N_V_III: ""}
    outside: error
    rows:
      - [獅潭斷層, 1.14, 1.17, 1.13, 1.21]
      - [屯子腳斷層, 1.14, 1.16, 1.13, 1.21]
      - [車籠埔斷層, 1.12, 1.18, 1.13, 1.25]
      - [梅山斷層, 1.19, 1.22, 1.15, 1.24]
      - [大尖山、觸口斷層, 1.08, 1.08, 1.11, 1.21]
      - [新化斷層, 1.12, 1.08, 1.15, 1.15]
      - [花東縱谷地區斷層, 1.21, 1.29, 1.16, 1.29]
      - [彰化、大甲、鐵砧山斷層, 1.15, 1.16, 1.13, 1.22]
      - [大茅埔-雙冬斷層, 1.15, 1.16, 1.11, 1.23]
      - [新城斷層, 1.04, 1.08, 1.09, 1.16]
      - [三義斷層, 1.04, 1.08, 1.09, 1.16]
      - [六甲斷層, 1.05, 1.08, 1.05, 1.12]
      - [旗山斷層, 1.08, 1.09, 1.09, 1.16]
---
applies_when: region == "near_fault"
rules:
  fault_1:
    title: {en: First nearby fault, zh: 鄰近斷層 1}
    formula: townships(county, township).fault_1
  fault_2:
    title: {en: Second nearby fault, zh: 鄰近斷層 2}
    applies_when: fault_count >= 2
    formula: townships(county, township).fault_2
  fault_3:
    title: {en: Third nearby fault, zh: 鄰近斷層 3}
    applies_when: fault_count >= 3
    formula: townships(county, township).fault_3
  fault_4:
    title: {en: Fourth nearby fault, zh: 鄰近斷層 4}
    applies_when: fault_count >= 4
    formula: townships(county, township).fault_4
  fault_5:
    title: {en: Fifth nearby fault, zh: 鄰近斷層 5}
    applies_when: fault_count >= 5
    formula: townships(county, township).fault_5
  N_A_II:
    title: {en: "Short-period near-fault factor, level II", zh: 等級 II 地震等加速度段之斷層近域調整因子}
    range: "[1, inf)"
    unsafe: lower
    formula: >-
      max(fault_1 = faults(fault_1).N_A_II, fault_2 = optional(faults(fault_2).N_A_II),
      fault_3 = optional(faults(fault_3).N_A_II), fault_4 = optional(faults(fault_4).N_A_II),
      fault_5 = optional(faults(fault_5).N_A_II))
  N_V_II:
    title: {en: "One-second near-fault factor, level II", zh: 等級 II 地震等速度段之斷層近域調整因子}
    range: "[1, inf)"
    unsafe: lower
    formula: >-
      max(fault_1 = faults(fault_1).N_V_II, fault_2 = optional(faults(fault_2).N_V_II),
      fault_3 = optional(faults(fault_3).N_V_II), fault_4 = optional(faults(fault_4).N_V_II),
      fault_5 = optional(faults(fault_5).N_V_II))
  N_A_III:
    title: {en: "Short-period near-fault factor, level III", zh: 等級 III 地震等加速度段之斷層近域調整因子}
    clause: "2.6"
    range: "[1, inf)"
    unsafe: lower
    formula: >-
      max(fault_1 = faults(fault_1).N_A_III, fault_2 = optional(faults(fault_2).N_A_III),
      fault_3 = optional(faults(fault_3).N_A_III), fault_4 = optional(faults(fault_4).N_A_III),
      fault_5 = optional(faults(fault_5).N_A_III))
  N_V_III:
    title: {en: "One-second near-fault factor, level III", zh: 等級 III 地震等速度段之斷層近域調整因子}
    clause: "2.6"
    range: "[1, inf)"
    unsafe: lower
    formula: >-
      max(fault_1 = faults(fault_1).N_V_III, fault_2 = optional(faults(fault_2).N_V_III),
      fault_3 = optional(faults(fault_3).N_V_III), fault_4 = optional(faults(fault_4).N_V_III),
      fault_5 = optional(faults(fault_5).N_V_III))

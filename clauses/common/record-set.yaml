# A set of ground motions. For each, the including pack uses `motion.record` and `motion_scale`.
collections:
  ground_motions:
    title: {en: Ground motions, zh: 地震紀錄}
---
for_each: ground_motions
inputs:
  motion_file:
    title: {en: "Record file (CWA or K-NET text, PEER AT2, SAC, miniSEED or plain columns)", zh: 地震紀錄檔}
    type: file
  motion_component:
    title: {en: Component to read, zh: 讀取之分量}
    choices: [U, N, E]
  motion_unit:
    title: {en: Unit of acceleration of a file that states none, zh: 未註明單位之紀錄檔的加速度單位}
    type: text
  motion_time_step:
    title: {en: Time step of a single column, zh: 單欄數值檔之時間間距}
    unit: s
    range: (0, inf)
  motion_count_scale:
    title: {en: "Acceleration of one count, in the record's unit", zh: 每一計數值（count）之加速度，以紀錄之單位計}
    range: (0, inf)
  motion_scale:
    title: {en: Scale factor on the record, zh: 地震紀錄縮放係數}
    range: (0, inf)
    plausible: [0.2, 10]
    default: 1
rules:
  motion:
    title: {en: Record as read, zh: 讀入之地震紀錄}
    formula: >-
      read_record(file = motion_file, component = motion_component, unit = motion_unit, time_step = motion_time_step,
      count_scale = motion_count_scale)

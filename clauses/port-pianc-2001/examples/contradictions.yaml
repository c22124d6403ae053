# Cases that contradict themselves. Expected values are worked by hand.
code: port-pianc-2001
name: fill counted inside the shell
inputs:
  structure: gravity
  blocks:
    - {id: shell, width: 10 m, height: 12 m, x: 0 m, z: 0 m}
    - {id: fill, width: 9 m, height: 11 m, x: 0.5 m, z: 1 m}
expect:
  blocks_apart: fail
  verdict: fail
---
code: port-pianc-2001
name: blocks that overlap only by rounding
inputs:
  structure: gravity
  blocks:
    - {id: shell, width: 10 m, height: 12 m, x: 0 m, z: 0 m}
    - {id: cap, width: 10 m, height: 2 m, x: 0 m, z: 11.99 m}
    - {id: heel, width: 1 m, height: 1 m, x: 9.99 m, z: 0 m}
expect:
  blocks_apart: pass
---
code: port-pianc-2001
name: a supplied coefficient does not hide overturning
inputs:
  structure: gravity
  analysis: simplified_dynamic
  sliding_method: exponential
  liquefiable: false
  a_max: 0.3 g
  k_sliding: 0.2
  k_overturning: 0.15
  k_backfill: 0.5
  k_t: 0.15
  a_t: 0.15 g
  d_formula: 10 cm
expect:
  critical_mode: overturning
  d_sliding: missing
---
code: port-pianc-2001
name: a no counts beside a supplied coefficient
inputs:
  structure: sheet_pile
  analysis: simplified
  k_t: 0.1
  wedge_assumptions: {answer: no, note: Not done}
  other_modes: {answer: no, note: Not done}
expect:
  wedge_assumptions: fail
  other_modes: fail

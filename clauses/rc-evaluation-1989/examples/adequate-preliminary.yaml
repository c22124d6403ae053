# Two invented buildings that the preliminary methods find adequate. The q factors and A_475 stand for readings of tables and
# a figure that the scan lacks. The comments give the working of the expected values.
code: rc-evaluation-1989
name: ten-storey ductile office on firm ground
inputs:
  zone: moderate
  I: 1
  A_475: 0.23 g
  age: 25
  deformation: none
  cracking: none
  fire: none
  chemicals: false
  spalling: false
  plan_shape: regular
  has_expansion_joint: false
  void_offset_short: 0
  void_offset_long: 0
  basement_ratio: 0
  wall_continuity: good
  special_shape: none
  q_aspect: 1
  q_neck: 1
  q_void: 1
  q_storey_height: 1
  n: 10
  h_n: 36 m
  W: 6300 tf
  V_design: 380 tf
  ductile_design: true
  K: 0.67
  weak_materials: false
  method_1_suits: {answer: yes, note: Original calculations and drawings}
  layers:
    - {id: sand, thickness: 6 m, soil: sand, N: 27}
    - {id: gravel, thickness: 10 m, soil: sand, N: 70}
  directions: [{id: X, system: rc_frame, length: 30 m}, {id: Y, system: rc_frame, length: 20 m}]
tolerance: 0.01 %
expect:
  T_G: 0.1 s  # 4 × 6 / (80 × 3)
  T: 0.881816 s  # 0.060 × 36^¾
  Sa: 1.30496  # 1.2 / T^⅔
  F_d: 0.826029  # 0.8 + 0.2 (T − 0.333) / 4.217
  a_0: 0.0559567 g  # 380 / (Sa × 6300 × F_d)
  A_c: 0.364908 g  # 0.9 × 4 × 1.14 × 1.589 × a_0
  finding: adequate
  verdict: pass
---
code: rc-evaluation-1989
name: three-storey block with walls both ways
inputs:
  zone: strong
  ground: ordinary
  I: 1
  A_475: 0.28 g
  age: 25
  deformation: none
  cracking: none
  fire: none
  chemicals: false
  spalling: false
  plan_shape: regular
  has_expansion_joint: false
  void_offset_short: 0
  void_offset_long: 0
  basement_ratio: 0
  wall_continuity: good
  special_shape: none
  q_aspect: 1
  q_neck: 1
  q_void: 1
  q_storey_height: 1
  storeys:
    - {id: 1F, height: 3.5 m, weight: 215 tf}
    - {id: 2F, height: 3.2 m, weight: 210 tf}
    - {id: 3F, height: 3.2 m, weight: 175 tf}
  directions:
    - id: X
      system: other
      length: 18 m
      members:
        - {id: walls, kind: wall_two_columns, quantity: 2, t: 20 cm, l: 600 cm}
        - {id: columns, kind: column, quantity: 8, b: 50 cm, D: 50 cm, h_0: 280 cm}
    - id: Y
      system: other
      length: 10 m
      members:
        - {id: walls, kind: wall_two_columns, quantity: 2, t: 20 cm, l: 500 cm}
        - {id: columns, kind: column, quantity: 8, b: 50 cm, D: 50 cm, h_0: 280 cm}
tolerance: 0.01 %
expect:
  directions[X].V_star: 702 tf  # 24 × 24,000 + 0.7 × 9 × 20,000 kgf
  directions[Y].V_star: 606 tf  # 24 × 20,000 + the same
  A_c: 0.4545 g  # 0.9 × 606 / (2.5 × 600 × 0.8)
  finding: adequate
  verdict: pass

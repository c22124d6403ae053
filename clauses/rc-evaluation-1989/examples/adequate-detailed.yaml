# An invented two-storey frame with close hoops. The q factors and A_475 stand for readings of a table and a figure that the
# scan lacks. The comments give the working of the expected values.
code: rc-evaluation-1989
name: two-storey ductile frame
inputs:
  zone: strong
  ground: ordinary
  I: 1.25
  A_475: 0.28 g
  plan_shape: regular
  has_expansion_joint: false
  void_offset_short: 0
  void_offset_long: 0
  basement_ratio: 0
  wall_continuity: good
  special_shape: none
  q_aspect_detailed: 1
  q_neck_detailed: 1
  q_void_detailed: 1
  f_c: 210 kgf/cm^2
  f_y: 2800 kgf/cm^2
  f_yh: 2800 kgf/cm^2
  bars_corroded: false
  strong_beams: true
  directions: [{id: X, system: rc_frame, length: 18 m}, {id: Y, system: rc_frame, length: 12 m}]
  storeys:
    - id: 1F
      height: 3.5 m
      weight: 210 tf
      defects: []
      axes:
        - id: X
          members:
            [{id: all, kind: column, quantity: 12, b: 60 cm, D: 60 cm, h_0: 290 cm, N: 35 tf, a_t: 20.3 cm^2,
             a_g: 60.8 cm^2, d_b: 2.54 cm, a_hoop: 2.54 cm^2, s: 10 cm, offset: 0 m}]
        - id: Y
          members:
            [{id: all, kind: column, quantity: 12, b: 60 cm, D: 60 cm, h_0: 290 cm, N: 35 tf, a_t: 20.3 cm^2,
             a_g: 60.8 cm^2, d_b: 2.54 cm, a_hoop: 2.54 cm^2, s: 10 cm, offset: 0 m}]
    - id: 2F
      height: 3.5 m
      weight: 170 tf
      defects: []
      axes:
        - id: X
          members:
            [{id: all, kind: column, quantity: 12, b: 60 cm, D: 60 cm, h_0: 290 cm, N: 15 tf, a_t: 20.3 cm^2,
             a_g: 60.8 cm^2, d_b: 2.54 cm, a_hoop: 2.54 cm^2, s: 10 cm, offset: 0 m}]
        - id: Y
          members:
            [{id: all, kind: column, quantity: 12, b: 60 cm, D: 60 cm, h_0: 290 cm, N: 15 tf, a_t: 20.3 cm^2,
             a_g: 60.8 cm^2, d_b: 2.54 cm, a_hoop: 2.54 cm^2, s: 10 cm, offset: 0 m}]
tolerance: 0.01 %
expect:
  storeys[1F].axes[X].V_i: 760 tf  # 2.5 × 0.8 × 380
  storeys[2F].axes[X].V_i: 469.818 tf  # 760 × 1190 / 1925
  storeys[1F].axes[X].members[all].Q_u: 29.0821 tf  # 2 M_u / h_0, with M_u by (6.14)
  storeys[1F].axes[X].members[all].Q_su: 50.7948 tf  # (6.18)
  storeys[1F].axes[X].members[all].F: 3.2  # μ = 5
  F_I_detailed: 1  # n = 380 / 170 / 2 = 1.12 and its inverse
  A_c: 1.46941 g  # 12 × Q_u × 3.2 / 760
  finding: adequate
  verdict: pass

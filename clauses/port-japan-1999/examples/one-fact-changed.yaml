# Each is a passing example with one fact changed. No check fails: only the conflict holds back the verdict.
code: port-japan-1999
name: a slab reaction below the toe reaction
# caisson-quay.yaml, with R_E: 350
inputs:
  {structure: caisson_quay, region: B, ground_class: 2, importance: B, high_resistance: false, crown_level: 3.5
  m, RWL: 0.6 m, LWL: 0 m, seabed_level: -10.5 m, gamma_w: 10.1 kN/m^3, w: 20 kN/m^2, psi: 0 deg, beta: 0
  deg, layers: [{id: fill, soil: sand, h: 1.5 m, gamma: 18 kN/m^3, phi: 30 deg, delta: 15 deg}, {id: rubble_dry,
  soil: sand, h: 1.4 m, gamma: 18 kN/m^3, phi: 40 deg, delta: 15 deg}, {id: rubble, soil: sand, h: 11.1
  m, gamma: 20 kN/m^3, phi: 40 deg, delta: 15 deg}], caisson_width: 10 m, W_caisson: 2930 kN/m, x_G: 5
  m, y_G: 7.05 m, friction: 0.6, situations: [{id: normal, H_top: 33 kN/m, F_sliding_required: 1.2, F_overturning_required: 1.2},
  {id: seismic, H_top: 0 kN/m, F_sliding_required: 1.0, F_overturning_required: 1.1}], floated: true, caisson_length: 15
  m, caisson_height: 12 m, W_afloat: 12400 kN, KG: 4.5 m, I_ballast: 0 m^4, floats_level: {answer: yes,
  note: Symmetric in plan}, uneven_support: false, panels: [{id: front, part: front_wall, D: 28 kN/m^2,
  S: 15 kN/m^2, S_f: 87 kN/m^2, span: 3.65 m, long_span: 11.7 m, C_M: 0.0833, gamma_i: 1.1, M_ud: 150
  kN*m/m, M_crack: 70 kN*m/m, cover_outer: 7.5 cm, cover_inner: 5.5 cm}, {id: rear, part: rear_wall,
  D: 28 kN/m^2, S: 9 kN/m^2, S_f: 87 kN/m^2, span: 3.65 m, long_span: 11.7 m, C_M: 0.0833, gamma_i: 1.1,
  M_ud: 150 kN*m/m, M_crack: 70 kN*m/m, cover_outer: 7.5 cm, cover_inner: 5.5 cm}, {id: side, part: side_wall,
  D: 28 kN/m^2, S: 15 kN/m^2, S_f: 87 kN/m^2, span: 4.8 m, long_span: 11.7 m, C_M: 0.0833, gamma_i: 1.1,
  M_ud: 230 kN*m/m, M_crack: 105 kN*m/m, cover_outer: 7.5 cm, cover_inner: 5.5 cm}, {id: partition, part: partition,
  S_cells: 10.1 kN/m^2, span: 4.8 m, C_M: 0.0833, gamma_i: 1.0, M_ud: 32 kN*m/m, M_crack: 15 kN*m/m, cover_inner: 9
  cm, T_joint: 175 kN/m, T_joint_resistance: 260 kN/m}, {id: slab, part: base_slab, D_slab: -285 kN/m^2,
  F: 106 kN/m^2, R: 290 kN/m^2, W: 10 kN/m^2, R_E: 350 kN/m^2, W_E: -10 kN/m^2, D_f: -14.4 kN/m^2, S_f: 93
  kN/m^2, span: 3.65 m, C_M: 0.07, gamma_i: 1.0, M_ud: 420 kN*m/m, M_crack: 190 kN*m/m, cover_outer: 8
  cm, cover_inner: 6 cm}], panel_analysis: {answer: yes, note: 'Plate tables, with shear checked at
  the haunches'}, slip_circles: [{id: normal, abnormal: false, R: 14.16 m, thrusts: [{id: base_shear,
  H: 404.6 kN/m, a: 9.5 m}], slices: [{id: s1, b: 2 m, alpha: 42.1 deg, W: 542.7 kN/m, W_effective: 542.7
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s2, b: 2 m, alpha: 32 deg, W: 572.9 kN/m, W_effective: 572.9
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s3, b: 2 m, alpha: 22.9 deg, W: 593.6 kN/m, W_effective: 593.6
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s4, b: 2 m, alpha: 14.3 deg, W: 607 kN/m, W_effective: 607
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s5, b: 2.6 m, alpha: 4.86 deg, W: 119.7 kN/m, W_effective: 119.7
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s6, b: 2.6 m, alpha: -5.67 deg, W: 119.3 kN/m, W_effective: 119.3
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s7, b: 2.6 m, alpha: -16.4 deg, W: 106.1 kN/m, W_effective: 106.1
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s8, b: 2.6 m, alpha: -27.8 deg, W: 78.65 kN/m, W_effective: 78.65
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s9, b: 2.6 m, alpha: -40.5 deg, W: 32.83 kN/m, W_effective: 32.83
  kN/m, c: 20 kN/m^2, phi: 35 deg}]}, {id: seismic, abnormal: true, R: 12.26 m, thrusts: [{id: base_shear,
  H: 967.4 kN/m, a: 9 m}], slices: [{id: s1, b: 1.21 m, alpha: 39 deg, W: 511.9 kN/m, W_effective: 511.9
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s2, b: 1.21 m, alpha: 32.1 deg, W: 522.3 kN/m, W_effective: 522.3
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s3, b: 1.21 m, alpha: 25.7 deg, W: 530.4 kN/m, W_effective: 530.4
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s4, b: 1.21 m, alpha: 19.6 deg, W: 536.4 kN/m, W_effective: 536.4
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s5, b: 2.37 m, alpha: 10.9 deg, W: 71.94 kN/m, W_effective: 71.94
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s6, b: 2.37 m, alpha: -0.226 deg, W: 77.16 kN/m, W_effective: 77.16
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s7, b: 2.37 m, alpha: -11.4 deg, W: 71.49 kN/m, W_effective: 71.49
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s8, b: 2.37 m, alpha: -22.9 deg, W: 54.22 kN/m, W_effective: 54.22
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s9, b: 2.37 m, alpha: -35.6 deg, W: 22.83 kN/m, W_effective: 22.83
  kN/m, c: 20 kN/m^2, phi: 35 deg}]}], critical_circle: {answer: yes, note: The weakest of a grid
  of centres at 0.5 m}, ships: [{id: general_cargo, ship_type: cargo, DWT: 10000 t, GT: 6900, M_s: 13800
  t, V: 0.15 m/s, C_e: 0.55, C_m: 1.85}], armour: [{id: toe_stone, exposure: current, M: 0.5 t, rho_r: 2.65
  t/m^3, S_r: 2.57, U: 2.5 m/s, embedded: false, theta: 26.6 deg}], foundations: [], concrete_sections: [],
  wind_loads: [], currents: [], liquefaction_layers: []}
expect: {verdict: incomplete}
---
code: port-japan-1999
name: a pressure afloat below the draught
# caisson-quay.yaml, with S_f: 60
inputs:
  {structure: caisson_quay, region: B, ground_class: 2, importance: B, high_resistance: false, crown_level: 3.5
  m, RWL: 0.6 m, LWL: 0 m, seabed_level: -10.5 m, gamma_w: 10.1 kN/m^3, w: 20 kN/m^2, psi: 0 deg, beta: 0
  deg, layers: [{id: fill, soil: sand, h: 1.5 m, gamma: 18 kN/m^3, phi: 30 deg, delta: 15 deg}, {id: rubble_dry,
  soil: sand, h: 1.4 m, gamma: 18 kN/m^3, phi: 40 deg, delta: 15 deg}, {id: rubble, soil: sand, h: 11.1
  m, gamma: 20 kN/m^3, phi: 40 deg, delta: 15 deg}], caisson_width: 10 m, W_caisson: 2930 kN/m, x_G: 5
  m, y_G: 7.05 m, friction: 0.6, situations: [{id: normal, H_top: 33 kN/m, F_sliding_required: 1.2, F_overturning_required: 1.2},
  {id: seismic, H_top: 0 kN/m, F_sliding_required: 1.0, F_overturning_required: 1.1}], floated: true, caisson_length: 15
  m, caisson_height: 12 m, W_afloat: 12400 kN, KG: 4.5 m, I_ballast: 0 m^4, floats_level: {answer: yes,
  note: Symmetric in plan}, uneven_support: false, panels: [{id: front, part: front_wall, D: 28 kN/m^2,
  S: 15 kN/m^2, S_f: 87 kN/m^2, span: 3.65 m, long_span: 11.7 m, C_M: 0.0833, gamma_i: 1.1, M_ud: 150
  kN*m/m, M_crack: 70 kN*m/m, cover_outer: 7.5 cm, cover_inner: 5.5 cm}, {id: rear, part: rear_wall,
  D: 28 kN/m^2, S: 9 kN/m^2, S_f: 87 kN/m^2, span: 3.65 m, long_span: 11.7 m, C_M: 0.0833, gamma_i: 1.1,
  M_ud: 150 kN*m/m, M_crack: 70 kN*m/m, cover_outer: 7.5 cm, cover_inner: 5.5 cm}, {id: side, part: side_wall,
  D: 28 kN/m^2, S: 15 kN/m^2, S_f: 87 kN/m^2, span: 4.8 m, long_span: 11.7 m, C_M: 0.0833, gamma_i: 1.1,
  M_ud: 230 kN*m/m, M_crack: 105 kN*m/m, cover_outer: 7.5 cm, cover_inner: 5.5 cm}, {id: partition, part: partition,
  S_cells: 10.1 kN/m^2, span: 4.8 m, C_M: 0.0833, gamma_i: 1.0, M_ud: 32 kN*m/m, M_crack: 15 kN*m/m, cover_inner: 9
  cm, T_joint: 175 kN/m, T_joint_resistance: 260 kN/m}, {id: slab, part: base_slab, D_slab: -285 kN/m^2,
  F: 106 kN/m^2, R: 290 kN/m^2, W: 10 kN/m^2, R_E: 560 kN/m^2, W_E: -10 kN/m^2, D_f: -14.4 kN/m^2, S_f: 60
  kN/m^2, span: 3.65 m, C_M: 0.07, gamma_i: 1.0, M_ud: 420 kN*m/m, M_crack: 190 kN*m/m, cover_outer: 8
  cm, cover_inner: 6 cm}], panel_analysis: {answer: yes, note: 'Plate tables, with shear checked at
  the haunches'}, slip_circles: [{id: normal, abnormal: false, R: 14.16 m, thrusts: [{id: base_shear,
  H: 404.6 kN/m, a: 9.5 m}], slices: [{id: s1, b: 2 m, alpha: 42.1 deg, W: 542.7 kN/m, W_effective: 542.7
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s2, b: 2 m, alpha: 32 deg, W: 572.9 kN/m, W_effective: 572.9
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s3, b: 2 m, alpha: 22.9 deg, W: 593.6 kN/m, W_effective: 593.6
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s4, b: 2 m, alpha: 14.3 deg, W: 607 kN/m, W_effective: 607
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s5, b: 2.6 m, alpha: 4.86 deg, W: 119.7 kN/m, W_effective: 119.7
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s6, b: 2.6 m, alpha: -5.67 deg, W: 119.3 kN/m, W_effective: 119.3
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s7, b: 2.6 m, alpha: -16.4 deg, W: 106.1 kN/m, W_effective: 106.1
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s8, b: 2.6 m, alpha: -27.8 deg, W: 78.65 kN/m, W_effective: 78.65
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s9, b: 2.6 m, alpha: -40.5 deg, W: 32.83 kN/m, W_effective: 32.83
  kN/m, c: 20 kN/m^2, phi: 35 deg}]}, {id: seismic, abnormal: true, R: 12.26 m, thrusts: [{id: base_shear,
  H: 967.4 kN/m, a: 9 m}], slices: [{id: s1, b: 1.21 m, alpha: 39 deg, W: 511.9 kN/m, W_effective: 511.9
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s2, b: 1.21 m, alpha: 32.1 deg, W: 522.3 kN/m, W_effective: 522.3
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s3, b: 1.21 m, alpha: 25.7 deg, W: 530.4 kN/m, W_effective: 530.4
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s4, b: 1.21 m, alpha: 19.6 deg, W: 536.4 kN/m, W_effective: 536.4
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s5, b: 2.37 m, alpha: 10.9 deg, W: 71.94 kN/m, W_effective: 71.94
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s6, b: 2.37 m, alpha: -0.226 deg, W: 77.16 kN/m, W_effective: 77.16
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s7, b: 2.37 m, alpha: -11.4 deg, W: 71.49 kN/m, W_effective: 71.49
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s8, b: 2.37 m, alpha: -22.9 deg, W: 54.22 kN/m, W_effective: 54.22
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s9, b: 2.37 m, alpha: -35.6 deg, W: 22.83 kN/m, W_effective: 22.83
  kN/m, c: 20 kN/m^2, phi: 35 deg}]}], critical_circle: {answer: yes, note: The weakest of a grid
  of centres at 0.5 m}, ships: [{id: general_cargo, ship_type: cargo, DWT: 10000 t, GT: 6900, M_s: 13800
  t, V: 0.15 m/s, C_e: 0.55, C_m: 1.85}], armour: [{id: toe_stone, exposure: current, M: 0.5 t, rho_r: 2.65
  t/m^3, S_r: 2.57, U: 2.5 m/s, embedded: false, theta: 26.6 deg}], foundations: [], concrete_sections: [],
  wind_loads: [], currents: [], liquefaction_layers: []}
expect: {verdict: incomplete}
---
code: port-japan-1999
name: a seismic factor in the normal situation
# caisson-quay.yaml, with F_sliding_required: 1.05
inputs:
  {structure: caisson_quay, region: B, ground_class: 2, importance: B, high_resistance: false, crown_level: 3.5
  m, RWL: 0.6 m, LWL: 0 m, seabed_level: -10.5 m, gamma_w: 10.1 kN/m^3, w: 20 kN/m^2, psi: 0 deg, beta: 0
  deg, layers: [{id: fill, soil: sand, h: 1.5 m, gamma: 18 kN/m^3, phi: 30 deg, delta: 15 deg}, {id: rubble_dry,
  soil: sand, h: 1.4 m, gamma: 18 kN/m^3, phi: 40 deg, delta: 15 deg}, {id: rubble, soil: sand, h: 11.1
  m, gamma: 20 kN/m^3, phi: 40 deg, delta: 15 deg}], caisson_width: 10 m, W_caisson: 2930 kN/m, x_G: 5
  m, y_G: 7.05 m, friction: 0.6, situations: [{id: normal, H_top: 33 kN/m, F_sliding_required: 1.05, F_overturning_required: 1.2},
  {id: seismic, H_top: 0 kN/m, F_sliding_required: 1.0, F_overturning_required: 1.1}], floated: true, caisson_length: 15
  m, caisson_height: 12 m, W_afloat: 12400 kN, KG: 4.5 m, I_ballast: 0 m^4, floats_level: {answer: yes,
  note: Symmetric in plan}, uneven_support: false, panels: [{id: front, part: front_wall, D: 28 kN/m^2,
  S: 15 kN/m^2, S_f: 87 kN/m^2, span: 3.65 m, long_span: 11.7 m, C_M: 0.0833, gamma_i: 1.1, M_ud: 150
  kN*m/m, M_crack: 70 kN*m/m, cover_outer: 7.5 cm, cover_inner: 5.5 cm}, {id: rear, part: rear_wall,
  D: 28 kN/m^2, S: 9 kN/m^2, S_f: 87 kN/m^2, span: 3.65 m, long_span: 11.7 m, C_M: 0.0833, gamma_i: 1.1,
  M_ud: 150 kN*m/m, M_crack: 70 kN*m/m, cover_outer: 7.5 cm, cover_inner: 5.5 cm}, {id: side, part: side_wall,
  D: 28 kN/m^2, S: 15 kN/m^2, S_f: 87 kN/m^2, span: 4.8 m, long_span: 11.7 m, C_M: 0.0833, gamma_i: 1.1,
  M_ud: 230 kN*m/m, M_crack: 105 kN*m/m, cover_outer: 7.5 cm, cover_inner: 5.5 cm}, {id: partition, part: partition,
  S_cells: 10.1 kN/m^2, span: 4.8 m, C_M: 0.0833, gamma_i: 1.0, M_ud: 32 kN*m/m, M_crack: 15 kN*m/m, cover_inner: 9
  cm, T_joint: 175 kN/m, T_joint_resistance: 260 kN/m}, {id: slab, part: base_slab, D_slab: -285 kN/m^2,
  F: 106 kN/m^2, R: 290 kN/m^2, W: 10 kN/m^2, R_E: 560 kN/m^2, W_E: -10 kN/m^2, D_f: -14.4 kN/m^2, S_f: 93
  kN/m^2, span: 3.65 m, C_M: 0.07, gamma_i: 1.0, M_ud: 420 kN*m/m, M_crack: 190 kN*m/m, cover_outer: 8
  cm, cover_inner: 6 cm}], panel_analysis: {answer: yes, note: 'Plate tables, with shear checked at
  the haunches'}, slip_circles: [{id: normal, abnormal: false, R: 14.16 m, thrusts: [{id: base_shear,
  H: 404.6 kN/m, a: 9.5 m}], slices: [{id: s1, b: 2 m, alpha: 42.1 deg, W: 542.7 kN/m, W_effective: 542.7
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s2, b: 2 m, alpha: 32 deg, W: 572.9 kN/m, W_effective: 572.9
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s3, b: 2 m, alpha: 22.9 deg, W: 593.6 kN/m, W_effective: 593.6
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s4, b: 2 m, alpha: 14.3 deg, W: 607 kN/m, W_effective: 607
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s5, b: 2.6 m, alpha: 4.86 deg, W: 119.7 kN/m, W_effective: 119.7
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s6, b: 2.6 m, alpha: -5.67 deg, W: 119.3 kN/m, W_effective: 119.3
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s7, b: 2.6 m, alpha: -16.4 deg, W: 106.1 kN/m, W_effective: 106.1
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s8, b: 2.6 m, alpha: -27.8 deg, W: 78.65 kN/m, W_effective: 78.65
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s9, b: 2.6 m, alpha: -40.5 deg, W: 32.83 kN/m, W_effective: 32.83
  kN/m, c: 20 kN/m^2, phi: 35 deg}]}, {id: seismic, abnormal: true, R: 12.26 m, thrusts: [{id: base_shear,
  H: 967.4 kN/m, a: 9 m}], slices: [{id: s1, b: 1.21 m, alpha: 39 deg, W: 511.9 kN/m, W_effective: 511.9
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s2, b: 1.21 m, alpha: 32.1 deg, W: 522.3 kN/m, W_effective: 522.3
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s3, b: 1.21 m, alpha: 25.7 deg, W: 530.4 kN/m, W_effective: 530.4
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s4, b: 1.21 m, alpha: 19.6 deg, W: 536.4 kN/m, W_effective: 536.4
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s5, b: 2.37 m, alpha: 10.9 deg, W: 71.94 kN/m, W_effective: 71.94
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s6, b: 2.37 m, alpha: -0.226 deg, W: 77.16 kN/m, W_effective: 77.16
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s7, b: 2.37 m, alpha: -11.4 deg, W: 71.49 kN/m, W_effective: 71.49
  kN/m, c: 0 kN/m^2, phi: 40 deg}, {id: s8, b: 2.37 m, alpha: -22.9 deg, W: 54.22 kN/m, W_effective: 54.22
  kN/m, c: 20 kN/m^2, phi: 35 deg}, {id: s9, b: 2.37 m, alpha: -35.6 deg, W: 22.83 kN/m, W_effective: 22.83
  kN/m, c: 20 kN/m^2, phi: 35 deg}]}], critical_circle: {answer: yes, note: The weakest of a grid
  of centres at 0.5 m}, ships: [{id: general_cargo, ship_type: cargo, DWT: 10000 t, GT: 6900, M_s: 13800
  t, V: 0.15 m/s, C_e: 0.55, C_m: 1.85}], armour: [{id: toe_stone, exposure: current, M: 0.5 t, rho_r: 2.65
  t/m^3, S_r: 2.57, U: 2.5 m/s, embedded: false, theta: 26.6 deg}], foundations: [], concrete_sections: [],
  wind_loads: [], currents: [], liquefaction_layers: []}
expect: {verdict: incomplete}
---
code: port-japan-1999
name: a seismic allowable stress in the normal situation
# sheet-pile-wall.yaml, with sigma_waling_allowed: 210
inputs:
  {structure: sheet_pile, region: C, ground_class: 2, importance: B, high_resistance: false, crown_level: 3.5
  m, HWL: 1.8 m, MLWL: 0.4 m, LWL: 0 m, seabed_level: -7.5 m, gamma_w: 10.1 kN/m^3, w: 20 kN/m^2, psi: 0
  deg, beta: 0 deg, beta_front: 0 deg, layers: [{id: fill, soil: sand, h: 2.3 m, gamma: 18 kN/m^3, phi: 35
  deg, delta: 15 deg}, {id: fill_wet, soil: sand, h: 8.7 m, gamma: 20 kN/m^3, phi: 35 deg, delta: 15
  deg}, {id: sand, soil: sand, h: 3 m, gamma: 19.5 kN/m^3, phi: 32 deg, delta: 15 deg}, {id: dense_sand,
  soil: sand, h: 9 m, gamma: 20 kN/m^3, phi: 36 deg, delta: 15 deg}], front_layers: [{id: sand, soil: sand,
  h: 3 m, gamma: 19.5 kN/m^3, phi: 32 deg, delta: -15 deg}, {id: dense_sand, soil: sand, h: 9 m, gamma: 20
  kN/m^3, phi: 36 deg, delta: -15 deg}], tie_level: 1.5 m, embedment: 6 m, Z_wall: 2750 cm^3/m, tie_spacing: 1.6
  m, tie_angle: 0 deg, A_tie: 21 cm^2, Z_waling: 560 cm^3, situations: [{id: normal, sigma_wall_allowed: 180
  N/mm^2, sigma_tie_allowed: 176 N/mm^2, sigma_waling_allowed: 210 N/mm^2}, {id: seismic, sigma_wall_allowed: 270
  N/mm^2, sigma_tie_allowed: 264 N/mm^2, sigma_waling_allowed: 210 N/mm^2}], ships: [{id: coaster, ship_type: cargo,
  DWT: 5000 t, GT: 3500, M_s: 7000 t, V: 0.15 m/s, C_e: 0.55, C_m: 1.8}], bollards_on_wall: true, sigma_tie_mooring: 264
  N/mm^2, sigma_waling_mooring: 210 N/mm^2, anchor_distance: 19.5 m, anchor_depth: 3.2 m, delta_anchor: -15
  deg, steel_surfaces: [{id: splash, zone: splash, protection: coating, bottom_level: 1.8 m}, {id: tidal,
  zone: tidal, protection: coating, bottom_level: -1 m}, {id: submerged, zone: submerged, protection: cathodic,
  top_level: -1 m}, {id: embedded, zone: seabed, protection: bare, years: 50, allowance: 1.6 mm}, {id: back,
  zone: soil_below_water, protection: bare, years: 50, allowance: 1.2 mm}, {id: tie_rods, zone: soil_above_water,
  protection: bare, years: 50, allowance: 2 mm}], steel_grade: {answer: yes, note: Mill certificates of
  the piles and rods}, fender_reaction_carried: {answer: yes, note: Calculation of the coping}, anchorage_holds: {
  answer: yes, note: Anchor wall and slip-circle calculations}, seabed_support: {answer: yes, note: Dense
  sand at the toe}, armour: [], wind_loads: [], currents: [], liquefaction_layers: []}
expect: {verdict: incomplete}
---
code: port-japan-1999
name: better sand in front than behind
# sheet-pile-wall.yaml, with phi: 37 deg, delta: -15
inputs:
  {structure: sheet_pile, region: C, ground_class: 2, importance: B, high_resistance: false, crown_level: 3.5
  m, HWL: 1.8 m, MLWL: 0.4 m, LWL: 0 m, seabed_level: -7.5 m, gamma_w: 10.1 kN/m^3, w: 20 kN/m^2, psi: 0
  deg, beta: 0 deg, beta_front: 0 deg, layers: [{id: fill, soil: sand, h: 2.3 m, gamma: 18 kN/m^3, phi: 35
  deg, delta: 15 deg}, {id: fill_wet, soil: sand, h: 8.7 m, gamma: 20 kN/m^3, phi: 35 deg, delta: 15
  deg}, {id: sand, soil: sand, h: 3 m, gamma: 19.5 kN/m^3, phi: 32 deg, delta: 15 deg}, {id: dense_sand,
  soil: sand, h: 9 m, gamma: 20 kN/m^3, phi: 36 deg, delta: 15 deg}], front_layers: [{id: sand, soil: sand,
  h: 3 m, gamma: 19.5 kN/m^3, phi: 37 deg, delta: -15 deg}, {id: dense_sand, soil: sand, h: 9 m, gamma: 20
  kN/m^3, phi: 36 deg, delta: -15 deg}], tie_level: 1.5 m, embedment: 6 m, Z_wall: 2750 cm^3/m, tie_spacing: 1.6
  m, tie_angle: 0 deg, A_tie: 21 cm^2, Z_waling: 560 cm^3, situations: [{id: normal, sigma_wall_allowed: 180
  N/mm^2, sigma_tie_allowed: 176 N/mm^2, sigma_waling_allowed: 140 N/mm^2}, {id: seismic, sigma_wall_allowed: 270
  N/mm^2, sigma_tie_allowed: 264 N/mm^2, sigma_waling_allowed: 210 N/mm^2}], ships: [{id: coaster, ship_type: cargo,
  DWT: 5000 t, GT: 3500, M_s: 7000 t, V: 0.15 m/s, C_e: 0.55, C_m: 1.8}], bollards_on_wall: true, sigma_tie_mooring: 264
  N/mm^2, sigma_waling_mooring: 210 N/mm^2, anchor_distance: 19.5 m, anchor_depth: 3.2 m, delta_anchor: -15
  deg, steel_surfaces: [{id: splash, zone: splash, protection: coating, bottom_level: 1.8 m}, {id: tidal,
  zone: tidal, protection: coating, bottom_level: -1 m}, {id: submerged, zone: submerged, protection: cathodic,
  top_level: -1 m}, {id: embedded, zone: seabed, protection: bare, years: 50, allowance: 1.6 mm}, {id: back,
  zone: soil_below_water, protection: bare, years: 50, allowance: 1.2 mm}, {id: tie_rods, zone: soil_above_water,
  protection: bare, years: 50, allowance: 2 mm}], steel_grade: {answer: yes, note: Mill certificates of
  the piles and rods}, fender_reaction_carried: {answer: yes, note: Calculation of the coping}, anchorage_holds: {
  answer: yes, note: Anchor wall and slip-circle calculations}, seabed_support: {answer: yes, note: Dense
  sand at the toe}, armour: [], wind_loads: [], currents: [], liquefaction_layers: []}
expect: {verdict: incomplete}
---
code: port-japan-1999
name: a ship too deep for the berth
# sheet-pile-wall.yaml, with DWT: 12000 t, GT: 3500, M_s: 15000
inputs:
  {structure: sheet_pile, region: C, ground_class: 2, importance: B, high_resistance: false, crown_level: 3.5
  m, HWL: 1.8 m, MLWL: 0.4 m, LWL: 0 m, seabed_level: -7.5 m, gamma_w: 10.1 kN/m^3, w: 20 kN/m^2, psi: 0
  deg, beta: 0 deg, beta_front: 0 deg, layers: [{id: fill, soil: sand, h: 2.3 m, gamma: 18 kN/m^3, phi: 35
  deg, delta: 15 deg}, {id: fill_wet, soil: sand, h: 8.7 m, gamma: 20 kN/m^3, phi: 35 deg, delta: 15
  deg}, {id: sand, soil: sand, h: 3 m, gamma: 19.5 kN/m^3, phi: 32 deg, delta: 15 deg}, {id: dense_sand,
  soil: sand, h: 9 m, gamma: 20 kN/m^3, phi: 36 deg, delta: 15 deg}], front_layers: [{id: sand, soil: sand,
  h: 3 m, gamma: 19.5 kN/m^3, phi: 32 deg, delta: -15 deg}, {id: dense_sand, soil: sand, h: 9 m, gamma: 20
  kN/m^3, phi: 36 deg, delta: -15 deg}], tie_level: 1.5 m, embedment: 6 m, Z_wall: 2750 cm^3/m, tie_spacing: 1.6
  m, tie_angle: 0 deg, A_tie: 21 cm^2, Z_waling: 560 cm^3, situations: [{id: normal, sigma_wall_allowed: 180
  N/mm^2, sigma_tie_allowed: 176 N/mm^2, sigma_waling_allowed: 140 N/mm^2}, {id: seismic, sigma_wall_allowed: 270
  N/mm^2, sigma_tie_allowed: 264 N/mm^2, sigma_waling_allowed: 210 N/mm^2}], ships: [{id: coaster, ship_type: cargo,
  DWT: 12000 t, GT: 3500, M_s: 15000 t, V: 0.15 m/s, C_e: 0.55, C_m: 1.8}], bollards_on_wall: true, sigma_tie_mooring: 264
  N/mm^2, sigma_waling_mooring: 210 N/mm^2, anchor_distance: 19.5 m, anchor_depth: 3.2 m, delta_anchor: -15
  deg, steel_surfaces: [{id: splash, zone: splash, protection: coating, bottom_level: 1.8 m}, {id: tidal,
  zone: tidal, protection: coating, bottom_level: -1 m}, {id: submerged, zone: submerged, protection: cathodic,
  top_level: -1 m}, {id: embedded, zone: seabed, protection: bare, years: 50, allowance: 1.6 mm}, {id: back,
  zone: soil_below_water, protection: bare, years: 50, allowance: 1.2 mm}, {id: tie_rods, zone: soil_above_water,
  protection: bare, years: 50, allowance: 2 mm}], steel_grade: {answer: yes, note: Mill certificates of
  the piles and rods}, fender_reaction_carried: {answer: yes, note: Calculation of the coping}, anchorage_holds: {
  answer: yes, note: Anchor wall and slip-circle calculations}, seabed_support: {answer: yes, note: Dense
  sand at the toe}, armour: [], wind_loads: [], currents: [], liquefaction_layers: []}
expect: {verdict: incomplete}
---
code: port-japan-1999
name: gross tonnage for displacement
# sheet-pile-wall.yaml, with M_s: 3500
inputs:
  {structure: sheet_pile, region: C, ground_class: 2, importance: B, high_resistance: false, crown_level: 3.5
  m, HWL: 1.8 m, MLWL: 0.4 m, LWL: 0 m, seabed_level: -7.5 m, gamma_w: 10.1 kN/m^3, w: 20 kN/m^2, psi: 0
  deg, beta: 0 deg, beta_front: 0 deg, layers: [{id: fill, soil: sand, h: 2.3 m, gamma: 18 kN/m^3, phi: 35
  deg, delta: 15 deg}, {id: fill_wet, soil: sand, h: 8.7 m, gamma: 20 kN/m^3, phi: 35 deg, delta: 15
  deg}, {id: sand, soil: sand, h: 3 m, gamma: 19.5 kN/m^3, phi: 32 deg, delta: 15 deg}, {id: dense_sand,
  soil: sand, h: 9 m, gamma: 20 kN/m^3, phi: 36 deg, delta: 15 deg}], front_layers: [{id: sand, soil: sand,
  h: 3 m, gamma: 19.5 kN/m^3, phi: 32 deg, delta: -15 deg}, {id: dense_sand, soil: sand, h: 9 m, gamma: 20
  kN/m^3, phi: 36 deg, delta: -15 deg}], tie_level: 1.5 m, embedment: 6 m, Z_wall: 2750 cm^3/m, tie_spacing: 1.6
  m, tie_angle: 0 deg, A_tie: 21 cm^2, Z_waling: 560 cm^3, situations: [{id: normal, sigma_wall_allowed: 180
  N/mm^2, sigma_tie_allowed: 176 N/mm^2, sigma_waling_allowed: 140 N/mm^2}, {id: seismic, sigma_wall_allowed: 270
  N/mm^2, sigma_tie_allowed: 264 N/mm^2, sigma_waling_allowed: 210 N/mm^2}], ships: [{id: coaster, ship_type: cargo,
  DWT: 5000 t, GT: 3500, M_s: 3500 t, V: 0.15 m/s, C_e: 0.55, C_m: 1.8}], bollards_on_wall: true, sigma_tie_mooring: 264
  N/mm^2, sigma_waling_mooring: 210 N/mm^2, anchor_distance: 19.5 m, anchor_depth: 3.2 m, delta_anchor: -15
  deg, steel_surfaces: [{id: splash, zone: splash, protection: coating, bottom_level: 1.8 m}, {id: tidal,
  zone: tidal, protection: coating, bottom_level: -1 m}, {id: submerged, zone: submerged, protection: cathodic,
  top_level: -1 m}, {id: embedded, zone: seabed, protection: bare, years: 50, allowance: 1.6 mm}, {id: back,
  zone: soil_below_water, protection: bare, years: 50, allowance: 1.2 mm}, {id: tie_rods, zone: soil_above_water,
  protection: bare, years: 50, allowance: 2 mm}], steel_grade: {answer: yes, note: Mill certificates of
  the piles and rods}, fender_reaction_carried: {answer: yes, note: Calculation of the coping}, anchorage_holds: {
  answer: yes, note: Anchor wall and slip-circle calculations}, seabed_support: {answer: yes, note: Dense
  sand at the toe}, armour: [], wind_loads: [], currents: [], liquefaction_layers: []}
expect: {verdict: incomplete}
---
code: port-japan-1999
name: an increase on vertical loads
# piled-wharf.yaml, with vertical, stress_increase: 1.33
inputs:
  {structure: piled_wharf, region: B, ground_class: 2, importance: B, high_resistance: false, MLWL: 0.4 m, LWL: 0
  m, seabed_level: -10 m, w: 20 kN/m^2, W_wharf: 13500 kN, slope_angle: 21.8 deg, slope_phi: 40 deg, slope_gamma: 20
  kN/m^3, fender_energy: 190 kN*m, fender_reaction: 620 kN, load_cases: [{id: service, action: vertical,
  stress_increase: 1.33}, {id: quake, action: earthquake, stress_increase: 1.5}, {id: berthing, action: berthing,
  stress_increase: 1.0}, {id: mooring, action: mooring, stress_increase: 1.5}], ships: [{id: general_cargo,
  ship_type: cargo, DWT: 10000 t, GT: 6900, M_s: 13800 t, V: 0.15 m/s, C_e: 0.55, C_m: 1.85}], piles: [
  {id: sea, n: 5, D: 900 mm, t: 14 mm, f_y: 235 N/mm^2, head_level: 2.4 m, slope_level: -9.2 m, tip_level: -30
  m, N_lateral: 10, sigma_ca: 118 N/mm^2, sigma_ta: 140 N/mm^2, sigma_ba: 140 N/mm^2, installation: driven,
  end_bearing: true, tip_soil: sand, N_tip: 40, A_p: 0.32 m^2, shaft: [{id: silty_sand, soil: sand, length: 7
  m, N: 10}, {id: clay, soil: clay, length: 8 m, c_a: 45 kN/m^2}, {id: dense_sand, soil: sand, length: 5
  m, N: 35}], loads: [{id: service, load_case: service, P_v: 1020 kN, P_h: 0 kN}, {id: quake, load_case: quake,
  P_v: 765 kN, P_h: 120 kN}, {id: berthing, load_case: berthing, P_v: 1020 kN, P_h: 42 kN}, {id: mooring,
  load_case: mooring, P_v: 1020 kN, P_h: 34 kN}]}, {id: middle, n: 5, D: 900 mm, t: 14 mm, f_y: 235
  N/mm^2, head_level: 2.4 m, slope_level: -6.8 m, tip_level: -30 m, N_lateral: 10, sigma_ca: 118 N/mm^2,
  sigma_ta: 140 N/mm^2, sigma_ba: 140 N/mm^2, installation: driven, end_bearing: true, tip_soil: sand,
  N_tip: 40, A_p: 0.32 m^2, shaft: [{id: silty_sand, soil: sand, length: 7 m, N: 10}, {id: clay, soil: clay,
  length: 8 m, c_a: 45 kN/m^2}, {id: dense_sand, soil: sand, length: 5 m, N: 35}], loads: [{id: service,
  load_case: service, P_v: 1560 kN, P_h: 0 kN}, {id: quake, load_case: quake, P_v: 1170 kN, P_h: 150
  kN}, {id: berthing, load_case: berthing, P_v: 1560 kN, P_h: 53 kN}, {id: mooring, load_case: mooring,
  P_v: 1560 kN, P_h: 43 kN}]}, {id: land, n: 5, D: 900 mm, t: 14 mm, f_y: 235 N/mm^2, head_level: 2.4
  m, slope_level: -4.4 m, tip_level: -30 m, N_lateral: 10, sigma_ca: 118 N/mm^2, sigma_ta: 140 N/mm^2,
  sigma_ba: 140 N/mm^2, installation: driven, end_bearing: true, tip_soil: sand, N_tip: 40, A_p: 0.32
  m^2, shaft: [{id: silty_sand, soil: sand, length: 7 m, N: 10}, {id: clay, soil: clay, length: 8 m,
  c_a: 45 kN/m^2}, {id: dense_sand, soil: sand, length: 5 m, N: 35}], loads: [{id: service, load_case: service,
  P_v: 1020 kN, P_h: 0 kN}, {id: quake, load_case: quake, P_v: 765 kN, P_h: 270 kN}, {id: berthing,
  load_case: berthing, P_v: 1020 kN, P_h: 95 kN}, {id: mooring, load_case: mooring, P_v: 1020 kN,
  P_h: 77 kN}]}], strata: [{id: silty_sand, H: 8 m, V_s: 170 m/s}, {id: clay, H: 8 m, V_s: 190 m/s},
  {id: dense_sand, H: 10 m, V_s: 280 m/s}], K_h_L1: 0.25, V_deck_resistance: 1450 kN, V_deck_flexure: 1100
  kN, concrete_sections: [{id: deck_beam, limit_state: ultimate, action: moment, f_ck: 24 N/mm^2, f_yk: 345
  N/mm^2, M_R: 2600 kN*m, gamma_b: 1.15, loads: [{id: dead, kind: permanent, M: 380 kN*m}, {id: cargo,
  kind: variable, M: 150 kN*m}, {id: earthquake, kind: accidental, M: 1050 kN*m}]}], steel_surfaces: [
  {id: splash, zone: splash, protection: coating, bottom_level: 1.8 m}, {id: tidal, zone: tidal, protection: coating,
  bottom_level: -1 m}, {id: submerged, zone: submerged, protection: cathodic, top_level: -1 m}, {id: embedded,
  zone: seabed, protection: bare, years: 50, allowance: 2 mm}], armour: [{id: slope, exposure: waves,
  M: 0.5 t, rho_r: 2.65 t/m^3, S_r: 2.57, H: 1.5 m, N_s: 2.0}], steel_grade: {answer: yes, note: Mill
  certificates of the piles}, loads_complete: {answer: yes, note: Sheltered berth with no cranes; the
  land row is symmetric about the block}, pile_groups: [], wind_loads: [], currents: [], liquefaction_layers: []}
expect: {verdict: incomplete}
---
code: port-japan-1999
name: an allowable stress near yield
# piled-wharf.yaml, with sigma_ta: 210
inputs:
  {structure: piled_wharf, region: B, ground_class: 2, importance: B, high_resistance: false, MLWL: 0.4 m, LWL: 0
  m, seabed_level: -10 m, w: 20 kN/m^2, W_wharf: 13500 kN, slope_angle: 21.8 deg, slope_phi: 40 deg, slope_gamma: 20
  kN/m^3, fender_energy: 190 kN*m, fender_reaction: 620 kN, load_cases: [{id: service, action: vertical,
  stress_increase: 1.0}, {id: quake, action: earthquake, stress_increase: 1.5}, {id: berthing, action: berthing,
  stress_increase: 1.0}, {id: mooring, action: mooring, stress_increase: 1.5}], ships: [{id: general_cargo,
  ship_type: cargo, DWT: 10000 t, GT: 6900, M_s: 13800 t, V: 0.15 m/s, C_e: 0.55, C_m: 1.85}], piles: [
  {id: sea, n: 5, D: 900 mm, t: 14 mm, f_y: 235 N/mm^2, head_level: 2.4 m, slope_level: -9.2 m, tip_level: -30
  m, N_lateral: 10, sigma_ca: 118 N/mm^2, sigma_ta: 210 N/mm^2, sigma_ba: 140 N/mm^2, installation: driven,
  end_bearing: true, tip_soil: sand, N_tip: 40, A_p: 0.32 m^2, shaft: [{id: silty_sand, soil: sand, length: 7
  m, N: 10}, {id: clay, soil: clay, length: 8 m, c_a: 45 kN/m^2}, {id: dense_sand, soil: sand, length: 5
  m, N: 35}], loads: [{id: service, load_case: service, P_v: 1020 kN, P_h: 0 kN}, {id: quake, load_case: quake,
  P_v: 765 kN, P_h: 120 kN}, {id: berthing, load_case: berthing, P_v: 1020 kN, P_h: 42 kN}, {id: mooring,
  load_case: mooring, P_v: 1020 kN, P_h: 34 kN}]}, {id: middle, n: 5, D: 900 mm, t: 14 mm, f_y: 235
  N/mm^2, head_level: 2.4 m, slope_level: -6.8 m, tip_level: -30 m, N_lateral: 10, sigma_ca: 118 N/mm^2,
  sigma_ta: 140 N/mm^2, sigma_ba: 140 N/mm^2, installation: driven, end_bearing: true, tip_soil: sand,
  N_tip: 40, A_p: 0.32 m^2, shaft: [{id: silty_sand, soil: sand, length: 7 m, N: 10}, {id: clay, soil: clay,
  length: 8 m, c_a: 45 kN/m^2}, {id: dense_sand, soil: sand, length: 5 m, N: 35}], loads: [{id: service,
  load_case: service, P_v: 1560 kN, P_h: 0 kN}, {id: quake, load_case: quake, P_v: 1170 kN, P_h: 150
  kN}, {id: berthing, load_case: berthing, P_v: 1560 kN, P_h: 53 kN}, {id: mooring, load_case: mooring,
  P_v: 1560 kN, P_h: 43 kN}]}, {id: land, n: 5, D: 900 mm, t: 14 mm, f_y: 235 N/mm^2, head_level: 2.4
  m, slope_level: -4.4 m, tip_level: -30 m, N_lateral: 10, sigma_ca: 118 N/mm^2, sigma_ta: 140 N/mm^2,
  sigma_ba: 140 N/mm^2, installation: driven, end_bearing: true, tip_soil: sand, N_tip: 40, A_p: 0.32
  m^2, shaft: [{id: silty_sand, soil: sand, length: 7 m, N: 10}, {id: clay, soil: clay, length: 8 m,
  c_a: 45 kN/m^2}, {id: dense_sand, soil: sand, length: 5 m, N: 35}], loads: [{id: service, load_case: service,
  P_v: 1020 kN, P_h: 0 kN}, {id: quake, load_case: quake, P_v: 765 kN, P_h: 270 kN}, {id: berthing,
  load_case: berthing, P_v: 1020 kN, P_h: 95 kN}, {id: mooring, load_case: mooring, P_v: 1020 kN,
  P_h: 77 kN}]}], strata: [{id: silty_sand, H: 8 m, V_s: 170 m/s}, {id: clay, H: 8 m, V_s: 190 m/s},
  {id: dense_sand, H: 10 m, V_s: 280 m/s}], K_h_L1: 0.25, V_deck_resistance: 1450 kN, V_deck_flexure: 1100
  kN, concrete_sections: [{id: deck_beam, limit_state: ultimate, action: moment, f_ck: 24 N/mm^2, f_yk: 345
  N/mm^2, M_R: 2600 kN*m, gamma_b: 1.15, loads: [{id: dead, kind: permanent, M: 380 kN*m}, {id: cargo,
  kind: variable, M: 150 kN*m}, {id: earthquake, kind: accidental, M: 1050 kN*m}]}], steel_surfaces: [
  {id: splash, zone: splash, protection: coating, bottom_level: 1.8 m}, {id: tidal, zone: tidal, protection: coating,
  bottom_level: -1 m}, {id: submerged, zone: submerged, protection: cathodic, top_level: -1 m}, {id: embedded,
  zone: seabed, protection: bare, years: 50, allowance: 2 mm}], armour: [{id: slope, exposure: waves,
  M: 0.5 t, rho_r: 2.65 t/m^3, S_r: 2.57, H: 1.5 m, N_s: 2.0}], steel_grade: {answer: yes, note: Mill
  certificates of the piles}, loads_complete: {answer: yes, note: Sheltered berth with no cranes; the
  land row is symmetric about the block}, pile_groups: [], wind_loads: [], currents: [], liquefaction_layers: []}
expect: {verdict: incomplete}
---
code: port-japan-1999
name: service loads below the weight
# piled-wharf.yaml, with service, P_v: 350
inputs:
  {structure: piled_wharf, region: B, ground_class: 2, importance: B, high_resistance: false, MLWL: 0.4 m, LWL: 0
  m, seabed_level: -10 m, w: 20 kN/m^2, W_wharf: 13500 kN, slope_angle: 21.8 deg, slope_phi: 40 deg, slope_gamma: 20
  kN/m^3, fender_energy: 190 kN*m, fender_reaction: 620 kN, load_cases: [{id: service, action: vertical,
  stress_increase: 1.0}, {id: quake, action: earthquake, stress_increase: 1.5}, {id: berthing, action: berthing,
  stress_increase: 1.0}, {id: mooring, action: mooring, stress_increase: 1.5}], ships: [{id: general_cargo,
  ship_type: cargo, DWT: 10000 t, GT: 6900, M_s: 13800 t, V: 0.15 m/s, C_e: 0.55, C_m: 1.85}], piles: [
  {id: sea, n: 5, D: 900 mm, t: 14 mm, f_y: 235 N/mm^2, head_level: 2.4 m, slope_level: -9.2 m, tip_level: -30
  m, N_lateral: 10, sigma_ca: 118 N/mm^2, sigma_ta: 140 N/mm^2, sigma_ba: 140 N/mm^2, installation: driven,
  end_bearing: true, tip_soil: sand, N_tip: 40, A_p: 0.32 m^2, shaft: [{id: silty_sand, soil: sand, length: 7
  m, N: 10}, {id: clay, soil: clay, length: 8 m, c_a: 45 kN/m^2}, {id: dense_sand, soil: sand, length: 5
  m, N: 35}], loads: [{id: service, load_case: service, P_v: 1020 kN, P_h: 0 kN}, {id: quake, load_case: quake,
  P_v: 765 kN, P_h: 120 kN}, {id: berthing, load_case: berthing, P_v: 1020 kN, P_h: 42 kN}, {id: mooring,
  load_case: mooring, P_v: 1020 kN, P_h: 34 kN}]}, {id: middle, n: 5, D: 900 mm, t: 14 mm, f_y: 235
  N/mm^2, head_level: 2.4 m, slope_level: -6.8 m, tip_level: -30 m, N_lateral: 10, sigma_ca: 118 N/mm^2,
  sigma_ta: 140 N/mm^2, sigma_ba: 140 N/mm^2, installation: driven, end_bearing: true, tip_soil: sand,
  N_tip: 40, A_p: 0.32 m^2, shaft: [{id: silty_sand, soil: sand, length: 7 m, N: 10}, {id: clay, soil: clay,
  length: 8 m, c_a: 45 kN/m^2}, {id: dense_sand, soil: sand, length: 5 m, N: 35}], loads: [{id: service,
  load_case: service, P_v: 350 kN, P_h: 0 kN}, {id: quake, load_case: quake, P_v: 1170 kN, P_h: 150
  kN}, {id: berthing, load_case: berthing, P_v: 1560 kN, P_h: 53 kN}, {id: mooring, load_case: mooring,
  P_v: 1560 kN, P_h: 43 kN}]}, {id: land, n: 5, D: 900 mm, t: 14 mm, f_y: 235 N/mm^2, head_level: 2.4
  m, slope_level: -4.4 m, tip_level: -30 m, N_lateral: 10, sigma_ca: 118 N/mm^2, sigma_ta: 140 N/mm^2,
  sigma_ba: 140 N/mm^2, installation: driven, end_bearing: true, tip_soil: sand, N_tip: 40, A_p: 0.32
  m^2, shaft: [{id: silty_sand, soil: sand, length: 7 m, N: 10}, {id: clay, soil: clay, length: 8 m,
  c_a: 45 kN/m^2}, {id: dense_sand, soil: sand, length: 5 m, N: 35}], loads: [{id: service, load_case: service,
  P_v: 1020 kN, P_h: 0 kN}, {id: quake, load_case: quake, P_v: 765 kN, P_h: 270 kN}, {id: berthing,
  load_case: berthing, P_v: 1020 kN, P_h: 95 kN}, {id: mooring, load_case: mooring, P_v: 1020 kN,
  P_h: 77 kN}]}], strata: [{id: silty_sand, H: 8 m, V_s: 170 m/s}, {id: clay, H: 8 m, V_s: 190 m/s},
  {id: dense_sand, H: 10 m, V_s: 280 m/s}], K_h_L1: 0.25, V_deck_resistance: 1450 kN, V_deck_flexure: 1100
  kN, concrete_sections: [{id: deck_beam, limit_state: ultimate, action: moment, f_ck: 24 N/mm^2, f_yk: 345
  N/mm^2, M_R: 2600 kN*m, gamma_b: 1.15, loads: [{id: dead, kind: permanent, M: 380 kN*m}, {id: cargo,
  kind: variable, M: 150 kN*m}, {id: earthquake, kind: accidental, M: 1050 kN*m}]}], steel_surfaces: [
  {id: splash, zone: splash, protection: coating, bottom_level: 1.8 m}, {id: tidal, zone: tidal, protection: coating,
  bottom_level: -1 m}, {id: submerged, zone: submerged, protection: cathodic, top_level: -1 m}, {id: embedded,
  zone: seabed, protection: bare, years: 50, allowance: 2 mm}], armour: [{id: slope, exposure: waves,
  M: 0.5 t, rho_r: 2.65 t/m^3, S_r: 2.57, H: 1.5 m, N_s: 2.0}], steel_grade: {answer: yes, note: Mill
  certificates of the piles}, loads_complete: {answer: yes, note: Sheltered berth with no cranes; the
  land row is symmetric about the block}, pile_groups: [], wind_loads: [], currents: [], liquefaction_layers: []}
expect: {verdict: incomplete}
---
code: port-japan-1999
name: a lateral blow count above the top layer
# piled-wharf.yaml, with N_lateral: 20
inputs:
  {structure: piled_wharf, region: B, ground_class: 2, importance: B, high_resistance: false, MLWL: 0.4 m, LWL: 0
  m, seabed_level: -10 m, w: 20 kN/m^2, W_wharf: 13500 kN, slope_angle: 21.8 deg, slope_phi: 40 deg, slope_gamma: 20
  kN/m^3, fender_energy: 190 kN*m, fender_reaction: 620 kN, load_cases: [{id: service, action: vertical,
  stress_increase: 1.0}, {id: quake, action: earthquake, stress_increase: 1.5}, {id: berthing, action: berthing,
  stress_increase: 1.0}, {id: mooring, action: mooring, stress_increase: 1.5}], ships: [{id: general_cargo,
  ship_type: cargo, DWT: 10000 t, GT: 6900, M_s: 13800 t, V: 0.15 m/s, C_e: 0.55, C_m: 1.85}], piles: [
  {id: sea, n: 5, D: 900 mm, t: 14 mm, f_y: 235 N/mm^2, head_level: 2.4 m, slope_level: -9.2 m, tip_level: -30
  m, N_lateral: 20, sigma_ca: 118 N/mm^2, sigma_ta: 140 N/mm^2, sigma_ba: 140 N/mm^2, installation: driven,
  end_bearing: true, tip_soil: sand, N_tip: 40, A_p: 0.32 m^2, shaft: [{id: silty_sand, soil: sand, length: 7
  m, N: 10}, {id: clay, soil: clay, length: 8 m, c_a: 45 kN/m^2}, {id: dense_sand, soil: sand, length: 5
  m, N: 35}], loads: [{id: service, load_case: service, P_v: 1020 kN, P_h: 0 kN}, {id: quake, load_case: quake,
  P_v: 765 kN, P_h: 120 kN}, {id: berthing, load_case: berthing, P_v: 1020 kN, P_h: 42 kN}, {id: mooring,
  load_case: mooring, P_v: 1020 kN, P_h: 34 kN}]}, {id: middle, n: 5, D: 900 mm, t: 14 mm, f_y: 235
  N/mm^2, head_level: 2.4 m, slope_level: -6.8 m, tip_level: -30 m, N_lateral: 10, sigma_ca: 118 N/mm^2,
  sigma_ta: 140 N/mm^2, sigma_ba: 140 N/mm^2, installation: driven, end_bearing: true, tip_soil: sand,
  N_tip: 40, A_p: 0.32 m^2, shaft: [{id: silty_sand, soil: sand, length: 7 m, N: 10}, {id: clay, soil: clay,
  length: 8 m, c_a: 45 kN/m^2}, {id: dense_sand, soil: sand, length: 5 m, N: 35}], loads: [{id: service,
  load_case: service, P_v: 1560 kN, P_h: 0 kN}, {id: quake, load_case: quake, P_v: 1170 kN, P_h: 150
  kN}, {id: berthing, load_case: berthing, P_v: 1560 kN, P_h: 53 kN}, {id: mooring, load_case: mooring,
  P_v: 1560 kN, P_h: 43 kN}]}, {id: land, n: 5, D: 900 mm, t: 14 mm, f_y: 235 N/mm^2, head_level: 2.4
  m, slope_level: -4.4 m, tip_level: -30 m, N_lateral: 10, sigma_ca: 118 N/mm^2, sigma_ta: 140 N/mm^2,
  sigma_ba: 140 N/mm^2, installation: driven, end_bearing: true, tip_soil: sand, N_tip: 40, A_p: 0.32
  m^2, shaft: [{id: silty_sand, soil: sand, length: 7 m, N: 10}, {id: clay, soil: clay, length: 8 m,
  c_a: 45 kN/m^2}, {id: dense_sand, soil: sand, length: 5 m, N: 35}], loads: [{id: service, load_case: service,
  P_v: 1020 kN, P_h: 0 kN}, {id: quake, load_case: quake, P_v: 765 kN, P_h: 270 kN}, {id: berthing,
  load_case: berthing, P_v: 1020 kN, P_h: 95 kN}, {id: mooring, load_case: mooring, P_v: 1020 kN,
  P_h: 77 kN}]}], strata: [{id: silty_sand, H: 8 m, V_s: 170 m/s}, {id: clay, H: 8 m, V_s: 190 m/s},
  {id: dense_sand, H: 10 m, V_s: 280 m/s}], K_h_L1: 0.25, V_deck_resistance: 1450 kN, V_deck_flexure: 1100
  kN, concrete_sections: [{id: deck_beam, limit_state: ultimate, action: moment, f_ck: 24 N/mm^2, f_yk: 345
  N/mm^2, M_R: 2600 kN*m, gamma_b: 1.15, loads: [{id: dead, kind: permanent, M: 380 kN*m}, {id: cargo,
  kind: variable, M: 150 kN*m}, {id: earthquake, kind: accidental, M: 1050 kN*m}]}], steel_surfaces: [
  {id: splash, zone: splash, protection: coating, bottom_level: 1.8 m}, {id: tidal, zone: tidal, protection: coating,
  bottom_level: -1 m}, {id: submerged, zone: submerged, protection: cathodic, top_level: -1 m}, {id: embedded,
  zone: seabed, protection: bare, years: 50, allowance: 2 mm}], armour: [{id: slope, exposure: waves,
  M: 0.5 t, rho_r: 2.65 t/m^3, S_r: 2.57, H: 1.5 m, N_s: 2.0}], steel_grade: {answer: yes, note: Mill
  certificates of the piles}, loads_complete: {answer: yes, note: Sheltered berth with no cranes; the
  land row is symmetric about the block}, pile_groups: [], wind_loads: [], currents: [], liquefaction_layers: []}
expect: {verdict: incomplete}

# Each is a passing example with one fact changed. No check fails: only the conflict holds back the verdict.
code: port-pianc-2001
name: a spectrum below the ground acceleration
# piled-wharf.yaml, with a_max: 0.45 g
inputs:
  {structure: pile_supported, level: L2, consequence: lesser, restoration: ordinary, stage: preliminary, analysis: simplified,
  a_max: 0.45 g, W_g: 4200 kN, piles: [{id: sea, D_p: 1 m, t_p: 16 mm, EI: 1197595 kN*m^2, l: 13 m, k_h_sub: 12000
  kN/m^3, N: 900 kN, sigma_y: 315 MPa}, {id: second, D_p: 1 m, t_p: 16 mm, EI: 1197595 kN*m^2, l: 11.5
  m, k_h_sub: 12000 kN/m^3, N: 1200 kN, sigma_y: 315 MPa}, {id: third, D_p: 1 m, t_p: 16 mm, EI: 1197595
  kN*m^2, l: 10 m, k_h_sub: 15000 kN/m^3, N: 1200 kN, sigma_y: 315 MPa}, {id: land, D_p: 1 m, t_p: 18
  mm, EI: 1339192 kN*m^2, l: 8.5 m, k_h_sub: 15000 kN/m^3, N: 900 kN, sigma_y: 315 MPa}], spectrum: [
  {period: 0 s, acceleration: 0.32 g}, {period: 0.15 s, acceleration: 0.8 g}, {period: 0.75 s, acceleration: 0.8
  g}, {period: 0.85 s, acceleration: 0.706 g}, {period: 1 s, acceleration: 0.6 g}, {period: 1.25 s,
  acceleration: 0.48 g}, {period: 1.5 s, acceleration: 0.4 g}, {period: 2 s, acceleration: 0.32 g}], mu_controlled: 1.6,
  mu_capacity: 2.3, other_level: {answer: yes, note: Checked in a separate case}, owner_criteria: {answer: yes,
  note: Within the crane maker's rail tolerances}, soil_interaction: {answer: yes, note: The slope's movement
  was analysed separately}, flexure_before_shear: {answer: yes, note: Shear at the plastic moment is below
  the shear strength}}
expect: {verdict: incomplete}
---
code: port-pianc-2001
name: a wall lower than its blocks
# caisson-quay.yaml, with H: 15
inputs:
  {structure: gravity, level: L2, consequence: none, restoration: ordinary, stage: preliminary, analysis: simplified,
  liquefiable: false, a_max: 0.33 g, H: 15 m, B: 17 m, H_w: 13 m, H_sub: 13.6 m, blocks: [{id: caisson, width: 15.5
  m, height: 14.5 m, x: 0 m, z: 0 m, gamma: 20.5 kN/m^3}, {id: cap, width: 15.5 m, height: 2 m, x: 0
  m, z: 14.5 m, gamma: 23 kN/m^3}, {id: heel, width: 1.5 m, height: 1 m, x: 15.5 m, z: 0 m, gamma: 24
  kN/m^3}, {id: stone_over_heel, width: 1.5 m, height: 15.5 m, x: 15.5 m, z: 1 m, gamma: 19.5 kN/m^3}],
  phi_eq: 40 deg, delta: 15 deg, gamma_wet: 18 kN/m^3, gamma_sat: 20 kN/m^3, gamma_w: 10.1 kN/m^3, mu_b: 0.6,
  q_sur: 15 kPa, h_ae: 7.4 m, k_v_ratio: 0, P_bollard: 20 kN/m, wall_tilt: 2.5 deg, japanese_class: ordinary,
  other_level: {answer: yes, note: Checked in a separate case}, owner_criteria: {answer: yes, note: Within
  the crane maker's rail tolerances}, foundation_stable: {answer: yes, note: Bearing and slip-circle calculations
  for the mound}}
expect: {verdict: incomplete}

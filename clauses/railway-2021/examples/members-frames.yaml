# Frames of several columns. The expected axial forces come from the iteration of C4.2.
# Expected values were worked out from the source by a separate program.
code: railway-2021
name: three columns near a fault with water and soil and welded rail
inputs:
  region: near_fault
  I: 1.2
  S_II_S: 0.98
  design_method: rc_strength
  continuous_welded_rail: yes
  mu_construction_joint: 1.0
  phi_construction_joint: 0.85
  vibration_units:
    - {id: along, direction: longitudinal, W: 1000 tf, L_E: 0 tf, T: 0.72 s, R: 5, Sa_II: 0.6, Fu_II: 3, V_I: 235 tf,
       V_II: 215 tf, V_III: 220 tf}
    - {id: across, direction: transverse, W: 1000 tf, L_E: 210 tf, T: 0.85 s, R: 5, Sa_II: 0.33, Fu_II: 3.6,
       V_I: 240 tf, V_II: 330 tf, V_III: 255 tf}
  piers:
    - {id: P1, unit_longitudinal: along, unit_transverse: across, W_deck: 840 tf, W_pier: 220 tf, L_E: 210 tf,
       I_E: 40 tf, LF_E: 32 tf, CF_E: 12 tf, surroundings: water_and_soil, columns: 3, top: bearings, clear_height: 8 m,
       height: 10 m, h_mass: 1.8 m, f_c: 350 kgf/cm^2, f_y: 4200 kgf/cm^2, f_yh: 4200 kgf/cm^2, cover: 12 cm,
       bar_diameter: 32 mm, hoop_diameter: 16 mm, hoop_spacing: 10 cm, hoop_spacing_outside: 20 cm,
       lightweight_concrete: no, bearing_count: 4, bearing_spacing: 4.4 m, bearing_R_yield: 500 tf,
       bearing_R_ultimate: 750 tf, bearing_H_yield: 450 tf, bearing_H_ultimate: 800 tf, hold_down_allowable: 30 tf,
       hold_down_ultimate: 50 tf, foundation: spread, footing_thickness: 1.8 m, shape: rectangular,
       column_spacing: 3.5 m, width: 130 cm, depth: 170 cm, bar_count: 44, legs_longitudinal: 8, legs_transverse: 11,
       water_height: 5 m, T_rail: 60 tf, W_footing: 600 tf, footing_depth: 6 m, footing_longitudinal: 9 m,
       footing_transverse: 12 m, q_ult: 150 tf/m^2, R_e_form: root, C_a: 2 tf/m^2, footing_delta: 28 deg,
       directions: [{id: longitudinal, E_E: 45 tf, h_E: 1.5 m}, {id: transverse, E_E: 18 tf, h_E: 1.2 m}]}
tolerance: 0.01 %
expect:
  piers[P1].A_g: 22100 cm^2
  piers[P1].P_D: 353.3333 tf
  piers[P1].B: 11.05 tf
  piers[P1].P_vertical: 242.5173 tf
  piers[P1].directions[longitudinal].shear_span: 10 m
  piers[P1].directions[longitudinal].V_EQ: 78.33333 tf
  piers[P1].directions[longitudinal].M_EQ: 783.3333 tf*m
  piers[P1].directions[longitudinal].P_EQ: 0 tf
  piers[P1].directions[longitudinal].P_water: 2.32282 tf
  piers[P1].directions[longitudinal].h_g: 2.142857 m
  piers[P1].directions[longitudinal].M_permanent: 127.4775 tf*m
  piers[P1].directions[longitudinal].V_u: 116.3228 tf
  piers[P1].directions[longitudinal].V_level_I: 235 tf
  piers[P1].directions[longitudinal].V_track: 348.9685 tf
  piers[P1].directions[transverse].shear_span: 4 m
  piers[P1].directions[transverse].V_EQ: 110 tf
  piers[P1].directions[transverse].M_EQ: 440 tf*m
  piers[P1].directions[transverse].P_EQ: 367.7143 tf
  piers[P1].directions[transverse].P_water: 3.887194 tf
  piers[P1].directions[transverse].h_g: 2.142857 m
  piers[P1].directions[transverse].M_permanent: 15.5297 tf*m
  piers[P1].directions[transverse].V_u: 119.8872 tf
  piers[P1].directions[transverse].V_level_I: 240 tf
  piers[P1].directions[transverse].V_track: 281.6616 tf
  piers[P1].combinations[1L].P_max: 679.3528 tf
  piers[P1].combinations[1L].P_min: 313.2138 tf
  piers[P1].combinations[1T].P_max: 936.7528 tf
  piers[P1].combinations[1T].P_min: 55.81385 tf
  piers[P1].combinations[1V].P_max: 849.115 tf
  piers[P1].combinations[1V].P_min: 143.4517 tf
  piers[P1].combinations[2L].P_max: 490.0195 tf
  piers[P1].combinations[2L].P_min: 123.8805 tf
  piers[P1].combinations[2T].P_max: 747.4195 tf
  piers[P1].combinations[2T].P_min: -133.5195 tf
  piers[P1].combinations[2V].P_max: 659.7816 tf
  piers[P1].combinations[2V].P_min: -45.88162 tf
  piers[P1].P_u: 936.7528 tf
  piers[P1].P_n: -133.5195 tf
  piers[P1].directions[longitudinal].Delta_0: 4.493783 cm
  piers[P1].directions[longitudinal].Q_s: 0.03618863
  piers[P1].directions[longitudinal].magnifier: 1
  piers[P1].directions[transverse].Delta_0: 5.334669 cm
  piers[P1].directions[transverse].Q_s: 0.04168307
  piers[P1].directions[transverse].magnifier: 1
  piers[P1].combinations[1L].M_u: 1028.117 tf*m
  piers[P1].combinations[1T].M_u: 653.914 tf*m
  piers[P1].combinations[1V].M_u: 491.7939 tf*m
  piers[P1].combinations[2L].M_u: 922.6816 tf*m
  piers[P1].combinations[2T].M_u: 582.1488 tf*m
  piers[P1].combinations[2V].M_u: 391.3501 tf*m
  piers[P1].beta_1: 0.8
  piers[P1].combinations[1L].phi_M_n: 1027.871 tf*m
  piers[P1].combinations[1T].phi_M_n: 843.3167 tf*m
  piers[P1].combinations[1V].phi_M_n: 960.7582 tf*m
  piers[P1].combinations[2L].phi_M_n: 976.0188 tf*m
  piers[P1].combinations[2T].phi_M_n: 735.6645 tf*m
  piers[P1].combinations[2V].phi_M_n: 888.5894 tf*m
  piers[P1].flexure: {status: fail, ratio: 1.00024}
  piers[P1].governing_combination: 1L
  piers[P1].directions[longitudinal].V_elastic: 258 tf
  piers[P1].directions[longitudinal].M_p: 1645.725 tf*m
  piers[P1].directions[longitudinal].V_p: 164.5725 tf
  piers[P1].directions[longitudinal].V_design: 164.5725 tf
  piers[P1].directions[longitudinal].Q_large: 0.03649449
  piers[P1].directions[longitudinal].dynamic_stability: {status: pass, ratio: 0.145978}
  piers[P1].directions[longitudinal].V_hinged: 493.7174 tf
  piers[P1].directions[longitudinal].V_demand: 164.5725 tf
  piers[P1].directions[longitudinal].V_joint: 164.5725 tf
  piers[P1].directions[longitudinal].M_joint: 1645.725 tf*m
  piers[P1].directions[transverse].V_elastic: 475.2 tf
  piers[P1].directions[transverse].delta_P: 997.4241 tf
  piers[P1].directions[transverse].M_p: 1725.759 tf*m
  piers[P1].directions[transverse].V_p: 431.4397 tf
  piers[P1].directions[transverse].V_design: 431.4397 tf
  piers[P1].directions[transverse].Q_large: 0.01535974
  piers[P1].directions[transverse].dynamic_stability: {status: pass, ratio: 0.061439}
  piers[P1].directions[transverse].V_hinged: 895.1242 tf
  piers[P1].directions[transverse].V_demand: 431.4397 tf
  piers[P1].directions[transverse].V_joint: 431.4397 tf
  piers[P1].directions[transverse].M_joint: 1725.759 tf*m
  piers[P1].N: -644.0908 tf
  piers[P1].F: -0.8326965
  piers[P1].V_c_hinge: 0 tf
  piers[P1].V_c_outside: 29.32899 tf
  piers[P1].V_s_max: 701.2165 tf
  piers[P1].directions[longitudinal].V_s: 701.2165 tf
  piers[P1].directions[longitudinal].V_s_outside: 522.8897 tf
  piers[P1].directions[longitudinal].shear_outside: {status: pass, ratio: 0.350612}
  piers[P1].directions[longitudinal].joint_depth: 1.8 m
  piers[P1].directions[longitudinal].v_joint: 41.37066 kgf/cm^2
  piers[P1].directions[longitudinal].joint_shear: {status: pass, ratio: 0.818111}
  piers[P1].directions[longitudinal].V_c_Moehle: not_applicable
  piers[P1].directions[longitudinal].V_n: 701.2165 tf
  piers[P1].directions[longitudinal].shear: {status: pass, ratio: 0.276113}
  piers[P1].directions[transverse].V_s: 701.2165 tf
  piers[P1].directions[transverse].V_s_outside: 533.1921 tf
  piers[P1].directions[transverse].shear_outside: {status: pass, ratio: 0.902324}
  piers[P1].directions[transverse].joint_depth: 1.8 m
  piers[P1].directions[transverse].v_joint: 43.38257 kgf/cm^2
  piers[P1].directions[transverse].joint_shear: {status: pass, ratio: 0.857897}
  piers[P1].directions[transverse].V_c_Moehle: not_applicable
  piers[P1].directions[transverse].V_n: 701.2165 tf
  piers[P1].directions[transverse].shear: {status: pass, ratio: 0.723851}
  piers[P1].V_j: 1178.194 tf
  piers[P1].construction_joint: {status: pass, ratio: 0.366187}
  piers[P1].A_c: 15476 cm^2
  piers[P1].directions[longitudinal].A_sh_required: 11.17126 cm^2
  piers[P1].directions[transverse].A_sh_required: 15.45143 cm^2
  piers[P1].confinement: {status: pass, ratio: 0.698628}
  piers[P1].l_0: 170 cm
  piers[P1].R_d: 210 tf
  piers[P1].R_level_I: 49.09091 tf
  piers[P1].R_HEQ: 183.0936 tf
  piers[P1].R_VEQ: 164.64 tf
  piers[P1].R_BV: 442.4856 tf
  piers[P1].bearing_compression: {status: pass, ratio: 0.589981}
  piers[P1].bearing_vertical_yield: {status: pass, ratio: 0.643182}
  piers[P1].Q_BT: 31.5 tf
  piers[P1].bearing_uplift: {status: pass, ratio: 0.63}
  piers[P1].hold_down_level_I: not_applicable
  piers[P1].directions[longitudinal].bearing_horizontal_yield: {status: pass, ratio: 0.66}
  piers[P1].directions[longitudinal].bearing_shear: {status: pass, ratio: 0.617147}
  piers[P1].directions[transverse].bearing_horizontal_yield: {status: pass, ratio: 0.533333}
  piers[P1].directions[transverse].bearing_shear: {status: fail, ratio: 1.11891}
  piers[P1].Q_foundation: 1626.85 tf
  piers[P1].directions[longitudinal].V_foundation: 493.7174 tf
  piers[P1].directions[longitudinal].M_foundation: 5825.866 tf*m
  piers[P1].directions[longitudinal].e: 3.581071 m
  piers[P1].directions[longitudinal].R_e: 0.3692094
  piers[P1].directions[longitudinal].A_r: 22.05429 m^2
  piers[P1].directions[longitudinal].R_1: 0.3798527
  piers[P1].directions[longitudinal].footing_bearing: {status: fail, ratio: 3.50651}
  piers[P1].directions[longitudinal].footing_contact_level_I: {status: pass, ratio: 0.536581}
  piers[P1].directions[longitudinal].footing_resultant: {status: pass, ratio: 0.994742}
  piers[P1].directions[longitudinal].footing_sliding: {status: pass, ratio: 0.530209}
  piers[P1].directions[transverse].V_foundation: 895.1242 tf
  piers[P1].directions[transverse].M_foundation: 12173.69 tf*m
  piers[P1].directions[transverse].e: 7.482982 m
  piers[P1].directions[transverse].R_e: 0.210328
  piers[P1].directions[transverse].A_r: 0 m^2
  piers[P1].directions[transverse].R_1: 0.2664474
  piers[P1].directions[transverse].footing_bearing: fail
  piers[P1].directions[transverse].footing_contact_level_I: {status: pass, ratio: 0.500793}
  piers[P1].directions[transverse].footing_resultant: {status: fail, ratio: 1.55895}
  piers[P1].directions[transverse].footing_sliding: {status: fail, ratio: 1.03481}
---
code: railway-2021
name: greater forces from a dynamic analysis
inputs:
  region: general
  I: 1.2
  S_II_S: 0.7
  design_method: rc_strength
  continuous_welded_rail: no
  mu_construction_joint: 1.0
  phi_construction_joint: 0.85
  vibration_units:
    - {id: along, direction: longitudinal, W: 1000 tf, L_E: 0 tf, T: 0.72 s, R: 4, Sa_II: 0.6, Fu_II: 3, V_I: 235 tf,
       V_II: 215 tf, V_III: 220 tf}
    - {id: across, direction: transverse, W: 1000 tf, L_E: 210 tf, T: 0.85 s, R: 4, Sa_II: 0.33, Fu_II: 1.5,
       V_I: 240 tf, V_II: 205 tf, V_III: 255 tf}
  piers:
    - {id: P1, unit_longitudinal: along, unit_transverse: across, W_deck: 400 tf, W_pier: 100 tf, L_E: 210 tf,
       I_E: 40 tf, LF_E: 32 tf, CF_E: 12 tf, surroundings: none, columns: 2, top: bearings, clear_height: 9 m,
       height: 10 m, h_mass: 1.8 m, f_c: 350 kgf/cm^2, f_y: 4200 kgf/cm^2, f_yh: 4200 kgf/cm^2, cover: 5 cm,
       bar_diameter: 36 mm, hoop_diameter: 25 mm, hoop_spacing: 10 cm, hoop_spacing_outside: 20 cm,
       lightweight_concrete: no, bearing_count: 4, bearing_spacing: 4.4 m, bearing_R_yield: 500 tf,
       bearing_R_ultimate: 750 tf, bearing_H_yield: 450 tf, bearing_H_ultimate: 800 tf, hold_down_allowable: 30 tf,
       hold_down_ultimate: 50 tf, shape: circular, spiral: no, column_spacing: 3 m, diameter: 150 cm, bar_count: 40,
       foundation: pile_bent, directions: [{id: transverse, V_EQ: 160 tf}]}
tolerance: 0.01 %
expect:
  piers[P1].directions[transverse].M_EQ: 720 tf*m
  piers[P1].directions[transverse].P_EQ: 778.6667 tf
  piers[P1].directions[transverse].V_elastic: 231.5294 tf
  piers[P1].directions[transverse].V_design: 231.5294 tf
---
code: railway-2021
name: pile bent of two columns in tension
inputs:
  region: general
  I: 1.2
  S_II_S: 0.7
  design_method: rc_strength
  continuous_welded_rail: no
  mu_construction_joint: 1.0
  phi_construction_joint: 0.85
  vibration_units:
    - {id: along, direction: longitudinal, W: 1000 tf, L_E: 0 tf, T: 0.72 s, R: 3, Sa_II: 0.6, Fu_II: 3, V_I: 235 tf,
       V_II: 215 tf, V_III: 220 tf}
    - {id: across, direction: transverse, W: 1000 tf, L_E: 210 tf, T: 0.85 s, R: 3, Sa_II: 0.33, Fu_II: 2.0,
       V_I: 240 tf, V_II: 205 tf, V_III: 255 tf}
  piers:
    - &P1 {id: P1, unit_longitudinal: along, unit_transverse: across, W_deck: 400 tf, W_pier: 100 tf, L_E: 210 tf,
       I_E: 40 tf, LF_E: 32 tf, CF_E: 12 tf, surroundings: none, columns: 2, top: bearings, clear_height: 9 m,
       height: 10 m, h_mass: 1.8 m, f_c: 350 kgf/cm^2, f_y: 4200 kgf/cm^2, f_yh: 4200 kgf/cm^2, cover: 5 cm,
       bar_diameter: 36 mm, hoop_diameter: 25 mm, hoop_spacing: 10 cm, hoop_spacing_outside: 20 cm,
       lightweight_concrete: no, bearing_count: 4, bearing_spacing: 4.4 m, bearing_R_yield: 500 tf,
       bearing_R_ultimate: 750 tf, bearing_H_yield: 450 tf, bearing_H_ultimate: 800 tf, hold_down_allowable: 30 tf,
       hold_down_ultimate: 50 tf, shape: circular, spiral: no, column_spacing: 3 m, diameter: 150 cm, bar_count: 40,
       foundation: pile_bent, directions: [{id: longitudinal, share: 0.4}, {id: transverse, share: 0.9}]}
    - {id: P2, <<: *P1, directions: [{id: longitudinal, share: 0.6}, {id: transverse, share: 0.1}]}
tolerance: 0.01 %
expect:
  piers[P1].A_g: 17671.46 cm^2
  piers[P1].directions[longitudinal].is_wall: false
  piers[P1].directions[longitudinal].V_EQ: 47 tf
  piers[P1].directions[longitudinal].P_EQ: 0 tf
  piers[P1].directions[longitudinal].V_level_I: 94 tf
  piers[P1].directions[transverse].is_wall: false
  piers[P1].directions[transverse].V_EQ: 114.75 tf
  piers[P1].directions[transverse].P_EQ: 558.45 tf
  piers[P1].directions[transverse].V_level_I: 216 tf
  piers[P1].combinations[2T].P_max: 783.45 tf
  piers[P1].combinations[2T].P_min: -333.45 tf
  piers[P1].P_u: 983.45 tf
  piers[P1].P_n: -333.45 tf
  piers[P1].directions[longitudinal].Delta_0: 4.05636 cm
  piers[P1].directions[transverse].Delta_0: 3.782279 cm
  piers[P1].combinations[2T].M_longitudinal: 150.5318 tf*m
  piers[P1].combinations[2T].M_transverse: 516.375 tf*m
  piers[P1].combinations[2T].M_u: 537.8689 tf*m
  piers[P1].combinations[2T].P_b: 2378.316 tf
  piers[P1].combinations[2T].P_transition: 618.5011 tf
  piers[P1].combinations[2T].phi_at_P_max: 0.7
  piers[P1].combinations[2T].phi_at_P_min: 0.9
  piers[P1].combinations[2T].phi_M_n: 706.9169 tf*m
  piers[P1].flexure: {status: pass, ratio: 0.792662}
  piers[P1].governing_combination: 1L
  piers[P1].directions[longitudinal].V_elastic: 154.8 tf
  piers[P1].directions[longitudinal].M_p: 1361.174 tf*m
  piers[P1].directions[longitudinal].V_design: 136.1174 tf
  piers[P1].directions[longitudinal].V_hinged: 272.2348 tf
  piers[P1].directions[transverse].V_elastic: 221.4 tf
  piers[P1].directions[transverse].delta_P: 1266.332 tf
  piers[P1].directions[transverse].M_p: 1769.105 tf*m
  piers[P1].directions[transverse].V_design: 221.4 tf
  piers[P1].directions[transverse].V_hinged: 442.8 tf
  piers[P1].N: -1016.332 tf
  piers[P1].F: -1.643218
  piers[P1].V_c_hinge: 0 tf
  piers[P1].V_c_outside: 0 tf
  piers[P1].directions[longitudinal].V_s: 453.385 tf
  piers[P1].directions[longitudinal].shear_outside: {status: pass, ratio: 0.706411}
  piers[P1].directions[longitudinal].joint_depth: 1 m
  piers[P1].directions[longitudinal].V_c_Aschheim: not_applicable
  piers[P1].directions[longitudinal].V_c_Moehle: not_applicable
  piers[P1].directions[longitudinal].V_n: 453.385 tf
  piers[P1].directions[longitudinal].shear: {status: pass, ratio: 0.353206}
  piers[P1].directions[transverse].V_s: 453.385 tf
  piers[P1].directions[transverse].shear_outside: {status: fail, ratio: 1.149}
  piers[P1].directions[transverse].joint_depth: 1 m
  piers[P1].directions[transverse].V_c_Aschheim: not_applicable
  piers[P1].directions[transverse].V_c_Moehle: not_applicable
  piers[P1].directions[transverse].V_n: 453.385 tf
  piers[P1].directions[transverse].shear: {status: pass, ratio: 0.574502}
  piers[P1].confinement: {status: pass, ratio: 0.498223}
  piers[P1].l_0: 150 cm
  piers[P1].directions[longitudinal].M_foundation: 2722.348 tf*m
  piers[P1].directions[transverse].M_foundation: 5225.04 tf*m
  piers[P2].directions[longitudinal].V_design: 136.1174 tf
  piers[P2].directions[longitudinal].V_hinged: 272.2348 tf
  piers[P2].directions[transverse].V_design: 24.6 tf
  piers[P2].directions[transverse].V_hinged: 49.2 tf

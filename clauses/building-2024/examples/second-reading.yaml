# Worked out from the source by a second model, without sight of the rules.
code: building-2024
name: two faults
inputs: {county: 臺中市, township: 和平區, faults: {車籠埔: {distance: 4 km}, 大茅埔: {distance: 4.5 km}}, system: rc_frame, h_n: 20 m,
    I: 1.25, alpha_y: 1, R: 4.8, W: 8000 tf, T_dyn: 0.8 s, site_class: 2, basements: [{depth: 6 m, weight: 900 tf},
      {depth: 26 m, weight: 700 tf}], displacement: 3 cm, separation: 8 cm}
tolerance: 0.01 %
expect: {S_DS: 0.96, S_MS: 1.18, T0_D: 0.6703125 s, T0_M: 0.7271186 s, C_u: 1.4, T: 0.8 s, Fu: 3.533333, Fu_M: 4.8, V_D: 1626.095
      tf, V_star: 1547.619 tf, V_M: 1595.982 tf, V: 1626.095 tf, V_drift: 1532.143 tf, 'basements[1].F': 91.8
      tf, 'basements[1].K_star': 0.02428571, 'basements[2].F_M': 51.625 tf, separation_min: 8.904 cm, pounding: fail,
    V_elastic: 10725 tf, F_t: 91.06132 tf, K_z_columns: 0.32, EPA: 0.384}
---
code: building-2024
name: two faults by response spectrum
inputs: {county: 臺中市, township: 和平區, faults: {車籠埔: {distance: 4 km}, 大茅埔: {distance: 4.5 km}}, system: rc_frame, h_n: 20 m,
    I: 1.25, alpha_y: 1, R: 4.8, W: 8000 tf, T_dyn: 0.8 s, site_class: 2, analysis: response_spectrum, regular: false,
    V_dynamic: 1301 tf}
tolerance: 0.01 %
expect: {Sa_dynamic: 0.2393973, base_shear_scale: 1.249881, scale_factor: 0.297619}
---
code: building-2024
name: two faults by linear history
inputs: {county: 臺中市, township: 和平區, faults: {車籠埔: {distance: 4 km}, 大茅埔: {distance: 4.5 km}}, system: rc_frame, h_n: 20 m,
    I: 1.25, alpha_y: 1, R: 4.8, W: 8000 tf, T_dyn: 0.8 s, site_class: 2, analysis: linear_history, record_level: design}
tolerance: 0.01 %
expect: {history_scale: 0.297619, equivalent_damping: 5 %}
---
code: building-2024
name: lower row of a fault
inputs: {county: 高雄市, township: 左營區, fault_distance: 8 km, system: steel_frame, h_n: 100 m, I: 1, alpha_y: 1, R: 4.8, W: 8000
      tf, T_dyn: 4.2 s, site_class: 3, basements: [{depth: 6 m, weight: 900 tf}, {depth: 26 m, weight: 700 tf}], displacement: 3
      cm, separation: 8 cm}
tolerance: 0.01 %
expect: {S_DS: 0.7875, S_MS: 0.95, T0_D: 0.8365079 s, T0_M: 0.7736842 s, C_u: 1.4, T: 3.76311 s, Fu: 3.533333, Fu_M: 4.8,
    V_D: 509.434 tf, V_star: 586.6667 tf, V_M: 452.381 tf, V: 586.6667 tf, V_drift: 298.7528 tf, 'basements[1].F': 60.24375
      tf, 'basements[1].K_star': 0.0159375, 'basements[2].F_M': 33.25 tf, separation_min: 8.904 cm, pounding: fail,
    V_elastic: 3040 tf, F_t: 146.6667 tf, K_z_columns: 0.21, EPA: 0.315}
---
code: building-2024
name: lower row of a fault by response spectrum
inputs: {county: 高雄市, township: 左營區, fault_distance: 8 km, system: steel_frame, h_n: 100 m, I: 1, alpha_y: 1, R: 4.8, W: 8000
      tf, T_dyn: 4.2 s, site_class: 3, analysis: response_spectrum, regular: true, V_dynamic: 469 tf}
tolerance: 0.01 %
expect: {Sa_dynamic: 0.075, base_shear_scale: 1.1258, scale_factor: 0.2380952}
---
code: building-2024
name: on the valley fault
inputs: {county: 花蓮縣, township: 玉里鎮, fault_distance: 0.4 km, system: other, h_n: 3 m, I: 1.5, alpha_y: 1.5, R: 2, W: 8000
      tf, site_class: 1, basements: [{depth: 6 m, weight: 900 tf}, {depth: 26 m, weight: 700 tf}], displacement: 3 cm,
    separation: 8 cm}
tolerance: 0.01 %
expect: {S_DS: 1.14, S_MS: 1.32, T0_D: 0.622807 s, T0_M: 0.6590909 s, C_u: 1.4, T: 0.1139754 s, Fu: 1.482693, Fu_M: 1.632961,
    V_D: 2991.005 tf, V_star: 1211.359 tf, V_M: 3029.729 tf, V: 3029.729 tf, V_drift: 1478.247 tf,
    'basements[1].F': 130.815 tf, 'basements[1].K_star': 0.03460714, 'basements[2].F_M': 69.3 tf, separation_min: 6.3
      cm, pounding: pass, V_elastic: 10389.6 tf, F_t: 0 tf, K_z_columns: 0.304, EPA: 0.456}
---
code: building-2024
name: on the valley fault by response spectrum
inputs: {county: 花蓮縣, township: 玉里鎮, fault_distance: 0.4 km, system: other, h_n: 3 m, I: 1.5, alpha_y: 1.5, R: 2, W: 8000
      tf, site_class: 1, analysis: response_spectrum, regular: false, V_dynamic: 2424 tf}
tolerance: 0.01 %
expect: {Sa_dynamic: 0.3787161, base_shear_scale: 1.249888, scale_factor: 0.3122671}
---
code: building-2024
name: on the valley fault by linear history
inputs: {county: 花蓮縣, township: 玉里鎮, fault_distance: 0.4 km, system: other, h_n: 3 m, I: 1.5, alpha_y: 1.5, R: 2, W: 8000
      tf, site_class: 1, analysis: linear_history, record_level: design}
tolerance: 0.01 %
expect: {history_scale: 0.345583, equivalent_damping: 11.87464 %}
---
code: building-2024
name: an island
inputs: {county: 澎湖縣, township: 馬公市, system: steel_ebf, h_n: 25 m, I: 1, alpha_y: 1.2, R: 4.2, W: 8000 tf, T_dyn: 0.7 s, site_class: 3,
    basements: [{depth: 6 m, weight: 900 tf}, {depth: 26 m, weight: 700 tf}], displacement: 3 cm, separation: 8 cm}
tolerance: 0.01 %
expect: {S_DS: 0.48, S_MS: 0.7475, T0_D: 0.9375 s, T0_M: 0.7959866 s, C_u: 1.4, T: 0.7 s, Fu: 2.602339, Fu_M: 3.753912, V_D: 878.3306
      tf, V_star: 761.9048 tf, V_M: 948.2171 tf, V: 948.2171 tf, V_drift: 914.2857 tf, 'basements[1].F': 36.72
      tf, 'basements[1].K_star': 0.009714286, 'basements[2].F_M': 26.1625 tf, separation_min: 9.4752 cm, pounding: fail,
    V_elastic: 5980 tf, F_t: 0 tf, K_z_columns: 0.08, EPA: 0.192}
---
code: building-2024
name: an island by response spectrum
inputs: {county: 澎湖縣, township: 馬公市, system: steel_ebf, h_n: 25 m, I: 1, alpha_y: 1.2, R: 4.2, W: 8000 tf, T_dyn: 0.7 s, site_class: 3,
    analysis: response_spectrum, regular: true, V_dynamic: 759 tf}
tolerance: 0.01 %
expect: {Sa_dynamic: 0.1185271, base_shear_scale: 1.124368, scale_factor: 0.1585647}
---
code: building-2024
name: a hill village of Taipei
inputs: {county: 臺北市, township: 內湖區, village: 大湖里, system: src_frame, h_n: 45 m, I: 1, alpha_y: 1, R: 4, W: 8000 tf, T_dyn: 1.9
      s, site_class: 2, basements: [{depth: 6 m, weight: 900 tf}, {depth: 26 m, weight: 700 tf}], displacement: 3 cm,
    separation: 8 cm}
tolerance: 0.01 %
expect: {S_DS: 0.66, S_MS: 0.7, T0_D: 0.7424242 s, T0_M: 0.7714286 s, C_u: 1.4, T: 1.70269 s, Fu: 3.0, Fu_M: 4.0, V_D: 548.1524
      tf, V_star: 548.1524 tf, V_M: 453.0647 tf, V: 548.1524 tf, V_drift: 491.2281 tf, 'basements[1].F': 50.49
      tf, 'basements[1].K_star': 0.01335714, 'basements[2].F_M': 24.5 tf, separation_min: 7.56 cm, pounding: pass, V_elastic: 2537.163
      tf, F_t: 65.33333 tf, K_z_columns: 0.132, EPA: 0.264}
---
code: building-2024
name: a hill village of Taipei by response spectrum
inputs: {county: 臺北市, township: 內湖區, village: 大湖里, system: src_frame, h_n: 45 m, I: 1, alpha_y: 1, R: 4, W: 8000 tf, T_dyn: 1.9
      s, site_class: 2, analysis: response_spectrum, regular: false, V_dynamic: 439 tf}
tolerance: 0.01 %
expect: {Sa_dynamic: 0.06851905, base_shear_scale: 1.248639, scale_factor: 0.2380952}
---
code: building-2024
name: a hill village of Taipei by linear history
inputs: {county: 臺北市, township: 內湖區, village: 大湖里, system: src_frame, h_n: 45 m, I: 1, alpha_y: 1, R: 4, W: 8000 tf, T_dyn: 1.9
      s, site_class: 2, analysis: linear_history, record_level: design}
tolerance: 0.01 %
expect: {history_scale: 0.2380952, equivalent_damping: 5 %}
---
code: building-2024
name: a basin village
inputs: {county: 臺北市, township: 松山區, village: 慈祐里, system: rc_frame, h_n: 48 m, I: 1, alpha_y: 1, R: 4.8, W: 8000 tf, T_dyn: 1.5
      s, basements: [{depth: 6 m, weight: 900 tf}, {depth: 26 m, weight: 700 tf}], displacement: 3 cm, separation: 8
      cm}
tolerance: 0.01 %
expect: {S_DS: 0.6, S_MS: 0.8, T0_D: 1.05 s, T0_M: 1.05 s, C_u: 1.4, T: 1.5 s, Fu: 2.9, Fu_M: 4.8, V_D: 827.5862 tf, V_star: 960
      tf, V_M: 666.6667 tf, V: 960 tf, V_drift: 800 tf, 'basements[1].F': 45.9 tf, 'basements[1].K_star': 0.01457143,
    'basements[2].F_M': 28 tf, separation_min: 7.308 cm, pounding: pass, V_elastic: 4480 tf, F_t: 100.8 tf, K_z_columns: 0.12,
    EPA: 0.24}
---
code: building-2024
name: a basin village by response spectrum
inputs: {county: 臺北市, township: 松山區, village: 慈祐里, system: rc_frame, h_n: 48 m, I: 1, alpha_y: 1, R: 4.8, W: 8000 tf, T_dyn: 1.5
      s, analysis: response_spectrum, regular: false, V_dynamic: 768 tf}
tolerance: 0.01 %
expect: {Sa_dynamic: 0.12, base_shear_scale: 1.25, scale_factor: 0.2857143}
---
code: building-2024
name: a borehole log
inputs: {county: 宜蘭縣, township: 宜蘭市, layers: [{soil: clay, thickness: 4 m, N: 1, q_u: 0.5 kgf/cm^2}, {soil: clay, thickness: 6
          m, N: 8}, {soil: sand, thickness: 12 m, N: 27}, {soil: sand, thickness: 15 m, N: 50}]}
tolerance: 0.01 %
expect: {Vs30: 200.1 m/s, site_class: 2}
---
code: building-2024
name: class at 270
inputs: {county: 宜蘭縣, township: 宜蘭市, Vs30: 270 m/s}
tolerance: 0.01 %
expect: {site_class: 1}
---
code: building-2024
name: class at 269.9
inputs: {county: 宜蘭縣, township: 宜蘭市, Vs30: 269.9 m/s}
tolerance: 0.01 %
expect: {site_class: 2}
---
code: building-2024
name: class at 180
inputs: {county: 宜蘭縣, township: 宜蘭市, Vs30: 180 m/s}
tolerance: 0.01 %
expect: {site_class: 2}
---
code: building-2024
name: class at 179.9
inputs: {county: 宜蘭縣, township: 宜蘭市, Vs30: 179.9 m/s}
tolerance: 0.01 %
expect: {site_class: 3}
---
code: building-2024
name: assembly 999 of 999
inputs: {occupancy: assembly, assembly_area: 999 m^2, floor_area: 999 m^2}
tolerance: 0.01 %
expect: {I: 1}
---
code: building-2024
name: assembly 1000 of 1000
inputs: {occupancy: assembly, assembly_area: 1000 m^2, floor_area: 1000 m^2}
tolerance: 0.01 %
expect: {I: 1.25}
---
code: building-2024
name: assembly 1000 of 5000
inputs: {occupancy: assembly, assembly_area: 1000 m^2, floor_area: 5000 m^2}
tolerance: 0.01 %
expect: {I: 1.25}
---
code: building-2024
name: assembly 1000 of 5001
inputs: {occupancy: assembly, assembly_area: 1000 m^2, floor_area: 5001 m^2}
tolerance: 0.01 %
expect: {I: 1}
---
code: building-2024
name: assembly 2999 of 30000
inputs: {occupancy: assembly, assembly_area: 2999 m^2, floor_area: 30000 m^2}
tolerance: 0.01 %
expect: {I: 1}
---
code: building-2024
name: assembly 3000 of 30000
inputs: {occupancy: assembly, assembly_area: 3000 m^2, floor_area: 30000 m^2}
tolerance: 0.01 %
expect: {I: 1.25}
---
code: building-2024
name: bearing_light_panels
inputs: {structural_system: bearing_light_panels, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 3.2, height_limit: {status: fail, ratio: 4.25}}
---
code: building-2024
name: bearing_light_braces
inputs: {structural_system: bearing_light_braces, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 2.4, height_limit: {status: fail, ratio: 2.55}}
---
code: building-2024
name: bearing_rc_wall
inputs: {structural_system: bearing_rc_wall, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 3.2, height_limit: {status: fail, ratio: 1.02}}
---
code: building-2024
name: frame_light_panels
inputs: {structural_system: frame_light_panels, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 3.2, height_limit: {status: fail, ratio: 4.25}}
---
code: building-2024
name: frame_light_braces
inputs: {structural_system: frame_light_braces, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 2.4, height_limit: {status: fail, ratio: 2.55}}
---
code: building-2024
name: frame_rc_wall
inputs: {structural_system: frame_rc_wall, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 3.6, height_limit: {status: fail, ratio: 1.02}}
---
code: building-2024
name: frame_rc_wall_src
inputs: {structural_system: frame_rc_wall_src, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 3.6, height_limit: {status: fail, ratio: 1.02}}
---
code: building-2024
name: frame_steel_wall
inputs: {structural_system: frame_steel_wall, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.2, height_limit: {status: fail, ratio: 1.02}}
---
code: building-2024
name: frame_composite_wall
inputs: {structural_system: frame_composite_wall, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4, height_limit: {status: fail, ratio: 1.02}}
---
code: building-2024
name: frame_ebf
inputs: {structural_system: frame_ebf, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.2, height_limit: {status: fail, ratio: 1.02}}
---
code: building-2024
name: frame_cbf
inputs: {structural_system: frame_cbf, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 2, height_limit: {status: fail, ratio: 4.25}}
---
code: building-2024
name: frame_ebf_src
inputs: {structural_system: frame_ebf_src, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.2, height_limit: {status: fail, ratio: 1.02}}
---
code: building-2024
name: frame_scbf_src
inputs: {structural_system: frame_scbf_src, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 3, height_limit: {status: fail, ratio: 1.02}}
---
code: building-2024
name: frame_scbf
inputs: {structural_system: frame_scbf, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 3.6, height_limit: {status: fail, ratio: 1.02}}
---
code: building-2024
name: frame_brb
inputs: {structural_system: frame_brb, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.8, height_limit: {status: fail, ratio: 1.02}}
---
code: building-2024
name: moment_steel_special
inputs: {structural_system: moment_steel_special, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.8, height_limit: not_applicable}
---
code: building-2024
name: moment_rc_special
inputs: {structural_system: moment_rc_special, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.8, height_limit: not_applicable}
---
code: building-2024
name: moment_src_special
inputs: {structural_system: moment_src_special, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.8, height_limit: not_applicable}
---
code: building-2024
name: moment_steel_intermediate
inputs: {structural_system: moment_steel_intermediate, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 3.2, height_limit: {status: fail, ratio: 4.25}}
---
code: building-2024
name: moment_rc_intermediate
inputs: {structural_system: moment_rc_intermediate, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 2.8, height_limit: {status: fail, ratio: 4.25}}
---
code: building-2024
name: moment_steel_truss
inputs: {structural_system: moment_steel_truss, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4, height_limit: {status: fail, ratio: 1.02}}
---
code: building-2024
name: dual_rc_wall
inputs: {structural_system: dual_rc_wall, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.8, height_limit: not_applicable}
---
code: building-2024
name: dual_rc_wall_src
inputs: {structural_system: dual_rc_wall_src, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.8, height_limit: not_applicable}
---
code: building-2024
name: dual_steel_wall
inputs: {structural_system: dual_steel_wall, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.8, height_limit: not_applicable}
---
code: building-2024
name: dual_composite_wall
inputs: {structural_system: dual_composite_wall, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.8, height_limit: not_applicable}
---
code: building-2024
name: dual_ebf
inputs: {structural_system: dual_ebf, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.8, height_limit: not_applicable}
---
code: building-2024
name: dual_scbf
inputs: {structural_system: dual_scbf, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.2, height_limit: not_applicable}
---
code: building-2024
name: dual_ebf_src
inputs: {structural_system: dual_ebf_src, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.8, height_limit: not_applicable}
---
code: building-2024
name: dual_scbf_src
inputs: {structural_system: dual_scbf_src, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.2, height_limit: not_applicable}
---
code: building-2024
name: dual_brb
inputs: {structural_system: dual_brb, h_n: 51 m}
tolerance: 0.01 %
expect: {R_table: 4.8, height_limit: not_applicable}
---
code: building-2024
name: a tall dual system
inputs: {structural_system: dual_scbf, infill_walls: true, R: 4.2, h_n: 76 m, frame_share: 24 %, wall_line_share: 51 %, wall_torsion_share: 19
      %}
tolerance: 0.01 %
expect: {R_infilled: 3.5, ductility_capacity: pass, ductility_with_infill: fail, dual_frame: fail, wall_line: fail, wall_torsion: pass}
---
code: building-2024
name: two parts
inputs: {arrangement: lower_part, analysis: static, stiffness_lower_part: 990 tf/cm, stiffness_upper_part: 100 tf/cm, T_whole: 0.55
      s, T_upper_part: 0.5 s, regular: true, R: 3.2, R_upper_part: 4.8, V_upper_part: 100 tf, bearing_walls_across: true,
    R_across: 2.4}
tolerance: 0.01 %
expect: {parts_stiffness: fail, parts_period: pass, parts_regular: pass, V_from_above: 150 tf, ductility_across: fail}
---
code: building-2024
name: 14 storeys of 49.9 m, uniform
inputs: {h_n: 49.9 m, storey_count: 14, irregular_in_response: false, arrangement: uniform, analysis: static}
tolerance: 0.01 %
expect: {dynamic_required: false}
---
code: building-2024
name: 14 storeys of 50 m, uniform
inputs: {h_n: 50 m, storey_count: 14, irregular_in_response: false, arrangement: uniform, analysis: static}
tolerance: 0.01 %
expect: {dynamic_required: true, analysis_method: fail}
---
code: building-2024
name: 15 storeys of 45 m, uniform
inputs: {h_n: 45 m, storey_count: 15, irregular_in_response: false, arrangement: uniform, analysis: static}
tolerance: 0.01 %
expect: {dynamic_required: true, analysis_method: fail}
---
code: building-2024
name: 4 storeys of 20 m, uniform
inputs: {h_n: 20 m, storey_count: 4, irregular_in_response: true, arrangement: uniform, analysis: static}
tolerance: 0.01 %
expect: {dynamic_required: false}
---
code: building-2024
name: 4 storeys of 20.1 m, uniform
inputs: {h_n: 20.1 m, storey_count: 4, irregular_in_response: true, arrangement: uniform, analysis: static}
tolerance: 0.01 %
expect: {dynamic_required: true, analysis_method: fail}
---
code: building-2024
name: 5 storeys of 16 m, uniform
inputs: {h_n: 16 m, storey_count: 5, irregular_in_response: true, arrangement: uniform, analysis: static}
tolerance: 0.01 %
expect: {dynamic_required: true, analysis_method: fail}
---
code: building-2024
name: 5 storeys of 16 m, mixed
inputs: {h_n: 16 m, storey_count: 5, irregular_in_response: false, arrangement: mixed, analysis: static}
tolerance: 0.01 %
expect: {dynamic_required: false}
---
code: building-2024
name: 6 storeys of 19 m, mixed
inputs: {h_n: 19 m, storey_count: 6, irregular_in_response: false, arrangement: mixed, analysis: static}
tolerance: 0.01 %
expect: {dynamic_required: true, analysis_method: fail}
---
code: building-2024
name: 4 storeys of 21 m, mixed
inputs: {h_n: 21 m, storey_count: 4, irregular_in_response: false, arrangement: mixed, analysis: static}
tolerance: 0.01 %
expect: {dynamic_required: true, analysis_method: fail}
---
code: building-2024
name: six storeys
inputs: {V: 600 tf, T: 0.9 s, V_elastic: 1800 tf, arrangement: uniform, torsionally_irregular: true, model: external, storeys: [
      {height: 5 m, weight: 610 tf, stiffness: 620 tf/cm, strength: 700 tf, plan_width: 20 m, displacement_ratio: 1.1,
        system_length: 30 m, small_penthouse: false}, {height: 3.5 m, weight: 400 tf, stiffness: 880 tf/cm, strength: 840
          tf, plan_width: 20 m, displacement_ratio: 1.3, system_length: 23 m, small_penthouse: false}, {height: 3.5
          m, weight: 400 tf, stiffness: 1000 tf/cm, strength: 800 tf, plan_width: 20 m, displacement_ratio: 2.2, system_length: 23
          m, small_penthouse: false}, {height: 3.5 m, weight: 400 tf, stiffness: 900 tf/cm, strength: 500 tf, plan_width: 20
          m, displacement_ratio: 1.2, system_length: 23 m, small_penthouse: false}, {height: 3.5 m, weight: 400 tf,
        stiffness: 800 tf/cm, strength: 400 tf, plan_width: 20 m, displacement_ratio: 1, system_length: 23 m, small_penthouse: false},
      {height: 3 m, weight: 200 tf, stiffness: 500 tf/cm, strength: 240 tf, plan_width: 20 m, displacement_ratio: 1,
        system_length: 23 m, small_penthouse: false}]}
tolerance: 0.01 %
expect: {W: 2410 tf, h_n: 22 m, 'storeys[1].F_x': 58.22445 tf, 'storeys[1].V_x': 600 tf, 'storeys[1].M_x': 9213.057 tf*m,
    'storeys[1].M_accidental': 58.22445 tf*m, 'storeys[1].weak': true, 'storeys[1].storey_strength': fail, 'storeys[1].soft': true,
    'storeys[1].not_extremely_soft': pass, 'storeys[1].not_extremely_soft_mean': fail, 'storeys[2].F_x': 64.90594 tf,
    'storeys[2].V_x': 541.7756 tf, 'storeys[2].M_x': 6213.057 tf*m, 'storeys[2].M_accidental': 76.17434 tf*m, 'storeys[2].weak': false,
    'storeys[2].storey_strength': pass, 'storeys[2].soft': false, 'storeys[2].not_extremely_soft': pass, 'storeys[2].not_extremely_soft_mean': pass,
    'storeys[3].F_x': 91.63192 tf, 'storeys[3].V_x': 476.8696 tf, 'storeys[3].M_x': 4316.843 tf*m, 'storeys[3].M_accidental': 274.8958
      tf*m, 'storeys[3].weak': false, 'storeys[3].storey_strength': pass, 'storeys[3].soft': false, 'storeys[3].not_extremely_soft': pass,
    'storeys[3].not_extremely_soft_mean': pass, 'storeys[4].weak': false, 'storeys[4].storey_strength': pass, 'storeys[5].weak': true,
    'storeys[5].storey_strength': fail, 'storeys[6].F_x': 121.7959 tf, 'storeys[6].V_x': 121.7959 tf, 'storeys[6].M_x': 365.3878
      tf*m, 'storeys[6].M_accidental': 121.7959 tf*m, 'storeys[1].mass_irregular': true, 'storeys[5].mass_irregular': false,
    'storeys[1].geometry_irregular': true, 'storeys[3].geometry_irregular': false}
---
code: building-2024
name: weight and second-order moment
inputs: {model: external, V_drift: 100 tf, V: 100 tf, T: 0.3 s, storeys: [{height: 4 m, dead_load: 500 tf, partition_area: 400
          m^2, storage_live_load: 200 tf, tank_contents: 20 tf, live_load: 100 tf, stiffness: 50 tf/cm, drift: 2 cm}]}
tolerance: 0.01 %
expect: {W: 600 tf, 'storeys[1].theta': 0.035, drift_limit: pass}
---
code: building-2024
name: load combinations
inputs: {design_method: rc_factored, load_effects: [{D: 100, L: 40, EQ_X: -50, EQ_Y: 30, EQ_V: 20}, {D: 100, L: 40, EQ_X: 5,
        EQ_Y: 10, EQ_V: 60}]}
tolerance: 0.01 %
expect: {'load_effects[1].U_max': 234.54, 'load_effects[1].U_min': 77.46, 'load_effects[2].U_max': 244.3575}
---
code: building-2024
name: load path at 1
inputs: {in_plane_offset_ratio: 1, projection_share: 14.9 %, opening_share: 49 %, diaphragm_stiffness_change: 50 %, diaphragm_deflection_ratio: 2}
tolerance: 0.01 %
expect: {in_plane_discontinuity: false, reentrant_corners: false, diaphragm_discontinuity: false, flexible_diaphragm: false}
---
code: building-2024
name: load path at 1.01
inputs: {in_plane_offset_ratio: 1.01, projection_share: 15 %, opening_share: 50.1 %, diaphragm_stiffness_change: 0 %, diaphragm_deflection_ratio: 2.02}
tolerance: 0.01 %
expect: {in_plane_discontinuity: true, reentrant_corners: true, diaphragm_discontinuity: true, flexible_diaphragm: true}

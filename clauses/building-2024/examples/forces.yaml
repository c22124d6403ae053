# A separate program computed the expected values from the source's formulas.
code: building-2024
name: a district wholly in zone 1 and a very short period
inputs:
  {county: 新北市, township: 三重區, I: 1.5, alpha_y: 1, R: 3.2, system: other, h_n: 9 m, W: 2000 tf, T_dyn: 0.1 s,
   damping: 8 %}
tolerance: 0.001 %
expect:
  {region: taipei_basin, basin_zone: 1, S_DS: 0.6, T0_D: 1.6 s, S_MS: 0.8, T0_M: 1.6 s, T_code: 0.2598076 s, T: 0.1 s,
   Sa_D: 0.3525, Sa_M: 0.47, Fu: 1.246517, Fu_M: 1.413684, V_D: 605.9742 tf, V_star: 302.1429 tf, V_M: 679.032 tf,
   V_drift: 167.8571 tf, V_z: 353.6152 tf, V: {value: 679.032 tf, governed_by: [V_M]}, F_t: 0 tf, F_t_drift: 0 tf,
   V_elastic: 1343.912 tf, EPA: 0.24, K_z: 0.1768076, K_z_columns: 0.18, dynamic_level: maximum,
   scale_factor: 0.7223744, Sa_D_damped: 0.318245, Sa_dynamic: 0.3065227}
---
code: building-2024
name: a village in zone 2 just under 0.2 of the corner
inputs:
  {county: 臺北市, township: 大安區, village: 學府里, I: 1.25, alpha_y: 1.5, R: 4.8, system: rc_frame, h_n: 12 m,
   W: 2000 tf, T_dyn: 0.25 s, damping: 12 %}
tolerance: 0.001 %
expect:
  {region: taipei_basin, basin_zone: 2, S_DS: 0.6, T0_D: 1.3 s, S_MS: 0.8, T0_M: 1.3 s, T_code: 0.4513194 s, T: 0.25 s,
   Sa_D: 0.5861538, Sa_M: 0.7815385, Fu: 2.145087, Fu_M: 2.858246, V_D: 325.3026 tf, V_star: 279.1209 tf,
   V_M: 325.5154 tf, V_drift: 279.1209 tf, V_z: 196.4529 tf, V: {value: 325.5154 tf, governed_by: [V_M]}, F_t: 0 tf,
   F_t_drift: 0 tf, V_elastic: 1953.846 tf, EPA: 0.24, K_z: 0.09822645, K_z_columns: 0.1, dynamic_level: maximum,
   scale_factor: 0.2082529, Sa_D_damped: 0.4147887, Sa_dynamic: 0.1151746}
---
code: building-2024
name: a village in zone 3 just over 0.2 of the corner
inputs:
  {county: 臺北市, township: 松山區, village: 慈祐里, I: 1, alpha_y: 1, R: 4, system: src_frame, h_n: 12 m, W: 2000 tf,
   T_dyn: 0.22 s, damping: 3 %}
tolerance: 0.001 %
expect:
  {region: taipei_basin, basin_zone: 3, S_DS: 0.6, T0_D: 1.05 s, S_MS: 0.8, T0_M: 1.05 s, T_code: 0.4513194 s,
   T: 0.22 s, Sa_D: 0.6, Sa_M: 0.8, Fu: 2, Fu_M: 2.645751, V_D: 428.5714 tf, V_star: 342.8571 tf, V_M: 430.3332 tf,
   V_drift: 285.7143 tf, V_z: 235.7435 tf, V: {value: 430.3332 tf, governed_by: [V_M]}, F_t: 0 tf, F_t_drift: 0 tf,
   V_elastic: 1593.976 tf, EPA: 0.24, K_z: 0.1178717, K_z_columns: 0.12, dynamic_level: maximum,
   scale_factor: 0.2689582, Sa_D_damped: 0.6923077, Sa_dynamic: 0.2482691}
---
code: building-2024
name: a zone read from the map for an unlisted village
inputs:
  {county: 臺北市, township: 內湖區, village: 新設里, basin_zone: 2, I: 1, alpha_y: 1, R: 4.8, system: steel_frame,
   h_n: 30 m, W: 2000 tf, T_dyn: 0.75 s}
tolerance: 0.001 %
expect:
  {region: taipei_basin, basin_zone: 2, S_DS: 0.6, T0_D: 1.3 s, S_MS: 0.8, T0_M: 1.3 s, T_code: 1.089582 s, T: 0.75 s,
   Sa_D: 0.6, Sa_M: 0.8, Fu: 2.19089, Fu_M: 2.932576, V_D: 391.2304 tf, V_star: 342.8571 tf, V_M: 389.7111 tf,
   V_drift: 285.7143 tf, V_z: 235.7435 tf, V: {value: 391.2304 tf, governed_by: [V_D]}, F_t: 20.5396 tf,
   F_t_drift: 15 tf, V_elastic: 1600 tf, EPA: 0.24, K_z: 0.1178717, K_z_columns: 0.12, dynamic_level: design,
   scale_factor: 0.3260253, Sa_D_damped: 0.6, Sa_dynamic: 0.1956152}
---
code: building-2024
name: just over 0.6 of the corner
inputs:
  {region: taipei_basin, basin_zone: 2, I: 1, alpha_y: 1, R: 4.2, system: steel_ebf, h_n: 30 m, W: 2000 tf,
   T_dyn: 0.81 s}
tolerance: 0.001 %
expect:
  {region: taipei_basin, basin_zone: 2, S_DS: 0.6, T0_D: 1.3 s, S_MS: 0.8, T0_M: 1.3 s, T_code: 0.8973027 s, T: 0.81 s,
   Sa_D: 0.6, Sa_M: 0.8, Fu: 2.081156, Fu_M: 2.805662, V_D: 411.859 tf, V_star: 342.8571 tf, V_M: 407.3396 tf,
   V_drift: 285.7143 tf, V_z: 235.7435 tf, V: {value: 411.859 tf, governed_by: [V_D]}, F_t: 23.3524 tf,
   F_t_drift: 16.2 tf, V_elastic: 1600 tf, EPA: 0.24, K_z: 0.1178717, K_z_columns: 0.12, dynamic_level: design,
   scale_factor: 0.3432158, Sa_D_damped: 0.6, Sa_dynamic: 0.2059295}
---
code: building-2024
name: just under the corner
inputs:
  {region: taipei_basin, basin_zone: 2, I: 1, alpha_y: 1, R: 4.8, system: steel_frame, h_n: 60 m, W: 2000 tf,
   T_dyn: 1.27 s, damping: 25 %}
tolerance: 0.001 %
expect:
  {region: taipei_basin, basin_zone: 2, S_DS: 0.6, T0_D: 1.3 s, S_MS: 0.8, T0_M: 1.3 s, T_code: 1.832451 s, T: 1.27 s,
   Sa_D: 0.6, Sa_M: 0.8, Fu: 2.85909, Fu_M: 4.692264, V_D: 299.7957 tf, V_star: 342.8571 tf, V_M: 243.562 tf,
   V_drift: 285.7143 tf, V_z: 235.7435 tf, V: {value: 342.8571 tf, governed_by: [V_star]}, F_t: 30.48 tf,
   F_t_drift: 25.4 tf, V_elastic: 1600 tf, EPA: 0.24, K_z: 0.1178717, K_z_columns: 0.12, dynamic_level: design,
   scale_factor: 0.2857143, Sa_D_damped: 0.3539823, Sa_dynamic: 0.1011378}
---
code: building-2024
name: just over the corner
inputs:
  {region: taipei_basin, basin_zone: 2, I: 1, alpha_y: 1, R: 4.8, system: steel_frame, h_n: 60 m, W: 2000 tf,
   T_dyn: 1.34 s, damping: 2 %}
tolerance: 0.001 %
expect:
  {region: taipei_basin, basin_zone: 2, S_DS: 0.6, T0_D: 1.3 s, S_MS: 0.8, T0_M: 1.3 s, T_code: 1.832451 s, T: 1.34 s,
   Sa_D: 0.5820896, Sa_M: 0.7761194, Fu: 2.9, Fu_M: 4.8, V_D: 286.7436 tf, V_star: 332.6226 tf, V_M: 230.9879 tf,
   V_drift: 277.1855 tf, V_z: 235.7435 tf, V: {value: 332.6226 tf, governed_by: [V_star]}, F_t: 31.2 tf,
   F_t_drift: 26 tf, V_elastic: 1552.239 tf, EPA: 0.24, K_z: 0.1178717, K_z_columns: 0.12, dynamic_level: design,
   scale_factor: 0.2857143, Sa_D_damped: 0.7276119, Sa_dynamic: 0.2078891}
---
code: building-2024
name: just under 2.5 times the corner
inputs:
  {region: taipei_basin, basin_zone: 2, I: 1, alpha_y: 1, R: 4.8, system: steel_frame, h_n: 150 m, W: 2000 tf,
   T_dyn: 3.2 s}
tolerance: 0.001 %
expect:
  {region: taipei_basin, basin_zone: 2, S_DS: 0.6, T0_D: 1.3 s, S_MS: 0.8, T0_M: 1.3 s, T_code: 3.643237 s, T: 3.2 s,
   Sa_D: 0.24375, Sa_M: 0.325, Fu: 2.9, Fu_M: 4.8, V_D: 120.0739 tf, V_star: 139.2857 tf, V_M: 96.72619 tf,
   V_drift: 116.0714 tf, V_z: 235.7435 tf, V: {value: 139.2857 tf, governed_by: [V_star]}, F_t: 31.2 tf,
   F_t_drift: 26 tf, V_elastic: 650 tf, EPA: 0.24, K_z: 0.1178717, K_z_columns: 0.12, dynamic_level: design,
   scale_factor: 0.2857143, Sa_D_damped: 0.24375, Sa_dynamic: 0.06964286}
---
code: building-2024
name: a tower on the floor of the spectrum with F_t at its cap
inputs:
  {region: taipei_basin, basin_zone: 2, I: 1.25, alpha_y: 1.2, R: 4.8, system: steel_frame, h_n: 200 m, W: 2000 tf,
   T_dyn: 4.2 s, damping: 15 %}
tolerance: 0.001 %
expect:
  {region: taipei_basin, basin_zone: 2, S_DS: 0.6, T0_D: 1.3 s, S_MS: 0.8, T0_M: 1.3 s, T_code: 4.520552 s, T: 4.2 s,
   Sa_D: 0.24, Sa_M: 0.32, Fu: 2.9, Fu_M: 4.8, V_D: 123.1527 tf, V_star: 142.8571 tf, V_M: 99.20635 tf,
   V_drift: 88.43537 tf, V_z: 245.5661 tf, V: {value: 142.8571 tf, governed_by: [V_star]}, F_t: 35.71429 tf,
   F_t_drift: 22.10884 tf, V_elastic: 800 tf, EPA: 0.24, K_z: 0.1227831, K_z_columns: 0.125, dynamic_level: design,
   scale_factor: 0.297619, Sa_D_damped: 0.1638225, Sa_dynamic: 0.0487567}
---
code: building-2024
name: a Taipei village outside the basin with a capped period
inputs:
  {county: 臺北市, township: 文山區, village: 指南里, site_class: 3, I: 1, alpha_y: 1.5, R: 4.8, system: rc_frame,
   h_n: 40 m, W: 2000 tf, T_dyn: 1.9 s}
tolerance: 0.001 %
expect:
  {region: general, S_S_D_site: 0.6, S_1_D_site: 0.35, S_S_M_site: 0.8, S_1_M_site: 0.5, S_DS: 0.72, T0_D: 0.8263889 s,
   S_MS: 0.8, T0_M: 0.875 s, T_code: 1.113379 s, T: 1.558731 s, Sa_D: 0.3817209, Sa_M: 0.4490834, Fu: 3.533333,
   Fu_M: 4.8, V_D: 102.8897 tf, V_star: 121.1812 tf, V_M: 89.10384 tf, V_drift: 149.1228 tf, V_z: 161.6781 tf,
   V: {value: 121.1812 tf, governed_by: [V_star]}, F_t: 13.22222 tf, F_t_drift: 19.83333 tf, V_elastic: 898.1667 tf,
   EPA: 0.288, K_z: 0.08083905, K_z_columns: 0.096, dynamic_level: design, scale_factor: 0.1587302,
   Sa_D_damped: 0.3817209, Sa_dynamic: 0.06059061}
---
code: building-2024
name: the empirical period and the literal corner of F_uM
inputs:
  {county: 桃園市, township: 桃園區, site_class: 2, I: 1, alpha_y: 1, R: 3.6, system: other, h_n: 24 m, W: 2000 tf,
   Fu_M_corner: design}
tolerance: 0.001 %
expect:
  {region: general, S_S_D_site: 0.5, S_1_D_site: 0.3, S_S_M_site: 0.8, S_1_M_site: 0.4, S_DS: 0.55, T0_D: 0.8181818 s,
   S_MS: 0.8, T0_M: 0.65 s, T_code: 0.5421612 s, T: 0.5421612 s, Sa_D: 0.55, Sa_M: 0.8, Fu: 2.210525, Fu_M: 2.663813,
   V_D: 355.4424 tf, V_star: 261.9048 tf, V_M: 428.8102 tf, V_drift: 261.9048 tf, V_z: 252.7788 tf,
   V: {value: 428.8102 tf, governed_by: [V_M]}, F_t: 0 tf, F_t_drift: 0 tf, V_elastic: 1599.178 tf, EPA: 0.22,
   K_z: 0.1263894, K_z_columns: 0.11, dynamic_level: maximum, scale_factor: 0.2680063, Sa_D_damped: 0.55,
   Sa_dynamic: 0.2144051}
---
code: building-2024
name: no top force at 0.7 s
inputs:
  {county: 高雄市, township: 鳳山區, site_class: 2, I: 1, alpha_y: 1, R: 4, system: rc_frame, h_n: 24 m, W: 2000 tf,
   T_dyn: 0.7 s}
tolerance: 0.001 %
expect:
  {region: general, S_S_D_site: 0.6, S_1_D_site: 0.35, S_S_M_site: 0.8, S_1_M_site: 0.5, S_DS: 0.66, T0_D: 0.7424242 s,
   S_MS: 0.8, T0_M: 0.6875 s, T_code: 0.7590257 s, T: 0.7 s, Sa_D: 0.66, Sa_M: 0.7857143, Fu: 2.890867, Fu_M: 4,
   V_D: 326.1503 tf, V_star: 314.2857 tf, V_M: 280.6122 tf, V_drift: 314.2857 tf, V_z: 235.7435 tf,
   V: {value: 326.1503 tf, governed_by: [V_D]}, F_t: 0 tf, F_t_drift: 0 tf, V_elastic: 1571.429 tf, EPA: 0.264,
   K_z: 0.1178717, K_z_columns: 0.132, dynamic_level: design, scale_factor: 0.2470836, Sa_D_damped: 0.66,
   Sa_dynamic: 0.1630752}
---
code: building-2024
name: a top force just over 0.7 s
inputs:
  {county: 金門縣, township: 金城鎮, site_class: 3, I: 1, alpha_y: 1, R: 2.8, system: rc_frame, h_n: 24 m, W: 2000 tf,
   T_dyn: 0.71 s}
tolerance: 0.001 %
expect:
  {region: general, S_S_D_site: 0.35, S_1_D_site: 0.2, S_S_M_site: 0.5, S_1_M_site: 0.35, S_DS: 0.42,
   T0_D: 0.8571429 s, S_MS: 0.6, T0_M: 0.9916667 s, T_code: 0.7590257 s, T: 0.71 s, Sa_D: 0.42, Sa_M: 0.6,
   Fu: 2.047178, Fu_M: 2.334725, V_D: 293.0864 tf, V_star: 200 tf, V_M: 367.1279 tf, V_drift: 200 tf, V_z: 191.663 tf,
   V: {value: 367.1279 tf, governed_by: [V_M]}, F_t: 18.24626 tf, F_t_drift: 9.94 tf, V_elastic: 1200 tf, EPA: 0.168,
   K_z: 0.09583148, K_z_columns: 0.084, dynamic_level: maximum, scale_factor: 0.3059399, Sa_D_damped: 0.42,
   Sa_dynamic: 0.183564}
---
code: building-2024
name: a brittle building on a general site
inputs:
  {county: 宜蘭縣, township: 蘇澳鎮, site_class: 2, I: 1, alpha_y: 1, R: 1.6, system: other, h_n: 6 m, W: 2000 tf,
   T_dyn: 0.04 s, damping: 35 %}
tolerance: 0.001 %
expect:
  {region: general, S_S_D_site: 0.8, S_1_D_site: 0.45, S_S_M_site: 1, S_1_M_site: 0.55, S_DS: 0.8, T0_D: 0.675 s,
   S_MS: 1, T0_M: 0.605 s, T_code: 0.1916829 s, T: 0.04 s, Sa_D: 0.4622222, Sa_M: 0.5983471, Fu: 1.101227,
   Fu_M: 1.159749, V_D: 517.5166 tf, V_star: 189.9677 tf, V_M: 588.9753 tf, V_drift: 189.9677 tf, V_z: 268.965 tf,
   V: {value: 588.9753 tf, governed_by: [V_M]}, F_t: 0 tf, F_t_drift: 0 tf, V_elastic: 956.2886 tf, EPA: 0.32,
   K_z: 0.1344825, K_z_columns: 0.16, dynamic_level: maximum, scale_factor: 0.4921686, Sa_D_damped: 0.3515837,
   Sa_dynamic: 0.2185462}
---
code: building-2024
name: a stiff building on a fault
inputs:
  {county: 花蓮縣, township: 花蓮市, fault_distance: 0.4 km, site_class: 1, I: 1, alpha_y: 1, R: 1.6, system: other,
   h_n: 6 m, W: 2000 tf, T_dyn: 0.1 s, damping: 45 %}
tolerance: 0.001 %
expect:
  {region: near_fault, S_S_D_site: 1.14, S_1_D_site: 0.71, S_S_M_site: 1.32, S_1_M_site: 0.87, S_DS: 1.14,
   T0_D: 0.622807 s, S_MS: 1.32, T0_M: 0.6590909 s, T_code: 0.1916829 s, T: 0.1 s, Sa_D: 1.005127, Sa_M: 1.128828,
   Fu: 1.274275, Fu_M: 1.366596, V_D: 791.6675 tf, V_star: 274.2841 tf, V_M: 826.0143 tf, V_drift: 336.2674 tf,
   V_z: 431.9807 tf, V: {value: 826.0143 tf, governed_by: [V_M]}, F_t: 0 tf, F_t_drift: 0 tf, V_elastic: 1580.359 tf,
   EPA: 0.456, K_z: 0.2159903, K_z_columns: 0.304, dynamic_level: maximum, scale_factor: 0.3658727,
   Sa_D_damped: 0.5609577, Sa_dynamic: 0.2351975}
---
code: building-2024
name: between two tabulated distances
inputs:
  {county: 花蓮縣, township: 花蓮市, fault_distance: 2 km, site_class: 1, I: 1.5, alpha_y: 1, R: 4.8, system: rc_frame,
   h_n: 20 m, W: 2000 tf, T_dyn: 0.5 s, damping: 10 %}
tolerance: 0.001 %
expect:
  {region: near_fault, S_S_D_site: 1.12, S_1_D_site: 0.7, S_S_M_site: 1.295, S_1_M_site: 0.85, S_DS: 1.12,
   T0_D: 0.625 s, S_MS: 1.295, T0_M: 0.6563707 s, T_code: 0.6620191 s, T: 0.5 s, Sa_D: 1.12, Sa_M: 1.295, Fu: 2.998197,
   Fu_M: 3.687784, V_D: 724.8216 tf, V_star: 571.4286 tf, V_M: 699.8633 tf, V_drift: 482.924 tf, V_z: 640.2121 tf,
   V: {value: 724.8216 tf, governed_by: [V_D]}, F_t: 0 tf, F_t_drift: 0 tf, V_elastic: 3613.323 tf, EPA: 0.448,
   K_z: 0.3201061, K_z_columns: 0.448, dynamic_level: design, scale_factor: 0.3235811, Sa_D_damped: 0.8421053,
   Sa_dynamic: 0.2724893}
---
code: building-2024
name: a tall building near several faults
inputs:
  {county: 臺中市, township: 西屯區, fault_distance: 4.2 km, site_class: 2, I: 1, alpha_y: 1, R: 4.8,
   system: steel_frame, h_n: 90 m, W: 2000 tf, T_dyn: 2.3 s}
tolerance: 0.001 %
expect:
  {region: near_fault, S_S_D_site: 0.972, S_1_D_site: 0.582, S_S_M_site: 1.174, S_1_M_site: 0.776, S_DS: 0.972,
   T0_D: 0.658642 s, S_MS: 1.174, T0_M: 0.7270869 s, T_code: 2.48371 s, T: 2.3 s, Sa_D: 0.3888, Sa_M: 0.4696,
   Fu: 3.533333, Fu_M: 4.8, V_D: 157.1968 tf, V_star: 152.381 tf, V_M: 139.7619 tf, V_drift: 132.5466 tf,
   V_z: 397.1571 tf, V: {value: 157.1968 tf, governed_by: [V_D]}, F_t: 25.30868 tf, F_t_drift: 21.34 tf,
   V_elastic: 939.2 tf, EPA: 0.3888, K_z: 0.1985786, K_z_columns: 0.2592, dynamic_level: design,
   scale_factor: 0.2380952, Sa_D_damped: 0.3888, Sa_dynamic: 0.09257143}
---
code: building-2024
name: each fault at its own distance
inputs:
  {county: 臺中市, township: 西屯區, fault_distance: 2 km, faults: [{id: 屯子腳, distance: 12 km}, {id: 三義,
   distance: 15 km}, {id: 大甲, distance: 5.5 km}, {id: 車籠埔, distance: 6 km}], site_class: 3, I: 1, alpha_y: 1,
   R: 4, system: rc_frame, h_n: 30 m, W: 2000 tf, T_dyn: 0.9 s}
tolerance: 0.001 %
expect:
  {region: near_fault, S_S_D_site: 0.9225, S_1_D_site: 0.555, S_S_M_site: 1.1275, S_1_M_site: 0.73, S_DS: 0.9225,
   T0_D: 0.8422764 s, S_MS: 1.1275, T0_M: 0.9064302 s, T_code: 0.8973027 s, T: 0.9 s, Sa_D: 0.8633333, Sa_M: 1.1275,
   Fu: 3, Fu_M: 3.975983, V_D: 411.1111 tf, V_star: 357.1429 tf, V_M: 405.111 tf, V_drift: 411.1111 tf,
   V_z: 386.8584 tf, V: {value: 411.1111 tf, governed_by: [V_D]}, F_t: 25.9 tf, F_t_drift: 25.9 tf, V_elastic: 2255 tf,
   EPA: 0.369, K_z: 0.1934292, K_z_columns: 0.246, dynamic_level: design, scale_factor: 0.2380952,
   Sa_D_damped: 0.8633333, Sa_dynamic: 0.2055556}
---
code: building-2024
name: the lower row between 13 and 14 km as in the commentary
inputs:
  {county: 臺中市, township: 和平區, fault_distance: 13.5 km, site_class: 2, I: 1, alpha_y: 1, R: 4, system: rc_frame,
   h_n: 15 m, W: 2000 tf}
tolerance: 0.001 %
expect:
  {region: near_fault, S_S_D_site: 0.75, S_1_D_site: 0.425, S_S_M_site: 0.95, S_1_M_site: 0.525, S_DS: 0.75,
   T0_D: 0.7083333 s, S_MS: 0.95, T0_M: 0.6078947 s, T_code: 0.5335394 s, T: 0.5335394 s, Sa_D: 0.75, Sa_M: 0.95,
   Fu: 2.528715, Fu_M: 3.585884, V_D: 423.7047 tf, V_star: 333.3333 tf, V_M: 378.4682 tf, V_drift: 357.1429 tf,
   V_z: 347.5462 tf, V: {value: 423.7047 tf, governed_by: [V_D]}, F_t: 0 tf, F_t_drift: 0 tf, V_elastic: 1900 tf,
   EPA: 0.3, K_z: 0.1737731, K_z_columns: 0.2, dynamic_level: design, scale_factor: 0.2824698, Sa_D_damped: 0.75,
   Sa_dynamic: 0.2118524, "faults[車籠埔].row": lower, "faults[車籠埔].S_S_D_fault": 0.75,
   "faults[梅山].is_listed": false}
---
code: building-2024
name: S_aD / F_u near 0.295
inputs:
  {county: 宜蘭縣, township: 蘇澳鎮, site_class: 1, I: 1, alpha_y: 1, R: 5.766, T: 0.3 s, W: 1000 tf}
tolerance: 0.001 %
expect:
  {Sa_Fu_m: 0.2949908, V_D: 210.7077 tf}
---
code: building-2024
name: S_aD / F_u near 0.305
inputs:
  {county: 宜蘭縣, township: 蘇澳鎮, site_class: 1, I: 1, alpha_y: 1, R: 5.41, T: 0.3 s, W: 1000 tf}
tolerance: 0.001 %
expect:
  {Sa_Fu_m: 0.3025985, V_D: 216.1418 tf}
---
code: building-2024
name: S_aD / F_u near 0.79
inputs:
  {county: 花蓮縣, township: 花蓮市, fault_distance: 2 km, site_class: 1, I: 1, alpha_y: 1, R: 1.757, T: 0.3 s,
   W: 1000 tf}
tolerance: 0.001 %
expect:
  {Sa_Fu_m: 0.5548614, V_D: 396.3296 tf}
---
code: building-2024
name: S_aD / F_u near 0.81
inputs:
  {county: 花蓮縣, township: 花蓮市, fault_distance: 2 km, site_class: 1, I: 1, alpha_y: 1, R: 1.684, T: 0.3 s,
   W: 1000 tf}
tolerance: 0.001 %
expect:
  {Sa_Fu_m: 0.5669857, V_D: 404.9898 tf}
---
code: building-2024
name: a vertical ratio of 0.148
inputs:
  {county: 高雄市, township: 鳳山區, site_class: 2, Sa_V: 0.148, Fu_V: 1}
tolerance: 0.001 %
expect:
  {Sa_Fu_m_V: 0.148}
---
code: building-2024
name: a vertical ratio of 0.152
inputs:
  {county: 高雄市, township: 鳳山區, site_class: 2, Sa_V: 0.152, Fu_V: 1}
tolerance: 0.001 %
expect:
  {Sa_Fu_m_V: 0.15104}
---
code: building-2024
name: a vertical ratio of 0.395
inputs:
  {county: 高雄市, township: 鳳山區, site_class: 2, Sa_V: 0.395, Fu_V: 1}
tolerance: 0.001 %
expect:
  {Sa_Fu_m_V: 0.2774}
---
code: building-2024
name: a vertical ratio of 0.405
inputs:
  {county: 高雄市, township: 鳳山區, site_class: 2, Sa_V: 0.405, Fu_V: 1}
tolerance: 0.001 %
expect:
  {Sa_Fu_m_V: 0.2835}
---
code: building-2024
name: a vertical ratio of 0.197
inputs:
  {county: 花蓮縣, township: 花蓮市, fault_distance: 2 km, site_class: 1, Sa_V: 0.197, Fu_V: 1}
tolerance: 0.001 %
expect:
  {Sa_Fu_m_V: 0.197}
---
code: building-2024
name: a vertical ratio of 0.203
inputs:
  {county: 花蓮縣, township: 花蓮市, fault_distance: 2 km, site_class: 1, Sa_V: 0.203, Fu_V: 1}
tolerance: 0.001 %
expect:
  {Sa_Fu_m_V: 0.20156}
---
code: building-2024
name: a vertical ratio of 0.525
inputs:
  {county: 花蓮縣, township: 花蓮市, fault_distance: 2 km, site_class: 1, Sa_V: 0.525, Fu_V: 1}
tolerance: 0.001 %
expect:
  {Sa_Fu_m_V: 0.369}
---
code: building-2024
name: a vertical ratio of 0.535
inputs:
  {county: 花蓮縣, township: 花蓮市, fault_distance: 2 km, site_class: 1, Sa_V: 0.535, Fu_V: 1}
tolerance: 0.001 %
expect:
  {Sa_Fu_m_V: 0.3745}
---
code: building-2024
name: a supplied period of 0.92 s
inputs:
  {system: rc_frame, h_n: 20 m, T: 0.92 s}
tolerance: 0.001 %
expect:
  {period_cap: {status: pass, ratio: 0.9926342}, T_drift: 0.92 s}
---
code: building-2024
name: a supplied period of 0.93 s
inputs:
  {system: rc_frame, h_n: 20 m, T: 0.93 s}
tolerance: 0.001 %
expect:
  {period_cap: {status: fail, ratio: 1.003424}, T_drift: 0.93 s}
---
code: building-2024
name: load effects
inputs:
  {load_effects: [{id: 1, D: 30, L: 10, EQ_X: -40, EQ_Y: 20, EQ_V: 6}, {id: 2, D: -30, L: -8, EQ_X: 15, EQ_Y: -50,
   EQ_V: -4}, {id: 3, D: 12, L: 5, EQ_X: 9, EQ_Y: 3, EQ_V: -20}, {id: 4, D: 12, L: 5, EQ_X: 4, EQ_Y: -8, EQ_V: 22}]}
tolerance: 0.001 %
expect:
  {"load_effects[1].U_max": 102.8745, "load_effects[1].U_min": -14.3745, "load_effects[2].U_max": 30.108,
   "load_effects[2].U_min": -113.508, "load_effects[3].U_max": 50.81175, "load_effects[3].U_min": -12.86175,
   "load_effects[4].U_max": 53.196, "load_effects[4].U_min": -15.246}

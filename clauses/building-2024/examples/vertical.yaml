# The first case is from a design office's workbook. A separate program computed the others, and found the greatest
# force by trying every period.
code: building-2024
name: floors of 0.25 s in the basin
inputs:
  {region: taipei_basin, basin_zone: 2, I: 1.0625, alpha_y: 1, W: 1000 tf, T_v: 0.25 s}
tolerance: 0.001 %
expect: {V_z_D: 122.523 tf, V_z_star: 83.50656 tf, V_z_M: 125.1077 tf, V_z: {value: 125.1077 tf, governed_by: [V_z_M]}}
---
code: building-2024
name: stiff floors near a fault
inputs:
  {region: near_fault, S_DS: 0.9, T0_D: 0.6 s, S_MS: 1.2, T0_M: 0.7 s, I: 1.25, alpha_y: 1.2, W: 960 tf, T_v: 0.1 s}
tolerance: 0.001 %
expect: {V_z_D: 182.3787 tf, V_z_star: 107.1401 tf, V_z_M: 199.3289 tf}
---
code: building-2024
name: long floors
inputs:
  {region: general, S_DS: 0.6, T0_D: 0.5 s, S_MS: 0.8, T0_M: 0.6 s, I: 1.25, alpha_y: 1.2, W: 960 tf, T_v: 0.45 s}
tolerance: 0.001 %
expect: {V_z_D: 96.14771 tf, V_z_star: 71.42857 tf, V_z_M: 110.3261 tf}
---
code: building-2024
name: no period and the later corner in the design spectrum
inputs:
  {region: general, S_DS: 0.6, T0_D: 0.8 s, S_MS: 0.8, T0_M: 0.5 s, I: 1.25, alpha_y: 1.2, W: 960 tf}
tolerance: 0.001 %
expect: {T_v: 0.16 s, V_z: 117.8717 tf}
---
code: building-2024
name: the literal F_uM is greatest at the earlier corner
inputs:
  {region: general, S_DS: 0.6, T0_D: 0.8 s, S_MS: 0.8, T0_M: 0.5 s, I: 1.25, alpha_y: 1.2, W: 960 tf, Fu_M_corner:
   design}
tolerance: 0.001 %
expect: {T_v: 0.1 s, V_z: 135.2468 tf}
---
code: building-2024
name: the design earthquake governs beside the literal F_uM
inputs:
  {region: general, S_DS: 0.8, T0_D: 0.6 s, S_MS: 0.8, T0_M: 0.58 s, I: 1.25, alpha_y: 1.2, W: 960 tf, Fu_M_corner:
   design}
tolerance: 0.001 %
expect: {T_v: 0.12 s, V_z: 129.0175 tf}
---
code: building-2024
name: the literal F_uM with the later corner in the maximum spectrum
inputs:
  {region: general, S_DS: 0.6, T0_D: 0.5 s, S_MS: 0.8, T0_M: 0.6 s, I: 1.25, alpha_y: 1.2, W: 960 tf, Fu_M_corner:
   design}
tolerance: 0.001 %
expect: {T_v: 0.12 s, V_z: 117.8717 tf}

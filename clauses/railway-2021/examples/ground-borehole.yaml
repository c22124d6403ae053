# From the samples of a borehole to layers.
# Expected values were worked out from the source by a separate program.
# The samples are out of order. S2 and S10 are unclassified, and S5 and S11 are tube samples with no N.
code: railway-2021
name: one hole of two
inputs:
  S_II_S: 0.7
  q_u_per_blow: 0.125 kgf/cm^2
  borehole: B
  samples:
    - {id: S1, hole: A, top: 1 m, bottom: 1.5 m, N: 3, classification: SP, water_depth: 0.5 m}
    - {id: S2, hole: B, top: 0.5 m, bottom: 1 m, N: 50, water_depth: 1.5 m}
    - {id: S3, hole: B, top: 4 m, bottom: 4.5 m, gamma: 1.9 tf/m^3, N: 6, classification: SM, silt: 18 %, clay: 4 %,
       I_p: NP, D50: 0.2 mm, D10: 0.02 mm, water_depth: 1.8 m}
    - {id: S4, hole: B, top: 2 m, bottom: 2.5 m, gamma: 1.75 tf/m^3, N: 3, classification: CL, I_p: 18 %}
    - {id: S5, hole: B, top: 2.6 m, bottom: 2.9 m, q_u: 0.18 kgf/cm^2}
    - {id: S6, hole: B, top: 7 m, bottom: 7.5 m, gamma: 1.9 tf/m^3, N: 4, classification: ML, I_p: 4 %}
    - {id: S7, hole: B, top: 10 m, bottom: 10.5 m, gamma: 1.9 tf/m^3, N: 7, classification: ML, FC: 65 %, I_p: NP}
    - {id: S8, hole: B, top: 14 m, bottom: 14.5 m, gamma: 2.1 tf/m^3, N: 25, classification: GP, D50: 8 mm}
    - {id: S9, hole: B, top: 20 m, bottom: 20.5 m, gamma: 1.9 tf/m^3, N: 9, classification: CH}
    - {id: S10, hole: B, top: 31 m, bottom: 31.5 m, N: 20}
    - {id: S11, hole: B, top: 1.2 m, bottom: 1.5 m, q_u: 0.4 kgf/cm^2}
tolerance: 0.01 %
expect:
  sampled_layers: 6
  water_depth: 1.5 m
  layers[1].thickness: 3.25 m
  layers[2].thickness: 2.5 m
  layers[3].thickness: 3 m
  layers[4].thickness: 3.5 m
  layers[5].thickness: 5 m
  layers[6].thickness: 3.25 m
  layers[1].q_u: 0.18 kgf/cm^2
  layers[2].FC: 22 %
  layers[2].D10: 0.02 mm
  layers[3].FC: 50 %
  layers[3].I_p: 4
  layers[4].is_cohesive: false
  layers[1].very_soft: true
  layers[1].D_E: 0
  layers[2].F_L: 0.5432629
  layers[2].D_E: 0.3333333
  layers[3].F_L: 0.5016244
  layers[3].q_u: 0.5 kgf/cm^2
  layers[3].very_soft: false
  layers[3].D_E: 0.3333333
  layers[4].F_L: 0.6638688
  layers[4].D_E: 0.6666667
  layers[5].F_L: 0.6395798
  layers[5].D_E: 0.6666667
  layers[6].q_u: 1.125 kgf/cm^2
  layers[6].very_soft: false
  layers[6].D_E: 1
  P_L: 28.69941
  liquefiable: true
  base_depth: 3.25 m
---
code: railway-2021
name: the least fines of each soil group
inputs:
  water_depth: 0 m
  samples:
    - {id: S1, depth: 0.5 m, N: 10, classification: GW}
    - {id: S2, depth: 1 m, N: 10, classification: GP}
    - {id: S3, depth: 1.5 m, N: 10, classification: GW-GM}
    - {id: S4, depth: 2 m, N: 10, classification: GW-GC}
    - {id: S5, depth: 2.5 m, N: 10, classification: GP-GM}
    - {id: S6, depth: 3 m, N: 10, classification: GP-GC}
    - {id: S7, depth: 3.5 m, N: 10, classification: GM}
    - {id: S8, depth: 4 m, N: 10, classification: GC}
    - {id: S9, depth: 4.5 m, N: 10, classification: GC-GM}
    - {id: S10, depth: 5 m, N: 10, classification: SW}
    - {id: S11, depth: 5.5 m, N: 10, classification: SP}
    - {id: S12, depth: 6 m, N: 10, classification: SW-SM}
    - {id: S13, depth: 6.5 m, N: 10, classification: SW-SC}
    - {id: S14, depth: 7 m, N: 10, classification: SP-SM}
    - {id: S15, depth: 7.5 m, N: 10, classification: SP-SC}
    - {id: S16, depth: 8 m, N: 10, classification: SM}
    - {id: S17, depth: 8.5 m, N: 10, classification: SC}
    - {id: S18, depth: 9 m, N: 10, classification: SC-SM}
    - {id: S19, depth: 9.5 m, N: 10, classification: ML}
    - {id: S20, depth: 10 m, N: 10, classification: CL-ML}
    - {id: S21, depth: 10.5 m, N: 10, classification: CL}
    - {id: S22, depth: 11 m, N: 10, classification: MH}
    - {id: S23, depth: 11.5 m, N: 10, classification: CH}
    - {id: S24, depth: 12 m, N: 10, classification: OL}
    - {id: S25, depth: 12.5 m, N: 10, classification: OH}
    - {id: S26, depth: 13 m, N: 10, classification: PT}
tolerance: 0.01 %
expect:
  layers[1].FC: 0 %
  layers[2].FC: 0 %
  layers[2].soil: sand
  layers[2].gravelly: missing
  layers[3].FC: 5 %
  layers[4].FC: 5 %
  layers[5].FC: 5 %
  layers[6].FC: 5 %
  layers[7].FC: 12 %
  layers[8].FC: 12 %
  layers[9].FC: 12 %
  layers[10].FC: 0 %
  layers[11].FC: 0 %
  layers[11].soil: sand
  layers[11].gravelly: false
  layers[12].FC: 5 %
  layers[13].FC: 5 %
  layers[14].FC: 5 %
  layers[15].FC: 5 %
  layers[16].FC: 12 %
  layers[17].FC: 12 %
  layers[18].FC: 12 %
  layers[19].FC: 50 %
  layers[19].soil: sand
  layers[20].FC: 50 %
  layers[21].FC: 50 %
  layers[22].FC: 50 %
  layers[22].soil: clay
  layers[23].FC: 50 %
  layers[24].FC: 50 %
  layers[25].FC: 50 %
  layers[26].FC: 0 %
  layers[26].thickness: 0.25 m
---
code: railway-2021
name: the only hole
inputs:
  samples:
    - {id: S1, hole: A, top: 1 m, bottom: 1.5 m, N: 49}
    - {id: S2, hole: A, top: 29.5 m, bottom: 30.5 m, N: 10}
tolerance: 0.01 %
expect:
  sampled_layers: 2
  layers[1].thickness: 15.625 m
  layers[1].soil: missing
  water_depth: missing
---
code: railway-2021
name: no hole chosen
inputs:
  samples:
    - {id: S1, hole: A, top: 1 m, bottom: 1.5 m, N: 3, classification: SP, water_depth: 0.5 m}
    - {id: S2, hole: B, top: 0.5 m, bottom: 1 m, N: 50, water_depth: 1.5 m}
tolerance: 0.01 %
expect:
  sampled_layers: missing
  liquefiable: missing
---
code: railway-2021
name: a hole that is not in the log
inputs:
  borehole: C
  samples:
    - {id: S1, hole: A, top: 1 m, bottom: 1.5 m, N: 3, classification: SP, water_depth: 0.5 m}
    - {id: S2, hole: B, top: 0.5 m, bottom: 1 m, N: 50, water_depth: 1.5 m}
tolerance: 0.01 %
expect:
  sampled_layers: error
---
code: railway-2021
name: a hole with no blow count
inputs:
  samples:
    - {id: T1, hole: A, top: 1 m, bottom: 1.5 m, classification: CL, water_depth: 0.5 m}
expect:
  sampled_layers: error
---
code: railway-2021
name: layers given beside samples
inputs:
  samples:
    - {id: S1, hole: A, top: 1 m, bottom: 1.5 m, N: 3, classification: SP, water_depth: 0.5 m}
  layers:
    - {id: L1, thickness: 4 m}
tolerance: 0.01 %
expect:
  from_samples: false
  layers[L1].N: missing

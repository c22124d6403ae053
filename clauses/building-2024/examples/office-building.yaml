# A seven-storey concrete office in Tainan, 6 km from the Xinhua fault, checked along X. The building is invented.
# Its frame is analysed from the bays and member sizes below. To use your own analysis instead, leave out `model` and
# the `frame_` inputs; the check then names the results that it needs. The Y direction takes a case of its own.
code: building-2024
name: Seven-storey office, X direction
inputs:
  county: 臺南市
  township: 永康區
  fault_distance: 6 km
  layers:
    - {id: 1, thickness: 3 m, soil: clay, N: 5}
    - {id: 2, thickness: 5 m, soil: sand, N: 12}
    - {id: 3, thickness: 8 m, soil: sand, N: 22}
    - {id: 4, thickness: 7 m, soil: clay, N: 18}
    - {id: 5, thickness: 9 m, soil: sand, N: 45}

  occupancy: ordinary
  structural_system: moment_rc_special
  system: rc_frame
  infill_walls: false
  bearing_walls_across: false
  arrangement: uniform
  design_method: rc_unfactored

  # A rectangular plan with one core opening.
  in_plane_offset_ratio: 0
  projection_share: 0 %
  opening_share: 8 %
  diaphragm_stiffness_change: 0 %
  diaphragm_deflection_ratio: 0.1
  out_of_plane_offset: false
  nonparallel_system: false
  irregular_across: false
  weak_across: false

  analysis: static
  model: regular_frame
  direction: X
  frame_bays_x: [8 m, 8 m, 8 m, 8 m]
  frame_bays_y: [9 m, 9 m]
  frame_E: 250000 kgf/cm^2
  storeys: office-building-storeys.csv

  basements:
    - {id: ground, depth: 0 m, weight: 850 tf}
    - {id: B1, depth: 4.5 m, weight: 1400 tf}
  foundation_depth: 6 m
  separation: 20 cm

  members_designed: {answer: yes, note: "Calculation book, chapter 4"}
  ductile_detailing: {answer: yes, note: Drawings S-01 to S-03}
  model_realistic: {answer: yes, note: Bare frame with gross sections; the partitions are separated from it}
  vertical_considered: {answer: yes, note: The entrance canopy is designed for K_z}

# A separate program computed these from the code's formulas, with its own frame analysis.
tolerance: 0.01 %
expect:
  Vs30: 227.545 m/s
  W: 4879.2 tf
  T: 0.902832 s
  V: {value: 694.842 tf, governed_by: [V_star]}
  V_z: 888.397 tf
  drift_ratio_max: 0.00261566
  separation_min: 13.2127 cm
  regular: true
  verdict: pass

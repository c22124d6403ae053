# Five storeys of flats and a stair penthouse, with the results of the engineer's own analysis. The building is invented.
code: building-2024
name: Five-storey flats, from the engineer's own analysis
inputs:
  county: 高雄市
  township: 鳳山區
  site_class: 2
  occupancy: ordinary
  structural_system: moment_rc_special
  system: rc_frame
  infill_walls: no
  bearing_walls_across: no
  arrangement: uniform
  design_method: rc_unfactored

  in_plane_offset_ratio: 0
  projection_share: 0 %
  opening_share: 6 %
  diaphragm_stiffness_change: 0 %
  diaphragm_deflection_ratio: 0.2
  out_of_plane_offset: no
  nonparallel_system: no
  irregular_across: no
  weak_across: no

  analysis: response_spectrum
  T_dyn: 0.6 s
  V_dynamic: 270 tf
  modal_mass_share: 96 %
  displacement: 2.39 cm
  separation: 15 cm
  storeys:
    - {id: 2F, height: 4 m, weight: 420 tf, live_load: 70 tf, stiffness: 620 tf/cm, drift: 0.549 cm, strength: 640 tf,
       torsion_ratio: 1.06, system_length: 24 m, plan_width: 15 m, small_penthouse: no}
    - {id: 3F, height: 3.2 m, weight: 400 tf, live_load: 70 tf, stiffness: 600 tf/cm, drift: 0.523 cm, strength: 590 tf,
       torsion_ratio: 1.06, system_length: 24 m, plan_width: 15 m, small_penthouse: no}
    - {id: 4F, height: 3.2 m, weight: 400 tf, live_load: 70 tf, stiffness: 560 tf/cm, drift: 0.479 cm, strength: 500 tf,
       torsion_ratio: 1.06, system_length: 24 m, plan_width: 15 m, small_penthouse: no}
    - {id: 5F, height: 3.2 m, weight: 400 tf, live_load: 70 tf, stiffness: 500 tf/cm, drift: 0.404 cm, strength: 380 tf,
       torsion_ratio: 1.06, system_length: 24 m, plan_width: 15 m, small_penthouse: no}
    - {id: RF, height: 3.2 m, weight: 380 tf, live_load: 70 tf, stiffness: 400 tf/cm, drift: 0.289 cm, strength: 230 tf,
       torsion_ratio: 1.06, system_length: 24 m, plan_width: 15 m, small_penthouse: no}
    - {id: PH, height: 3 m, weight: 45 tf, live_load: 6 tf, stiffness: 90 tf/cm, drift: 0.157 cm, strength: 35 tf,
       torsion_ratio: 1.06, system_length: 6 m, plan_width: 6 m, small_penthouse: yes}
  basements:
    - {id: 1F, depth: 0 m, weight: 520 tf}
    - {id: B1, depth: 4 m, weight: 800 tf}
  foundation_depth: 5.5 m

  members_designed: {answer: yes, note: "Calculation book, chapter 5"}
  ductile_detailing: {answer: yes, note: Drawing S-02}
  model_realistic: {answer: yes, note: The partitions are separated from the frame}
  vertical_considered: {answer: yes, note: The balconies are designed for K_z}
  dynamic_torsion: {answer: yes, note: Four positions of the masses}
  more_directions: {answer: yes, note: Only the penthouse is irregular}

# A separate program computed these from the code's formulas.
tolerance: 0.01 %
expect:
  h_n: 16.8 m
  T_storeys: 0.595153 s
  V: 321.357 tf
  V_drift: 321.357 tf
  K_z: 0.117872
  storeys[3F].drift_by_stiffness: 0.493617 cm
  verdict: pass

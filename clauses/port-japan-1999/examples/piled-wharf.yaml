# Expected values computed from the source's formulas by a separate program.
# An invented block of deck, 30 m by 15 m, on three rows of five steel pipe piles over a 1 in 2.5 rubble slope.
code: port-japan-1999
name: piled wharf for 10000 t cargo ships
inputs:
  structure: piled_wharf
  region: B
  ground_class: 2
  importance: B
  high_resistance: false
  # Levels are above chart datum.
  MLWL: 0.4 m
  LWL: 0 m
  seabed_level: -10 m
  w: 20 kN/m^2
  # 20 kN/m^2 of deck and half the surcharge.
  W_wharf: 13500 kN
  slope_angle: 21.8 deg
  slope_phi: 40 deg
  slope_gamma: 20 kN/m^3
  fender_energy: 190 kN*m
  fender_reaction: 620 kN
  # The allowable stresses and their increases are the designer's; the paper prints none.
  load_cases:
    - {id: service, action: vertical, stress_increase: 1.0}
    - {id: quake, action: earthquake, stress_increase: 1.5}
    - {id: berthing, action: berthing, stress_increase: 1.0}
    - {id: mooring, action: mooring, stress_increase: 1.5}
  ships:
    - {id: general_cargo, ship_type: cargo, DWT: 10000 t, GT: 6900, M_s: 13800 t, V: 0.15 m/s, C_e: 0.55, C_m: 1.85}
  # Sections are net of corrosion. Axial forces come from a frame analysis of one bent.
  piles:
    - id: sea
      n: 5
      D: 900 mm
      t: 14 mm
      f_y: 235 N/mm^2
      head_level: 2.4 m
      slope_level: -9.2 m
      tip_level: -30 m
      N_lateral: 10
      sigma_ca: 118 N/mm^2
      sigma_ta: 140 N/mm^2
      sigma_ba: 140 N/mm^2
      installation: driven
      end_bearing: true
      tip_soil: sand
      N_tip: 40
      A_p: 0.32 m^2
      shaft:
        - {id: silty_sand, soil: sand, length: 7 m, N: 10}
        - {id: clay, soil: clay, length: 8 m, c_a: 45 kN/m^2}
        - {id: dense_sand, soil: sand, length: 5 m, N: 35}
      loads:
        - {id: service, load_case: service, P_v: 1020 kN, P_h: 0 kN}
        - {id: quake, load_case: quake, P_v: 765 kN, P_h: 120 kN}
        - {id: berthing, load_case: berthing, P_v: 1020 kN, P_h: 42 kN}
        - {id: mooring, load_case: mooring, P_v: 1020 kN, P_h: 34 kN}
    - id: middle
      n: 5
      D: 900 mm
      t: 14 mm
      f_y: 235 N/mm^2
      head_level: 2.4 m
      slope_level: -6.8 m
      tip_level: -30 m
      N_lateral: 10
      sigma_ca: 118 N/mm^2
      sigma_ta: 140 N/mm^2
      sigma_ba: 140 N/mm^2
      installation: driven
      end_bearing: true
      tip_soil: sand
      N_tip: 40
      A_p: 0.32 m^2
      shaft:
        - {id: silty_sand, soil: sand, length: 7 m, N: 10}
        - {id: clay, soil: clay, length: 8 m, c_a: 45 kN/m^2}
        - {id: dense_sand, soil: sand, length: 5 m, N: 35}
      loads:
        - {id: service, load_case: service, P_v: 1560 kN, P_h: 0 kN}
        - {id: quake, load_case: quake, P_v: 1170 kN, P_h: 150 kN}
        - {id: berthing, load_case: berthing, P_v: 1560 kN, P_h: 53 kN}
        - {id: mooring, load_case: mooring, P_v: 1560 kN, P_h: 43 kN}
    - id: land
      n: 5
      D: 900 mm
      t: 14 mm
      f_y: 235 N/mm^2
      head_level: 2.4 m
      slope_level: -4.4 m
      tip_level: -30 m
      N_lateral: 10
      sigma_ca: 118 N/mm^2
      sigma_ta: 140 N/mm^2
      sigma_ba: 140 N/mm^2
      installation: driven
      end_bearing: true
      tip_soil: sand
      N_tip: 40
      A_p: 0.32 m^2
      shaft:
        - {id: silty_sand, soil: sand, length: 7 m, N: 10}
        - {id: clay, soil: clay, length: 8 m, c_a: 45 kN/m^2}
        - {id: dense_sand, soil: sand, length: 5 m, N: 35}
      loads:
        - {id: service, load_case: service, P_v: 1020 kN, P_h: 0 kN}
        - {id: quake, load_case: quake, P_v: 765 kN, P_h: 270 kN}
        - {id: berthing, load_case: berthing, P_v: 1020 kN, P_h: 95 kN}
        - {id: mooring, load_case: mooring, P_v: 1020 kN, P_h: 77 kN}
  strata:
    - {id: silty_sand, H: 8 m, V_s: 170 m/s}
    - {id: clay, H: 8 m, V_s: 190 m/s}
    - {id: dense_sand, H: 10 m, V_s: 280 m/s}
  # Read from the standard's chart at T_g and T_s.
  K_h_L1: 0.25
  V_deck_resistance: 1450 kN
  V_deck_flexure: 1100 kN
  concrete_sections:
    - id: deck_beam
      limit_state: ultimate
      action: moment
      f_ck: 24 N/mm^2
      f_yk: 345 N/mm^2
      M_R: 2600 kN*m
      gamma_b: 1.15
      loads:
        - {id: dead, kind: permanent, M: 380 kN*m}
        - {id: cargo, kind: variable, M: 150 kN*m}
        - {id: earthquake, kind: accidental, M: 1050 kN*m}
  steel_surfaces:
    - {id: splash, zone: splash, protection: coating, bottom_level: 1.8 m}
    - {id: tidal, zone: tidal, protection: coating, bottom_level: -1 m}
    - {id: submerged, zone: submerged, protection: cathodic, top_level: -1 m}
    - {id: embedded, zone: seabed, protection: bare, years: 50, allowance: 2 mm}
  armour:
    - {id: slope, exposure: waves, M: 0.5 t, rho_r: 2.65 t/m^3, S_r: 2.57, H: 1.5 m, N_s: 2.0}
  steel_grade: {answer: yes, note: Mill certificates of the piles}
  loads_complete: {answer: yes, note: Sheltered berth with no cranes; the land row is symmetric about the block}
  pile_groups: []
  wind_loads: []
  currents: []
  liquefaction_layers: []
tolerance: 0.001 %
expect:
  k_h: 0.13
  load_cases[service].H: 0 kN
  load_cases[service].displacement: 0 cm
  load_cases[quake].H: 1755 kN
  load_cases[quake].displacement: 3.925672 cm
  load_cases[berthing].H: 620 kN
  load_cases[berthing].displacement: 1.386847 cm
  load_cases[mooring].H: 500 kN
  load_cases[mooring].displacement: 1.118425 cm
  piles[sea].virtual_ground: -9.6 m
  piles[sea].beta: 0.257728 1/m
  piles[sea].l: 15.88006 m
  piles[sea].K_H: 2292.199 kN/m
  piles[sea].lateral_embedment: {status: pass, ratio: 0.570597}
  piles[sea].bearing_layers: {status: pass, ratio: 0.9803922}
  piles[sea].alpha: 0.09664153
  piles[sea].M_p: 2553.149 kN*m
  piles[sea].M_y: 1804.318 kN*m
  piles[sea].phi_y: 0.002358769 1/m
  piles[sea].phi_p: 0.00333771 1/m
  piles[sea].loads[service].M: 0 kN*m
  piles[sea].loads[service].compression: {status: pass, ratio: 0.221823}
  piles[sea].loads[service].tension: not_applicable
  piles[sea].loads[quake].M: 714.4773 kN*m
  piles[sea].loads[quake].compression: {status: pass, ratio: 0.5286081}
  piles[sea].loads[quake].tension: not_applicable
  piles[sea].loads[berthing].M: 252.408 kN*m
  piles[sea].loads[berthing].compression: {status: pass, ratio: 0.443081}
  piles[sea].loads[berthing].tension: not_applicable
  piles[sea].loads[mooring].M: 203.5548 kN*m
  piles[sea].loads[mooring].compression: {status: pass, ratio: 0.2668566}
  piles[sea].loads[mooring].tension: not_applicable
  piles[middle].virtual_ground: -8.4 m
  piles[middle].beta: 0.257728 1/m
  piles[middle].l: 14.68006 m
  piles[middle].K_H: 2901.518 kN/m
  piles[middle].lateral_embedment: {status: pass, ratio: 0.5388972}
  piles[middle].bearing_layers: {status: pass, ratio: 0.9259259}
  piles[middle].alpha: 0.1441433
  piles[middle].M_p: 2516.928 kN*m
  piles[middle].M_y: 1709.44 kN*m
  piles[middle].phi_y: 0.002234737 1/m
  piles[middle].phi_p: 0.003290359 1/m
  piles[middle].loads[service].M: 0 kN*m
  piles[middle].loads[service].compression: {status: pass, ratio: 0.3392587}
  piles[middle].loads[service].tension: not_applicable
  piles[middle].loads[quake].M: 836.0593 kN*m
  piles[middle].loads[quake].compression: {status: pass, ratio: 0.6597938}
  piles[middle].loads[quake].tension: not_applicable
  piles[middle].loads[berthing].M: 295.36 kN*m
  piles[middle].loads[berthing].compression: {status: pass, ratio: 0.5990058}
  piles[middle].loads[berthing].tension: not_applicable
  piles[middle].loads[mooring].M: 238.1935 kN*m
  piles[middle].loads[mooring].compression: {status: pass, ratio: 0.3658589}
  piles[middle].loads[mooring].tension: not_applicable
  piles[land].virtual_ground: -7.2 m
  piles[land].beta: 0.257728 1/m
  piles[land].l: 13.48006 m
  piles[land].K_H: 3747.428 kN/m
  piles[land].lateral_embedment: {status: pass, ratio: 0.5105342}
  piles[land].bearing_layers: {status: pass, ratio: 0.877193}
  piles[land].alpha: 0.1130214
  piles[land].M_p: 2542.255 kN*m
  piles[land].M_y: 1771.601 kN*m
  piles[land].phi_y: 0.002316 1/m
  piles[land].phi_p: 0.003323469 1/m
  piles[land].loads[service].M: 0 kN*m
  piles[land].loads[service].compression: {status: pass, ratio: 0.221823}
  piles[land].loads[service].tension: not_applicable
  piles[land].loads[quake].M: 991.5374 kN*m
  piles[land].loads[quake].compression: {status: pass, ratio: 0.7055832}
  piles[land].loads[quake].tension: not_applicable
  piles[land].loads[berthing].M: 350.2867 kN*m
  piles[land].loads[berthing].compression: {status: pass, ratio: 0.5368645}
  piles[land].loads[berthing].tension: not_applicable
  piles[land].loads[mooring].M: 282.4893 kN*m
  piles[land].loads[mooring].compression: {status: pass, ratio: 0.3173153}
  piles[land].loads[mooring].tension: not_applicable
  piles[sea].R_u: 6243.318 kN
  piles[sea].R_ut: 2403.318 kN
  piles[sea].all_cases_listed: pass
  piles[sea].loads[service].bearing: {status: pass, ratio: 0.4084366}
  piles[sea].loads[service].pull_out: not_applicable
  piles[sea].loads[quake].bearing: {status: pass, ratio: 0.2126273}
  piles[sea].loads[quake].pull_out: not_applicable
  piles[sea].loads[berthing].bearing: {status: pass, ratio: 0.4252546}
  piles[sea].loads[berthing].pull_out: not_applicable
  piles[sea].loads[mooring].bearing: {status: pass, ratio: 0.4220512}
  piles[sea].loads[mooring].pull_out: not_applicable
  piles[middle].R_u: 6243.318 kN
  piles[middle].R_ut: 2403.318 kN
  piles[middle].all_cases_listed: pass
  piles[middle].loads[service].bearing: {status: pass, ratio: 0.6246678}
  piles[middle].loads[service].pull_out: not_applicable
  piles[middle].loads[quake].bearing: {status: pass, ratio: 0.317139}
  piles[middle].loads[quake].pull_out: not_applicable
  piles[middle].loads[berthing].bearing: {status: pass, ratio: 0.6458905}
  piles[middle].loads[berthing].pull_out: not_applicable
  piles[middle].loads[mooring].bearing: {status: pass, ratio: 0.6418862}
  piles[middle].loads[mooring].pull_out: not_applicable
  piles[land].R_u: 6243.318 kN
  piles[land].R_ut: 2403.318 kN
  piles[land].all_cases_listed: pass
  piles[land].loads[service].bearing: {status: pass, ratio: 0.4084366}
  piles[land].loads[service].pull_out: not_applicable
  piles[land].loads[quake].bearing: {status: pass, ratio: 0.2486658}
  piles[land].loads[quake].pull_out: not_applicable
  piles[land].loads[berthing].bearing: {status: pass, ratio: 0.4464773}
  piles[land].loads[berthing].pull_out: not_applicable
  piles[land].loads[mooring].bearing: {status: pass, ratio: 0.4392696}
  piles[land].loads[mooring].pull_out: not_applicable
  slope_allowed: 25.42578 deg
  slope_stability: {status: pass, ratio: 0.8573974}
  T_g: 0.4995135 s
  T_s: 1.102567 s
  P_u: 5208.229 kN
  P_y: 4270.748 kN
  mu_a_L1: 1.6
  R_a_L1: 6334.543 kN
  capacity_L1: {status: pass, ratio: 0.532793}
  mu_a_L2: not_applicable
  R_a_L2: not_applicable
  capacity_L2: not_applicable
  flexure_first: {status: pass, ratio: 0.7586207}
  ships[general_cargo].fender: {status: pass, ratio: 0.8314046}
  ships[general_cargo].L: 137 m
  ships[general_cargo].d: 8.2 m
  ships[general_cargo].E_f: 157.9669 kN*m
  ships[general_cargo].post_pull: 700 kN
  ships[general_cargo].bollard_pull: 500 kN
  steel_surfaces[tidal].coating_range: pass
  steel_surfaces[submerged].cathodic_range: pass
  steel_surfaces[embedded].corrosion_allowance: {status: pass, ratio: 0.75}
  concrete_sections[deck_beam].f_cd: 18.46154 N/mm^2
  concrete_sections[deck_beam].f_yd: 345 N/mm^2
  concrete_sections[deck_beam].resistance: {status: pass, ratio: 0.8747077}
  armour[slope].M_waves: 0.2888888 t
  armour[slope].stable_in_waves: {status: pass, ratio: 0.5777776}
  armour[slope].M_current: not_applicable
  armour[slope].stable_in_current: not_applicable
  cases_listed: pass
  ship_cases_listed: pass
  loose_deposits: 0
  ships_listed: pass
  strata_listed: pass
  verdict: pass

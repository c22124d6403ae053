# Each is a passing example with one fact changed. No check fails: only the conflict holds back the verdict.
code: port-taiwan-2004
name: a spectral coefficient too low for the period
# piled-wharf.yaml, with C: 1.1
inputs:
  {structure: non_rigid, basis: proposed, analysis: static, irregular: false, hysteretic: false, W: 1800 tf,
  I: 1.2, alpha_y: 1.5, T: 0.85 s, Z: 0.33, C: 1.1, Fu_current: 1.75, R: 2.5, S_DS: 0.8, S_D1: 0.52, S_MS: 1,
  S_M1: 0.66, V_design: 400 tf, events: [{id: typhoon_wave, return_period: 50 year}], members: [{id: beam_in_service,
  method: japan, limit_state: ultimate, facility: piled_deck, effect: moment, M_n: 2900 kN*m, gamma_b: 1.15,
  f_c: 350 kgf/cm^2, f_y: 4200 kgf/cm^2, steel: bar, loads: [{id: dead, kind: dead, M: 620 kN*m}, {id: crane,
  kind: crane, M: 980 kN*m}]}, {id: beam_in_earthquake, method: japan, limit_state: ultimate, facility: piled_deck,
  effect: moment, M_n: 2900 kN*m, gamma_b: 1.15, loads: [{id: dead, kind: dead, M: 620 kN*m}, {id: live,
  kind: live, M: 240 kN*m}, {id: earthquake, kind: earthquake, M: 1350 kN*m}]}, {id: beam_cracking,
  method: japan, limit_state: serviceability, crack_width: 0.17 mm, crack_width_allowed: 0.2 mm}], water_forces: {
  answer: yes, note: Design report}}
expect: {verdict: incomplete}

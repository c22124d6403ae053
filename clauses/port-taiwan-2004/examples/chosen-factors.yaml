# Chosen load factors at the ends of the ranges in table 1, and just outside them.
code: port-taiwan-2004
name: load factors in and out of range
inputs:
  structure: none
  members:
    - {id: wall, method: japan, limit_state: ultimate, facility: breakwater, effect: moment, loads: [{id: least, kind: dead,
          M: 100 kN*m, gamma: 1.0}, {id: low, kind: dead, M: 100 kN*m, gamma: 0.95}, {id: wave, kind: wave, M: 100 kN*m,
          gamma: 1.3}, {id: low_wave, kind: wave, M: 100 kN*m, gamma: 1.2}, {id: relief, kind: dead, M: -50 kN*m, gamma: 1.0},
        {id: high_relief, kind: dead, M: -50 kN*m, gamma: 1.05}]}
expect:
  members[wall].loads[least].factor_in_range: pass
  members[wall].loads[low].factor_in_range: fail
  members[wall].loads[wave].factor_in_range: pass
  members[wall].loads[low_wave].factor_in_range: fail
  members[wall].loads[relief].factor_in_range: pass
  members[wall].loads[high_relief].factor_in_range: fail

# The code has none of these checks: no real pier breaks them, so they show a slip. Each compares what the case gives.
clause: C2.1
title: {en: The structural model, zh: 結構之模擬}
for_each: piers
checks:
  bearing_strengths_agree:
    title: {en: The bearings yield before they break, zh: 支承之降伏強度不大於極限強度}
    applies_when: given(bearing_R_ultimate) or given(bearing_H_ultimate) or given(hold_down_ultimate)
    require: >-
      (not (given(bearing_R_yield) and given(bearing_R_ultimate)) or bearing_R_yield <= bearing_R_ultimate)
      and (not (given(bearing_H_yield) and given(bearing_H_ultimate)) or bearing_H_yield <= bearing_H_ultimate)
      and (not (given(hold_down_allowable) and given(hold_down_ultimate)) or hold_down_allowable <= hold_down_ultimate)
    has_ratio: false
  pile_bars_agree:
    title: {en: A pile's bars fit within it, zh: 基樁配筋與樁長及樁頭主筋數相符}
    applies_when: given(pile_bar_length) or given(pile_confined_length) or given(pile_bar_count_toe)
    require: >-
      (not (given(pile_bar_length) and given(pile_length)) or pile_bar_length <= pile_length)
      and (not (given(pile_confined_length) and given(pile_length)) or pile_confined_length <= pile_length)
      and (not (given(pile_bar_count_toe) and given(pile_bar_count)) or pile_bar_count_toe <= pile_bar_count)
    has_ratio: false
  cap_weight_agrees:
    title: {en: The cap is a part of the pier's weight, zh: 帽梁重量不大於橋墩重量}
    applies_when: given(W_cap) and given(W_pier)
    require: W_cap <= W_pier
    has_ratio: false

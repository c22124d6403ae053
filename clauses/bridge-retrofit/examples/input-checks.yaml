# The pack's own checks of the inputs, on either side of each limit.
code: bridge-retrofit
name: a round column's results
inputs:
  jacket: steel
  shape: circular
  D_column: 200 cm
  f_c: 200 kgf/cm^2  # 0.6 f′c A_g = 3,770 tf
  phi_y: 4.1e-06 1/cm
  directions: [{id: longitudinal, axis_depth: 6.1 cm, N: 3760 tf}, {id: transverse, axis_depth: 5.9 cm, N: 3780 tf}]
expect:
  sides_in_order: not_applicable
  directions[longitudinal].section_results_fit: pass
  directions[longitudinal].axial_force_fits: pass
  directions[transverse].section_results_fit: fail
  directions[transverse].axial_force_fits: fail
---
code: bridge-retrofit
name: one curvature for both sides of a rectangle
inputs:
  {jacket: steel, shape: rectangular, long_side: 300 cm, short_side: 150 cm, strong_direction: transverse, D_j: 400 cm,
   B_j: 250 cm, c: 40 cm, phi_y: 5.2e-06 1/cm}
expect:
  sides_in_order: pass
  directions[transverse].section_depth: 300 cm
  directions[transverse].section_results_fit: pass
  directions[longitudinal].section_results_fit: fail
---
code: bridge-retrofit
name: sides exchanged
inputs: {jacket: steel, shape: rectangular, long_side: 150 cm, short_side: 300 cm, D_j: 400 cm, B_j: 250 cm}
expect: {sides_in_order: fail}
---
code: bridge-retrofit
name: axes exchanged
inputs: {jacket: steel, shape: rectangular, long_side: 300 cm, short_side: 150 cm, D_j: 250 cm, B_j: 400 cm}
expect: {sides_in_order: fail}

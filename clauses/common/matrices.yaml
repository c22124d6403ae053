# Mass and stiffness matrices given directly. The including pack analyses `matrices.model`.
collections:
  matrix_dofs:
    title: {en: Degrees of freedom of the matrices, zh: 矩陣之自由度}
    count: round(sqrt(len(matrix_stiffness)))
inputs:
  matrix_stiffness:
    title: {en: "Stiffness matrix, row by row", zh: 勁度矩陣（逐列）}
    type: list
    unit: tf/m
    plausible: [-1e12, 1e12]
  matrix_mass:
    title: {en: "Mass matrix, row by row, or its diagonal", zh: 質量矩陣（逐列或對角項）}
    type: list
    unit: t
    plausible: [-1000000, 1000000]
rules:
  matrices:
    title: {en: Matrix model, zh: 矩陣模型}
    formula: >-
      matrix_model(stiffness = matrix_stiffness, mass = matrix_mass, dofs = rows(direction, elevation for matrix_dofs))
---
for_each: matrix_dofs
inputs:
  direction:
    title: {en: Direction of the translation, zh: 平移方向}
    choices: [x, y, z]
    default: x
  elevation: {title: {en: Height above the base, zh: 距基面高度}, unit: m, range: "(0, inf)", plausible: [0.1, 600]}

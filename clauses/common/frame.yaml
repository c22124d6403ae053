# A frame listed node by node. The including pack analyses `frame.model`.
collections:
  frame_nodes:
    title: {en: Nodes of the frame, zh: 構架節點}
  frame_members:
    title: {en: Members of the frame, zh: 構架桿件}
  frame_springs:
    title: {en: Springs of the frame, zh: 構架彈簧}
    count: 0
inputs:
  frame_is_plane:
    title: {en: The frame moves only in the X-Z plane, zh: 構架僅於 X-Z 平面內運動}
    type: bool
    default: false
rules:
  frame:
    title: {en: Frame model, zh: 構架模型}
    formula: >-
      frame_model(
        nodes = rows(id, x, y, z, support, weight, rotary_inertia, floor = rigid_floor for frame_nodes),
        members = rows(id, start = start.id, end = end.id, E, G, A, I_3, I_2, J, rotation, release_start, release_end,
                       line_weight, divisions, damping for frame_members),
        springs = rows(id, start = start.id, end = end.id, k_x, k_y, k_z, k_rx, k_ry, k_rz, damping for frame_springs),
        plane = frame_is_plane)
---
for_each: frame_nodes
inputs:
  x: {title: {en: X coordinate, zh: X 座標}, unit: m, plausible: [-2000, 2000]}
  y: {title: {en: Y coordinate, zh: Y 座標}, unit: m, plausible: [-2000, 2000]}
  z: {title: {en: Z coordinate (upward), zh: Z 座標（向上）}, unit: m, plausible: [-200, 1000]}
  support:
    title: {en: "Support: fixed, pinned, or the held directions among x y z rx ry rz", zh: 支承條件}
    type: text
  weight: {title: {en: Weight at the node, zh: 節點重量}, unit: tf, range: "[0, inf)", plausible: [0, 50000]}
  rotary_inertia: {title: {en: Mass moment of inertia about Z, zh: 繞 Z 軸質量慣性矩}, unit: t*m^2, range: "[0, inf)", plausible: [0, 100000000]}
  rigid_floor: {title: {en: Name of the node's rigid floor, zh: 所屬剛性樓板}, type: text}
---
for_each: frame_members
inputs:
  start: {title: {en: Start node, zh: 起點}, refers_to: frame_nodes}
  end: {title: {en: End node, zh: 終點}, refers_to: frame_nodes}
  E: {title: {en: Elastic modulus, zh: 彈性模數}, unit: kgf/cm^2, range: "(0, inf)", plausible: [50000, 2200000]}
  G: {title: {en: Shear modulus, zh: 剪力模數}, unit: kgf/cm^2, range: "(0, inf)", plausible: [15000, 900000]}
  A: {title: {en: Area, zh: 斷面積}, unit: m^2, range: "(0, inf)", plausible: [0.0001, 200]}
  I_3:
    title: {en: "Second moment for bending in the vertical plane, or a column's sway along X", zh: 繞 3 軸慣性矩}
    unit: m^4
    range: (0, inf)
    plausible: [0.00000001, 20000]
  I_2: {title: {en: Second moment for bending the other way, zh: 繞 2 軸慣性矩}, unit: m^4, range: "(0, inf)", plausible: [0.00000001, 20000]}
  J: {title: {en: Torsion constant, zh: 扭轉常數}, unit: m^4, range: "[0, inf)", plausible: [0, 20000]}
  rotation: {title: {en: Rotation of the section, zh: 斷面旋轉角}, unit: deg, plausible: [-360, 360]}
  release_start:
    title: {en: Release at the start, zh: 起點束制釋放}
    choices: [none, pinned, m2, m3, ball]
  release_end:
    title: {en: Release at the end, zh: 終點束制釋放}
    choices: [none, pinned, m2, m3, ball]
  line_weight: {title: {en: Weight per length, zh: 單位長度重量}, unit: tf/m, range: "[0, inf)", plausible: [0, 200]}
  divisions: {title: {en: Number of divisions, zh: 分割段數}, type: integer, range: "[1, 50]"}
  damping: {title: {en: Damping ratio of the member, zh: 桿件阻尼比}, unit: "%", range: "[0, 100)", plausible: [0.5, 50]}
---
for_each: frame_springs
inputs:
  start: {title: {en: Node, zh: 節點}, refers_to: frame_nodes}
  end: {title: {en: Other node (none for the ground), zh: 另一端節點（接地者免填）}, refers_to: frame_nodes}
  k_x: {title: {en: Stiffness along X, zh: X 向勁度}, unit: tf/m, range: "[0, inf)", plausible: [0, 1e12]}
  k_y: {title: {en: Stiffness along Y, zh: Y 向勁度}, unit: tf/m, range: "[0, inf)", plausible: [0, 1e12]}
  k_z: {title: {en: Stiffness along Z, zh: Z 向勁度}, unit: tf/m, range: "[0, inf)", plausible: [0, 1e12]}
  k_rx: {title: {en: Stiffness about X, zh: 繞 X 軸旋轉勁度}, unit: tf*m/rad, range: "[0, inf)", plausible: [0, 1e15]}
  k_ry: {title: {en: Stiffness about Y, zh: 繞 Y 軸旋轉勁度}, unit: tf*m/rad, range: "[0, inf)", plausible: [0, 1e15]}
  k_rz: {title: {en: Stiffness about Z, zh: 繞 Z 軸旋轉勁度}, unit: tf*m/rad, range: "[0, inf)", plausible: [0, 1e15]}
  damping: {title: {en: Damping ratio of the spring, zh: 彈簧阻尼比}, unit: "%", range: "[0, 100)", plausible: [0.5, 50]}

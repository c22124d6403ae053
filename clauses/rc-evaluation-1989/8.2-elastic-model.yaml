clause: "8.2"
title: {en: Elastic model of plane frames joined by rigid floors, zh: 以剛性樓版連結平面構架之彈性分析模式}
collections:
  lines:
    title: {en: Where each frame stands in plan, zh: 各構架之平面位置}
    note:
      en: List every frame of the building; one frame may stand on several lines. Without lines, give each frame its forces and period from another program.
      zh: 須列出建築物之全部構架，同一構架可置於多條軸線；未列軸線者，各構架之地震力與周期取自其他程式。
    applies_when: given(lines)
  model_nodes:
    title: {en: Nodes of the elastic model, zh: 彈性分析模式之節點}
    note: {en: The centres of mass come first and then each line's joints., zh: 先列各層質心，再列各軸線之節點。}
    count: count(storeys) + sum(joints for lines)
    applies_when: given(lines)
  model_members:
    title: {en: Members of the elastic model, zh: 彈性分析模式之桿件}
    count: sum(count(frame.members) for lines)
    applies_when: given(lines)
inputs:
  E_c:
    title: {en: Elastic modulus of the concrete, zh: 混凝土彈性模數}
    unit: kgf/cm^2
    range: (0, inf)
    plausible: [100000, 400000]
rules:
  building_has_infill:
    title: {en: A frame of the building has brick infill, zh: 建築物有構架填充磚牆}
    applies_when: given(lines)
    formula: any(frame.has_infill for lines)
checks:
  floors_are_rigid:
    title: {en: Rigid floors on a fixed base describe the building, zh: 剛性樓版與固定基礎之假設適用}
    ref: C8.2
    applies_when: given(lines)
    ask:
      en: Do the listed frames, rigid floors and a fixed base represent the building? A very long plan, large floor voids or a soft foundation need another program's forces.
      zh: 所列構架、剛性樓版與固定基礎是否足以代表本建築物？平面細長、樓版大量挑空或基礎柔軟者，應改用其他程式求地震力。
  forces_follow_method:
    title: {en: Imported forces follow the method, zh: 匯入之地震力符合規定}
    applies_when: any(is_critical and not is_placed for frames)
    ask:
      en: Do the frames' forces come from a spectrum analysis at 0.1 g on this site's spectrum, with accidental torsion and 30 % of the other direction?
      zh: 構架地震力是否以本工址反應譜、0.1 g 之動力分析求得，並計入意外扭矩及另一方向之 30 %？
---
for_each: storeys
applies_when: given(lines)
inputs:
  x_mass:
    title: {en: X of the floor's centre of mass, zh: 樓版質心之 X 座標}
    unit: m
    plausible: [-500, 500]
  y_mass:
    title: {en: Y of the floor's centre of mass, zh: 樓版質心之 Y 座標}
    unit: m
    plausible: [-500, 500]
rules:
  rotary_inertia:
    title: {en: Moment of inertia of the floor about its centre of mass, zh: 樓版對質心之轉動慣量}
    note: {en: That of a uniform rectangle., zh: 以均勻矩形計。}
    unit: t*m^2
    range: (0, inf)
    estimate: true
    formula: weight / 1 [g] * sum(length^2 for directions) / 12
---
for_each: lines
inputs:
  frame:
    title: {en: Frame on this line, zh: 此軸線之構架}
    refers_to: frames
  coordinate:
    title: {en: Y of a frame along X or X of a frame along Y, zh: 軸線座標（X 向構架取 Y，Y 向構架取 X）}
    unit: m
    plausible: [-500, 500]
rules:
  joints:
    title: {en: Number of joints on the line, zh: 軸線之節點數}
    cases:
      - {when: frame.has_members, then: (len(frame.bays) + 1) * (count(storeys) + 1)}
      - otherwise:
          error: {en: A frame with an imported curve has no stiffness to put on a line., zh: 匯入側推曲線之構架無勁度資料，不能置於軸線。}
  nodes_before:
    title: {en: Number of nodes before this line's, zh: 本軸線之前的節點數}
    formula: count(storeys) + sum_to_here(joints) - joints
  members_before:
    title: {en: Number of members before this line's, zh: 本軸線之前的桿件數}
    formula: sum_to_here(count(frame.members)) - count(frame.members)
---
for_each: model_nodes
rules:
  is_mass:
    title: {en: Is a floor's centre of mass, zh: 屬樓版質心}
    formula: index <= count(storeys)
  line:
    title: {en: Line of the joint, zh: 節點所在軸線}
    refers_to: lines
    applies_when: not is_mass
    formula: item(lines, sum(1 for l in lines if l.nodes_before < index))
  joint:
    title: {en: Number of the joint in its frame, zh: 節點於構架中之編號}
    applies_when: not is_mass
    formula: index - line.nodes_before
  level:
    title: {en: Floor counted from 0 at the base, zh: 所在樓面（基面為 0）}
    formula: index if is_mass else floor((joint - 0.5) / (len(line.frame.bays) + 1))
  along:
    title: {en: Distance from the frame's first column, zh: 距構架第一支柱之距離}
    unit: m
    applies_when: not is_mass
    formula: >-
      sum(at(line.frame.bays, k) for k in steps(1, len(line.frame.bays) + 1, len(line.frame.bays) + 1)
      if k < joint - level * (len(line.frame.bays) + 1))
  support:
    title: {en: Directions in which the node is held, zh: 節點之束制}
    first_match: true
    cases:
      - {when: is_mass, then: '"z rx ry"'}
      - when: level == 0 or not any(m.first_joint == joint or m.second_joint == joint for m in line.frame.members)
        then: '"fixed"'
      - {when: line.frame.direction.id == "X", then: '"rx"'}
      - {otherwise: '"ry"'}
---
for_each: model_members
rules:
  line:
    title: {en: Line of the member, zh: 桿件所在軸線}
    refers_to: lines
    formula: item(lines, sum(1 for l in lines if l.members_before < index))
  member:
    title: {en: The member in its frame, zh: 構架中對應之構材}
    formula: item(line.frame.members, index - line.members_before)
  bare_index:
    title: {en: Number of the member once the infill is gone, zh: 去除磚牆後之桿件編號}
    formula: sum_to_here(0 if member.is_panel else 1)
  release:
    title: {en: Moments that the member's ends do not carry, zh: 桿端釋放之彎矩}
    note: {en: A frame resists only in its own plane., zh: 構架僅提供其平面內之勁度。}
    first_match: true
    cases:
      - {when: member.is_panel, then: '"pinned"'}
      - {when: member.is_column and line.frame.direction.id == "Y", then: '"m3"'}
      - {otherwise: '"m2"'}

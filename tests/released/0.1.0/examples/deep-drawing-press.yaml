format: 1
title: {en: Deep-drawing press, de: Tiefziehpresse}
description:
  en: An eight-link geared linkage. From 205° to 232° the ram's speed is nearly constant, and there it draws.
  de: Ein achtgliedriges Räderkoppelgetriebe. Von 205° bis 232° läuft der Stößel nahezu gleichförmig; dort wird gezogen.
source:
  en: A data sheet after Dittrich and Müller, Der Konstrukteur 24 (1993) no. 11, with one unit taken as 10 mm.
  de: Ein Getriebeblatt nach Dittrich und Müller, Der Konstrukteur 24 (1993) Nr. 11; eine Einheit gilt hier 10 mm.

parameters:
  phi: {value: 218 deg, assumed: true, title: {en: driving angle as drawn, de: gezeichneter Antriebswinkel}}
  F: {value: 100 kN, assumed: true, title: {en: drawing force, de: Ziehkraft}}
  rod_l: {value: 250 mm, title: {en: length of the rod CD, de: Länge der Stange CD}}
  eta: {value: -11.09 deg, title: {en: tilt of the ram's line, de: Neigung der Schubgeraden}}
  draw_from: {value: 205 deg, title: {en: start of the draw, de: Beginn des Ziehens}}
  draw_to: {value: 232 deg, title: {en: end of the draw, de: Ende des Ziehens}}
  strokes: {value: 12 1/min, assumed: true, title: {en: strokes, de: Hubzahl}}

assumptions:
  - en: There is no friction. The source gives no sections, so those of the links are assumed.
    de: Reibung fehlt. Die Quelle nennt keine Querschnitte; die der Koppeln sind angenommen.

points:
  A0: [0 mm, 0 mm]
  B0: [156 mm, 0 mm]
  P: [78 mm, 0 mm]
  A: {from: A0, distance: 40 mm, angle: -phi}
  B: {from: B0, distance: 50 mm, angle: -phi - 154 deg}
  C: {from: [A, B], distance: [130 mm, 170 mm], side: left}
  Q: [100 mm * sin(eta), 100 mm * cos(eta)]
  D: {from: C, distance: rod_l, line: Q, angle: -eta}

parts:
  motor: {title: {en: Geared motor, de: Getriebemotor}, type: motor, torque: {value: 1500 Nm, assumed: true}}
  pinion: {title: {en: Pinion, de: Ritzel}, type: body, points: [P]}
  crank_a: {title: {en: Crank A₀A, de: Kurbel A₀A}, type: body, points: [A0, A], speed: strokes}
  crank_b: {title: {en: Crank B₀B, de: Kurbel B₀B}, type: body, points: [B0, B]}
  link_a: &link
    title: {en: Coupler AC, de: Koppel AC}
    type: bar
    path: [A, C]
    assumed: true
    material: S355
    section: {shape: rectangle, b: 40 mm, h: 24 mm}
  link_b: {<<: *link, title: {en: Coupler BC, de: Koppel BC}, path: [B, C]}
  rod: {<<: *link, title: {en: Rod CD, de: Stange CD}, path: [C, D]}
  ram: {title: {en: Ram, de: Stößel}, type: body, points: [D]}

joints:
  coupling: {type: transmission, between: [motor, pinion], at: P}
  mesh_a: {type: gear_mesh, between: [pinion, crank_a], at: [P, A0], r_in: 18 mm, r_out: 60 mm}
  mesh_b: {type: gear_mesh, between: [pinion, crank_b], at: [P, B0], r_in: 18 mm, r_out: 60 mm}
  at_P: {type: hinge, at: P, between: [pinion, ground]}
  at_A0: {type: hinge, at: A0, between: [crank_a, ground]}
  at_B0: {type: hinge, at: B0, between: [crank_b, ground]}
  at_A: {type: hinge, at: A, between: [link_a, crank_a]}
  at_B: {type: hinge, at: B, between: [link_b, crank_b]}
  at_C: {type: hinge, at: C, between: [rod, link_a, link_b]}
  at_D: {type: hinge, at: D, between: [ram, rod]}
  guide: {type: guide, at: D, between: [ram, ground], angle: -eta}

motion: {drive: crank_a, angle: phi, turning: clockwise, ram: guide}

loads:
  draw:
    part: ram
    at: D
    force: [-F * cos(eta), F * sin(eta)]
    over: angle
    profile: [[draw_from, 1], [draw_to, 1]]

outputs:
  ram_position: ram.x_pos(D) * cos(eta) - ram.y_pos(D) * sin(eta)
  stroke: guide.stroke
  speed_spread: >
    (stroke_max(guide.v_slide, draw_from, draw_to) - stroke_min(guide.v_slide, draw_from, draw_to))
    / stroke_mean(guide.v_slide, draw_from, draw_to)
  pinion_torque: coupling.T_out

format: 2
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
  - en: There is no friction. The source gives only the linkage, so all sections, pins, bearings and ratings are assumed.
    de: Reibung fehlt. Die Quelle nennt nur das Getriebe; alle Querschnitte, Bolzen, Lager und Nennwerte sind angenommen.

points:
  A0: [0 mm, 0 mm]
  B0: [156 mm, 0 mm]
  P: [78 mm, 0 mm]
  A: {from: A0, distance: 40 mm, angle: -phi}
  B: {from: B0, distance: 50 mm, angle: -phi - 154 deg}
  C: {from: [A, B], distance: [130 mm, 170 mm], side: left}
  Q: [100 mm * sin(eta), 100 mm * cos(eta)]
  D: {from: C, distance: rod_l, line: Q, angle: -eta}
  T: {from: D, distance: 120 mm, angle: -eta}

parts:
  motor: {title: {en: Geared motor, de: Getriebemotor}, type: motor, torque: {value: 1500 Nm, assumed: true}}
  pinion:
    title: {en: Pinion, de: Ritzel}
    type: rated_part
    points: [P]
    rating: {value: 100 kN, assumed: true}
    rated_moment: {value: 1500 Nm, assumed: true}
  # Each crank is a pair of wheels with the pin between them.
  crank_a:
    <<: &wheels {type: beam, assumed: true, count: 2, material: 42CrMo4, section: {shape: rectangle, b: 40 mm, h: 90 mm}}
    title: {en: Crank A₀A, de: Kurbel A₀A}
    path: [A0, A]
    speed: strokes
  crank_b: {<<: *wheels, title: {en: Crank B₀B, de: Kurbel B₀B}, path: [B0, B]}
  link_a: &link
    title: {en: Coupler AC, de: Koppel AC}
    type: bar
    path: [A, C]
    assumed: true
    material: S355
    section: {shape: rectangle, b: 40 mm, h: 24 mm}
  link_b: {<<: *link, title: {en: Coupler BC, de: Koppel BC}, path: [B, C]}
  rod: {<<: *link, title: {en: Rod CD, de: Stange CD}, path: [C, D]}
  ram: {title: {en: Ram, de: Stößel}, type: beam, path: [D, T], assumed: true, material: S355, section: {shape: rectangle, b: 120 mm, h: 90 mm}}

joints:
  coupling: {type: transmission, between: [motor, pinion], at: P, rated_torque: {value: 1600 Nm, assumed: true}}
  mesh_a: &mesh {type: gear_mesh, between: [pinion, crank_a], at: [P, A0], r_in: 18 mm, r_out: 60 mm, rated_torque: {value: 5 kNm, assumed: true}}
  mesh_b: {<<: *mesh, between: [pinion, crank_b], at: [P, B0]}
  at_P: &journal {type: journal, at: P, between: [pinion, ground], assumed: true, count: 2, d: 40 mm, width: 40 mm, material: 42CrMo4, p_allowed: 30 MPa}
  at_A0: {<<: *journal, at: A0, between: [crank_a, ground], d: 55 mm, width: 55 mm}
  at_B0: {<<: *journal, at: B0, between: [crank_b, ground], d: 55 mm, width: 55 mm}
  at_A: &pin {type: clevis_pin, at: A, between: [link_a, crank_a], held_in: crank_a, assumed: true, d: 40 mm, material: 42CrMo4, p_allowed: 70 MPa}
  at_B: {<<: *pin, at: B, between: [link_b, crank_b], held_in: crank_b}
  at_C: {<<: *pin, at: C, between: [rod, link_a, link_b], held_in: rod, d: 50 mm}
  at_D: {<<: *pin, at: D, between: [ram, rod], held_in: ram, t_fork: 35 mm}
  guide:
    type: guide
    at: D
    between: [ram, ground]
    angle: -eta
    length: {value: 160 mm, assumed: true}
    width: {value: 80 mm, assumed: true}
    p_allowed: {value: 5 MPa, assumed: true}

details:
  link_a_at_A: &boss {type: boss, on: link_a, at: A, assumed: true, D: 75 mm, t: 50 mm}
  link_b_at_B: {<<: *boss, on: link_b, at: B}
  rod_at_D: {<<: *boss, on: rod, at: D}
  link_a_at_C: &knee {<<: *boss, at: C, D: 90 mm, t: 40 mm}
  link_b_at_C: {<<: *knee, on: link_b}
  rod_at_C: {<<: *knee, on: rod, t: 50 mm}

motion: {drive: crank_a, angle: phi, turning: clockwise, ram: guide}

loads:
  draw:
    part: ram
    at: T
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

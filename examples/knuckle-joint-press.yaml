format: 2
title: {en: Knuckle-joint press, de: Kniehebelpresse}
description:
  en: A crank straightens a knee of two links, which coins over the last two millimetres. All figures are made up for this example.
  de: Eine Kurbel streckt ein Knie aus zwei Laschen, das auf den letzten zwei Millimetern prägt. Alle Zahlen sind für dieses Beispiel gewählt.

parameters:
  F: {value: 400 kN, title: {en: coining force, de: Prägekraft}}
  phi: {value: 120 deg, title: {en: crank angle as drawn, de: gezeichneter Kurbelwinkel}}
  crank_r: {value: 60 mm, title: {en: crank radius, de: Kurbelradius}}
  rod_l: {value: 400 mm, title: {en: length of the rod, de: Pleuellänge}}
  link_l: {value: 250 mm, title: {en: length of each link, de: Länge je Lasche}}
  depth: {value: 2 mm, title: {en: depth of coining, de: Prägeweg}}
  mu: {value: 0.08, title: {en: friction in the guide, de: Reibungszahl der Führung}}

points:
  top: [0 mm, 0 mm]
  O: [-rod_l - crank_r - 8 mm, -link_l]
  W: [O.x - 340 mm, O.y]
  A: {from: O, distance: crank_r, angle: phi}
  K: {from: [top, A], distance: [link_l, rod_l], side: left}
  S: {from: K, distance: link_l, line: top, angle: -90 deg}
  T: [S.x, S.y - 200 mm]

parts:
  motor: {type: motor, power: 15 kW, speed: 1450 1/min}
  shaft: {title: {en: Pulley and pinion, de: Riemenscheibe und Ritzel}, type: rated_part, points: [W], rating: 25 kN, rated_moment: 600 Nm}
  crank: {type: beam, path: [O, A], material: C45E, section: {shape: rectangle, b: 60 mm, h: 120 mm}}
  rod: {type: bar, path: [A, K], material: S355, section: {shape: rectangle, b: 30 mm, h: 30 mm}}
  upper: &link
    type: bar
    path: [top, K]
    count: 2
    material: S355
    section: {shape: rectangle, b: 30 mm, h: 70 mm}
  lower: {<<: *link, path: [K, S], least_transmission_angle: 45 deg}
  ram: {type: beam, path: [S, T], material: S355, section: {shape: rectangle, b: 200 mm, h: 180 mm}}

joints:
  belt: {type: belt, between: [motor, shaft], at: W, d_in: 125 mm, d_out: 630 mm, efficiency: 0.96, rated_torque: 600 Nm}
  # 17 and 119 teeth of module 5.
  gears: {type: gear_mesh, between: [shaft, crank], at: [W, O], r_in: 42.5 mm, r_out: 297.5 mm, efficiency: 0.97, rated_torque: 4 kNm}
  shaft_bearings: {type: journal, at: W, between: [shaft, ground], count: 2, d: 35 mm, width: 40 mm, material: C45E, p_allowed: 8 MPa}
  main_bearing: {type: journal, at: O, between: [crank, ground], d: 80 mm, width: 80 mm, material: C45E, p_allowed: 20 MPa}
  crank_pin: {type: cantilever_pin, at: A, between: [rod, crank], held_in: crank, d: 50 mm, material: 42CrMo4, p_allowed: 30 MPa}
  knee: &pin {type: clevis_pin, at: K, between: [rod, upper, lower], held_in: upper, d: 90 mm, material: 42CrMo4, p_allowed: 60 MPa}
  head: {<<: *pin, at: top, between: [upper, ground], held_in: ground, seat_material: S355}
  ram_pin: {<<: *pin, at: S, between: [ram, lower], held_in: ram, t_fork: 50 mm}
  guide: {type: guide, at: S, between: [ram, ground], angle: -90 deg, mu: mu, length: 200 mm, width: 60 mm, p_allowed: 5 MPa, stroke_needed: 50 mm}

details:
  rod_at_crank: {type: boss, on: rod, at: A, D: 85 mm, t: 40 mm}
  rod_at_knee: {type: boss, on: rod, at: K, D: 130 mm, t: 30 mm}
  upper_at_head: &boss {type: boss, on: upper, at: top, D: 160 mm, t: 50 mm}
  upper_at_knee: {<<: *boss, at: K}
  lower_at_knee: {<<: *boss, on: lower, at: K}
  lower_at_ram: {<<: *boss, on: lower, at: S}

motion: {drive: crank, angle: phi, ram: guide}

loads:
  coining: {part: ram, at: T, force: [0 N, F], over: travel, profile: [[depth, 0.3], [0 mm, 1]]}
  # Both strands, with the pretension that the motor's full torque needs.
  belt_pull: {part: shaft, at: W, force: [0 N, -4 kN]}

outputs:
  stroke: guide.stroke
  peak_torque: stroke_max(gears.T_out)
  strokes: crank.rpm

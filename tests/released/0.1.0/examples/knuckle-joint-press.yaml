format: 1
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
  A: {from: O, distance: crank_r, angle: phi}
  K: {from: [top, A], distance: [link_l, rod_l], side: left}
  S: {from: K, distance: link_l, line: top, angle: -90 deg}

parts:
  motor: {type: motor, power: 15 kW, speed: 1450 1/min}
  shaft: {type: shaft, d: 35 mm, material: C45E}
  crank: {type: body, points: [O, A]}
  rod: {type: bar, path: [A, K], material: S355, section: {shape: rectangle, b: 30 mm, h: 30 mm}}
  upper: &link
    type: bar
    path: [top, K]
    count: 2
    material: S355
    section: {shape: rectangle, b: 30 mm, h: 70 mm}
  lower: {<<: *link, path: [K, S], least_transmission_angle: 45 deg}
  ram: {type: body, points: [S]}

joints:
  belt: {type: belt, between: [motor, shaft], d_in: 125 mm, d_out: 630 mm, efficiency: 0.96}
  gears: {type: gear_pair, between: [shaft, crank], at: O, z_in: 17, z_out: 119, efficiency: 0.97}
  main_bearing: {type: plain_bearing, holds: [x, y], at: O, between: [crank, ground], d: 80 mm, width: 80 mm, p_allowed: 20 MPa}
  crank_pin: {type: hinge, at: A, between: [rod, crank]}
  knee: {type: hinge, at: K, between: [rod, upper, lower]}
  head: {type: hinge, at: top, between: [upper, ground]}
  ram_pin: {type: hinge, at: S, between: [ram, lower]}
  guide: {type: guide, at: S, between: [ram, ground], angle: -90 deg, mu: mu, length: 200 mm, stroke_needed: 50 mm}

motion: {drive: crank, angle: phi, ram: guide}

loads:
  coining: {part: ram, at: S, force: [0 N, F], over: travel, profile: [[depth, 0.3], [0 mm, 1]]}

outputs:
  stroke: guide.stroke
  peak_torque: stroke_max(gears.T_out)
  strokes: crank.rpm

format: 2
title: {en: Crankshaft over its stroke, de: Kurbelwelle über den Hub}
description:
  en: The journals of a crank press, checked for fatigue over every position of the stroke. All figures are made up for this example.
  de: Die Lagerzapfen einer Kurbelpresse, über alle Stellungen des Hubs auf Dauerbruch nachgewiesen. Alle Zahlen sind für dieses Beispiel gewählt.

parameters:
  F: {value: 400 kN, title: {en: force of the press, de: Presskraft}}
  phi: {value: 250 deg, title: {en: crank angle as drawn, de: gezeichneter Kurbelwinkel}}
  crank_r: {value: 40 mm, title: {en: crank radius, de: Kurbelradius}}
  depth: {value: 4 mm, title: {en: working travel, de: Arbeitsweg}}
  d: {value: 110 mm, title: {en: diameter of the journals, de: Zapfendurchmesser}}
  fillet: {value: 8 mm, title: {en: radius of the fillet, de: Radius der Hohlkehle}}

motion: {drive: crank, angle: phi, ram: guide}
duty: {over: stroke, application_factor: 1.25}

points:
  O: [0 mm, 0 mm]
  K: {from: O, distance: crank_r, angle: phi}
  S: {from: K, distance: 320 mm, line: O, angle: -90 deg}
  T: [S.x, S.y - 250 mm]

parts:
  flywheel: {title: {en: Flywheel, de: Schwungrad}, type: drive, speed: 60 1/min}
  crank:
    title: {en: Crank webs, de: Kurbelwangen}
    type: beam
    path: [O, K]
    count: 2
    material: 42CrMo4
    section: {shape: rectangle, b: 70 mm, h: d + 90 mm}
  rod: {title: {en: Connecting rod, de: Pleuel}, type: bar, path: [K, S], material: C45E, section: {shape: circle, d: 60 mm}}
  ram: {title: {en: Ram, de: Stößel}, type: beam, path: [S, T], material: S355, section: {shape: rectangle, b: 240 mm, h: 220 mm}}

joints:
  coupling: {type: transmission, between: [flywheel, crank], at: O, rated_torque: 16 kNm}
  journals:
    title: {en: Main journals, de: Hauptlagerzapfen}
    type: journal
    at: O
    between: [crank, ground]
    count: 2
    d: d
    width: 130 mm
    thickness: d + 60 mm
    material: 42CrMo4
    p_allowed: 20 MPa
  crank_pin: {type: plain_bearing, holds: [x, y], at: K, between: [rod, crank], d: d + 30 mm, width: 160 mm, p_allowed: 25 MPa, pin_material: 42CrMo4}
  ram_pin: {type: clevis_pin, at: S, between: [ram, rod], held_in: ram, d: 100 mm, t_fork: 60 mm, material: 42CrMo4, p_allowed: 50 MPa}
  guide: {type: guide, at: S, between: [ram, ground], angle: -90 deg, mu: 0.1, length: 250 mm, width: 80 mm, p_allowed: 5 MPa}

details:
  web_fillet: {title: {en: Fillet at the web, de: Hohlkehle an der Wange}, type: shoulder, on: journals, D: d + 60 mm, r: fillet, Rz: 6.3 um}
  big_end: {title: {en: Big end, de: Großes Pleuelauge}, type: boss, on: rod, at: K, d: d + 30 mm, D: d + 110 mm, t: 160 mm}
  small_end: {title: {en: Small end, de: Kleines Pleuelauge}, type: boss, on: rod, at: S, D: 160 mm, t: 120 mm}

loads:
  work: {part: ram, at: T, force: [0 N, F], over: travel, profile: [[depth, 1], [0 mm, 1]]}

outputs:
  peak_torque: stroke_max(coupling.T_out)
  S_fatigue: 1 / web_fillet.u_fatigue
  S_static: 1 / stroke_max(web_fillet.u_static)

sizing:
  d: {vary: d, range: [40 mm, 180 mm], until: passes(web_fillet), choose: step 5 mm}

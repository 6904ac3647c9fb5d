format: 2
title: {en: Crank press, de: Kurbelpresse}
description:
  en: A motor drives the crankshaft through two gear pairs. The press is shown with its crank square to the rod.
  de: Ein Motor treibt die Kurbelwelle über zwei Zahnradpaare. Die Kurbel steht rechtwinklig zum Pleuel.
source: {en: Exam HP 1985/86-2., de: Prüfung HP 1985/86-2.}

parameters:
  F: {value: 735 kN, title: {en: given force on the ram, de: gegebene Stößelkraft}}
  crank_r: {value: 20 mm, title: {en: crank radius, de: Kurbelradius}}
  rod_l: {value: 220 mm, title: {en: length of the rod, de: Pleuellänge}}
  mu: {value: 0.1, title: {en: friction in the guide, de: Reibungszahl der Führung}}
  strokes: {value: 30 1/min, title: {en: strokes, de: Hubzahl}}
  crank_torque: {value: 15000 Nm, title: {en: given crank torque, de: gegebenes Kurbelmoment}}
  eta: {value: 0.9, title: {en: overall efficiency, de: Gesamtwirkungsgrad}}
  eta_2: {value: 0.95, title: {en: efficiency of the second gear pair, de: Wirkungsgrad des zweiten Radpaars}}
  shaft2_d: {value: 55 mm, assumed: true, title: {en: diameter of shaft 2, de: Durchmesser von Welle 2}}

assumptions:
  - en: The exam gives no sizes for crankshaft, rod, ram and bearings, and no ratings. Those here are assumed.
    de: Die Prüfung nennt keine Maße für Kurbelwelle, Pleuel, Stößel und Lager und keine Nennwerte. Sie sind hier angenommen.

points:
  O: [0 mm, 0 mm]
  S: [0 mm, "-hypot(crank_r, rod_l)"]
  K: {from: [O, S], distance: [crank_r, rod_l], side: left}
  T: [0 mm, S.y - 200 mm]

parts:
  motor: {title: {en: Motor, de: Motor}, type: motor, power: {value: 55 kW, assumed: true}}
  shaft2: {title: {en: Shaft 2, de: Welle 2}, type: shaft, d: shaft2_d, tau_allowed: 100 MPa}
  wheel: {title: {en: Crank wheel, de: Kurbelrad}, type: rotor, rated_torque: {value: 20 kNm, assumed: true}}
  crank:
    title: {en: Crankshaft, de: Kurbelwelle}
    type: beam
    path: [O, K]
    speed: strokes
    material: {value: 42CrMo4, assumed: true}
    section: {shape: rectangle, b: {value: 160 mm, assumed: true}, h: {value: 260 mm, assumed: true}}
  rod: {title: {en: Connecting rod, de: Pleuel}, type: bar, path: [K, S], assumed: true, material: S355, section: {shape: rectangle, b: 80 mm, h: 100 mm}}
  ram: {title: {en: Ram, de: Stößel}, type: beam, path: [S, T], assumed: true, material: S355, section: {shape: rectangle, b: 280 mm, h: 240 mm}}
  die:
    title: {en: Progressive die, de: Folgeschneidwerkzeug}
    type: cutting_tool
    points: [T]
    outline: [pi * 80 mm, pi * 24 mm]
    sheet: 6 mm
    sheet_material: S235
    punch_forces: [565 kN, 170 kN]
    punch_x: [0 mm, 85 mm]

joints:
  gears1: {type: gear_pair, between: [motor, shaft2], z_in: 14, z_out: 84, efficiency: eta / eta_2, rated_torque: {value: 4 kNm, assumed: true}}
  gears2: {type: gear_pair, between: [shaft2, wheel], z_in: 16, z_out: 80, efficiency: eta_2, rated_torque: {value: 20 kNm, assumed: true}}
  clutch: {type: clutch, between: [wheel, crank], at: O, design_torque: -crank_torque}
  bearing: {type: journal, at: O, between: [crank, ground], assumed: true, count: 2, d: 140 mm, width: 140 mm, material: 42CrMo4, p_allowed: 25 MPa}
  crank_pin: {type: plain_bearing, holds: [x, y], at: K, between: [rod, crank], assumed: true, d: 190 mm, width: 160 mm, pin_material: 42CrMo4, p_allowed: 30 MPa}
  ram_pin: {type: clevis_pin, at: S, between: [ram, rod], held_in: ram, assumed: true, d: 100 mm, t_fork: 70 mm, material: 42CrMo4, p_allowed: 60 MPa}
  guide:
    title: {en: Guide of the ram, de: Stößelführung}
    type: guide
    at: S
    between: [ram, ground]
    angle: -90 deg
    moving: forward
    mu: mu
    length: {value: 200 mm, assumed: true}
    width: {value: 120 mm, assumed: true}
    p_allowed: {value: 5 MPa, assumed: true}
  shank: {title: {en: Tool holder, de: Werkzeugaufnahme}, type: rated_joint, holds: [x, y, rz], at: T, between: [die, ram], rating: {value: 1000 kN, assumed: true}}

details:
  big_end: {title: {en: Big end, de: Großes Pleuelauge}, type: boss, on: rod, at: K, assumed: true, d: 190 mm, D: 270 mm, t: 160 mm}
  small_end: {title: {en: Small end, de: Kleines Pleuelauge}, type: boss, on: rod, at: S, assumed: true, D: 160 mm, t: 140 mm}

loads:
  work: {part: die, at: T, force: [0 N, F]}

outputs:
  cutting_force: die.F_cut
  shank_offset: die.centre_x
  rod_force: ram_pin.F
  guide_force: guide.F_normal
  motor_speed: motor.rpm
  motor_power: motor.P
  shaft2_torque: shaft2.T

sizing:
  shaft2_d: {vary: shaft2_d, range: [10 mm, 300 mm], until: passes(shaft2), choose: bar_diameters}

excluded:
  - of: [gears1, gears2]
    mode: side_force
    reason:
      en: The exam gives neither the wheels' diameters nor the places of their bearings, and sizes shaft 2 in torsion alone.
      de: Die Prüfung nennt weder die Durchmesser der Räder noch die Lage ihrer Lager und bemisst Welle 2 nur auf Torsion.

waivers:
  - check: die.blanking
    up_to: 1.1
    reason:
      en: The exam finds 800 kN for the washer, and then goes on with given punch forces of 735 kN in all. The press is checked for 735 kN only.
      de: Die Prüfung findet 800 kN für die Scheibe und rechnet dann mit gegebenen Stempelkräften von zusammen 735 kN weiter. Die Presse ist nur für 735 kN nachgewiesen.

format: 1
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

points:
  O: [0 mm, 0 mm]
  S: [0 mm, "-hypot(crank_r, rod_l)"]
  K: {from: [O, S], distance: [crank_r, rod_l], side: left}
  T: [0 mm, S.y - 80 mm]

parts:
  motor: {title: {en: Motor, de: Motor}, type: motor, power: {value: 55 kW, assumed: true}}
  shaft2: {title: {en: Shaft 2, de: Welle 2}, type: shaft, d: shaft2_d, tau_allowed: 100 MPa}
  wheel: {title: {en: Crank wheel, de: Kurbelrad}, type: rotor}
  crank: {title: {en: Crankshaft, de: Kurbelwelle}, type: body, points: [O, K], speed: strokes}
  rod: {title: {en: Connecting rod, de: Pleuel}, type: body, points: [K, S]}
  ram: {title: {en: Ram, de: Stößel}, type: body, points: [S, T]}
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
  gears1: {type: gear_pair, between: [motor, shaft2], z_in: 14, z_out: 84, efficiency: eta / eta_2}
  gears2: {type: gear_pair, between: [shaft2, wheel], z_in: 16, z_out: 80, efficiency: eta_2}
  clutch: {type: clutch, between: [wheel, crank], at: O, design_torque: -crank_torque}
  bearing: {type: hinge, at: O, between: [crank, ground]}
  crank_pin: {type: hinge, at: K, between: [rod, crank]}
  ram_pin: {type: hinge, at: S, between: [ram, rod]}
  guide:
    title: {en: Guide of the ram, de: Stößelführung}
    type: guide
    at: S
    between: [ram, ground]
    angle: -90 deg
    moving: forward
    mu: mu
    length: {value: 200 mm, assumed: true}
  shank: {type: weld, at: T, between: [die, ram]}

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

waivers:
  - check: die.blanking
    up_to: 1.1
    reason:
      en: The exam finds 800 kN for the washer, and then goes on with given punch forces of 735 kN in all. The press is checked for 735 kN only.
      de: Die Prüfung findet 800 kN für die Scheibe und rechnet dann mit gegebenen Stempelkräften von zusammen 735 kN weiter. Die Presse ist nur für 735 kN nachgewiesen.

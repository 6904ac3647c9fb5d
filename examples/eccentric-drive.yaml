format: 2
title: {en: Eccentric drive, de: Exzenterantrieb}
description:
  en: An eccentric lifts an upright rod by its foot plate, against the pull of a chain at its top.
  de: Ein Exzenter hebt eine senkrechte Stange an ihrem Teller an, gegen den Zug einer Kette am oberen Ende.
source: {en: Exam HP 2005/06-2., de: Prüfung HP 2005/06-2.}

parameters:
  F: {value: 17 kN, title: {en: pull of the chain, de: Kettenkraft}}
  alpha: {value: 30 deg, title: {en: angle of the chain to the rod, de: Winkel der Kette zur Stange}}
  chain_d: {value: 14 mm, title: {en: wire of the chain, de: Drahtdurchmesser der Kette}}
  tube_wall: {value: 6.3 mm, assumed: true, title: {en: wall of the rod, de: Wanddicke der Stange}}
  bearing_width: {value: 55 mm, assumed: true, title: {en: width of bearing B, de: Breite von Lager B}}
  shaft_d: {value: 80 mm, title: {en: diameter of the eccentric's shaft, de: Durchmesser der Exzenterwelle}}
  F_eccentric: {value: 20 kN, title: {en: given force on the eccentric, de: gegebene Kraft am Exzenter}}
  arm: {value: 300 mm, title: {en: its lever arm, de: ihr Hebelarm}}
  eta: {value: 0.6, title: {en: overall efficiency, de: Gesamtwirkungsgrad}}
  depth: {value: 600 mm, assumed: true, title: {en: foot plate below bearing C, de: Teller unter Lager C}}
  chain_l: {value: 700 mm, assumed: true, title: {en: length of chain shown, de: dargestellte Kettenlänge}}

assumptions:
  - en: The two gear pairs share the overall efficiency equally.
    de: Die beiden Radpaare teilen sich den Gesamtwirkungsgrad zu gleichen Teilen.

points:
  A: [0 mm, 1400 mm]
  B: [0 mm, 800 mm]
  C: [0 mm, 0 mm]
  foot: [0 mm, -depth]
  D: [300 mm, -depth]
  O: [300 mm + arm, -depth - 150 mm]
  E: {from: A, distance: chain_l, angle: -90 deg - alpha}

parts:
  motor: {title: {en: Motor, de: Motor}, type: motor, power: 20 kW, speed: 710 1/min}
  countershaft: {title: {en: Countershaft, de: Vorgelegewelle}, type: rotor, rated_torque: {value: 1600 Nm, assumed: true}}
  shaft: {title: {en: Eccentric's shaft, de: Exzenterwelle}, type: shaft, d: shaft_d, tau_allowed: 120 MPa}
  eccentric: {title: {en: Eccentric, de: Exzenter}, type: beam, path: [O, D], assumed: true, material: C45E, section: {shape: rectangle, b: 40 mm, h: 160 mm}}
  plate: {title: {en: Foot plate, de: Teller}, type: beam, path: [foot, D], assumed: true, material: S355, section: {shape: rectangle, b: 160 mm, h: 35 mm}}
  rod:
    title: {en: Rod, de: Stange}
    type: tube
    path: [A, B, C, foot]
    D: 80 mm
    wall: tube_wall
    buckling_length: {value: 2000 mm, assumed: true}
    material:
      E: 210 GPa
      rho: 7850 kg/m^3
      Re_b: 700 MPa
      Re: {value: 500 MPa, assumed: true}
      Rm: {value: 700 MPa, assumed: true}
    safety: {yield: 3}
  chain:
    title: {en: Chain, de: Kette}
    type: chain
    path: [A, E]
    d: chain_d
    material: {base: S235, Re: 235 MPa}
    safety: {yield: 4}

joints:
  gears1: {type: gear_pair, between: [motor, countershaft], z_in: 15, z_out: 100, efficiency: sqrt(eta), rated_torque: {value: 1600 Nm, assumed: true}}
  gears2: {type: gear_pair, between: [countershaft, shaft], z_in: 15, z_out: 100, efficiency: sqrt(eta), rated_torque: {value: 8 kNm, assumed: true}}
  hub: {type: clutch, between: [shaft, eccentric], at: O, design_torque: -F_eccentric * arm}
  pivot: {type: journal, at: O, between: [eccentric, ground], assumed: true, count: 2, d: shaft_d, width: 60 mm, material: C45E, p_allowed: 5 MPa}
  contact: {type: contact, at: D, between: [plate, eccentric], ahead: plate}
  flange: {type: fillet_weld, at: foot, between: [rod, plate], angle: 90 deg, assumed: true, pattern: ring, a: 6 mm, sigma_allowed: 180 MPa}
  bearing_B: &bearing
    title: {en: Bearing B, de: Lager B}
    type: plain_bearing
    holds: [y]
    angle: 90 deg
    at: B
    between: [rod, ground]
    d: 80 mm
    width: bearing_width
    p_allowed: 5 MPa
  bearing_C: {<<: *bearing, title: {en: Bearing C, de: Lager C}, at: C, assumed: true}
  pin: {title: {en: Pin at A, de: Bolzen bei A}, type: shear_pin, at: A, between: [rod, chain], d: 20 mm, material: {base: C45E, tau_B: 490 MPa}}
  sprocket: {type: joint, holds: [y], angle: 90 deg - alpha, at: E, between: [chain, ground]}

loads:
  pull: {part: chain, at: E, force: [-F * sin(alpha), -F * cos(alpha)]}

outputs:
  force_B: bearing_B.F
  force_C: bearing_C.F
  force_D: contact.F
  pin_safety: pin.tau_B / pin.tau_m
  rod_moment: abs(rod.M(B))
  shaft_speed: shaft.rpm
  motor_power: motor.P

excluded:
  - of: gears2
    mode: side_force
    reason:
      en: The exam gives neither the wheels' diameters nor the places of their bearings, and sizes the shaft in torsion alone.
      de: Die Prüfung nennt weder die Durchmesser der Räder noch die Lage ihrer Lager und bemisst die Welle nur auf Torsion.
  - of: contact
    reason:
      en: The exam gives neither the eccentric's curvature nor its hardness, which the Hertzian pressure needs.
      de: Die Prüfung nennt weder Krümmung noch Härte des Exzenters, die für die Hertzsche Pressung nötig sind.

sizing:
  chain_d: {vary: chain_d, range: [2 mm, 60 mm], until: passes(chain), choose: step 1 mm}
  # The source sizes the tube on bending alone. The combined rule asks for a little more.
  tube_wall: {vary: tube_wall, range: [1 mm, 39 mm], until: passes(rod.bending)}
  # And the bearing on the force of first order.
  bearing_width: {vary: bearing_width, range: [5 mm, 400 mm], until: passes(bearing_B.plain_bearing_pressure)}
  shaft_d: {vary: shaft_d, range: [10 mm, 300 mm], until: passes(shaft), choose: R10}

format: 2
title: {en: Gear shaft in three bearings, de: Dreifach gelagerte Getriebewelle}
description:
  en: A stepped countershaft takes a helical wheel and drives a spur pinion. All figures are made up for this example.
  de: Eine abgesetzte Vorgelegewelle trägt ein Schrägrad und ein Geradritzel. Alle Zahlen sind für dieses Beispiel gewählt.

parameters:
  T_load: {value: 2400 Nm, title: {en: torque of the driven machine, de: Moment der Arbeitsmaschine}}
  d: {value: 50 mm, title: {en: diameter between the wheels, de: Durchmesser zwischen den Rädern}}

points:
  A: [0 mm, 0 mm, 0 mm]
  shoulder: [25 mm, 0 mm, 0 mm]
  wheel: [110 mm, 0 mm, 0 mm]
  B: [260 mm, 0 mm, 0 mm]
  pinion: [380 mm, 0 mm, 0 mm]
  end: [475 mm, 0 mm, 0 mm]
  C: [500 mm, 0 mm, 0 mm]

parts:
  motor: {type: motor, power: 22 kW, speed: 1450 1/min}
  shaft:
    title: {en: Countershaft, de: Vorgelegewelle}
    type: stepped_shaft
    path: [A, shoulder, wheel, B, pinion, end, C]
    diameters: [d - 10 mm, d, d, d, d, d - 10 mm]
    material: 42CrMo4
    deflection_limit: 0.1 mm
  machine: {type: rotor, rated_torque: 3000 Nm}

joints:
  helical:
    type: gear_mesh
    between: [motor, shaft]
    at: wheel
    toward: [0, 1, 0]
    r_in: 30 mm
    r_out: 150 mm
    helix_angle: 15 deg
    efficiency: 0.98
    rated_torque: 900 Nm
  spur:
    type: gear_mesh
    between: [shaft, machine]
    at: pinion
    toward: [0, 0, 1]
    r_in: 50 mm
    r_out: 200 mm
    efficiency: 0.98
    rated_torque: 3200 Nm
  bearing_A: {type: rated_joint, holds: [x, y, z], at: A, between: [shaft, ground], rating: 12 kN}
  bearing_B: {type: rated_joint, holds: [y, z], at: B, between: [shaft, ground], rating: 18 kN}
  bearing_C: {type: rated_joint, holds: [y, z], at: C, between: [shaft, ground], rating: 12 kN}

loads:
  work: {part: machine, moment: T_load}

outputs:
  tangential_force: helical.F_t
  radial_force: helical.F_r
  axial_force: helical.F_a
  middle_bearing: bearing_B.F
  slope_at_C: hypot(shaft.ry(C), shaft.rz(C))

sizing:
  d: {vary: d, range: [15 mm, 100 mm], choose: bar_diameters}

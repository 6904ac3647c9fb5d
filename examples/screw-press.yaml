format: 2
title: {en: Screw press, de: Handspindelpresse}
description:
  en: A hand lever turns a spindle in a yoke on two columns. The press is asked to blank a disc.
  de: Ein Handhebel dreht eine Spindel in einem Joch auf zwei Säulen. Die Presse soll eine Ronde ausschneiden.
source: {en: Exam HP 1979/80-2., de: Prüfung HP 1979/80-2.}

parameters:
  F: {value: 75 kN, title: {en: force of the press, de: Presskraft}}
  spindle_thread: {value: Tr 52x8, title: {en: thread of the spindle, de: Spindelgewinde}}
  friction_angle: {value: 5 deg, title: {en: friction angle of the thread, de: Reibungswinkel im Gewinde}}
  lever_length: {value: 1300 mm, assumed: true, title: {en: length of the lever, de: Hebellänge}}
  lever_moment: {value: 150 Nm, title: {en: given moment in the lever, de: gegebenes Biegemoment im Hebel}}
  disc_d: {value: 30 mm, title: {en: diameter of the disc, de: Durchmesser der Ronde}}
  span: {value: 400 mm, assumed: true, title: {en: distance between the columns, de: Säulenabstand}}
  height: {value: 400 mm, assumed: true, title: {en: height of the yoke, de: Höhe des Jochs}}
  reach: {value: 300 mm, assumed: true, title: {en: free length of the spindle, de: freie Spindellänge}}

points:
  L0: [-span / 2, 0 mm]
  R0: [span / 2, 0 mm]
  L1: [-span / 2, height]
  R1: [span / 2, height]
  N: [0 mm, height]
  tip: [0 mm, height - reach]

braced: [tip]   # the punch runs in its die

parts:
  lever:
    title: {en: Hand lever, de: Handhebel}
    type: hand_lever
    length: lever_length
    F_hand: 200 N
    d: 25 mm
    M_b: lever_moment
    material: {base: S235, Re_b: 330 MPa}
    safety: {yield: 3}
  spindle:
    title: {en: Spindle, de: Spindel}
    type: threaded_rod
    path: [N, tip]
    thread: spindle_thread
    material: &spindle {value: E295, assumed: true}
  # One cheek on each side of the nut.
  yoke:
    title: {en: Yoke, de: Joch}
    type: beam
    path: [L1, N, R1]
    assumed: true
    count: 2
    material: S235
    section: {shape: rectangle, b: 25 mm, h: 110 mm}
  left: &column
    title: {en: Column, de: Säule}
    type: threaded_column
    path: [L0, L1]
    thread: M24
    material: {base: S235, Re: 235 MPa}
    safety: {yield: 2}
  right: {<<: *column, path: [R0, R1]}
  die:
    title: {en: Blanking tool, de: Schneidwerkzeug}
    type: cutting_tool
    points: [tip]
    outline: [pi * disc_d]
    sheet: 3 mm
    sheet_material: S235

joints:
  screw:
    title: {en: Spindle in its nut, de: Spindel in der Mutter}
    type: power_screw
    between: [lever, spindle, yoke]
    at: N
    angle: -90 deg
    thread: spindle_thread
    material: *spindle
    friction_angle: friction_angle
    sigma_allowed: 60 MPa
    nut_length: {value: 110 mm, assumed: true}
    p_allowed: {value: 12 MPa, assumed: true}
  nut: {type: joint, holds: [x, rz], at: N, between: [spindle, yoke]}
  shank: {title: {en: Tool holder, de: Werkzeugaufnahme}, type: rated_joint, holds: [x, y, rz], at: tip, between: [die, spindle], rating: {value: 120 kN, assumed: true}}
  left_top: &column_nut
    title: {en: Nut of the column, de: Säulenmutter}
    type: rated_joint
    holds: [x, y]
    at: L1
    between: [left, yoke]
    rating: {value: 60 kN, assumed: true}
  right_top: {<<: *column_nut, at: R1, between: [right, yoke]}
  left_foot: {<<: *column_nut, holds: [x, y, rz], at: L0, between: [left, ground]}
  right_foot: {<<: *column_nut, at: R0, between: [right, ground]}

loads:
  work: {part: die, at: tip, force: [0 N, F]}

outputs:
  spindle_stress: screw.sigma_core
  column_safety: left.Re / left.sigma_z
  lead_angle: screw.lead_angle
  thread_torque: screw.T_thread
  lever_stress: lever.sigma_b
  blanking_force: die.F_cut

sizing:
  spindle_thread: {vary: spindle_thread, until: passes(screw.screw_core), choose: trapezoidal_threads}
  lever_length: {vary: lever_length, range: [100 mm, 10 m], until: passes(lever.hand_torque)}

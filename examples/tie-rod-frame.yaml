format: 2
title: {en: Press frame with tie rods, de: Pressengestell mit Zugankern}
description:
  en: Four preloaded tie rods clamp crown, columns and bed together. All figures are made up for this example.
  de: Vier vorgespannte Zuganker verspannen Kopfstück, Ständer und Tisch. Alle Zahlen sind für dieses Beispiel gewählt.

parameters:
  F_press: {value: 1600 kN, title: {en: force of the press, de: Presskraft}}
  preload: {value: 850 kN, title: {en: highest preload of one rod, de: größte Vorspannkraft je Anker}}
  rod_thread: {value: M64, title: {en: thread of the rods, de: Gewinde der Zuganker}}
  width: {value: 1400 mm, title: {en: between the columns' centres, de: Ständerabstand}}
  height: {value: 1800 mm, title: {en: height of the columns, de: Ständerhöhe}}

load_cases:
  idle: {F: 0 N}
  pressing: {F: F_press}

duty: {between: [idle, pressing], application_factor: 1.1}

points:
  A: [0 mm, 0 mm]
  B: [width, 0 mm]
  C: [width, height]
  D: [0 mm, height]
  table: [width / 2, 0 mm]
  tool: [width / 2, height]

parts:
  crown:
    title: {en: Crown, de: Kopfstück}
    type: beam
    path: [D, tool, C]
    material: S355
    section: {shape: box, b: 400 mm, h: 650 mm, t: 25 mm, t_flange: 40 mm}
  # The columns are checked as if they carried the force without the rods.
  base:
    title: {en: Bed and columns, de: Tisch und Ständer}
    type: beam
    path: [D, A, table, B, C]
    material: S355
    section: {shape: box, b: 400 mm, h: 650 mm, t: 25 mm, t_flange: 40 mm}

joints:
  left_rods: &rods
    title: {en: Two tie rods, de: Zwei Zuganker}
    type: tie_rod
    at: D
    between: [crown, base]
    angle: 90 deg
    ahead: crown
    holds: [x, y]
    count: 2
    thread: rod_thread
    material: 42CrMo4
    l_K: height + 1200 mm
    l_shank: height + 1100 mm
    d_h: 70 mm
    d_W: 110 mm
    A_clamp: 12000 mm^2   # only the walls next to a rod
    Rz: 16 um
    interfaces: 2
    alpha_A: 1.2
    F_M: preload
    p_G: {value: 400 MPa, assumed: true}
    sigma_ASV: {value: 35 MPa, assumed: true}
  right_rods: {<<: *rods, at: C, holds: [x]}
  foundation: {type: weld, at: table, between: [base, ground]}

details:
  bore:
    title: {en: Bore for the cylinder, de: Zylinderbohrung}
    type: notch
    on: crown
    at: tool
    rotating: false
    Kt: {value: 2, assumed: true}
    Se: {value: 140 MPa, assumed: true}

loads:
  work: {part: crown, at: tool, force: [0 N, F], against: base, against_at: table}

outputs:
  load_factor: left_rods.Phi_n
  rod_force: left_rods.F_Smax
  clamp_force_left: left_rods.F_KR

sizing:
  preload: {vary: preload, range: [100 kN, 2000 kN], choose: step 50 kN}

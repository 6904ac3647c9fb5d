format: 2
title: {en: Two-column press frame, de: Zweiständer-Pressengestell}
description:
  en: A closed frame of crown, columns and bed, three times statically indeterminate. All figures are made up for this example.
  de: Ein geschlossener Rahmen aus Kopfstück, Ständern und Tisch, dreifach statisch unbestimmt. Alle Zahlen sind für dieses Beispiel gewählt.

parameters:
  F: {value: 600 kN, title: {en: force of the press, de: Presskraft}}
  width: {value: 1000 mm, title: {en: between the columns' centres, de: Ständerabstand}}
  height: {value: 1400 mm, title: {en: between the centres of bed and crown, de: Abstand von Tisch und Kopfstück}}
  depth: {value: 400 mm, title: {en: depth of bed and crown, de: Höhe von Tisch und Kopfstück}}
  offset: {value: 0 mm, title: {en: tool off centre, de: Außermittigkeit des Werkzeugs}}

load_cases:
  centred: {offset: 0 mm}
  off_centre: {offset: 120 mm}

gravity: [0, -9.81 m/s^2]

points:
  A: [0 mm, 0 mm]
  B: [width, 0 mm]
  C: [width, height]
  D: [0 mm, height]
  table: [width / 2 + offset, 0 mm]
  tool: [width / 2 + offset, height]

parts:
  crown: &crossbeam
    title: {en: Crown, de: Kopfstück}
    type: beam
    path: [D, tool, C]
    material: S355
    section: {shape: box, b: 200 mm, h: depth, t: 12 mm, t_flange: 20 mm}
  bed: {<<: *crossbeam, title: {en: Bed, de: Tisch}, path: [A, table, B], deflection_limit: width / 2000}
  left: &column
    title: {en: Column, de: Ständer}
    type: beam
    path: [A, D]
    material: S355
    section: {shape: I, b: 160 mm, h: 160 mm, t_web: 8 mm, t_flange: 13 mm}
  right: {<<: *column, path: [B, C]}

joints:
  at_A: &seam
    title: {en: Weld round the column, de: Naht um den Ständer}
    type: fillet_weld
    at: A
    between: [left, bed]
    angle: 90 deg
    a: 8 mm
    sigma_allowed: 160 MPa
  at_B: {<<: *seam, at: B, between: [right, bed]}
  at_C: {<<: *seam, at: C, between: [right, crown]}
  at_D: {<<: *seam, at: D, between: [left, crown]}
  left_foot: &foot {title: {en: Machine mount, de: Maschinenfuß}, type: rated_joint, holds: [x, y], at: A, between: [bed, ground], rating: 10 kN}
  right_foot: {<<: *foot, holds: [y], at: B}

details:
  press: {type: stiffness, on: crown, at: tool, against: bed, against_at: table, k_needed: 500 kN/mm}

loads:
  work: {part: crown, at: tool, force: [0 N, F], against: bed, against_at: table}

outputs:
  stiffness: press.k
  share_of_columns: press.share(left) + press.share(right)
  corner_moment: crown.M(D)
  bed_deflection: bed.deflection
  its_place: bed.deflection_place

sizing:
  depth: {vary: depth, range: [100 mm, 800 mm], choose: step 10 mm}

format: 2
title: {en: C-frame press, de: C-Gestell-Presse}
description:
  en: The back of the frame is a half ring of rectangular section. All figures are made up for this example.
  de: Der Rücken des Gestells ist ein Halbring mit Rechteckquerschnitt. Alle Zahlen sind für dieses Beispiel gewählt.

parameters:
  F: {value: 100 kN, title: {en: force of the press, de: Presskraft}}
  b: {value: 60 mm, title: {en: width of the frame, de: Breite des Gestells}}
  r_inner: {value: 120 mm, title: {en: inner radius of the back, de: Innenradius des Rückens}}
  r_outer: {value: 300 mm, title: {en: outer radius of the back, de: Außenradius des Rückens}}
  throat: {value: 150 mm, title: {en: centre of curvature to the load line, de: Krümmungsmittelpunkt bis Lastlinie}}
  r: {value: (r_inner + r_outer) / 2, title: {en: radius of the centre line, de: Radius der Schwerlinie}}

points:
  head: [throat, r]
  upper: [-r, r]
  middle: [-r, 0 mm]
  lower: [-r, -r]
  table: [throat, -r]

parts:
  frame:
    title: {en: Frame, de: Gestell}
    type: beam
    path: [head, upper, middle, lower, table]
    corner_radius: r_inner
    material: S355
    section: {shape: rectangle, b: b, h: r_outer - r_inner}

joints:
  base: {type: weld, at: table, between: [frame, ground]}

details:
  gape: {title: {en: Between head and table, de: Zwischen Kopf und Tisch}, type: stiffness, on: frame, at: head, against: frame, against_at: table}

loads:
  work: {part: frame, at: head, force: [0 N, F], against: frame, against_at: table}

outputs:
  stress_inner: frame.sigma_inner(middle)
  stress_outer: frame.sigma_outer(middle)
  opening: frame.uy(head)
  tilt: frame.rz(head)

sizing:
  b: {vary: b, range: [5 mm, 200 mm], choose: sheet_thicknesses}

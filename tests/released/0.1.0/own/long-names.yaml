# Text that does not fit its place on a certificate, and signs that a font sets in forms of its own.
format: 1
title: Zweistaenderpresse_Gestellnachweis_Variante_B_20261219
document:
  author: konstruktion.und.berechnung.pressenbau@example.test, Abteilung Konstruktion und Berechnung
assumptions: ["A bolt of 1⁄2 in, and ị́."]
parameters: {F: 2 kN}
load_cases:
  Ueberlast_beim_Einrichten_mit_Werkzeug_Nummer_4711: {F: 2 kN}
points: {A: [0 mm, 0 mm], B: [300 mm, 0 mm]}
parts:
  Ausleger_links_oben_Variante_B_geschweisst_2026:
    type: beam
    path: [A, B]
    material: S235
    section: {shape: rectangle, b: 20 mm, h: 50 mm}
joints:
  foot: {type: weld, at: A, between: [Ausleger_links_oben_Variante_B_geschweisst_2026, ground]}
loads:
  hook: {part: Ausleger_links_oben_Variante_B_geschweisst_2026, at: B, force: [0 N, -F]}

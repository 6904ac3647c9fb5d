# Own rules, types, materials and tables, a rule set left out, and a part with a factor of its own.
format: 1
title: {en: "Wall crane <A & B>", de: "Wandkran „Größe 2“"}
document: {number: WK-104, revision: B}
assumptions:
  - {en: The wall is rigid., de: Die Wand ist starr.}
units: {force: kN}
parameters:
  - {file: sizes.xlsx}
  - {F: 1 kN, boom_h: {value: 50 mm, assumed: true}}
load_cases: cases.csv
safety: {yield: 1.4}
rule_sets: [static, buckling]
rules: [works-standard.yaml]
components:
  bar: {extends: beam}
points: {A: [0 mm, 0 mm], B: [600 mm, 0 mm], C: [reach, 0 mm], D: [0 mm, 450 mm]}
parts:
  boom:
    type: beam
    path: [A, B, C]
    material: {base: S235JR, Re: 300 MPa}
    section: {shape: rectangle, b: 20 mm, h: boom_h}
    safety: {yield: 1.1}
    deflection_limit: reach / 500
  stay: {type: bar, path: [B, D], material: S235_tested, section: {shape: circle, d: stay_d}}
joints:
  foot: {type: hinge, at: A, between: [boom, ground]}
  eye: {type: rivet, at: B, between: [boom, stay], d: 10 mm, material: S235}
  anchor: {type: hinge, at: D, between: [stay, ground]}
loads:
  hook: {part: boom, at: C, force: [0 N, -F]}
  cable: {part: boom, from: A, to: B, line: [0 N/mm, -0.1 N/mm]}
outputs:
  stay_force: eye.F
waivers:
  - {check: boom.deflection, up_to: 2, reason: {en: Does not affect function, de: Ohne Einfluss auf die Funktion}}

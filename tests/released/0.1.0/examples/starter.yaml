# A wall crane, to be turned into your own machine. Check it with:
#   presscheck check THIS-FILE.yaml --report report.pdf
format: 1
title: Wall crane

# Every value has a unit, and may be a formula of these parameters.
parameters:
  F: 2 kN
  reach: 900 mm
  stay_d: {value: 12 mm, assumed: true}   # the report marks assumptions

# Each load case changes some parameters. All are checked.
load_cases:
  service: {F: 2 kN}
  overload: {F: 2.5 kN}

# Required safety factors.
safety: {yield: 1.5, fracture: 2.5}

# x points right and y up.
points:
  A: [0 mm, 0 mm]
  B: [600 mm, 0 mm]
  C: [reach, 0 mm]
  D: [0 mm, 450 mm]

# `presscheck rules --types` lists the types of parts and joints.
parts:
  boom:
    type: beam
    path: [A, B, C]
    material: S235JR
    section: {shape: rectangle, b: 20 mm, h: 50 mm}   # h lies in the plane
    deflection_limit: reach / 400
  stay:
    type: bar
    path: [B, D]
    material: S235JR
    section: {shape: circle, d: stay_d}

# A plain hinge carries force, and is not checked. A pin is.
joints:
  foot: {type: hinge, at: A, between: [boom, ground]}
  eye: {type: clevis_pin, at: B, between: [boom, stay], d: 16 mm, t_rod: 20 mm, t_fork: 8 mm, material: C45E}
  anchor: {type: hinge, at: D, between: [stay, ground]}

loads:
  hook: {part: boom, at: C, force: [0 N, -F]}

# Results that you want to see by name.
outputs:
  stay_force: eye.F
  boom_stress: boom.sigma_max
  hook_drop: -boom.uy(C)

# Questions for `presscheck size`.
sizing:
  stay: {vary: stay_d, range: [2 mm, 40 mm], until: passes(stay), choose: bar_diameters}

# A wall crane, to be turned into your own machine. Check it with:
#   presscheck check THIS-FILE.yaml --report report.pdf
format: 2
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

# A pin is checked with the holes that it makes. A plain `hinge` would leave the result incomplete.
joints:
  foot: {type: clevis_pin, at: A, between: [boom, ground], d: 16 mm, material: C45E, seat_material: S235JR}
  eye: {type: clevis_pin, at: B, between: [boom, stay], d: 16 mm, t_rod: 20 mm, t_fork: 8 mm, material: C45E}
  anchor: {type: clevis_pin, at: D, between: [stay, ground], d: 16 mm, material: C45E, seat_material: S235JR}

# The stay is thinner than its pins, so each end has a boss.
details:
  stay_fork: {type: boss, on: stay, at: B, D: 36 mm, t: 16 mm}
  stay_head: {type: boss, on: stay, at: D, D: 36 mm, t: 16 mm}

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

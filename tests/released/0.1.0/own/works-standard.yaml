format: 1
title: {en: Works standard, de: Werknorm}
version: 2025
materials:
  S235_tested: {base: S235, Re: 260 MPa, source: Works certificate}
components:
  rivet:
    extends: hinge
    parameters:
      d: {kind: length}
      planes: {kind: number, whole: true, default: 1}
      material: {catalogue: materials, size: d}
    formulas:
      tau: F_max / (planes * pi * d^2 / 4)
    not_checked:
      - text: {en: Bearing pressure in the sheets., de: Lochleibung in den Blechen.}
rules:
  works_tension:
    title: {en: Tension in stays, de: Zug in Streben}
    applies_to: bar
    when: N_max > 0 N
    valid: A >= 20 mm^2
    let: {sigma: N_max / A}
    demand: sigma
    limit: 0.4 * Re
    source: Made up for this test
    examples:
      - {given: {N_max: 5 kN, A: 100 mm^2, Re: 235 MPa}, expect: pass, utilisation: 0.532}
  rivet_shear:
    title: {en: Rivet in shear, de: Niet auf Abscheren}
    applies_to: rivet
    demand: tau
    limit: 0.4 * material.Re
    source: Made up for this test

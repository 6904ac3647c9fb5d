format: 1
title: {en: "Pins, by the allowables of Roloff/Matek", de: Bolzen mit den zulässigen Spannungen nach Roloff/Matek}
version: 2
default: false
rules:
  pin_bending:
    title: {en: Bending of the pin, de: Biegung des Bolzens}
    applies_to: pin
    covers: [strength, fatigue]
    when: F_max > 0
    valid:
      - &steel
        that: material.steel
        text: {en: These allowables hold for pins of steel., de: Diese zulässigen Spannungen gelten für Bolzen aus Stahl.}
    let:
      k_Rm: {value: "if(alternating, 0.15, pulsating, 0.2, 0.3)", title: &share {en: share of Rm for this kind of load, de: Anteil von Rm für diese Lastart}}
    demand: K_A * sigma_b
    limit: k_Rm * Rm
    source: &book
      en: Roloff/Matek, chapter 9. The bending allowables were read in a formula collection and in public source code; those for shear and pressure in the code alone. No worked example was found.
      de: Roloff/Matek, Kapitel 9. Die Biegewerte stammen aus einer Formelsammlung und öffentlichem Quelltext, die für Schub und Pressung nur aus dem Quelltext. Ein Rechenbeispiel war nicht zu finden.
    hint: &pin {en: Thicken the pin., de: Den Bolzen verstärken.}
    examples:
      - {type: plug_pin, given: {F_max: 1 kN, sigma_b: 204.5 MPa, Rm: 800 MPa, cyclic: 1 == 0}, expect: pass, utilisation: 0.8521}
      - {type: plug_pin, given: {F_max: 1 kN, sigma_b: 204.5 MPa, Rm: 800 MPa, F_swing: 500 N, F_mean: 500 N}, expect: fail, utilisation: 1.278}

  pin_shear:
    title: {en: Shear of the pin, de: Schub im Bolzen}
    applies_to: pin
    when: F_max > 0
    valid: [*steel]
    let:
      k_Rm: {value: "if(alternating, 0.1, pulsating, 0.15, 0.2)", title: *share}
    demand: 4 / 3 * K_A * tau_m
    limit: k_Rm * Rm
    source: *book
    hint: *pin
    examples:
      - {type: plug_pin, given: {F_max: 1 kN, tau_m: 90 MPa, Rm: 800 MPa, cyclic: 1 == 0}, expect: pass, utilisation: 0.75}
      - {type: plug_pin, given: {F_max: 1 kN, tau_m: 90 MPa, Rm: 800 MPa, F_swing: 1 kN, F_mean: 0 N}, expect: fail, utilisation: 1.5}

  pin_pressure:
    title: {en: Pressure on the pin, de: Pressung am Bolzen}
    applies_to: pin
    when: F_max > 0
    valid:
      - that: not alternating
        text: {en: The source has no allowable pressure for alternating load., de: Die Quelle nennt keine zulässige Pressung für Wechsellast.}
      - that: given(seat_material) or bare_parts == 0
        text: {en: A joined part has no material; give the pin a seat_material., de: Ein verbundenes Teil hat keinen Werkstoff; beim Bolzen seat_material angeben.}
    let:
      k_Rm: {value: "if(pulsating, 0.25, 0.35)", title: *share}
    demand: K_A * p_max
    limit: k_Rm * Rm_weak
    note: {en: For faces that do not slide under load., de: "Für Flächen, die unter Last nicht gleiten."}
    source: *book
    hint: {en: Widen the eye or thicken the pin., de: Auge verbreitern oder Bolzen verstärken.}
    examples:
      - {type: plug_pin, given: &seat {F_max: 1 kN, p_max: 100 MPa, Rm_weak: 360 MPa, bare_parts: 0, F_swing: 0 N, F_mean: 1 kN}, expect: pass, utilisation: 0.7937}
      - {type: plug_pin, given: {<<: *seat, F_swing: 1 kN}, expect: fail, utilisation: 1.111}
      - {type: plug_pin, given: {<<: *seat, F_swing: 2 kN}, expect: not_evaluated}

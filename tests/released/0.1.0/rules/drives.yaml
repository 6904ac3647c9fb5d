format: 1
title: {en: "Drives, guides and tools", de: "Antriebe, Führungen und Werkzeuge"}
version: 1
rules:
  motor_power:
    title: {en: Motor power, de: Motorleistung}
    applies_to: motor
    when: given(power)
    demand: P
    limit: power
    source: &maker {en: "The maker's rating, as given in the model.", de: Herstellerangabe laut Modell.}
    hint: &motor {en: Choose a larger motor or a higher ratio., de: Größeren Motor oder größere Übersetzung wählen.}
    examples:
      - {given: {T: 225 Nm, rpm: 710 1/min, power: 20 kW}, expect: pass, utilisation: 0.8364}
      - {given: {T: 225 Nm, rpm: 710 1/min, power: 15 kW}, expect: fail, utilisation: 1.115}

  motor_torque:
    title: {en: Motor torque, de: Motormoment}
    applies_to: motor
    when: given(torque)
    demand: T
    limit: torque
    source: *maker
    hint: *motor
    examples:
      - {given: {T: 225 Nm, torque: 250 Nm}, expect: pass, utilisation: 0.9}
      - {given: {T: 300 Nm, torque: 250 Nm}, expect: fail, utilisation: 1.2}

  hand_torque:
    title: {en: Torque by hand, de: Handmoment}
    applies_to: hand_lever
    demand: T
    limit: F_hand * length
    source: &statics {en: Statics., de: Statik.}
    hint: {en: Lengthen the lever., de: Den Hebel verlängern.}
    examples:
      - {given: {T: 254.15 Nm, F_hand: 200 N, length: 1300 mm}, expect: pass, utilisation: 0.9775}
      - {given: {T: 254.15 Nm, F_hand: 200 N, length: 1000 mm}, expect: fail, utilisation: 1.271}

  clutch_torque:
    title: {en: Design torque, de: Auslegungsmoment}
    applies_to: clutch
    demand: T_out
    limit: abs(design_torque)
    source: &own {en: The model's own limit., de: Grenzwert des Modells.}
    hint: {en: Size the drive for a higher torque., de: Den Antrieb für ein größeres Moment auslegen.}
    examples:
      - {given: {T_out: 14896 Nm, design_torque: 15 kNm}, expect: pass, utilisation: 0.9931}
      - {given: {T_out: 16 kNm, design_torque: 15 kNm}, expect: fail, utilisation: 1.067}

  torsion:
    title: {en: Torsion, de: Torsion}
    applies_to: [shaft, beam]
    when: tau_t > 0
    demand: tau_t
    limit: tau_allowed
    source:
      en: Nominal torsional stress against the model's allowable, as in the exam HP 1985/86-2; without one, against the yield strength in shear.
      de: Nennspannung gegen den zulässigen Wert des Modells, wie in der Prüfung HP 1985/86-2; ohne Angabe gegen die Schubfließgrenze.
    hint: {en: Thicken the shaft., de: Die Welle verstärken.}
    examples:
      - {given: {T: 3157.9 Nm, d: 55 mm, tau_allowed: 100 MPa}, expect: pass, utilisation: 0.9667}
      - {given: {T: 3157.9 Nm, d: 40 mm, material: E295}, expect: fail, utilisation: 2.291}

  screw_core:
    title: {en: Axial stress in the core, de: Normalspannung im Kern}
    applies_to: power_screw
    when: given(sigma_allowed)
    demand: sigma_core
    limit: sigma_allowed
    source: *own
    hint: &thread {en: Choose a larger thread., de: Größeres Gewinde wählen.}
    examples:
      - {given: {F_out: 75 kN, thread: Tr 52x8, sigma_allowed: 60 MPa}, expect: pass, utilisation: 0.8608}
      - {given: {F_out: 75 kN, thread: Tr 48x8, sigma_allowed: 60 MPa}, expect: fail, utilisation: 1.046}

  screw_von_mises:
    title: {en: Von Mises stress in the screw, de: Vergleichsspannung der Spindel}
    applies_to: power_screw
    demand: sigma_v
    limit: Re / S_yield
    safety: S_yield
    source: &shigley
      en: Shigley, Mechanical Engineering Design, 10th ed., example 8-1, as quoted by a third party.
      de: Shigley, Mechanical Engineering Design, 10. Aufl., Beispiel 8-1, nach einem Zitat Dritter.
    hint: *thread
    examples:
      - given: {F_out: 6.4 kN, sigma_spindle: 0 MPa, thread: Sq 32x8P4, mu: 0.08, mu_collar: 0.08, collar_d: 40 mm, first_thread_share: 0.38, Re: 235 MPa}
        expect: pass
        utilisation: 0.3108
      - given: {F_out: 32 kN, sigma_spindle: 0 MPa, thread: Sq 32x8P4, mu: 0.08, mu_collar: 0.08, collar_d: 40 mm, first_thread_share: 0.38, Re: 235 MPa}
        expect: fail
        utilisation: 1.554

  nut_pressure:
    title: {en: Pressure in the nut, de: Flankenpressung}
    applies_to: power_screw
    when: given(nut_length) or given(p_allowed)
    demand: p_nut
    limit: p_allowed
    source: {en: Thrust over the projected area of all flanks in the nut; the model's own limit., de: Längskraft durch die projizierte Fläche aller Flanken in der Mutter; Grenzwert des Modells.}
    hint: {en: Lengthen the nut or choose a larger thread., de: Mutter verlängern oder größeres Gewinde wählen.}
    examples:
      - {given: {F_out: 75 kN, thread: Tr 52x8, nut_length: 100 mm, p_allowed: 12 MPa}, expect: pass, utilisation: 0.8289}
      - {given: {F_out: 75 kN, thread: Tr 52x8, nut_length: 60 mm, p_allowed: 12 MPa}, expect: fail, utilisation: 1.382}

  self_locking:
    title: {en: Self-locking, de: Selbsthemmung}
    applies_to: power_screw
    when: self_locking.needed
    demand: lead_angle
    limit: friction_angle
    note: {en: The thread alone and at rest. Vibration can undo it., de: Das Gewinde allein und in Ruhe. Erschütterungen können sie aufheben.}
    source: *shigley
    hint: {en: "Choose a finer pitch or one start, or add a brake.", de: Kleinere Steigung oder eingängiges Gewinde wählen oder eine Bremse vorsehen.}
    examples:
      - {given: {thread: Tr 52x8, friction_angle: 5 deg, self_locking: needed}, expect: pass, utilisation: 0.6074}
      - {given: {thread: Sq 32x8P4, mu: 0.08, self_locking: needed}, expect: fail, utilisation: 1.061}

  jamming:
    title: {en: Jamming of the guide, de: Klemmfreiheit der Führung}
    applies_to: slide
    when: given(mu)
    demand: 2 * jammed
    limit: 1
    note:
      en: A guide is jammed where no equilibrium with sliding friction exists. The demand is then set to 2.
      de: Eine Führung klemmt, wenn es kein Gleichgewicht mit Gleitreibung gibt. Die Beanspruchung wird dann auf 2 gesetzt.
    source: *statics
    hint:
      en: The guide is jammed. Lengthen it, bring the force closer to its axis, or lower the friction.
      de: Die Führung klemmt. Verlängern, die Kraft näher an die Achse bringen oder die Reibung senken.
    examples:
      - {given: {mu: 0.1, jammed: 0}, expect: pass}
      - {given: {mu: 0.1, jammed: 1}, expect: fail}

  push_only:
    title: {en: Contact stays closed, de: Kontakt bleibt geschlossen}
    applies_to: contact
    let: {k_pull: {value: "if(Fv < 0 N, 2, 0)", title: {en: "2 if it would have to pull, else 0", de: "2, wenn er ziehen müsste, sonst 0"}}}
    waivable: false
    demand: k_pull
    limit: 1
    source: *statics
    hint: {en: The contact would have to pull. It pushes the first part along its own +y; check its angle., de: Der Kontakt müsste ziehen. Er drückt das erste Teil in eigener +y-Richtung; den Winkel prüfen.}
    examples:
      - {given: {Fv: 5 kN}, expect: pass}
      - {given: {Fv: -1 N}, expect: fail}

  plain_bearing_pressure:
    title: {en: Pressure in a plain bearing, de: Flächenpressung im Gleitlager}
    applies_to: plain_bearing
    demand: p
    limit: p_allowed
    source: {en: "Mean pressure against the model's allowable, as in the exam HP 2005/06-2.", de: "Mittlere Pressung gegen den zulässigen Wert des Modells, wie in der Prüfung HP 2005/06-2."}
    hint: {en: Widen the bearing., de: Das Lager verbreitern.}
    examples:
      - {given: {F_max: 20396 N, d: 80 mm, width: 55 mm, p_allowed: 5 MPa}, expect: pass, utilisation: 0.9271}
      - {given: {F_max: 20396 N, d: 80 mm, width: 50 mm, p_allowed: 5 MPa}, expect: fail, utilisation: 1.02}

  blanking:
    title: {en: Force for blanking, de: Schneidkraft}
    applies_to: cutting_tool
    demand: count * F_cut
    limit: available
    source:
      en: Cut area times 0.8 of the sheet's highest tensile strength, as in the exams HP 1979/80-2 and HP 1985/86-2.
      de: Schnittfläche mal 0,8 der größten Zugfestigkeit des Blechs, wie in den Prüfungen HP 1979/80-2 und HP 1985/86-2.
    hint: {en: "Use a stronger press, or stagger or bevel the punches.", de: Stärkere Presse verwenden oder die Stempel staffeln oder anschrägen.}
    examples:
      - {given: {outline: [94.25 mm], sheet: 3 mm, sheet_material: S235, available: 150 kN}, expect: pass, utilisation: 0.7691}
      - {given: {outline: [94.25 mm], sheet: 3 mm, sheet_material: S235, available: 75 kN}, expect: fail, utilisation: 1.538}

  stroke:
    title: {en: Stroke, de: Hub}
    applies_to: slide
    when: given(stroke_needed)
    demand: stroke_needed
    limit: stroke
    source: *own
    hint: {en: Lengthen the crank., de: Die Kurbel verlängern.}
    examples:
      - {given: {stroke: 40 mm, stroke_needed: 30 mm}, expect: pass, utilisation: 0.75}
      - {given: {stroke: 40 mm, stroke_needed: 50 mm}, expect: fail, utilisation: 1.25}

  transmission_angle:
    title: {en: Transmission angle, de: Übertragungswinkel}
    applies_to: [body, beam]
    when: given(least_transmission_angle)
    demand: least_transmission_angle
    limit: transmission_angle
    source: *own
    hint: {en: Lengthen the link or move its pivots., de: Die Koppel verlängern oder ihre Drehpunkte versetzen.}
    examples:
      - {given: {transmission_angle: 50 deg, least_transmission_angle: 40 deg}, expect: pass, utilisation: 0.8}
      - {given: {transmission_angle: 32 deg, least_transmission_angle: 40 deg}, expect: fail, utilisation: 1.25}

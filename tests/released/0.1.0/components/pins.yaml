# Pins. Each is a hinge whose force comes from the statics.
format: 1
components:
  pin:
    title: {en: Pin, de: Bolzen}
    extends: hinge
    abstract: true
    two_parts: true
    parameters:
      d: {kind: length, title: {en: diameter, de: Durchmesser}}
      material: {catalogue: materials, size: d, title: {en: material, de: Werkstoff}}
      seat_material:
        catalogue: materials
        optional: true
        flat: true
        size: t_seat
        # For a joined part that has no material of its own, such as the ground.
        title: {en: material of the seat, de: Werkstoff des Sitzes}
      # A type that extends this one gives these as formulas.
      M_b: {kind: moment, title: {en: bending moment, de: Biegemoment}}
      V_b: {kind: force, title: {en: shear force in one section, de: Querkraft je Schnitt}}
      p_max: {kind: stress, title: {en: highest bearing pressure, de: größte Flächenpressung}}
      t_seat: {kind: length}
    formulas:
      E: {value: material.E, title: {en: modulus of elasticity, de: Elastizitätsmodul}}
      Re: {value: material.Re, title: {en: yield strength, de: Streckgrenze}}
      Rm: {value: material.Rm, title: {en: tensile strength, de: Zugfestigkeit}}
      Re_b: {value: "if(given(material.Re_b), material.Re_b, Re)", title: {en: yield strength in bending, de: Biegefließgrenze}}
      tau_B: {value: "if(given(material.tau_B), material.tau_B, 0.8 * Rm)", title: {en: shear strength, de: Scherfestigkeit}}
      Rm_weak:
        title: {en: tensile strength of the weaker material, de: Zugfestigkeit des schwächeren Werkstoffs}
        value: >
          if(not given(seat_material), min(Rm, Rm_joined),
          known_parts > 0, min(Rm, Rm_joined, seat_material.Rm), min(Rm, seat_material.Rm))
      A: {value: pi * d^2 / 4, title: {en: area, de: Querschnitt}}
      I: {value: pi * d^4 / 64, title: {en: second moment of area, de: Flächenmoment 2. Grades}}
      W: {value: pi * d^3 / 32, title: {en: section modulus, de: Widerstandsmoment}}
      F_pin: {value: F_max / count, title: {en: force on one pin, de: Kraft je Bolzen}}
      sigma_b: {value: M_b / W, title: {en: bending stress, de: Biegespannung}}
      tau_m: {value: V_b / A, title: {en: mean shear stress, de: mittlere Scherspannung}}
      tau_t: 0 MPa
      F_swing: {value: "hypot(amplitude(Fx), amplitude(Fy), amplitude(Fz))", title: {en: amplitude of the force, de: Kraftamplitude}}
      F_mean: {value: "hypot(mean(Fx), mean(Fy), mean(Fz))", title: {en: mean force, de: Mittelkraft}}
      pulsating: cyclic and F_swing > 0 N
      alternating: cyclic and F_swing > 1.000001 * F_mean
      sigma_v:
        title: {en: von Mises stress, de: Vergleichsspannung}
        value: if(given(material.Re_b), sqrt((sigma_b * Re / Re_b)^2 + 3 * tau_m^2), sqrt(sigma_b^2 + 3 * tau_m^2))
    not_checked:
      - text: {en: The eyes around the pin against tearing out., de: Die Augen um den Bolzen gegen Ausreißen.}
      - text:
          en: Wear of pins that turn under load. Their pressure is held against the limit for faces at rest.
          de: Verschleiß von Bolzen, die sich unter Last drehen. Ihre Pressung wird mit dem Grenzwert für ruhende Flächen verglichen.

  clevis_pin:
    title: {en: Clevis pin, de: Gelenkbolzen}
    extends: pin
    source:
      en: >
        With clearance fits the pin lies loose in the middle part and the cheeks, whose forces are spread over their widths
        unless the load model is "point". A tight fit clamps it. Moments after Roloff/Matek, chapter 9, read in a formula
        collection; the gap and the point loads follow from statics.
      de: >
        Bei Spielpassung (clearance) liegt der Bolzen lose in Stange und Wangen; deren Kräfte verteilen sich über ihre Breite,
        außer im Lastmodell „point“. Ein Presssitz spannt ihn ein. Momente nach Roloff/Matek, Kapitel 9, gelesen in einer
        Formelsammlung; Spalt und Einzellasten folgen aus der Statik.
    parameters:
      t_rod: {kind: length, title: {en: thickness of the middle part, de: Dicke der Stange}}
      t_fork: {kind: length, title: {en: thickness of one cheek, de: Dicke einer Gabelwange}}
      gap: {kind: length, at_least: 0 mm, default: 0 mm, title: {en: gap on each side, de: Spalt je Seite}}
      fit: {options: [clearance, tight_in_fork, tight_in_rod], default: clearance, title: {en: fit, de: Einbaufall}}
      loads: {options: [spread, point], default: spread, title: {en: load model, de: Lastmodell}}
      deflection_limit: {kind: length, default: span / 3000, title: {en: allowed deflection, de: zulässige Durchbiegung}}
    formulas:
      t_seat: max(t_rod, t_fork)
      span: {value: t_rod + 2 * gap + t_fork, title: {en: distance between the cheeks' centres, de: Stützweite zwischen den Wangenmitten}}
      # Held in the fork, the pin is clamped across the opening; held in the rod, each end is a cantilever.
      M_b: >
        if(fit.tight_in_rod, F_pin * (t_fork + 2 * gap) / 4,
        fit.tight_in_fork, F_pin * (t_rod + 2 * gap) / 8,
        loads.point, F_pin * span / 4,
        F_pin * (t_rod + 2 * t_fork + 4 * gap) / 8)
      V_b: F_pin / 2
      p_rod: {value: F_pin / (d * t_rod), title: {en: pressure in the middle part, de: Pressung in der Stange}}
      p_fork: {value: F_pin / (2 * d * t_fork), title: {en: pressure in the cheeks, de: Pressung in der Gabel}}
      p_max: max(p_rod, p_fork)
      # On simple supports whatever the fit, which is on the safe side for a tight one.
      deflection:
        title: {en: deflection, de: Durchbiegung}
        value: >
          if(loads.point, F_pin * span^3 / (48 * E * I),
          F_pin * (8 * span^3 - 4 * t_rod^2 * span + t_rod^3) / (384 * E * I))
      mass: {value: material.rho * A * (span + t_fork), title: &mass {en: mass of one piece, de: Masse je Stück}}

  plug_pin:
    title: {en: Plug pin, de: Steckstift}
    extends: pin
    source:
      en: Roloff/Matek, chapter 9, read in public source code and rederived.
      de: Roloff/Matek, Kapitel 9, gelesen in öffentlichem Quelltext und nachgerechnet.
    parameters:
      l: {kind: length, title: {en: distance from the face to the load, de: Hebelarm ab der Einspannung}}
      s: {kind: length, title: {en: embedded depth, de: Einstecktiefe}}
      t_eye: &eye {kind: length, optional: true, title: {en: thickness of the eye on the free end, de: Dicke des Auges am freien Ende}}
    formulas:
      t_seat: s
      M_b: F_pin * l
      V_b: F_pin
      p_seat: {value: F_pin * (6 * l + 4 * s) / (d * s^2), title: &seat {en: pressure in the seat, de: Pressung im Sitz}}
      p_eye: {value: V_b / (d * t_eye), title: &in_eye {en: pressure in the eye, de: Pressung im Auge}}
      p_max: if(given(t_eye), max(p_seat, p_eye), p_seat)
      mass: {value: "material.rho * A * (s + l + if(given(t_eye), t_eye / 2, 0 mm))", title: *mass}
    not_checked: &overhung
      - text: {en: Deflection of the pin's free end., de: Durchbiegung des freien Bolzenendes.}
      - when: not given(t_eye)
        text: {en: "Pressure in the eye on the pin's free end: t_eye is not given.", de: "Pressung im Auge am freien Bolzenende: t_eye fehlt."}

  cantilever_pin:
    title: {en: Cantilever pin, de: Eingespannter Bolzen}
    extends: pin
    source: {en: Statics of a cantilever., de: Statik des Kragträgers.}
    parameters:
      l: {kind: length, title: {en: distance from the face to the load, de: Hebelarm ab der Einspannung}}
      s: {kind: length, title: {en: width of the seat, de: Breite des Sitzes}}
      ends: {kind: number, whole: true, at_least: 1, at_most: 2, default: 1, title: {en: loaded ends, de: belastete Enden}}
      t_eye: *eye
    formulas:
      t_seat: s
      V_b: F_pin / ends
      M_b: V_b * l
      # With both ends loaded alike, their moments cancel in the seat.
      p_seat: {value: "if(ends == 2, F_pin / (d * s), F_pin * (6 * l + 4 * s) / (d * s^2))", title: *seat}
      p_eye: {value: V_b / (d * t_eye), title: *in_eye}
      p_max: if(given(t_eye), max(p_seat, p_eye), p_seat)
      mass: {value: material.rho * A * (s + ends * l), title: *mass}
    not_checked: *overhung

  shear_pin:
    title: {en: Pin in shear, de: Scherbolzen}
    extends: hinge
    two_parts: true
    parameters:
      d: {kind: length, title: {en: diameter, de: Durchmesser}}
      planes: {kind: number, whole: true, default: 2, title: {en: shear planes, de: Schnitte}}
      material: {catalogue: materials, size: d, title: {en: material, de: Werkstoff}}
    formulas:
      tau_B: {value: "if(given(material.tau_B), material.tau_B, 0.8 * material.Rm)", title: {en: shear strength, de: Scherfestigkeit}}
      A: {value: pi * d^2 / 4, title: {en: area, de: Querschnitt}}
      tau_m: {value: F_max / (count * planes * A), title: {en: mean shear stress, de: mittlere Scherspannung}}
    not_checked:
      - text: {en: Bending and bearing pressure of a pin whose widths are not known., de: Biegung und Flächenpressung eines Bolzens ohne bekannte Breiten.}

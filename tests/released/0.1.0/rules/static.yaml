format: 1
title: {en: Static strength and deflection, de: Statische Festigkeit und Verformung}
version: 1
rules:
  tension:
    title: {en: Tension, de: Zug}
    applies_to: [beam, tipping_screws, bolt_group]
    when: N_max > 0
    demand: sigma_z
    limit: Re / S_yield
    safety: S_yield
    source: &nominal
      en: Nominal stress against yield strength, as in the worked project "Hebelpresse" of a German textbook on FEM with SolidWorks.
      de: Nennspannung gegen Streckgrenze, wie im Projekt „Hebelpresse“ eines Lehrbuchs zur FEM mit SolidWorks.
    hint: &area {en: Enlarge the section or choose a stronger material., de: Querschnitt vergrößern oder festeren Werkstoff wählen.}
    examples:
      - {given: {N_max: 10 kN, A: 100 mm^2, Re: 235 MPa}, expect: pass, utilisation: 0.6383}
      - {given: {N_max: 20 kN, A: 100 mm^2, Re: 235 MPa}, expect: fail, utilisation: 1.277}

  compression:
    title: {en: Compression, de: Druck}
    applies_to: beam
    when: N_min < 0
    demand: sigma_d
    limit: Re / S_yield
    safety: S_yield
    source: *nominal
    hint: *area
    examples:
      - {given: {N_min: -10 kN, A: 100 mm^2, Re: 235 MPa}, expect: pass, utilisation: 0.6383}
      - {given: {N_min: -20 kN, A: 100 mm^2, Re: 235 MPa}, expect: fail, utilisation: 1.277}

  bending:
    title: {en: Bending, de: Biegung}
    applies_to: [beam, pin, hand_lever]
    when: sigma_b > 0
    demand: sigma_b
    limit: Re_b / S_yield
    safety: S_yield
    source: *nominal
    hint:
      en: Deepen the section, shorten the lever arm, or choose a stronger material.
      de: Querschnitt erhöhen, Hebelarm kürzen oder festeren Werkstoff wählen.
    examples:
      - {given: {M: 100 Nm, y_fibre: 10 mm, I: 10000 mm^4, Re: 235 MPa}, expect: pass, utilisation: 0.6383}
      - type: clevis_pin
        given: {F_max: 2741.4 N, d: 8 mm, t_rod: 20 mm, t_fork: 15 mm, gap: 2 mm, material: 38Cr2}
        expect: fail
        utilisation: 1.078

  normal_stress:
    title: {en: Combined normal stress, de: Zusammengesetzte Normalspannung}
    applies_to: beam
    when: M_max > 0 and (N_max > 0 or N_min < 0)
    demand: sigma_res
    limit: Re / S_yield
    safety: S_yield
    source: *nominal
    hint:
      en: Deepen the section, or bring the line of the force closer to it.
      de: Querschnitt erhöhen oder die Wirkungslinie der Kraft näher heranführen.
    examples:
      - {given: {N: 1371 N, M: 82.24 Nm, y_fibre: -10 mm, A: 300 mm^2, I: 10000 mm^4, Re: 235 MPa}, expect: pass, utilisation: 0.5541}
      - {given: {N: 30 kN, M: 82.24 Nm, y_fibre: -10 mm, A: 300 mm^2, I: 10000 mm^4, Re: 235 MPa}, expect: fail, utilisation: 1.163}

  shear:
    title: {en: Shear, de: Abscheren}
    applies_to: [beam, pin, shear_pin, tipping_screws, bolt_group, parallel_key, hole, eye]
    when: tau_m > 0
    demand: tau_m
    limit: tau_B / S_fracture
    safety: S_fracture
    source:
      en: Mean shear stress against 0.8 Rm, as in the worked project "Hebelpresse" of a German textbook on FEM with SolidWorks.
      de: Mittlere Scherspannung gegen 0,8 Rm, wie im Projekt „Hebelpresse“ eines Lehrbuchs zur FEM mit SolidWorks.
    hint: *area
    examples:
      - {given: {V: 10 kN, A: 100 mm^2, Rm: 360 MPa}, expect: pass, utilisation: 0.8681}
      - {given: {V: 12 kN, A: 100 mm^2, Rm: 360 MPa}, expect: fail, utilisation: 1.042}

  von_mises:
    title: {en: Von Mises stress, de: Vergleichsspannung (GEH)}
    applies_to: [beam, pin, tipping_screws, bolt_group, journal, hole, eye]
    when: tau_m > 0 or tau_t > 0
    demand: sigma_v
    limit: Re / S_yield
    safety: S_yield
    note:
      en: In a beam, stresses are combined where they act together. In a pin and at a hole, the largest bending stress is combined with the mean shear stress.
      de: Im Balken werden Spannungen dort überlagert, wo sie gemeinsam wirken. Im Bolzen wird die größte Biegespannung mit der mittleren Scherspannung überlagert.
    source: *nominal
    hint: *area
    examples:
      - {type: plug_pin, given: {F_max: 1370.7 N, d: 8 mm, l: 7.5 mm, material: 38Cr2}, expect: pass, utilisation: 0.5725}
      - {type: plug_pin, given: {F_max: 1370.7 N, d: 8 mm, l: 7.5 mm, material: S235}, expect: fail, utilisation: 1.340}

  bearing_pressure:
    title: {en: Bearing pressure, de: Flächenpressung}
    applies_to: pin
    when: F_max > 0
    valid:
      - that: given(seat_material) or bare_parts == 0
        text:
          en: A joined part has no material; give the pin a seat_material.
          de: Ein verbundenes Teil hat keinen Werkstoff; beim Bolzen seat_material angeben.
    demand: p_max
    limit: 0.35 * Rm_weak
    note:
      en: For faces that do not slide under load. The factor 0.35 includes the safety.
      de: Für Flächen, die unter Last nicht gleiten. Der Faktor 0,35 enthält die Sicherheit.
    source: &quoted
      en: Roloff/Matek, chapter 9, as quoted in the worked project "Hebelpresse" of a German textbook on FEM with SolidWorks.
      de: Roloff/Matek, Kapitel 9, zitiert nach dem Projekt „Hebelpresse“ eines Lehrbuchs zur FEM mit SolidWorks.
    hint: {en: Widen the eye or thicken the pin., de: Auge verbreitern oder Bolzen verstärken.}
    examples:
      - {type: plug_pin, given: {F_max: 1370.7 N, d: 8 mm, l: 7.5 mm, s: 15 mm, Rm_weak: 360 MPa, bare_parts: 0}, expect: pass, utilisation: 0.6346}
      - {type: clevis_pin, given: {F_max: 2741.4 N, d: 8 mm, t_rod: 20 mm, t_fork: 0.79 mm, Rm_weak: 360 MPa, bare_parts: 0}, expect: fail, utilisation: 1.721}

  deflection:
    title: {en: Deflection, de: Durchbiegung}
    applies_to: [beam, clevis_pin]
    when: given(deflection_limit)
    demand: deflection
    limit: deflection_limit
    source:
      en: The model's own limit. For a pin it is span / 3000 unless given, after Roloff/Matek as the project "Hebelpresse" quotes it.
      de: Grenzwert des Modells. Für Bolzen ohne Angabe Stützweite / 3000, nach Roloff/Matek, zitiert im Projekt „Hebelpresse“.
    hint:
      en: Deepen the section or shorten the span. A stronger steel is no stiffer.
      de: Querschnitt erhöhen oder Stützweite kürzen. Ein festerer Stahl ist nicht steifer.
    examples:
      - {given: {ux: 0 mm, uy: -1.2 mm, deflection_limit: 1.8 mm}, expect: pass, utilisation: 0.6667}
      - type: clevis_pin
        given: {F_max: 685.34 N, d: 8 mm, t_rod: 20 mm, t_fork: 15 mm, gap: 2 mm, material: 38Cr2}
        expect: fail
        utilisation: 1.366

  rated_load:
    title: {en: Rated load, de: Nennlast}
    applies_to: [rated_part, rated_joint]
    demand: F_rated / count
    limit: rating
    source: {en: "The maker's rating, as given in the model.", de: Herstellerangabe laut Modell.}
    hint: {en: Choose a part with a higher rating., de: Ein Teil mit höherer Nennlast wählen.}
    examples:
      - {given: {F_rated: 800 N, rating: 1 kN}, expect: pass, utilisation: 0.8}
      - {given: {F_rated: 1.2 kN, rating: 1 kN}, expect: fail, utilisation: 1.2}

  slope:
    title: {en: Slope, de: Neigung}
    applies_to: beam
    when: given(slope_limit)
    demand: slope
    limit: slope_limit
    source: &own {en: The model's own limit., de: Grenzwert des Modells.}
    hint: {en: Deepen the section or shorten the span., de: Querschnitt erhöhen oder Stützweite kürzen.}
    examples:
      - {given: {rz: -0.05 deg, slope_limit: 0.1 deg}, expect: pass, utilisation: 0.5}
      - {given: {rz: 0.2 deg, slope_limit: 0.1 deg}, expect: fail, utilisation: 2}

  curved:
    title: {en: Stress in bends, de: Spannung im Bogen}
    applies_to: beam
    when: given(corner_radius) and bends > 0
    demand: sigma_curved
    limit: Re / S_yield
    safety: S_yield
    note:
      en: Winkler's theory for curved beams. A radius that does not fit between its neighbours is made as large as fits.
      de: Theorie des stark gekrümmten Trägers nach Winkler. Ein Radius, der nicht zwischen die Nachbarpunkte passt, wird so groß gewählt, wie er passt.
    source:
      en: Winkler; reproduces Shigley, Mechanical Engineering Design, 10th ed., example 3-15, as quoted by a third party.
      de: Winkler; gibt Shigley, Mechanical Engineering Design, 10. Aufl., Beispiel 3-15 wieder (nach einem Zitat Dritter).
    hint: {en: Give the corner a larger radius or widen the section., de: Den Eckenradius vergrößern oder den Querschnitt verbreitern.}
    examples:
      - given: {corner_radius: 2 in, bends: 1, N: 5000 lbf, M: -20000 lbf*in, k_turn: 1, y_fibre: 2 in, A: 3 in^2, r_c: 4 in, r_n: 3.641 in, Re: 50.7 ksi}
        expect: pass
        utilisation: 0.5
      - given: {corner_radius: 2 in, bends: 1, N: 5000 lbf, M: -20000 lbf*in, k_turn: 1, y_fibre: 2 in, A: 3 in^2, r_c: 4 in, r_n: 3.641 in, Re: 16.9 ksi}
        expect: fail
        utilisation: 1.5

  net_section:
    title: {en: Net section at a hole, de: Restquerschnitt an der Bohrung}
    applies_to: [hole, eye]
    demand: sigma_net
    limit: Re / S_yield
    safety: S_yield
    source: {en: Nominal stress on the section that is left; no notch factor., de: Nennspannung im Restquerschnitt; ohne Kerbwirkung.}
    hint: {en: Widen the part at the hole., de: Das Teil an der Bohrung verbreitern.}
    examples:
      - {type: eye, given: {on_beam: 0, F_at: 10 kN, d: 10 mm, width: 30 mm, t: 5 mm, Re: 235 MPa}, expect: pass, utilisation: 0.6383}
      - {type: eye, given: {on_beam: 0, F_at: 10 kN, d: 10 mm, width: 20 mm, t: 5 mm, Re: 235 MPa}, expect: fail, utilisation: 1.277}

  tear_out:
    title: {en: Tear-out, de: Ausreißen}
    applies_to: eye
    demand: tau_out
    limit: Re / (sqrt(3) * S_yield)
    safety: S_yield
    source: {en: Mean shear on two planes from the hole to the end against the yield strength in shear., de: Mittlere Scherspannung in zwei Ebenen von der Bohrung bis zum Rand gegen die Schubfließgrenze.}
    hint: {en: Leave more material beyond the hole., de: Mehr Material hinter der Bohrung stehen lassen.}
    examples:
      - {given: {F_at: 10 kN, d: 10 mm, end: 20 mm, t: 5 mm, Re: 235 MPa}, expect: pass, utilisation: 0.7370}
      - {given: {F_at: 10 kN, d: 10 mm, end: 15 mm, t: 5 mm, Re: 235 MPa}, expect: fail, utilisation: 1.106}

  stiffness:
    title: {en: Stiffness, de: Steifigkeit}
    applies_to: stiffness
    when: given(k_needed)
    demand: k_needed * compliance
    limit: 1
    source: *own
    hint: {en: Stiffen the parts with the largest share of the give., de: Die Teile mit dem größten Anteil an der Federung versteifen.}
    examples:
      - {given: {compliance: 1e-6 mm/N, k_needed: 800 kN/mm}, expect: pass, utilisation: 0.8}
      - {given: {compliance: 2e-6 mm/N, k_needed: 800 kN/mm}, expect: fail, utilisation: 1.6}

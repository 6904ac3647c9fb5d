format: 1
title: {en: Shafts and notches, de: Wellen und Kerben}
version: 3
rules:
  shaft_fatigue:
    title: {en: Fatigue of the shaft, de: Dauerfestigkeit der Welle}
    applies_to: shaft_notch
    purpose: fatigue
    when: cyclic and in_duty
    valid:
      - that: (sigma_za == 0 or sigma_zADK > 0) and (sigma_ba == 0 or sigma_bADK > 0) and (tau_ta == 0 or tau_tADK > 0)
        text: {en: The mean stress alone reaches the yield point., de: Schon die Mittelspannung erreicht die Fließgrenze.}
    demand: u_fatigue
    limit: 1 / S_min
    safety: S_min
    note:
      en: For unlimited life of solid shafts. A compressive mean stress counts as a tensile one.
      de: Für die Dauerfestigkeit von Vollwellen. Eine Druckmittelspannung zählt wie eine Zugmittelspannung.
    source: &din
      en: The method of DIN 743 (2012), read in two public implementations. It reproduces example 5.2 of supplement 1, a shoulder, as one of them quotes it.
      de: Verfahren der DIN 743 (2012), gelesen in zwei öffentlichen Programmen. Nachgerechnet an Beispiel 5.2 (Wellenabsatz) aus Beiblatt 1, zitiert nach diesen Programmen.
    hint: &notch {en: Thicken the shaft or round the notch more., de: Die Welle verstärken oder die Kerbe stärker ausrunden.}
    examples:
      - type: shoulder
        given: &endured {sigma_za: 0 MPa, sigma_ba: 50 MPa, sigma_bADK: 156.6 MPa, tau_ta: 30 MPa, tau_tADK: 142.8 MPa}
        expect: pass
        utilisation: 0.4586
      - {type: shoulder, given: {<<: *endured, sigma_ba: 150 MPa}, expect: fail, utilisation: 1.177}

  shaft_yield:
    title: {en: Yield of the shaft, de: Fließen der Welle}
    applies_to: shaft_notch
    demand: u_static
    limit: 1 / S_min
    collapse: Rm / Re
    safety: S_min
    source: *din
    hint: *notch
    examples:
      - type: shoulder
        given: &peak {sigma_zmax: 0 MPa, sigma_bmax: 550 MPa, sigma_bFK: 838.7 MPa, tau_tmax: 130 MPa, tau_tFK: 461.1 MPa}
        expect: pass
        utilisation: 0.8566
      - {type: shoulder, given: {<<: *peak, sigma_bmax: 700 MPa}, expect: fail, utilisation: 1.057}

  goodman:
    title: {en: Fatigue by Goodman, de: Dauerbruch nach Goodman}
    applies_to: notch
    purpose: fatigue
    when: cyclic and in_duty
    valid:
      - &steel
        that: knows_its_limit
        text:
          en: The endurance limit of 0.5 Rm holds for steel only; give Se for the life that is needed.
          de: Die Wechselfestigkeit 0,5 Rm gilt nur für Stahl; Se für die geforderte Lebensdauer angeben.
    demand: u_goodman
    limit: 1 / S_min
    safety: S_min
    note:
      en: For unlimited life. Without a given Se it holds for steel. A compressive mean stress counts as a tensile one.
      de: Für Dauerfestigkeit. Ohne Angabe von Se gilt sie für Stahl. Eine Druckmittelspannung zählt wie eine Zugmittelspannung.
    source: &shigley
      en: Shigley, Mechanical Engineering Design, 10th ed., example 7-1, as quoted by a third party. The factor 0.85 for axial stress and the cap of 700 MPa are customary, and were not read there.
      de: Shigley, Mechanical Engineering Design, 10. Aufl., Beispiel 7-1, nach einem Zitat Dritter. Der Faktor 0,85 für Zug und die Grenze 700 MPa sind üblich und dort nicht nachgelesen.
    hint: &part {en: Enlarge the section or round the notch more., de: Den Querschnitt vergrößern oder die Kerbe stärker ausrunden.}
    examples:
      - {given: {sigma_va: 15235 psi, sigma_vm: 9988 psi, Se: 29300 psi, Rm: 105 ksi}, expect: pass, utilisation: 0.9226}
      - {given: {sigma_va: 20000 psi, sigma_vm: 9988 psi, Se: 29300 psi, Rm: 105 ksi}, expect: fail, utilisation: 1.167}

  notch_yield:
    title: {en: Yield in the notch, de: Fließen in der Kerbe}
    applies_to: notch
    demand: sigma_vmax
    limit: Re / S_yield
    safety: S_yield
    source: *shigley
    hint: *part
    examples:
      - {given: {sigma_vmax: 18217 psi, Re: 82 ksi}, expect: pass, utilisation: 0.3332}
      - {given: {sigma_vmax: 60 ksi, Re: 82 ksi}, expect: fail, utilisation: 1.098}

  endurance:
    title: {en: Fatigue against a given limit, de: Dauerbruch gegen einen gegebenen Grenzwert}
    applies_to: [any_pin, hole, eye, shaft, hand_lever, power_screw]
    purpose: fatigue
    when: cyclic and in_duty and given(Se)
    demand: K_A * (sigma_swing / min(Se, 0.6 * Rm) + sigma_steady / Rm)
    limit: 1 / 1.5
    safety: 1.5
    note: {en: For unlimited life. Se counts as no more than 0.6 Rm., de: "Für Dauerfestigkeit. Se zählt höchstens mit 0,6 Rm."}
    source: {en: Goodman's line with the model's own endurance limit., de: Goodman-Gerade mit der Wechselfestigkeit des Modells.}
    hint: *part
    examples:
      - {given: &goodman {sigma_swing: 50 MPa, sigma_steady: 50 MPa, Se: 200 MPa, Rm: 500 MPa}, expect: pass, utilisation: 0.525}
      - {given: {<<: *goodman, sigma_swing: 150 MPa}, expect: fail, utilisation: 1.275}

  thread_fatigue:
    title: {en: Fatigue of the thread, de: Ermüdung des Gewindes}
    applies_to: [threaded_rod, bolt_group, tipping_screws]
    purpose: fatigue
    when: cyclic and in_duty and sigma_thread > 0
    presumed: not given(sigma_ASV)
    valid:
      - that: given(sigma_ASV) or material.steel
        text: {en: The usual strength holds for steel only; give sigma_ASV., de: Die übliche Dauerhaltbarkeit gilt nur für Stahl; sigma_ASV angeben.}
    let:
      sigma_usual: {value: 0.85 MPa * (150 mm / thread.d + 45), title: {en: usual fatigue strength of a thread, de: übliche Dauerhaltbarkeit eines Gewindes}}
      sigma_A:
        title: {en: fatigue strength that is counted, de: angerechnete Dauerhaltbarkeit}
        value: if(given(sigma_ASV), min(sigma_ASV, 2 * sigma_usual), thread.d <= 39 mm and Re >= 640 MPa, sigma_usual, 0.75 * sigma_usual)
    demand: K_A * sigma_thread
    limit: sigma_A / 1.2
    safety: 1.2
    note:
      en: Without preload. Above M39 and below class 8.8, three quarters of the usual strength are taken; that is presscheck's own choice.
      de: Ohne Vorspannung. Über M39 und unter Klasse 8.8 gelten drei Viertel der üblichen Dauerhaltbarkeit; das ist eine Festlegung von presscheck.
    source: {en: The fatigue strength that the rule for preloaded bolts uses., de: Die Dauerhaltbarkeit aus der Regel für vorgespannte Schrauben.}
    hint: {en: Choose a larger thread., de: Größeres Gewinde wählen.}
    examples:
      - {given: {sigma_thread: 20 MPa, thread: M16, Re: 640 MPa}, expect: pass, utilisation: 0.5193}
      - {given: {sigma_thread: 207 MPa, thread: M16, Re: 640 MPa}, expect: fail, utilisation: 5.374}

  sheared_notch:
    title: {en: Shear stress in the notch, de: Schubspannung in der Kerbe}
    applies_to: shaft_notch
    screening: true
    covers: [shear]
    demand: tau_V + tau_tmax
    limit: Re / (sqrt(3) * S_min)
    source: {en: The yield strength in shear., de: Die Schubfließgrenze.}
    hint: &open {en: Where it does not hold the mode is open., de: "Wo sie nicht erfüllt ist, bleibt die Versagensart offen."}
    examples:
      - {type: groove, given: {tau_V: 100 MPa, tau_tmax: 0 MPa, Re: 430 MPa}, expect: pass, utilisation: 0.4834}
      - {type: groove, given: {tau_V: 286 MPa, tau_tmax: 0 MPa, Re: 430 MPa}, expect: fail, utilisation: 1.382}

  turning_notch:
    title: {en: Fatigue of a shaft that turns without a duty, de: Ermüdung einer umlaufenden Welle ohne Betrieb}
    applies_to: [shaft_notch, notch]
    screening: true
    covers: [fatigue]
    when: not cyclic
    valid: [*steel]
    demand: u_fatigue
    limit: 1 / S_min
    source: *din
    hint: *open
    examples:
      - {type: groove, given: {cyclic: 1 == 0, knows_its_limit: 1 == 1, u_fatigue: 0.5}, expect: pass, utilisation: 0.6}
      - {type: groove, given: {cyclic: 1 == 0, knows_its_limit: 1 == 1, u_fatigue: 2}, expect: fail, utilisation: 2.4}

  low_amplitude:
    title: {en: Fatigue with a cautious endurance limit, de: Ermüdung mit vorsichtiger Wechselfestigkeit}
    applies_to: [beam, any_pin, pin_hole, hole, eye, shaft, hand_lever, journal, power_screw, parallel_key]
    screening: true
    covers: [fatigue]
    let:
      Se_low:
        title: {en: cautious endurance limit, de: vorsichtige Wechselfestigkeit}
        value: if(cyclic, 0.6, 1) * if(steel, min(0.5 * Rm, 700 MPa), 0.25 * Rm)
    demand: K_A * (sigma_swing / Se_low + sigma_steady / Rm)
    limit: if(cyclic, 1 / 1.2, 1)
    note:
      en: >
        Holes, steps, fillets and keys count with a notch factor of 3, and 0.6 stands for surface and size.
        A shaft that turns in a model without a duty is held against the limit of a polished bar.
      de: >
        Bohrungen, Absätze, Hohlkehlen und Passfedern zählen mit der Kerbwirkungszahl 3; 0,6 steht für Oberfläche und Größe.
        Eine umlaufende Welle in einem Modell ohne Betrieb wird mit dem Grenzwert des polierten Stabs verglichen.
    source: {en: Goodman's line; the factors are presscheck's own choice., de: Goodman-Gerade; die Faktoren sind Festlegungen von presscheck.}
    hint: *open
    examples:
      - {given: &smooth {sigma_swing: 54 MPa, sigma_steady: 54 MPa, Rm: 360 MPa, steel: 1 == 1}, expect: pass, utilisation: 0.78}
      - {given: {<<: *smooth, steel: 1 == 0}, expect: fail, utilisation: 1.38}

format: 1
title: {en: Shafts and notches, de: Wellen und Kerben}
version: 2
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
      en: For unlimited life of solid shafts without a hard case. A compressive mean stress counts as a tensile one.
      de: Für die Dauerfestigkeit von Vollwellen ohne harte Randschicht. Eine Druckmittelspannung zählt wie eine Zugmittelspannung.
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

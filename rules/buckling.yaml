format: 1
title: {en: Buckling, de: Knicken}
version: 3
rules:
  buckling:
    title: {en: Buckling, de: Knicken}
    applies_to: beam
    covers: [buckling]
    when: N_min < 0
    let:
      I_K: {value: lowest(I_2), title: {en: least second moment of area, de: kleinstes Flächenmoment}}
      A_K: {value: lowest(A), title: {en: least area, de: kleinster Querschnitt}}
      lambda: {value: buckling_length / sqrt(I_K / A_K), title: {en: slenderness, de: Schlankheitsgrad}}
      lambda_0: {value: pi * sqrt(2 * E / Re), title: {en: limit slenderness, de: Grenzschlankheit}}
      sigma_K:
        title: {en: "buckling stress: Euler, or Johnson below the limit", de: "Knickspannung nach Euler, unterhalb der Grenzschlankheit nach Johnson"}
        value: if(lambda >= lambda_0, pi^2 * E / lambda^2, Re * (1 - (lambda / lambda_0)^2 / 2))
      S:
        title: {en: required safety, de: erforderliche Sicherheit}
        value: if(lambda >= lambda_0, S_buckling, S_yield + (S_buckling - S_yield) * (lambda / lambda_0)^2)
      F_K: {value: sigma_K * A_K, title: {en: buckling load, de: Knicklast}}
    demand: -N_min
    limit: F_K / S
    collapse: F_K
    safety: S
    note:
      en: >
        Flexural buckling of one member about its weaker axis. Unless given, the buckling length is the length for
        a member that cannot sway, and twice the length otherwise. The required safety rises from that against yield
        to that against buckling as the member gets slender; that transition is presscheck's own choice.
      de: >
        Biegeknicken eines Einzelstabs um die schwächere Achse. Ohne Angabe ist die Knicklänge die Stablänge, wenn
        kein Ende ausweichen kann, sonst das Doppelte. Die erforderliche Sicherheit steigt mit der Schlankheit
        von der gegen Fließen auf die gegen Knicken; dieser Übergang ist eine Festlegung von presscheck.
    source:
      en: Euler and Johnson; reproduces Shigley, Mechanical Engineering Design, 10th ed., examples 4-17 and 4-19, as quoted by a third party.
      de: Euler und Johnson; gibt Shigley, Mechanical Engineering Design, 10. Aufl., Beispiele 4-17 und 4-19 wieder (nach einem Zitat Dritter).
    hint:
      en: Stiffen the section about its weaker axis, brace the member, or give its true buckling_length.
      de: Querschnitt um die schwächere Achse versteifen, Stab abstützen oder die wirkliche Knicklänge (buckling_length) angeben.
    examples:
      - given: {N_min: -22 kN, A: 1103.3 mm^2, I: 96865 mm^4, buckling_length: 1500 mm, E: 207 GPa, Re: 500 MPa}
        expect: pass
        utilisation: 0.7504
      - given: {N_min: -44 kN, A: 1103.3 mm^2, I: 96865 mm^4, buckling_length: 1500 mm, E: 207 GPa, Re: 500 MPa}
        expect: fail
        utilisation: 1.501

  beam_column:
    title: {en: Bending under compression, de: Biegung unter Druck}
    applies_to: beam
    when: N_min < 0 and M_max > 0 and -N_min > 0.1 * F_E
    valid:
      - that: -N_min < F_E
        text: {en: The force is beyond the Euler load., de: Die Kraft liegt über der Euler-Last.}
    let:
      k_II: {value: 1 / (1 + N_min / F_E), title: {en: amplification of the moment, de: Vergrößerungsfaktor des Moments}}
    demand: sigma_d + k_II * sigma_b * Re / Re_b
    limit: Re / S_yield
    collapse: Rm
    safety: S_yield
    note:
      en: From a tenth of the Euler load. The largest stresses are added wherever they lie, under the loads as given.
      de: Ab einem Zehntel der Euler-Last. Die größten Spannungen werden unabhängig von ihrem Ort addiert, unter den gegebenen Lasten.
    source: {en: The amplification of a sine-shaped bow; derived here., de: Vergrößerung einer sinusförmigen Biegelinie; hier hergeleitet.}
    hint: {en: "Deepen the section, or give the true buckling_length.", de: Querschnitt erhöhen oder die wirkliche Knicklänge (buckling_length) angeben.}
    examples:
      - {given: &bowed {N_min: -5 kN, F_E: 20 kN, M_max: 1 Nm, sigma_d: 20 MPa, sigma_b: 90 MPa, Re: 235 MPa}, expect: pass, utilisation: 0.8936}
      - {given: {<<: *bowed, F_E: 10 kN}, expect: fail, utilisation: 1.277}

  frame_sway:
    title: {en: Sway of the whole structure, de: Stabilität des Gesamtsystems}
    applies_to: [beam, body]
    purpose: whole
    when: sway > 0.02 or topples > 0
    valid:
      - that: topples == 0
        text:
          en: Under compression it can topple in a motion that nothing holds. Add the guide or brace that keeps it upright.
          de: Unter Druck kann es in einer Bewegung umkippen, die nichts hält. Die Führung oder Strebe ergänzen, die es aufrecht hält.
    demand: sway
    limit: 1 / S_buckling
    collapse: 1
    safety: S_buckling
    note:
      en: >
        Linear buckling from the turning of each segment and body, within the model's own plane if it is planar, and put down to
        the part that does most for it. The factor 12 / π² stands for the members' own bowing: exact for a cantilever, and safe for rigid links.
      de: >
        Lineare Verzweigung aus der Drehung jedes Abschnitts und Körpers, im ebenen Modell nur in dessen Ebene, dem Teil mit dem
        größten Anteil zugeordnet. Der Faktor 12 / π² steht für die Eigenkrümmung der Stäbe: beim Kragstab exakt, bei starren Gliedern auf der sicheren Seite.
    source: {en: "The energy criterion; derived here, and tested against closed forms.", de: Energiekriterium; hier hergeleitet und an geschlossenen Lösungen geprüft.}
    hint: {en: "Brace or guide the structure sideways, or stiffen what holds it.", de: Das System seitlich aussteifen oder führen oder seine Halterung versteifen.}
    examples:
      - {given: {sway: 0.2, topples: 0}, expect: pass, utilisation: 0.6}
      - {given: {sway: 0.5, topples: 0}, expect: fail, utilisation: 1.5}
      - {given: {sway: 0, topples: 1}, expect: not_evaluated}

  stocky_beam:
    title: {en: Moment that tips it sideways, de: Biegedrillknickmoment}
    applies_to: beam
    screening: true
    covers: [lateral_buckling]
    let:
      GI_t: {value: "G * if(given(I_t_rough) and not entered(I_t), I_t_rough, I_t)", title: {en: stiffness in torsion, de: Torsionssteifigkeit}}
      F_z: {value: pi^2 * E * I_2 / lateral_length^2, title: {en: Euler load about the weak axis, de: Euler-Last um die schwache Achse}}
      # A load on the far edge tips it sooner.
      z_g: {value: "0.5 * if(I > I_y, max(e_top, e_bottom), max(e_front, e_back))", title: {en: lever of a load on the edge, de: Hebel einer Last am Rand}}
      c_2: GI_t / F_z + if(given(I_w), I_w / I_2, 0 mm^2)
      M_cr: {value: F_z * (sqrt(c_2 + z_g^2) - z_g), title: {en: critical moment, de: kritisches Moment}}
    demand: if(I > I_y, highest(abs(M)), highest(abs(M_y)))
    limit: M_cr / S_buckling
    safety: S_buckling
    source:
      en: The elastic critical moment under even bending between forks, lowered for a load on the edge; derived here.
      de: Das ideale Biegedrillknickmoment bei gleichförmiger Biegung zwischen Gabellagern, abgemindert für eine Last am Rand; hier hergeleitet.
    hint: {en: Where it does not hold the mode is open., de: "Wo sie nicht erfüllt ist, bleibt die Versagensart offen."}
    examples:
      - given: &blade {M: 50 Nm, I: 1406250 mm^4, I_y: 1563 mm^4, I_t: 6119 mm^4, e_top: 75 mm, e_bottom: 75 mm, E: 210 GPa, G: 81 GPa, lateral_length: 3000 mm}
        expect: pass
        utilisation: 0.3667
      - {given: {<<: *blade, M: 4200 Nm}, expect: fail, utilisation: 30.80}

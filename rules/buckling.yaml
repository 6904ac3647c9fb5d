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
        Flexural buckling of one member about its weaker axis. Unless given, the buckling length comes from the eigenvalues of the
        whole machine, and out of a planar model's plane from the member's ends and braces. The required safety rises from that against yield
        to that against buckling as the member gets slender; that transition is presscheck's own choice.
      de: >
        Biegeknicken eines Einzelstabs um die schwächere Achse. Ohne Angabe folgt die Knicklänge aus den Eigenwerten der ganzen Maschine,
        aus der Ebene eines ebenen Modells aus Lagerung und Halterungen des Stabs. Die erforderliche Sicherheit steigt mit der Schlankheit
        von der gegen Fließen auf die gegen Knicken; dieser Übergang ist eine Festlegung von presscheck.
    source:
      en: Euler and Johnson; reproduces Shigley, Mechanical Engineering Design, 10th ed., examples 4-17 and 4-19, as quoted by a third party.
      de: Euler und Johnson; gibt Shigley, Mechanical Engineering Design, 10. Aufl., Beispiele 4-17 und 4-19 wieder (nach einem Zitat Dritter).
    hint:
      en: Stiffen the section about its weaker axis, or hold the member sideways with a joint or under 'braced'.
      de: Querschnitt um die schwächere Achse versteifen oder den Stab mit einer Bindung oder unter „braced“ seitlich halten.
    examples:
      - given: {N_min: -22 kN, A: 1103.3 mm^2, I: 96865 mm^4, buckling_length: 1500 mm, E: 207 GPa, Re: 500 MPa}
        expect: pass
        utilisation: 0.7504
      - given: {N_min: -44 kN, A: 1103.3 mm^2, I: 96865 mm^4, buckling_length: 1500 mm, E: 207 GPa, Re: 500 MPa}
        expect: fail
        utilisation: 1.501

  beam_column:
    title: {en: Stress in second order, de: Spannung nach Theorie II. Ordnung}
    applies_to: beam
    when: >
      sway_II > 0 and if(sway_II >= 1, N_min < 0 and M_max > 0,
      sigma_II > max(1.02 * sigma_v, 0.1 * Re / S_yield) or (sigma_II > Re / S_yield and sigma_v <= Re / S_yield))
    valid:
      - that: sway_II < 1
        text: {en: "Raised by the safety, the loads are beyond the critical ones.", de: Um die Sicherheit erhöht liegen die Lasten über der Verzweigungslast.}
    let:
      k_II: {value: "if(M_max > 0, M_II / M_max, 1)", title: {en: growth of the moment, de: Zunahme des Moments}}
      k_sway: {value: 1 / (1 - sway_II), title: {en: growth of the first mode, de: Zunahme der ersten Eigenform}}
    demand: sigma_II
    limit: Re / S_yield
    collapse: Rm
    safety: S_yield
    note:
      en: >
        The whole machine is solved in its deflected shape, under the loads times the required safety, and the stresses are divided by that again.
        It is listed where the stress grows by 2 %, and wherever that takes it past its limit.
      de: >
        Die ganze Maschine wird am verformten System unter den mit der erforderlichen Sicherheit vervielfachten Lasten berechnet; die Spannungen
        sind wieder durch sie geteilt. Aufgeführt ab 2 % Zuwachs und überall, wo der Zuwachs über die Grenze führt.
    source: &second
      en: Linear theory of second order; derived here, and tested against closed forms and PyNite.
      de: Lineare Theorie II. Ordnung; hier hergeleitet und an geschlossenen Lösungen und PyNite geprüft.
    hint: &stiffen {en: "Deepen the section, or brace the structure sideways.", de: Querschnitt erhöhen oder das System seitlich aussteifen.}
    examples:
      - {given: &bowed {sway_II: 0.3, M_max: 1 Nm, M_II: 1.4 Nm, sigma_v: 100 MPa, sigma_II: 140 MPa, Re: 235 MPa}, expect: pass, utilisation: 0.8936}
      - {given: {<<: *bowed, sigma_II: 200 MPa}, expect: fail, utilisation: 1.277}
      - {given: {<<: *bowed, sway_II: 1.2, N_min: -5 kN}, expect: not_evaluated}

  second_order:
    title: {en: Its checks in second order, de: Seine Nachweise nach Theorie II. Ordnung}
    applies_to: [beam, body, connection, detail, rotor, transmission]
    purpose: whole
    when: u_II > 0.2 and (not given(u_shown) or u_II > 1.001 * u_shown)
    demand: u_II
    limit: 1
    note:
      en: >
        The highest of its other checks, made again with the forces in the deflected machine: those of strength and fatigue under the loads times
        the required safety, and those of deformation under the loads as they are. Only checks count that grow by 2 %, or past their limit.
      de: >
        Der höchste seiner übrigen Nachweise, wiederholt mit den Kräften am verformten System: Festigkeit und Ermüdung unter den mit der erforderlichen
        Sicherheit vervielfachten Lasten, Verformungen unter den einfachen. Es zählen Nachweise, die um 2 % oder über ihre Grenze wachsen.
    source: *second
    hint: {en: "Strengthen it, or stiffen what is compressed so that it deflects less.", de: "Das Bauteil verstärken oder die gedrückten Teile versteifen, damit sie weniger ausweichen."}
    examples:
      - {given: {u_II: 0.8, sway_II: 0}, expect: pass, utilisation: 0.8}
      - {given: {u_II: 1.2, sway_II: 0}, expect: fail, utilisation: 1.2}

  frame_sway:
    title: {en: Sway of the whole structure, de: Stabilität des Gesamtsystems}
    applies_to: [beam, body]
    purpose: whole
    when: topples > 0 or sway_unknown > 0 or (sway_shown > 0.02 and (stands_alone == 0 or sway_shown > 1.001 * u_euler))
    valid:
      - that: topples == 0
        text:
          en: Under compression it can topple in a motion that nothing holds. Add the guide or brace that keeps it upright.
          de: Unter Druck kann es in einer Bewegung umkippen, die nichts hält. Die Führung oder Strebe ergänzen, die es aufrecht hält.
      - that: sway_unknown == 0
        text:
          en: The critical load cannot be worked out. Give every beam its stiffness (E, I, and in space I_y and I_t), and hold what is free to move.
          de: Die Verzweigungslast ist nicht berechenbar. Jedem Balken seine Steifigkeit geben (E, I, im Raum auch I_y und I_t) und frei Bewegliches halten.
    demand: sway_shown
    limit: 1 / S_buckling
    collapse: 1
    safety: S_buckling
    note:
      en: >
        Linear buckling of the whole machine with its bodies and springs, within the model's own plane if it is planar. It is put down to
        the part that does most for it, and to any whose given buckling length is shorter than the eigenvalues say.
      de: >
        Lineare Verzweigung der ganzen Maschine samt Starrkörpern und Federn, im ebenen Modell in dessen Ebene. Sie wird dem Teil mit dem
        größten Anteil zugeordnet, und jedem, dessen angegebene Knicklänge kürzer ist als nach den Eigenwerten.
    source: &energy {en: "The energy criterion; derived here, and tested against closed forms.", de: Energiekriterium; hier hergeleitet und an geschlossenen Lösungen geprüft.}
    hint: {en: "Brace or guide the structure sideways, or stiffen what holds it.", de: Das System seitlich aussteifen oder führen oder seine Halterung versteifen.}
    examples:
      - {given: &upright {sway_shown: 0.2, topples: 0, sway_unknown: 0, stands_alone: 0}, expect: pass, utilisation: 0.6}
      - {given: {<<: *upright, sway_shown: 0.5}, expect: fail, utilisation: 1.5}
      - {given: {<<: *upright, topples: 1}, expect: not_evaluated}

  snap_through:
    title: {en: Snapping through, de: Durchschlagen}
    applies_to: [beam, body]
    purpose: whole
    when: snap > 0.02 or drift > 0.2
    valid:
      - that: drift <= 0.2 or snap * S_buckling > 1
        text:
          en: >
            It moves so far that its forces change by more than a fifth, and the theory holds for small displacements only.
            Make the parts meet at a steeper angle, or stiffen them.
          de: >
            Es verschiebt sich so weit, dass sich die Kräfte um mehr als ein Fünftel ändern; die Theorie gilt nur für kleine Verschiebungen.
            Die Teile steiler aufeinandertreffen lassen oder versteifen.
    demand: snap
    limit: 1 / S_buckling
    collapse: 1
    safety: S_buckling
    note:
      en: >
        A toggle or an arch flattens under its load. Each of the first three modes is followed along that path to its highest load,
        which for two bars is 2 E A (h / L)³ / (3 √3). It is listed where that lies 5 % below the load of linear buckling.
      de: >
        Ein Kniehebel oder Bogen wird unter Last flacher. Jede der ersten drei Eigenformen wird auf diesem Weg bis zur Höchstlast verfolgt,
        bei zwei Stäben 2 E A (h / L)³ / (3 √3). Aufgeführt, wo diese 5 % unter der Verzweigungslast liegt.
    source: *energy
    hint: {en: "Make the toggle or arch steeper, or stiffen its parts and what holds their ends.", de: Kniehebel oder Bogen steiler machen oder seine Teile und deren Widerlager versteifen.}
    examples:
      - {given: {snap: 0.2, drift: 0.05}, expect: pass, utilisation: 0.6}
      - {given: {snap: 0.5, drift: 0.3}, expect: fail, utilisation: 1.5}
      - {given: {snap: 0, drift: 0.9}, expect: not_evaluated}

  stable_aside:
    title: {en: Loads over those that buckle it out of the plane, de: Lasten bezogen auf die Knicklast aus der Ebene}
    applies_to: [beam, body]
    screening: true
    covers: [out_of_plane]
    let:
      r: {value: "min(lambda_aside^2, 1)", title: {en: "square of the relative slenderness, at most 1", de: "Quadrat der bezogenen Schlankheit, höchstens 1"}}
    demand: sway_aside
    limit: r * (2 - r) / (S_yield + (S_buckling - S_yield) * r)
    safety: S_buckling
    source:
      en: The eigenvalues of the model as a grid across its plane, with the rule of Euler and Johnson; derived here.
      de: Die Eigenwerte des Modells als Trägerrost quer zu seiner Ebene, mit der Regel nach Euler und Johnson; hier hergeleitet.
    hint: {en: Where it does not hold the mode is open., de: "Wo sie nicht erfüllt ist, bleibt die Versagensart offen."}
    examples:
      - {given: {sway_aside: 0.2, lambda_aside: 1.5}, expect: pass, utilisation: 0.6}
      - {given: {sway_aside: 0.3, lambda_aside: 0.5}, expect: fail, utilisation: 1.286}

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

# The types that stand directly on the engine's primitives. `results` come from the mechanics;
# `point_results` differ from place to place, and highest() and lowest() find their extremes.
format: 1
components:
  body:
    title: {en: Rigid body, de: Starrkörper}
    primitive: body
    replaceable: false
    checked: false
    results:
      F_max: {kind: force, title: {en: largest force on the part, de: größte Kraft am Bauteil}}
      F_half: {kind: force, title: {en: half the sum of the forces on the part, de: halbe Summe der Kräfte am Bauteil}}
      F_through: {kind: force, title: {en: force that the part passes on, de: vom Bauteil weitergeleitete Kraft}}
      M_max: {kind: moment, title: {en: largest moment on the part, de: größtes Moment am Bauteil}}
      sway: &sway {kind: number, title: {en: loads over those at which the whole structure sways, de: Lasten bezogen auf die Verzweigungslast des Gesamtsystems}}
      topples: &topples {kind: number, title: {en: "1 if a free motion lets it topple, else 0", de: "1, wenn es in einer freien Bewegung umkippen kann, sonst 0"}}
      sway_unknown: &unknown {kind: number, title: {en: "1 if the sway could not be worked out, else 0", de: "1, wenn das Ausweichen nicht berechenbar war, sonst 0"}}
      rpm: &rpm {kind: speed, title: {en: speed, de: Drehzahl}}
      transmission_angle: &mu {kind: angle, title: {en: transmission angle at the last point, de: Übertragungswinkel im letzten Punkt}}
    point_results: &moves
      x_pos: {kind: length, title: {en: position along x, de: Lage in x}}
      y_pos: {kind: length, title: {en: position along y, de: Lage in y}}
      vx: {kind: velocity, title: {en: velocity along x, de: Geschwindigkeit in x}}
      vy: {kind: velocity, title: {en: velocity along y, de: Geschwindigkeit in y}}
      ax: {kind: acceleration, title: {en: acceleration along x, de: Beschleunigung in x}}
      ay: {kind: acceleration, title: {en: acceleration along y, de: Beschleunigung in y}}
      ux: {kind: length, title: {en: displacement along x, de: Verschiebung in x}}
      uy: {kind: length, title: {en: displacement along y, de: Verschiebung in y}}
      uz: {kind: length, title: {en: displacement along z, de: Verschiebung in z}}
      rx: {kind: angle, title: {en: rotation about x, de: Verdrehung um x}}
      ry: {kind: angle, title: {en: rotation about y, de: Verdrehung um y}}
      rz: {kind: angle, title: {en: rotation about z, de: Verdrehung um z}}
    parameters:
      count: &count {kind: number, whole: true, at_least: 1, default: 1, title: {en: number of pieces, de: Anzahl}}
      speed: &speed {kind: speed, optional: true, title: {en: speed, de: Drehzahl}}
      least_transmission_angle: &least {kind: angle, optional: true, title: {en: least transmission angle allowed, de: kleinster zulässiger Übertragungswinkel}}
      mass: {kind: mass, optional: true, title: {en: "mass of one piece, at the first point", de: Masse je Stück im ersten Punkt}}
      material: {catalogue: materials, optional: true, size: thickness, flat: true, title: {en: material, de: Werkstoff}}
      thickness: {kind: length, optional: true, title: {en: thickness that sets the strength, de: maßgebende Erzeugnisdicke}}
    formulas:
      Re: material.Re
      Rm: material.Rm
      solid: 0
    not_checked:
      - &sway_left_out
        when: sway_unknown > 0
        text:
          en: "The stability of the structure as a whole: it is too large for that, or a stiffness is not given."
          de: "Die Stabilität des Gesamtsystems: Es ist dafür zu groß, oder eine Steifigkeit fehlt."

  beam:
    title: {en: Beam, de: Balken}
    primitive: beam
    any_section: custom
    replaceable: false
    results:
      length: {kind: length, title: {en: length of the path, de: Länge des Linienzugs}}
      sway: *sway
      topples: *topples
      sway_unknown: *unknown
      rpm: *rpm
      transmission_angle: *mu
      volume: {kind: section_modulus, title: {en: volume of one piece, de: Volumen je Stück}}
      corners: {kind: number, title: {en: number of corners, de: Anzahl der Ecken}}
      bends: {kind: number, title: {en: number of rounded corners, de: Anzahl der gerundeten Ecken}}
      strut_length: {kind: length, title: {en: length with the parts that continue it rigidly, de: Länge samt starr anschließender Teile}}
      held_ends: {kind: number, title: {en: "1 if both ends are held sideways, else 0", de: "1, wenn beide Enden seitlich gehalten sind, sonst 0"}}
    point_results:
      <<: *moves
      N: {kind: force, title: {en: normal force, de: Normalkraft}}
      V: {kind: force, title: {en: shear force, de: Querkraft}}
      M: {kind: moment, title: {en: bending moment, de: Biegemoment}}
      V_z: {kind: force, title: {en: shear force along local z, de: Querkraft in lokaler z-Richtung}}
      M_y: {kind: moment, title: {en: bending moment about local y, de: Biegemoment um die lokale y-Achse}}
      T: {kind: moment, title: {en: torque, de: Torsionsmoment}}
      y_fibre: {kind: length, title: {en: fibre above the centroid, de: Faserabstand über dem Schwerpunkt}}
      z_fibre: {kind: length, title: {en: fibre beside the centroid, de: Faserabstand neben dem Schwerpunkt}}
      d_step: {kind: length, title: {en: diameter of the step, de: Durchmesser des Absatzes}}
      s_path: {kind: length, title: {en: distance along the path, de: Lauflänge}}
      r_c: {kind: length, title: {en: "radius of the centre line: inner radius plus distance to the centroid", de: "Radius der Schwerlinie: Innenradius plus Abstand zum Schwerpunkt"}}
      r_n: {kind: length, title: {en: "radius of the neutral fibre, A / ∫ dA/r; in a rectangle h / ln(outer / inner radius)", de: "Radius der neutralen Faser, A / ∫ dA/r; im Rechteck h / ln(Außen- / Innenradius)"}}
      in_bend: {kind: number, title: {en: "1 in a bend, else 0", de: "1 im Bogen, sonst 0"}}
      k_turn: {kind: number, title: {en: "+1 in a left turn, −1 in a right turn", de: "+1 im Linksbogen, −1 im Rechtsbogen"}}
    parameters:
      material: {catalogue: materials, size: thickness, title: {en: material, de: Werkstoff}}
      count: *count
      speed: *speed
      least_transmission_angle: *least
      deflection_limit: {kind: length, optional: true, title: {en: allowed displacement, de: zulässige Verschiebung}}
      slope_limit: {kind: angle, optional: true, title: {en: allowed rotation, de: zulässige Neigung}}
      buckling_length: {kind: length, default: (2 - held_ends) * strut_length, title: {en: buckling length, de: Knicklänge}}
      tau_allowed: {kind: stress, default: Re / (sqrt(3) * S_yield), title: {en: allowed torsional stress, de: zulässige Torsionsspannung}}
      corner_radius: {kind: length, optional: true, title: {en: inner radius of the corners, de: Innenradius der Ecken}}
      shear_deformation: {options: ["false", "true"], default: "false", title: {en: shear deformation, de: Schubverformung}}
      up: {kind: number, list: true, signed: true, optional: true, title: {en: direction of the section's height, de: Richtung der Querschnittshöhe}}
    formulas:
      E: {value: material.E, title: &E {en: modulus of elasticity, de: Elastizitätsmodul}}
      G: {value: "if(given(material.G), material.G, E / 2.6)", title: {en: shear modulus, de: Schubmodul}}
      Re: {value: material.Re, title: {en: yield strength, de: Streckgrenze}}
      Rm: {value: material.Rm, title: {en: tensile strength, de: Zugfestigkeit}}
      Re_b: {value: "if(given(material.Re_b), material.Re_b, Re)", title: {en: yield strength in bending, de: Biegefließgrenze}}
      tau_B: {value: "if(given(material.tau_B), material.tau_B, 0.8 * Rm)", title: {en: shear strength, de: Scherfestigkeit}}
      rho: {value: material.rho, title: {en: density, de: Dichte}}
      mass: {value: rho * volume, title: {en: mass of one piece, de: Masse je Stück}}
      W: {value: "I / max(e_top, e_bottom)", title: {en: section modulus, de: Widerstandsmoment}}

      V_res: {value: "if(spatial, hypot(V, V_z), abs(V))", title: {en: resultant shear force, de: resultierende Querkraft}}
      M_res: {value: "if(spatial, hypot(M, M_y), abs(M))", title: {en: resultant bending moment, de: resultierendes Biegemoment}}
      sigma_N: {value: N / A, title: {en: stress from normal force, de: Spannung aus Normalkraft}}
      sigma_M:
        title: {en: stress from bending, de: Spannung aus Biegung}
        value: >
          if(given(I_yz), ((M_y * I + M * I_yz) * z_fibre - (M * I_y + M_y * I_yz) * y_fibre) / (I * I_y - I_yz^2),
          not spatial, -M * y_fibre / I,
          given(radius), M_res * y_fibre / I,
          M_y * z_fibre / I_y - M * y_fibre / I)
      sigma_x: {value: sigma_N + sigma_M, title: {en: normal stress in the fibre, de: Normalspannung in der Faser}}
      sigma_eq:
        title: {en: combined normal stress, de: zusammengesetzte Normalspannung}
        value: if(given(material.Re_b), abs(sigma_N) + abs(sigma_M) * Re / Re_b, abs(sigma_x))
      sigma_top: {value: sigma_N - M * e_top / I, title: {en: stress in the top fibre, de: Spannung in der oberen Faser}}
      sigma_bottom: {value: sigma_N + M * e_bottom / I, title: {en: stress in the bottom fibre, de: Spannung in der unteren Faser}}
      tau_V:
        title: {en: peak shear stress from shear force, de: größte Schubspannung aus Querkraft}
        value: if(spatial, hypot(V / A_v, V_z / A_vz), abs(V) / A_v)
      tau_T: {value: "if(spatial, if(T == 0, 0 MPa, abs(T) / W_t), 0 MPa)", title: {en: torsional stress, de: Torsionsspannung}}
      sigma_web:
        title: {en: normal stress where shear peaks, de: Normalspannung am Ort des größten Schubs}
        value: >
          if(given(web_share), abs(sigma_N) + web_share * abs(sigma_M),
          spatial and not given(radius),
          abs(sigma_N) + max(if(V == 0, 0 MPa, abs(M_y * z_fibre) / I_y), if(V_z == 0, 0 MPa, abs(M * y_fibre) / I)),
          abs(sigma_N))
      sigma_ve:
        title: {en: von Mises stress in the outer fibre, de: Vergleichsspannung in der Randfaser}
        value: if(spatial, sqrt(sigma_eq^2 + 3 * tau_T^2), sigma_eq)
      sigma_vw:
        title: {en: von Mises stress where shear peaks, de: Vergleichsspannung am Ort des größten Schubs}
        value: if(spatial, sqrt(sigma_web^2 + 3 * (tau_V + tau_T)^2), sqrt(sigma_web^2 + 3 * tau_V^2))
      # Signed stresses and the section's kind, for the details that check fatigue.
      sigma_Mz: {value: M / W, title: {en: bending stress about local z, de: Biegespannung um die lokale z-Achse}}
      sigma_My:
        title: {en: bending stress about local y, de: Biegespannung um die lokale y-Achse}
        value: if(not spatial, 0 MPa, given(radius), M_y / W, M_y * max(e_front, e_back) / I_y)
      tau_Tx: {value: sign(T) * tau_T, title: {en: torsional stress, de: Torsionsspannung}}
      A_web: if(given(web_share), A_v, A)
      per_d: {value: 1 / (2 * radius), title: {en: one over the diameter, de: Kehrwert des Durchmessers}}
      solid: if(given(radius), A / (pi * radius^2), 0)
      # Winkler's curved beam. What bends it out of the plane of the bend is added as in a straight one.
      r_fibre: {value: r_c - k_turn * y_fibre, title: {en: radius of the fibre, de: Radius der Faser}}
      sigma_W:
        title: {en: stress in the curved beam, de: Spannung im gekrümmten Träger}
        value: sigma_N - k_turn * M * (r_n - r_fibre) / (A * (r_c - r_n) * r_fibre)
      r_inner: r_c - if(k_turn > 0, e_top, e_bottom)
      r_outer: r_inner + e_top + e_bottom
      sigma_inner: sigma_N - k_turn * M * (r_n - r_inner) / (A * (r_c - r_n) * r_inner)
      sigma_outer: sigma_N - k_turn * M * (r_n - r_outer) / (A * (r_c - r_n) * r_outer)
      sigma_on_top: if(in_bend == 0, sigma_top, k_turn > 0, sigma_inner, sigma_outer)
      sigma_on_bottom: if(in_bend == 0, sigma_bottom, k_turn > 0, sigma_outer, sigma_inner)
      sigma_aside:
        title: {en: stress from bending out of the plane, de: Spannung aus Biegung quer zur Ebene}
        value: if(given(radius), abs(M_y) * radius / I, abs(sigma_M + M * y_fibre / I))
      sigma_curved:
        title: {en: largest stress in the bends, de: größte Spannung in den Bögen}
        value: >
          if(spatial or given(I_yz), highest_in_bends(sqrt((abs(sigma_W) + sigma_aside)^2 + 3 * tau_T^2)),
          highest_in_bends(abs(sigma_W)))

      N_max: {value: highest(N), title: {en: highest normal force, de: größte Normalkraft}}
      N_min: {value: lowest(N), title: {en: lowest normal force, de: kleinste Normalkraft}}
      V_max: {value: "highest(if(spatial, V_res, abs(V)))", title: {en: largest shear force, de: größte Querkraft}}
      M_max: {value: "highest(if(spatial, M_res, abs(M)))", title: {en: largest bending moment, de: größtes Biegemoment}}
      T_max: {value: "if(spatial, highest(abs(T)), 0 N*mm)", title: {en: largest torque, de: größtes Torsionsmoment}}
      sigma_max: {value: highest(sigma_x), title: {en: highest normal stress, de: größte Normalspannung}}
      sigma_min: {value: lowest(sigma_x), title: {en: lowest normal stress, de: kleinste Normalspannung}}
      sigma_z: {value: N_max / A, title: {en: tensile stress, de: Zugspannung}}
      sigma_d: {value: -N_min / A, title: {en: compressive stress, de: Druckspannung}}
      sigma_b: {value: highest(abs(sigma_M)), title: {en: bending stress, de: Biegespannung}}
      sigma_res: {value: highest(sigma_eq), title: {en: largest combined normal stress, de: größte zusammengesetzte Normalspannung}}
      tau_m: {value: V_max / A, title: {en: mean shear stress, de: mittlere Scherspannung}}
      tau_t: {value: "if(spatial, highest(tau_T), 0 MPa)", title: {en: largest torsional stress, de: größte Torsionsspannung}}
      sigma_v: {value: "max(highest(sigma_ve), highest(sigma_vw))", title: {en: von Mises stress, de: Vergleichsspannung}}
      deflection:
        title: {en: largest displacement, de: größte Verschiebung}
        value: highest(if(spatial, hypot(ux, uy, uz), hypot(ux, uy)))
      deflection_place:
        title: {en: distance along the path to the largest displacement, de: Lauflänge bis zur größten Verschiebung}
        value: place_of_highest(hypot(ux, uy, uz))
      I_1: {value: "if(given(I_yz), (I + I_y) / 2 + hypot((I - I_y) / 2, I_yz), max(I, I_y))", title: {en: larger principal moment, de: größtes Hauptflächenmoment}}
      I_2:
        title: {en: least second moment of area, de: kleinstes Flächenmoment}
        value: >
          if(given(I_yz), (I + I_y) / 2 - hypot((I - I_y) / 2, I_yz),
          given(radius) or not (given(I_y) or spatial), I, min(I, I_y))
      F_E:
        title: {en: Euler load in the plane of bending, de: Euler-Last in der Biegeebene}
        value: pi^2 * E * lowest(if(spatial or given(I_yz), I_2, I)) / buckling_length^2
      slope:
        title: {en: largest rotation, de: größte Neigung}
        value: highest(if(spatial, hypot(rx, ry, rz), abs(rz)))
    not_checked:
      - *sway_left_out
      - when: N_min < 0
        text:
          en: Deflection that grows under compression, crooked members, and a flat toggle's snapping through.
          de: Die Zunahme der Verformung unter Druck, Vorkrümmungen und das Durchschlagen flacher Kniehebel.
      - when: corners > bends
        text: {en: Stress peaks in corners without a radius., de: Spannungsspitzen in Ecken ohne Radius.}
      - when: not (given(I_y) or spatial) and N_min < 0
        text: {en: "Buckling out of the plane: I_y is not given.", de: "Knicken aus der Ebene: I_y ist nicht angegeben."}
      - when: not given(deflection_limit)
        text: {en: "Deflection: no limit is given.", de: "Durchbiegung: Es ist kein Grenzwert angegeben."}
      - text:
          en: Stress peaks at holes, notches and points of load, and lateral-torsional buckling.
          de: Spannungsspitzen an Bohrungen, Kerben und Lasteinleitungen sowie Biegedrillknicken.

  bar:
    title: {en: Bar, de: Stab}
    extends: beam
    valid:
      - that: M_max <= 1e-6 * max(N_max, -N_min) * length
        text: {en: A bar carries no bending; make it a beam., de: Ein Stab trägt keine Biegung; als Balken (beam) modellieren.}

  tube:
    title: {en: Tube, de: Rohr}
    extends: beam
    section: {shape: tube, D: D, d: D - 2 * wall}
    parameters:
      wall: {kind: length, at_most: D / 2, title: {en: wall thickness, de: Wanddicke}}

  stepped_shaft:
    title: {en: Stepped shaft, de: Abgesetzte Welle}
    extends: beam
    section: {shape: circle, d: d_step}
    parameters:
      diameters: {kind: length, list: true, title: {en: diameter of a segment, de: Durchmesser eines Abschnitts}}
    formulas:
      thickness: max(diameters)
      sigma_z: {value: highest(sigma_N), title: {en: tensile stress, de: Zugspannung}}
      sigma_d: {value: -lowest(sigma_N), title: {en: compressive stress, de: Druckspannung}}
      tau_m: {value: highest(V_res / A), title: {en: mean shear stress, de: mittlere Scherspannung}}

  connection:
    title: {en: Connection, de: Verbindung}
    primitive: joint
    replaceable: false
    abstract: true
    results:
      Fx: {kind: force, title: {en: force along x, de: Kraft in x}}
      Fy: {kind: force, title: {en: force along y, de: Kraft in y}}
      Fz: {kind: force, title: {en: force along z, de: Kraft in z}}
      Mx: {kind: moment, title: {en: moment about x, de: Moment um x}}
      My: {kind: moment, title: {en: moment about y, de: Moment um y}}
      Mz: {kind: moment, title: {en: moment about z, de: Moment um z}}
      Fu: {kind: force, title: {en: force along the joint's own x, de: Kraft in eigener x-Richtung}}
      Fv: {kind: force, title: {en: force along the joint's own y, de: Kraft in eigener y-Richtung}}
      Fw: {kind: force, title: {en: force along the joint's own z, de: Kraft in eigener z-Richtung}}
      Mu: {kind: moment, title: {en: moment about the joint's own x, de: Moment um die eigene x-Achse}}
      Mv: {kind: moment, title: {en: moment about the joint's own y, de: Moment um die eigene y-Achse}}
      Mw: {kind: moment, title: {en: moment about the joint's own z, de: Moment um die eigene z-Achse}}
      F_max: {kind: force, title: {en: joint force, de: Gelenkkraft}}
      M_max: {kind: moment, title: {en: joint moment, de: Anschlussmoment}}
      slid: {kind: length, title: {en: distance slid along the joint's own x, de: Weg in eigener x-Richtung}}
      v_slide: {kind: velocity, title: {en: sliding speed, de: Gleitgeschwindigkeit}}
      a_slide: {kind: acceleration, title: {en: sliding acceleration, de: Gleitbeschleunigung}}
      bottom_angle: {kind: angle, title: {en: driving angle at bottom dead centre, de: Antriebswinkel im unteren Totpunkt}}
      top_angle: {kind: angle, title: {en: driving angle at top dead centre, de: Antriebswinkel im oberen Totpunkt}}
      steady_from: {kind: angle, title: {en: start of the near-constant speed, de: Beginn der nahezu konstanten Geschwindigkeit}}
      steady_to: {kind: angle, title: {en: end of the near-constant speed, de: Ende der nahezu konstanten Geschwindigkeit}}
      jammed: {kind: number, title: {en: "1 if it is jammed, else 0", de: "1, wenn es klemmt, sonst 0"}}
      Rm_joined: {kind: stress, title: {en: tensile strength of the weakest joined part, de: Zugfestigkeit des schwächsten verbundenen Teils}}
      rpm_joined: {kind: speed, title: {en: speed of the parts against each other, de: Drehzahl der Teile gegeneinander}}
      T_drive: {kind: moment, title: {en: torque that drives a joined part, de: Antriebsmoment}}
      turns: {kind: number, title: {en: "1 if a joined part has a speed and there is no mechanism, else 0", de: "1, wenn ein verbundenes Teil eine Drehzahl hat und kein Mechanismus vorliegt, sonst 0"}}
      askew: {kind: number, title: {en: "1 if its own x is not the axis of what it joins, else 0", de: "1, wenn die eigene x-Achse nicht die Achse des Verbundenen ist, sonst 0"}}
      known_parts: {kind: number, title: {en: joined parts with a material, de: verbundene Teile mit Werkstoff}}
      bare_parts: {kind: number, title: {en: joined parts without a material, de: verbundene Teile ohne Werkstoff}}
    parameters:
      count: *count
      angle: {kind: angle, signed: true, optional: true, title: {en: turn of the joint's axes about z, de: Drehung der Achsen um z}}
      axis: {kind: number, list: true, signed: true, optional: true, title: {en: direction of the joint's own x, de: Richtung der eigenen x-Achse}}
      speed_tolerance: {kind: number, default: 0.02, title: {en: spread that counts as constant speed, de: als konstant geltende Schwankung}}
    formulas:
      stroke: {value: stroke_max(slid) - stroke_min(slid), title: {en: stroke, de: Hub}}
      F: {value: "if(spatial, hypot(Fx, Fy, Fz), hypot(Fx, Fy))", title: {en: force on the first part, de: Kraft auf das erste Teil}}

  joint:
    title: {en: Joint, de: Bindung}
    extends: connection
    replaceable: false
    checked: false
    parameters:
      k_x: &spring {kind: line_load, optional: true, title: {en: spring rate of one piece, de: Federsteifigkeit je Stück}}
      k_y: *spring
      k_z: *spring
      k_rx: &twist {kind: rotary_stiffness, optional: true, title: {en: rotary spring rate of one piece, de: Drehfedersteifigkeit je Stück}}
      k_ry: *twist
      k_rz: *twist
      move_x: &shift {kind: length, signed: true, optional: true, title: {en: imposed shift, de: Stützenverschiebung}}
      move_y: *shift
      move_z: *shift
      move_rx: &turn {kind: angle, signed: true, optional: true, title: {en: imposed rotation, de: Stützenverdrehung}}
      move_ry: *turn
      move_rz: *turn

  hinge:
    title: {en: Hinge, de: Gelenk}
    extends: joint
    behaviour: hinge
    replaceable: false
    holds: [x, y, z]
    checked: false

  weld:
    title: {en: Rigid joint, de: Starre Verbindung}
    extends: joint
    replaceable: false
    holds: [x, y, z, rx, ry, rz]
    checked: false

# Threaded parts without preload.
format: 1
components:
  threaded_rod:
    title: {en: Threaded rod, de: Gewindestange}
    extends: beam
    section: {shape: circle, d: thread.d_s}
    parameters:
      thread: {catalogue: threads, title: {en: thread, de: Gewinde}}
    formulas:
      thickness: thread.d
    not_checked:
      - &stripping {text: {en: Preload and stripping of the thread., de: Vorspannung und Abstreifen des Gewindes.}}

  threaded_column:
    title: {en: Threaded column, de: Säule mit Gewinde}
    extends: threaded_rod
    source:
      en: The thread's stress section is taken over the whole length, for stiffness too.
      de: Der Spannungsquerschnitt des Gewindes gilt über die ganze Länge, auch für die Steifigkeit.

  tipping_screws:
    title: {en: Screws about a tipping edge, de: Schrauben um eine Kippkante}
    extends: weld
    two_parts: true
    source:
      en: The first part is rigid and tips about the joint's point, so each screw's force goes with its distance.
      de: Das erste Teil ist starr und kippt um den Anschlusspunkt; jede Schraubenkraft wächst mit ihrem Abstand.
    parameters:
      distances: {kind: length, list: true, signed: true, title: {en: distance from the edge, de: Abstand von der Kippkante}}
      thread: {catalogue: threads, title: {en: thread, de: Gewinde}}
      material: {catalogue: materials, size: thread.d, title: {en: property class, de: Festigkeitsklasse}}
    formulas:
      Re: {value: material.Re, title: {en: yield strength, de: Streckgrenze}}
      Rm: {value: material.Rm, title: {en: tensile strength, de: Zugfestigkeit}}
      tau_B: {value: "if(given(material.tau_B), material.tau_B, 0.8 * Rm)", title: {en: shear strength, de: Scherfestigkeit}}
      F_screw: {value: -Mw * distances / (count * sum(distances^2)), title: {en: force in the screw, de: Schraubenkraft}}
      N_max: {value: max(F_screw), title: {en: highest screw force, de: größte Schraubenkraft}}
      sigma_z: {value: N_max / thread.A_s, title: {en: tensile stress, de: Zugspannung}}
      tau_m: {value: abs(Fu) / (count * length_of(distances) * thread.A_s), title: {en: mean shear stress, de: mittlere Scherspannung}}
      tau_t: 0 MPa
      sigma_v: {value: sqrt(sigma_z^2 + 3 * tau_m^2), title: {en: von Mises stress, de: Vergleichsspannung}}
    valid:
      - that: F_screw >= 0
        text: {en: The moment must lift the part off its screws' side of the edge., de: Das Moment muss das Teil auf der Schraubenseite abheben.}
      - that: count * sum(F_screw) + Fv >= 0
        text: {en: The edge must press on its base; here the part lifts off whole., de: Die Kippkante muss anliegen; hier hebt das ganze Teil ab.}
      - that: Fw == 0 and Mu == 0 and Mv == 0
        text: {en: The load must lie in the plane of the screws., de: Die Last muss in der Ebene der Schrauben liegen.}
    not_checked:
      - *stripping
      - text: {en: Pressure along the tipping edge., de: Pressung an der Kippkante.}

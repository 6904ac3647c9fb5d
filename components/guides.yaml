# Joints that slide along their own x, or that only push.
format: 1
components:
  slide:
    title: {en: Sliding joint, de: Gleitstelle}
    extends: joint
    behaviour: slide
    checked: false
    two_parts: true
    parameters:
      mu: {kind: number, at_least: 0, optional: true, title: {en: coefficient of friction, de: Reibungszahl}}
      moving: {options: [forward, backward], optional: true, title: {en: slides along its own x, de: gleitet in eigener x-Richtung}}
      length: {kind: length, optional: true, title: {en: distance between the edges that bear, de: Abstand der tragenden Kanten}}
      stroke_needed: {kind: length, optional: true, title: {en: stroke needed, de: erforderlicher Hub}}
    formulas:
      F_normal: {value: "if(spatial, hypot(Fv, Fw), abs(Fv))", title: {en: force across the guide, de: Normalkraft der Führung}}

  guide:
    title: {en: Guide, de: Führung}
    extends: slide
    behaviour: guide
    holds: [y, z, rx, ry, rz]
    checked: false
    not_checked:
      - text: {en: Pressure and wear on the faces of a guide., de: Pressung und Verschleiß der Führungsflächen.}

  contact:
    title: {en: Contact that only pushes, de: Druckkontakt}
    extends: slide
    holds: [y]
    not_checked:
      - text: {en: Hertzian pressure in a contact., de: Hertzsche Pressung im Kontakt.}

  plain_bearing:
    title: {en: Plain bearing, de: Gleitlager}
    extends: slide
    parameters:
      d: {kind: length, title: {en: diameter, de: Durchmesser}}
      width: {kind: length, title: {en: width, de: Breite}}
      p_allowed: {kind: stress, title: {en: allowed pressure, de: zulässige Flächenpressung}}
    formulas:
      p: {value: F_max / (count * d * width), title: {en: mean pressure, de: mittlere Flächenpressung}}
    valid:
      - that: M_max == 0
        text: {en: A single plain bearing carries no moment; use two., de: Ein einzelnes Gleitlager trägt kein Moment; zwei verwenden.}
    not_checked:
      - text: {en: Heat and wear in a plain bearing., de: Erwärmung und Verschleiß im Gleitlager.}

  journal:
    title: {en: Journal of a shaft across the plane, de: Zapfen einer Welle quer zur Ebene}
    extends: plain_bearing
    holds: [x, y]
    source:
      en: Each of the journals takes an equal share of the bearing force on its arm, and all of the drive's torque.
      de: Jeder Zapfen trägt den gleichen Anteil der Lagerkraft an seinem Hebelarm und das ganze Antriebsmoment.
    parameters:
      arm: {kind: length, default: width / 2, title: {en: from the middle of the bearing to the fillet, de: Lagermitte bis zur Hohlkehle}}
      material: {catalogue: materials, size: thickness, title: {en: material of the shaft, de: Werkstoff der Welle}}
      thickness: {kind: length, default: d, title: {en: largest diameter of the shaft, de: größter Wellendurchmesser}}
    formulas:
      Re: {value: material.Re, title: {en: yield strength, de: Streckgrenze}}
      N: 0 N
      M: -Fv * arm / count
      M_y: Fu * arm / count
      M_res: {value: F_max * arm / count, title: {en: bending moment at the fillet, de: Biegemoment an der Hohlkehle}}
      T: {value: T_drive, title: {en: torque, de: Torsionsmoment}}
      per_d: 1 / d
      solid: 1
      tau_m: {value: F_max / (count * pi * d^2 / 4), title: {en: mean shear stress, de: mittlere Scherspannung}}
      tau_t: {value: abs(T) / (pi * d^3 / 16), title: {en: torsional stress, de: Torsionsspannung}}
      sigma_v: {value: sqrt((M_res / (pi * d^3 / 32))^2 + 3 * (tau_t + tau_m)^2), title: {en: von Mises stress, de: Vergleichsspannung}}
    valid:
      - {that: not spatial, text: {en: In a spatial model make the shaft a beam., de: Im räumlichen Modell die Welle als Balken modellieren.}}

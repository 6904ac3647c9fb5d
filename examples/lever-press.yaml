format: 2
title: {en: Lever press, de: Hebelpresse}
description:
  en: A threaded rod pulls the fork down. Two arc pieces carry the force round to the pressure bolt.
  de: Eine Gewindestange zieht die Gabel nach unten. Zwei Bogenstücke leiten die Kraft in den Druckbolzen.
source:
  en: The project "Hebelpresse" of a German textbook on FEM with SolidWorks, tasks 1 to 8.
  de: Projekt „Hebelpresse“ eines Lehrbuchs zur FEM mit SolidWorks, Aufgaben 1 bis 8.

parameters:
  F: {value: 200 N, title: {en: pull of the threaded rod, de: Zugkraft der Gewindestange}}
  l_rod: {value: 198.75 mm, title: {en: pivot to threaded rod, de: Drehpunkt bis Gewindestange}}
  l_link: {value: 58 mm, title: {en: pivot to pin 11, de: Drehpunkt bis Stift 11}}
  arc_b: {value: 15 mm, title: {en: thickness b of an arc piece, de: Dicke b eines Bogenstücks}}
  arc_h: {value: 20 mm, title: {en: height h of its section, de: Höhe h seines Querschnitts}}
  arc_offset: {value: 60 mm, title: {en: pins to the centre line of the back, de: Bolzenachse bis Rückenmitte}}
  pin_d: {value: 8 mm, title: {en: diameter of pin 21, de: Durchmesser von Bolzen 21}}
  pin_distance: {value: 110 mm, assumed: true, title: {en: pin 11 to pin 21, de: Stift 11 bis Bolzen 21}}
  arc_radius: {value: 10 mm, assumed: true, title: {en: inner radius of the corners, de: Innenradius der Ecken}}
  bolt_l: {value: 50 mm, assumed: true, title: {en: length of the pressure bolt, de: Länge des Druckbolzens}}
  rod_l: {value: 60 mm, assumed: true, title: {en: free length of the threaded rod, de: freie Länge der Gewindestange}}

load_cases:
  min: {F: 200 N}
  max: {F: 800 N}

safety:
  yield: {value: 1.2, assumed: true}
  fracture: {value: 2, assumed: true}

materials:
  # The source takes 235 MPa at every thickness.
  S235_source: {base: S235, Re: 235 MPa, Rm: 360 MPa}

points:
  P10: [0 mm, 0 mm]
  P11: [l_link, 0 mm]
  R: [l_rod, 0 mm]
  C1: [l_link + arc_offset, 0 mm]
  back: [l_link + arc_offset, pin_distance / 2]
  C2: [l_link + arc_offset, pin_distance]
  P21: [l_link, pin_distance]
  G: [l_link, pin_distance - bolt_l / 2]
  tip: [l_link, pin_distance - bolt_l]
  nut: [l_rod, -rod_l]
  edge: [l_rod - 92.5 mm, -rod_l]

parts:
  rod:
    title: {en: Threaded rod 7, de: Gewindestange 7}
    type: threaded_rod
    path: [R, nut]
    thread: M5
    material: 8.8
  fork:
    title: {en: Fork 4, de: Gabel 4}
    type: beam
    path: [P10, P11, R]
    count: 2
    material: S235_source
    section: {shape: custom, A: {value: 150 mm^2, assumed: true}, I: 5337.6 mm^4, e_top: 10.3 mm, e_bottom: 7.7 mm}
  arc:
    title: {en: Arc pieces 5, de: Bogenstücke 5}
    type: beam
    path: [P11, C1, back, C2, P21]
    count: 2
    material: S235_source
    section: {shape: rectangle, b: arc_b, h: arc_h}
    corner_radius: arc_radius
  bolt:
    title: {en: Pressure bolt 3, de: Druckbolzen 3}
    type: beam
    path: [P21, G, tip]
    material: S235_source
    section: {shape: tube, D: 12 mm, d: 6.8 mm}
  sensor9:
    title: {en: Sensor 9, de: Kraftsensor 9}
    type: rated_part
    points: [edge, nut]
    rating: 1 kN
    rated_moment: {value: 1 kN * 92.5 mm, assumed: true}

joints:
  rod_eye:
    title: {en: Rod end, de: Gelenkkopf}
    type: rated_joint
    holds: [x, y]
    at: R
    between: [rod, fork]
    rating: {value: 2 kN, assumed: true}
  rod_guide: {type: joint, holds: [x], at: nut, between: [rod, sensor9]}
  pin10:
    title: {en: Pivot pin 10, de: Lagerbolzen 10}
    type: cantilever_pin
    at: P10
    between: [fork, ground]
    d: 10 mm
    ends: 2
    l: 24.5 mm
    s: 20 mm
    t_eye: {value: 10 mm, assumed: true}
    material: 38Cr2
    seat_material: S235_source
  pin11:
    title: {en: Plug pins 11, de: Steckstifte 11}
    type: plug_pin
    at: P11
    between: [fork, arc]
    count: 2
    d: 8 mm
    l: arc_b / 2
    s: 15 mm
    t_eye: arc_b
    material: 38Cr2
  pin21:
    title: {en: Clevis pin 21, de: Gelenkbolzen 21}
    type: clevis_pin
    at: P21
    between: [bolt, arc]
    d: pin_d
    t_rod: 20 mm
    t_fork: arc_b
    gap: 2 mm
    deflection_limit: (20 mm + 2 * 2 mm + arc_b) / 3000   # of the span between the arcs' centres
    material: 38Cr2
  bolt_guide: {type: joint, holds: [x, rz], at: G, between: [bolt, ground]}
  sensor8:
    title: {en: Sensor 8, de: Kraftsensor 8}
    type: rated_joint
    holds: [y]
    at: tip
    between: [bolt, ground]
    rating: 5 kN
  screws:
    title: {en: Screws 18, de: Schrauben 18}
    type: tipping_screws
    at: edge
    between: [sensor9, ground]
    ahead: sensor9
    distances: [7.5 mm, 20 mm]
    thread: {value: M6, assumed: true}
    material: {value: 8.8, assumed: true}

details:
  bolt_head: {title: {en: Head of the pressure bolt, de: Kopf des Druckbolzens}, type: boss, on: bolt, at: P21, D: {value: pin_d + 12 mm, assumed: true}, t: 20 mm}
  gauge_inner: {title: {en: Inside of the back, de: Rücken innen}, type: gauge, on: arc, at: back, side: top}
  gauge_outer: {title: {en: Outside of the back, de: Rücken außen}, type: gauge, on: arc, at: back, side: bottom}

loads:
  # The nut pulls the rod down and bears on sensor 9 from below.
  pull: {part: rod, at: nut, force: [0 N, -F], against: sensor9}

outputs:
  bolt_force: sensor8.F
  bolt_stress: abs(bolt.sigma_min)
  bolt_safety: bolt.Re / bolt_stress
  pin21_moment: pin21.M_b
  pin21_bending: pin21.sigma_b
  pin21_safety: pin21.Re / pin21.sigma_b
  pin21_shear: pin21.tau_m
  pin21_shear_safety: pin21.tau_B / pin21.tau_m
  pin21_pressure_bolt: pin21.p_rod
  pin21_pressure_arc: pin21.p_fork
  pin21_deflection: pin21.deflection
  arc_tension: arc.sigma_N(back)
  arc_bending: abs(arc.sigma_M(back))
  arc_inner: arc.sigma_top(back)
  arc_outer: arc.sigma_bottom(back)
  pin11_bending: pin11.sigma_b
  pin11_shear: pin11.tau_m
  pin11_pressure: pin11.p_seat
  pin11_von_mises: pin11.sigma_v
  pin10_bending: pin10.sigma_b
  pin10_shear: pin10.tau_m
  pin10_pressure: pin10.p_seat
  pin10_von_mises: pin10.sigma_v
  fork_top: fork.sigma_top(P11)
  fork_bottom: fork.sigma_bottom(P11)
  screw_near: screws.F_screw_1
  screw_far: screws.F_screw_2

# The source's FE results. They hold for its own sizes, and it states no tolerance. Its gauge readings are not known.
comparisons:
  fe_inner: &source
    title: {en: "Arc, inside", de: Bogenstück innen}
    of: gauge_inner
    simulated: 21.7 MPa
    case: min
    when: >
      F == 200 N and l_rod == 198.75 mm and l_link == 58 mm and pin_d == 8 mm
      and arc_b == 15 mm and arc_h == 20 mm and arc_offset == 60 mm
  fe_outer: {<<: *source, title: {en: "Arc, outside", de: Bogenstück außen}, of: gauge_outer, simulated: -19.4 MPa}
  fe_corner: {<<: *source, title: {en: "Arc, corners (radius assumed)", de: "Bogenstück, Ecken (Radius angenommen)"}, of: arc.sigma_curved, peak_of: arc, simulated: 30.7 MPa}
  fe_bolt: {<<: *source, title: {en: Pressure bolt, de: Druckbolzen}, of: bolt_stress, simulated: 8.9 MPa}
  fe_pin21: {<<: *source, title: {en: Pin 21, de: Bolzen 21}, of: pin21_bending, simulated: 99 MPa}
  fe_bolt_force: {<<: *source, title: {en: "Assembly: bolt force", de: "Baugruppe: Bolzenkraft"}, of: bolt_force, simulated: 668 N}
  fe_arc: {<<: *source, title: {en: "Assembly: arc", de: "Baugruppe: Bogenstück"}, of: arc_inner, simulated: 21.1 MPa}
  fe_pivot: {<<: *source, title: {en: "Assembly: pivot, one side", de: "Baugruppe: Lager je Seite"}, of: pin10.V_b, simulated: 233.5 N}

sizing:
  direct_link:
    title:
      en: "Task 7: how thin can a straight link be, at the stress of the arc piece?"
      de: "Aufgabe 7: Wie dünn darf eine gerade Lasche bei der Spannung des Bogenstücks sein?"
    vary: arc_b
    range: [0.1 mm, 30 mm]
    set: {arc_offset: 0 mm}
    case: min
    until: arc_inner <= 21.7 MPa

waivers:
  - check: pin21.deflection
    up_to: 5.5
    reason:
      en: The source finds the same excess and accepts it. The pin stays elastic and bends by less than 0.1 mm.
      de: Die Quelle findet dieselbe Überschreitung und lässt sie zu. Der Bolzen bleibt elastisch und biegt sich um weniger als 0,1 mm.

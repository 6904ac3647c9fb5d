format: 2
title: {en: Keyed shaft, de: Welle mit Passfeder}
description:
  en: A shaft with one parallel key, in rotating bending with steady torque. All figures are made up for this example.
  de: Eine Welle mit einer Passfeder unter Umlaufbiegung und ruhendem Drehmoment. Alle Zahlen sind für dieses Beispiel gewählt.

parameters:
  d: {value: 50 mm, title: {en: diameter, de: Durchmesser}}
  M_a: {value: 900 Nm, title: {en: bending moment at the keyway, de: Biegemoment an der Nut}}
  M_peak: {value: 1800 Nm, title: {en: its peak, de: sein Spitzenwert}}
  T_m: {value: 500 Nm, title: {en: torque at the keyway, de: Drehmoment an der Nut}}
  T_peak: {value: 1000 Nm, title: {en: its peak, de: sein Spitzenwert}}

load_cases:
  default: {M: M_a, T: T_m}
  peak: {M: M_peak, T: T_peak}

duty: {between: [default], application_factor: 1}

points:
  A: [0 mm, 0 mm, 0 mm]
  K: [4 * d, 0 mm, 0 mm]
  end: [6 * d, 0 mm, 0 mm]

parts:
  shaft: {title: {en: Shaft, de: Welle}, type: beam, path: [A, K, end], material: 42CrMo4, section: {shape: circle, d: d}}

joints:
  rest: {title: {en: The rest of the machine, de: Die übrige Maschine}, type: weld, at: A, between: [shaft, ground]}

details:
  keyway: {title: {en: Keyway, de: Passfedernut}, type: keyway, on: shaft, at: K, overload: constant_mean}

loads:
  given: {title: {en: Loads at the keyway, de: Lasten an der Nut}, part: shaft, at: end, moment: [T, 0, M]}

excluded:
  - of: rest
    reason:
      en: The model is cut off here. The shaft runs on, and its bearings belong to the rest of the machine.
      de: Hier ist das Modell freigeschnitten. Die Welle läuft weiter; ihre Lager gehören zur übrigen Maschine.

outputs:
  S_fatigue: 1 / keyway.u_fatigue
  S_static: 1 / cases_max(keyway.u_static)

sizing:
  d: {vary: d, range: [10 mm, 200 mm], choose: bar_diameters}

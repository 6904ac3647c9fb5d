# What earlier versions got wrong. A result may differ from a release's only through an entry here.
# Entries are numbered in order and only ever added; engine/certificates/errata.py describes the keys.
- number: 1
  corrected_in: 0.2.0
  wrong:
    en: "'verify' and 'sign' accepted a certificate whose text was covered, cropped or invisible, and one whose design fails under the shipped rules."
    de: "„verify“ und „sign“ nahmen eine Bescheinigung an, deren Text verdeckt, abgeschnitten oder unsichtbar war, und eine, deren Konstruktion mit den mitgelieferten Regeln nicht besteht."
  touches:
    en: Certificates from others that you verified or signed with 0.1.0. No result changes.
    de: Fremde Bescheinigungen, die Sie mit 0.1.0 geprüft oder signiert haben. Kein Ergebnis ändert sich.
  remedy:
    en: Verify them again.
    de: Prüfen Sie sie erneut.
- number: 2
  corrected_in: 0.2.0
  wrong:
    en: "'verify' trusted a self-signed key that had expired, and 'sign' used keys that had expired or were not meant for signing documents."
    de: "„verify“ vertraute einem abgelaufenen selbstsignierten Schlüssel, und „sign“ verwendete Schlüssel, die abgelaufen oder nicht zum Signieren von Dokumenten bestimmt waren."
  touches:
    en: Certificates that were signed with such a key. No result changes.
    de: Bescheinigungen, die mit einem solchen Schlüssel signiert wurden. Kein Ergebnis ändert sich.
  remedy:
    en: Verify them again with --trust. Where a key is named, issue the certificate anew and sign it with a valid one.
    de: Prüfen Sie sie erneut mit --trust. Wird ein Schlüssel genannt, die Bescheinigung neu ausstellen und mit einem gültigen signieren.
- number: 3
  corrected_in: 0.2.0
  wrong:
    en: A certificate's page did not show altered materials, own types or a part's own safety factors, although these can turn a failure into a pass.
    de: Die Seite einer Bescheinigung zeigte geänderte Werkstoffe, eigene Typen und eigene Sicherheitsbeiwerte eines Bauteils nicht, obwohl diese ein Versagen in ein Bestehen wenden können.
  touches:
    en: Certificates of 0.1.0 whose models have any of these. No result changes.
    de: Bescheinigungen von 0.1.0, deren Modelle so etwas enthalten. Kein Ergebnis ändert sich.
  remedy:
    en: "'verify' lists them. Read the list before you rely on the certificate."
    de: "„verify“ zählt sie auf. Lesen Sie die Liste, bevor Sie sich auf die Bescheinigung verlassen."
- number: 4
  corrected_in: 0.2.0
  wrong:
    en: >-
      A name in an own type or section could stand in for one of presscheck's. A parameter called 'radius' made a flat bar
      count as round, so that it passed buckling at 0.38 where it fails at 6.95. Friction given by a formula 'mu' was ignored.
    de: >-
      Ein Name in einem eigenen Typ oder Querschnitt konnte an die Stelle eines Namens von presscheck treten. Ein Parameter „radius“ ließ einen Flachstab
      als rund gelten, sodass er den Knicknachweis mit 0,38 bestand, den er mit 6,95 verfehlt. Reibung aus einer Formel „mu“ blieb unbeachtet.
  touches:
    en: >-
      Models whose own types or sections use a name such as 'radius', 'A', 'I_y', 'Re', 'K_A', 'S_yield', 'r_out', 'design_torque' or 'mu',
      and details on components of an own type.
    de: >-
      Modelle, deren eigene Typen oder Querschnitte einen Namen wie „radius“, „A“, „I_y“, „Re“, „K_A“, „S_yield“, „r_out“, „design_torque“ oder „mu“ verwenden,
      und Details auf Bauteilen eines eigenen Typs.
  remedy:
    en: >-
      Check the model again. Where a type's name is meant to reach the mechanics, the shipped formulas or a detail, say so with
      'behaviour' or 'provides', as the manual's page on rules shows.
    de: >-
      Das Modell erneut prüfen. Soll ein Name eines Typs die Mechanik, die mitgelieferten Formeln oder ein Detail erreichen, das mit
      „behaviour“ oder „provides“ angeben, wie es die Seite über Regeln im Handbuch zeigt.
  models:
    - {shadows: true}
    - {types: [transmission], own_names: [r_out, design_torque]}
    - {types: [connection], own_names: [mu, k_x, k_y, k_z, k_rx, k_ry, k_rz, move_x, move_y, move_z, move_rx, move_ry, move_rz]}
    - {has_details: true, own_names: [d, b, h, A, I, N, M, M_y, M_res, T, Re, Rm, tau_B, per_d, solid, material, thickness]}
  changes: [everything]
- number: 5
  corrected_in: 0.2.0
  wrong:
    en: >-
      A peak between two steps of a motion was missed, so that a short load could pass with no torque at all where it needs 7292 Nm.
      'stroke_mean' was some per cent off under a short load.
    de: >-
      Eine Spitze zwischen zwei Schritten einer Bewegung wurde übersehen, sodass eine kurze Last ganz ohne Moment bestehen konnte, wo sie 7292 Nm braucht.
      „stroke_mean“ wich bei kurzer Last um einige Prozent ab.
  touches:
    en: Models with 'motion'. With the default steps and no short load, only the last digits change.
    de: Modelle mit „motion“. Mit den voreingestellten Schritten und ohne kurze Last ändern sich nur die letzten Stellen.
  remedy:
    en: Check the model again.
    de: Das Modell erneut prüfen.
  models:
    - {moves: true}
  changes: [everything]
- number: 6
  corrected_in: 0.2.0
  wrong:
    en: >-
      A loss could count as a gain. With motion, the sign of a clutch's 'design_torque' turned the efficiencies before it round.
      Without motion, a design torque or the loss of a transmission through which power flows back could relieve the drive.
    de: >-
      Ein Verlust konnte als Gewinn zählen. Mit Bewegung kehrte das Vorzeichen von „design_torque“ einer Kupplung die Wirkungsgrade davor um.
      Ohne Bewegung konnte ein Auslegungsmoment oder der Verlust eines Getriebes, durch das die Leistung rückwärts fließt, den Antrieb entlasten.
  touches:
    en: Models with 'motion' and a clutch, and those in which the check 'power_flow' is now open.
    de: Modelle mit „motion“ und einer Kupplung sowie solche, in denen der Nachweis „power_flow“ jetzt offen ist.
  remedy:
    en: Check the model again. Where 'power_flow' is open, put the driving part first or correct the sign.
    de: Das Modell erneut prüfen. Ist „power_flow“ offen, das treibende Teil zuerst nennen oder das Vorzeichen berichtigen.
  models:
    - {moves: true, types: [clutch]}
    - {train_gaps: [power_flow]}
  changes: [everything]
- number: 7
  corrected_in: 0.2.0
  wrong:
    en: A wheel that is welded to the ground was given a speed, a planet that of a wheel on a fixed centre, and ratios could contradict each other.
    de: Ein mit dem Boden verschweißtes Rad erhielt eine Drehzahl, ein Planet die eines Rads mit fester Achse, und Übersetzungen konnten einander widersprechen.
  touches:
    en: Models without 'motion' in which the check 'speeds' is now open.
    de: Modelle ohne „motion“, in denen der Nachweis „speeds“ jetzt offen ist.
  remedy:
    en: Hold each wheel in bearings, and enter a planetary gear as one transmission with its overall ratio.
    de: Jedes Rad lagern und ein Umlaufgetriebe als ein Getriebe mit seiner Gesamtübersetzung angeben.
  models:
    - {train_gaps: [speeds]}
  changes: [everything]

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

# Printed on certificates, which carry these words with them.
title: {en: "Certificate of calculation", de: "Berechnungsbescheinigung"}
number: {en: "Drawing number", de: "Zeichnungsnummer"}
revision: {en: "Revision", de: "Änderungsstand"}
date: {en: "Date", de: "Datum"}
model: {en: "Model", de: "Modell"}
program: {en: "Program", de: "Programm"}
statement:
  en: "This records a calculation of the attached model, for the loads and by the rules named here. It is no declaration of conformity, and says nothing about the machine as built."
  de: "Diese Bescheinigung dokumentiert eine Berechnung des angehängten Modells für die hier genannten Lasten und Regeln. Sie ist keine Konformitätserklärung und sagt nichts über die gebaute Maschine."
coverage:
  en: "{checked} of {loaded} loaded components checked"
  de: "{checked} von {loaded} belasteten Komponenten nachgewiesen"
excluded_count: {en: "{count} excluded", de: "{count} ausgenommen"}
open_count: {en: "{count} open", de: "{count} offen"}
open_means:
  en: "The verdict says nothing of what is open."
  de: "Über das Offene sagt das Ergebnis nichts."
open: {en: "What is open", de: "Was offen ist"}
more_open:
  en: "{count} more open items are in the attachment result.json."
  de: "{count} weitere offene Punkte stehen im Anhang result.json."
excluded: {en: "What is excluded", de: "Was ausgenommen ist"}
measured_curve: {en: "Measured curve", de: "Messkurve"}
curve_peak: {en: "acting with a peak of", de: "wirkt mit dem Höchstwert"}
rated_loads: {en: "Rated loads", de: "Nennlasten"}
more_loads:
  en: "{count} more loads are in the attached model."
  de: "{count} weitere Lasten stehen im angehängten Modell."
safety:
  en: "Required safety, unless a component has its own:"
  de: "Erforderliche Sicherheit, sofern ein Bauteil keine eigene hat:"
against_yield: {en: "yield", de: "Fließen"}
against_fracture: {en: "fracture", de: "Bruch"}
against_buckling: {en: "buckling", de: "Knicken"}
rule_sets: {en: "Rule sets:", de: "Regelsätze:"}
version: {en: "version", de: "Version"}
checked: {en: "What was checked", de: "Was nachgewiesen ist"}
component: {en: "Component", de: "Bauteil"}
check: {en: "Governing check", de: "Maßgebender Nachweis"}
case: {en: "Load case", de: "Lastfall"}
demand: {en: "Demand", de: "Beanspruchung"}
limit: {en: "Limit", de: "Grenzwert"}
utilisation: {en: "Utilisation", de: "Auslastung"}
more_components:
  en: "{count} more components are less utilised."
  de: "{count} weitere Bauteile sind geringer ausgelastet."
all_checks:
  en: "All {count} results, of each check in each load case, are in the attachment result.json. They cover:"
  de: "Alle {count} Ergebnisse, je Nachweis und Lastfall, stehen im Anhang result.json. Sie umfassen:"
waivers: {en: "Waivers", de: "Ausnahmen"}
waived:
  en: "Utilisation {utilisation}, accepted up to {limit}."
  de: "Auslastung {utilisation}, zugelassen bis {limit}."
none: {en: "None.", de: "Keine."}
not_checked: {en: "What was not checked", de: "Was nicht nachgewiesen ist"}
assumed: {en: "These values are assumed:", de: "Diese Werte sind angenommen:"}
author: {en: "Author", de: "Erstellt"}
checker: {en: "Checker", de: "Geprüft"}
approver: {en: "Approver", de: "Freigegeben"}
signature: {en: "Date, signature", de: "Datum, Unterschrift"}
how_to_verify:
  en: "The model, its rules and the result are attached to this file, and the fingerprint below is theirs. 'presscheck verify' recalculates it."
  de: "Modell, Regeln und Ergebnis sind dieser Datei angehängt; der Fingerabdruck unten gehört zu ihnen. „presscheck verify“ rechnet nach."
load: {en: "Load", de: "Last"}
components_of_load: {en: "In global axes", de: "In globalen Achsen"}
sketch: {en: "The sketch is for orientation, and states no result.", de: "Die Skizze dient der Orientierung und enthält kein Ergebnis."}
sketch_left_out:
  en: "The machine has too many parts for a sketch."
  de: "Die Maschine hat zu viele Teile für eine Skizze."
cases: {en: "What tells the load cases apart", de: "Was die Lastfälle unterscheidet"}
equal_cases: {en: "All load cases have the same values.", de: "Alle Lastfälle haben dieselben Werte."}
more_cases:
  en: "{count} more load cases are in the attachment facts.json."
  de: "{count} weitere Lastfälle stehen im Anhang facts.json."
data: {en: "Materials and sizes", de: "Werkstoffe und Maße"}
material: {en: "Material", de: "Werkstoff"}
sizes: {en: "Type, sizes and other values", de: "Typ, Maße und weitere Werte"}
length: {en: "length", de: "Länge"}
own: {en: "own values", de: "eigene Werte"}
altered: {en: "{name} with own values", de: "{name} mit eigenen Werten"}
more_data:
  en: "{count} more components are in the attachment facts.json."
  de: "{count} weitere Bauteile stehen im Anhang facts.json."
departures: {en: "What differs from presscheck as it ships", de: "Was vom ausgelieferten presscheck abweicht"}
no_departures: {en: "Nothing.", de: "Nichts."}
as_shipped: {en: "{value} as in the catalogue", de: "{value} wie im Katalog"}
in_place_of: {en: "{value} in place of {shipped}", de: "{value} statt {shipped}"}
departure_set: {en: "Set for this certificate: {values}.", de: "Für diese Bescheinigung gesetzt: {values}."}
departure_altered_material:
  en: "The material {name} has own values in {of}: {values}."
  de: "Der Werkstoff {name} hat in {of} eigene Werte: {values}."
departure_own_material:
  en: "The material of {of} is not from the catalogue: {values}."
  de: "Der Werkstoff von {of} stammt nicht aus dem Katalog: {values}."
departure_low_safety:
  en: "The required safety is lowered: {values}."
  de: "Die erforderliche Sicherheit ist herabgesetzt: {values}."
departure_own_safety:
  en: "Own safety factors of {of}: {values}."
  de: "Eigene Sicherheitsbeiwerte von {of}: {values}."
departure_own_values:
  en: "Given for {of} in place of the default: {values}."
  de: "Für {of} anstelle der Vorgabe angegeben: {values}."
departure_replaced_type:
  en: "An own type replaces the shipped type '{name}' and its rules, for {of}."
  de: "Ein eigener Typ ersetzt den mitgelieferten Typ „{name}“ samt seinen Regeln, für {of}."
departure_own_type: {en: "Own type '{name}', for {of}.", de: "Eigener Typ „{name}“, für {of}."}
departure_redefined:
  en: "The own type '{name}' redefines: {values}."
  de: "Der eigene Typ „{name}“ definiert neu: {values}."
departure_own_section: {en: "Own section '{name}', for {of}.", de: "Eigener Querschnitt „{name}“, für {of}."}
departure_own_rules: {en: "Own rules ({name}): {of}.", de: "Eigene Regeln ({name}): {of}."}
departure_set_left_out:
  en: "The rule set '{name}' is left out."
  de: "Der Regelsatz „{name}“ ist weggelassen."
departure_own_geometry:
  en: "The own section '{name}' redefines: {values}."
  de: "Der eigene Querschnitt „{name}“ definiert neu: {values}."
departure_duty:
  en: "The duty leaves out the load cases {of}."
  de: "Das Lastspiel lässt die Lastfälle {of} aus."

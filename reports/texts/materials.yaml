# Warnings about a material, and the report's notes on it.
unknown_group:
  en: "The group '{name}' is unknown, so the checks take this material to have none. // Choose from: {groups}."
  de: "Die Gruppe „{name}“ ist unbekannt; die Nachweise behandeln den Werkstoff daher wie einen ohne Gruppe. // Zur Wahl stehen: {groups}."
out_of_bounds:
  en: "{name} = {stated} does not fit the material's other strengths, so {component} is checked with {counted}. // tau_B is at most Rm, and Rm_max is at least Rm and Re."
  de: "{name} = {stated} passt nicht zu den übrigen Festigkeiten des Werkstoffs; {component} wird daher mit {counted} nachgewiesen. // tau_B ist höchstens Rm, und Rm_max ist mindestens Rm und Re."
adjusted:
  en: "{name} is adjusted to the other values, from {stated}."
  de: "{name} ist an die übrigen Werte angepasst, ausgehend von {stated}."

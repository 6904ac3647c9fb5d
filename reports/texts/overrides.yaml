# What overrides do to load cases. " // " parts the cause from the remedy.
displaces:
  en: "Setting '{name}' replaces the value that these load cases give it: {cases}. // Set one case with '{name}@{case}', or write the cases as formulas such as '1.5 * {name}', which follow."
  de: "Das Setzen von „{name}“ ersetzt den Wert, den diese Lastfälle dafür angeben: {cases}. // Einen Lastfall mit „{name}@{case}“ setzen, oder die Lastfälle als Formeln wie „1,5 * {name}“ schreiben, die mitgehen."
no_swing:
  en: "One value of '{name}' for the load cases {cases} would take the swing out of the duty, so that fatigue would go unchecked. // Set or vary one case, as '{name}@{case}', or write the cases as formulas such as '0.2 * {name}'."
  de: "Ein einziger Wert von „{name}“ für die Lastfälle {cases} nähme dem Betrieb seine Schwingbreite; die Ermüdung bliebe ungeprüft. // Einen Lastfall setzen oder variieren, etwa „{name}@{case}“, oder die Lastfälle als Formeln wie „0,2 * {name}“ schreiben."
no_effect:
  en: "Setting '{name}' changes nothing, because every load case keeps its zero or is set by itself. // Set one case, as '{name}@CASE'."
  de: "Das Setzen von „{name}“ ändert nichts, weil jeder Lastfall seine Null behält oder einzeln gesetzt ist. // Einen Lastfall setzen, etwa „{name}@LASTFALL“."
unused_base:
  en: "{name} = {value} is not checked, because every load case gives '{name}' another value. // Change the load cases, or write them as formulas such as '1.5 * {name}'."
  de: "{name} = {value} wird nicht geprüft, weil jeder Lastfall „{name}“ einen anderen Wert gibt. // Die Lastfälle ändern oder als Formeln wie „1,5 * {name}“ schreiben."
pint_kind:
  en: "The pint quantity {value} is no single value of mechanics. // Give one number, in a unit made of length, mass, time and angle."
  de: "Die pint-Größe {value} ist kein einzelner Wert der Mechanik. // Eine Zahl angeben, in einer Einheit aus Länge, Masse, Zeit und Winkel."

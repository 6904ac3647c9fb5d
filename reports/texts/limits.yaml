# Models that are too large to check.
cases:
  en: "Too many load cases: the limit is {most}. // Keep those that can govern, or split them among several models."
  de: "Zu viele Lastfälle: Die Grenze ist {most}. // Nur die behalten, die maßgebend sein können, oder sie auf mehrere Modelle verteilen."
cases_times_entries:
  en: "Too large: {cases} load cases times {entries} parameters, points, components, loads and outputs. The limit is {most}. // Split the load cases among several models."
  de: "Zu groß: {cases} Lastfälle mal {entries} Parameter, Punkte, Komponenten, Lasten und Ausgaben. Die Grenze ist {most}. // Die Lastfälle auf mehrere Modelle verteilen."
cases_times_steps:
  en: "Too large: {cases} load cases times {steps} steps. The limit is {most}. // Lower 'steps' under 'motion', or split the load cases among several models."
  de: "Zu groß: {cases} Lastfälle mal {steps} Schritte. Die Grenze ist {most}. // „steps“ unter „motion“ verringern oder die Lastfälle auf mehrere Modelle verteilen."
steps_times_components:
  en: "Too large: {cases} load case(s) times {steps} steps times {components} parts, joints and details. The limit is {most}. // Lower 'steps' under 'motion', or split the load cases among several models."
  de: "Zu groß: Lastfälle ({cases}) mal {steps} Schritte mal {components} Bauteile, Verbindungen und Details. Die Grenze ist {most}. // „steps“ unter „motion“ verringern oder die Lastfälle auf mehrere Modelle verteilen."
list_items:
  en: "'{name}' has too many values: the limit is {most}. // Split the component into several."
  de: "„{name}“ hat zu viele Werte: Die Grenze ist {most}. // Die Komponente in mehrere aufteilen."

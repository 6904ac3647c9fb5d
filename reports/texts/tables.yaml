# What was read of a table.
read:
  en: "{purpose} from {file} ({how}), {rows}: {quantities}."
  de: "{purpose} aus {file} ({how}), {rows}: {quantities}."
of_parameters: {en: "Parameters", de: "Parameter"}
of_load_cases: {en: "Load cases", de: "Lastfälle"}
of_readings: {en: "Readings", de: "Messwerte"}
of_curve: {en: "Curve of '{name}'", de: "Kurve von „{name}“"}
sheet: {en: "sheet '{name}'", de: "Blatt „{name}“"}
decimal_comma: {en: "decimal comma", de: "Dezimalkomma"}
decimal_point: {en: "decimal point", de: "Dezimalpunkt"}
transposed: {en: "transposed", de: "transponiert"}
row: {en: "row {rows}", de: "Zeile {rows}"}
rows: {en: "rows {rows}", de: "Zeilen {rows}"}
left_out: {en: "Left out: {cells}.", de: "Ausgelassen: {cells}."}
other_sheets: {en: "Sheets not read: {names}.", de: "Nicht gelesene Blätter: {names}."}
left_comment: {en: "comment", de: "Kommentar"}
left_remark: {en: "comment", de: "Kommentar"}
left_title: {en: "before the headings", de: "vor den Überschriften"}
left_preamble: {en: "before the curve", de: "vor der Kurve"}
left_channel: {en: "other columns", de: "weitere Spalten"}
left_note: {en: "notes", de: "Bemerkungen"}
left_running_number: {en: "running number", de: "laufende Nummer"}
left_sum: {en: "sum", de: "Summe"}
left_unknown_column: {en: "unknown heading", de: "unbekannte Überschrift"}
left_unclaimed: {en: "no part of the table", de: "kein Teil der Tabelle"}

# Warnings.
sum_left_out:
  en: "'{text}' in {cells} is the sum of the cases before it, and is left out. // If these loads do act together, give it another name, such as 'combined'."
  de: "„{text}“ in {cells} ist die Summe der Fälle davor und wird ausgelassen. // Wirken diese Lasten tatsächlich zusammen, einen anderen Namen vergeben, etwa „kombiniert“."
sum_kept:
  en: "'{text}' in {cells} is not the sum of the cases before it, and is read as a case. // If it is none, remove it."
  de: "„{text}“ in {cells} ist nicht die Summe der Fälle davor und wird als Fall gelesen. // Ist es keiner, den Eintrag entfernen."
unknown_column_left_out:
  en: "'{text}' is no heading that is understood, so {cells} is left out. // Correct it, or head it 'note'."
  de: "„{text}“ ist keine bekannte Überschrift, daher wird {cells} ausgelassen. // Berichtigen oder mit „Bemerkung“ überschreiben."
remark_left_out:
  en: "'{text}' is taken for a comment, so {cells} is left out. // If it is to count, give it a value and a name without #."
  de: "„{text}“ gilt als Kommentar, daher wird {cells} ausgelassen. // Soll der Eintrag zählen, einen Wert und einen Namen ohne # angeben."
unclaimed_left_out:
  en: "Nothing reads {cells}, which starts with '{text}'. // Move it into the table, or remove it."
  de: "{cells}, beginnend mit „{text}“, wird nicht gelesen. // In die Tabelle verschieben oder entfernen."
number_left_out:
  en: "Numbers among titles or notes are left out: {cells}, starting with '{text}'. // If they are to count, put them under a parameter's heading."
  de: "Zahlen in Titeln oder Bemerkungen werden ausgelassen: {cells}, beginnend mit „{text}“. // Sollen sie zählen, unter die Überschrift eines Parameters setzen."
error_left_out:
  en: "The spreadsheet has the error {text} in {cells}, which is left out. // See whether the values depend on it."
  de: "Die Tabelle hat den Fehler {text} in {cells}, was ausgelassen wird. // Prüfen, ob die Werte davon abhängen."
hash_row:
  en: "'{text}' starts with #, but has values and is read ({cells}). // To leave it out, remove the row."
  de: "„{text}“ beginnt mit #, hat aber Werte und wird gelesen ({cells}). // Zum Auslassen die Zeile entfernen."
hidden:
  en: "Hidden cells are read like the others: {cells}, starting with '{text}'. // Unhide their rows and columns, or delete them."
  de: "Ausgeblendete Zellen werden wie die übrigen gelesen: {cells}, beginnend mit „{text}“. // Ihre Zeilen und Spalten einblenden oder löschen."
hidden_sheets_left_out:
  en: "The sheet '{name}' is read, and hidden sheets with data are left out: {names}. // Choose with {{file: …, sheet: …}}."
  de: "Das Blatt „{name}“ wird gelesen, ausgeblendete Blätter mit Daten werden ausgelassen: {names}. // Mit {{file: …, sheet: …}} wählen."
hidden_sheet_read:
  en: "The hidden sheet '{name}' is read, since no other has data. // Unhide it, or choose it with {{file: …, sheet: …}}."
  de: "Das ausgeblendete Blatt „{name}“ wird gelesen, da kein anderes Daten enthält. // Einblenden oder mit {{file: …, sheet: …}} wählen."
no_sheets:
  en: "This table is a text file, so 'sheet' has no effect. // Remove it, or name the workbook."
  de: "Diese Tabelle ist eine Textdatei, daher bleibt „sheet“ ohne Wirkung. // Entfernen oder die Mappe angeben."
merged:
  en: "A merged value, such as '{text}', counts for each of its cells: {cells}. // If that is not meant, unmerge them."
  de: "Ein verbundener Wert wie „{text}“ gilt für jede seiner Zellen: {cells}. // Ist das nicht gemeint, den Zellverbund aufheben."
own_unit:
  en: "'{text}' has a unit other than that of its column or row, and keeps its own ({cells}). // Make them agree."
  de: "„{text}“ hat eine andere Einheit als seine Spalte oder Zeile und behält die eigene ({cells}). // Beide angleichen."
fraction:
  en: "'{text}' is read as one number divided by the other ({cells}). // If they are two values, write the one that governs, or a case for each. If not, write the result."
  de: "„{text}“ wird als Bruch gelesen, die eine Zahl geteilt durch die andere ({cells}). // Sind es zwei Werte, den maßgebenden schreiben oder einen Fall für jeden, sonst das Ergebnis."
text_in_format:
  en: "The number format of {cells} shows a text beside '{text}' that is no known unit, and is ignored. // Put the unit in the heading."
  de: "Das Zahlenformat von {cells} zeigt neben „{text}“ einen Text, der keine bekannte Einheit ist und nicht beachtet wird. // Die Einheit in die Überschrift schreiben."
numbers_as_names:
  en: "'{text}' in {cells} is no parameter, so its numbers only name the cases. // If they are values, head them with the parameter's name. If not, head them 'case'."
  de: "„{text}“ in {cells} ist kein Parameter, daher benennen die Zahlen nur die Fälle. // Sind es Werte, mit dem Namen des Parameters überschreiben, sonst mit „Lastfall“."
stale_formulas:
  en: "The saved results of the formulas in {cells} may be missing or out of date. // Open the workbook in a spreadsheet, let it calculate automatically, and save it."
  de: "Die gespeicherten Ergebnisse der Formeln in {cells} fehlen womöglich oder sind veraltet. // Die Mappe in einer Tabellenkalkulation öffnen, automatisch berechnen lassen und speichern."
mark_settled:
  en: "'{number}' is read as {taken}, going by the rest of the file. // To be sure, name the table as {{file: …, decimal: comma}} or {{file: …, decimal: point}}."
  de: "„{number}“ wird als {taken} gelesen, wie es der Rest der Datei nahelegt. // Zur Sicherheit die Tabelle als {{file: …, decimal: comma}} oder {{file: …, decimal: point}} angeben."
mark_of_model:
  en: "'{number}' is read as {taken}, since the model says 'decimal: {mark}'. A table with this delimiter often means {other}. // To be sure, name the table as {{file: …, decimal: comma}} or {{file: …, decimal: point}}."
  de: "„{number}“ wird als {taken} gelesen, da das Modell „decimal: {mark}“ angibt. Eine Tabelle mit diesem Trennzeichen meint oft {other}. // Zur Sicherheit die Tabelle als {{file: …, decimal: comma}} oder {{file: …, decimal: point}} angeben."
mark_belied:
  en: "'{number}' is read as {taken} under 'decimal: {mark}', but other values of the table have the other decimal mark. // Write all with the same mark, or correct 'decimal' beside 'file'."
  de: "„{number}“ wird wegen „decimal: {mark}“ als {taken} gelesen, doch andere Werte der Tabelle haben das andere Dezimalzeichen. // Alle mit demselben Zeichen schreiben oder „decimal“ neben „file“ berichtigen."
code_page:
  en: "The file is not UTF-8, and is read in the code page {page}. // If letters look wrong, save it as UTF-8."
  de: "Die Datei ist kein UTF-8 und wird in der Codepage {page} gelesen. // Sehen Buchstaben falsch aus, als UTF-8 speichern."
stray_byte:
  en: "The file is UTF-8 but for some bytes, the first in line {line}. They are read in the code page cp1252. // Type those letters again, and save it as UTF-8."
  de: "Die Datei ist UTF-8 bis auf einzelne Bytes, das erste in Zeile {line}. Sie werden in der Codepage cp1252 gelesen. // Diese Buchstaben neu eingeben und als UTF-8 speichern."

# Errors.
error_value:
  en: "Cell {cell} holds an error of the spreadsheet. // Mend its formula or widen its column, and save the table again."
  de: "Zelle {cell} enthält einen Fehlerwert der Tabellenkalkulation. // Die Formel berichtigen oder die Spalte verbreitern und die Tabelle erneut speichern."
uncalculated:
  en: "The formula in cell {cell} was never calculated, and has no saved value. // Open the workbook in a spreadsheet, recalculate it and save it."
  de: "Die Formel in Zelle {cell} wurde nie berechnet und hat keinen gespeicherten Wert. // Die Mappe in einer Tabellenkalkulation öffnen, neu berechnen und speichern."
date:
  en: "Cell {cell} holds a date or a time. A spreadsheet may have made it of a number such as 1.5. // Format the cell as a number, and type the value again."
  de: "Zelle {cell} enthält ein Datum oder eine Uhrzeit. Die Tabellenkalkulation kann es aus einer Zahl wie 1.5 gemacht haben. // Die Zelle als Zahl formatieren und den Wert neu eingeben."
unclear_sign:
  en: "The number in cell {cell} is in brackets or ends in a dash, which may mean that it is negative. // Write it without them, and with its sign in front."
  de: "Die Zahl in Zelle {cell} steht in Klammern oder endet mit einem Strich, was ein Minus bedeuten kann. // Ohne diese und mit dem Vorzeichen davor schreiben."
placeholder:
  en: "Cell {cell} gives no value for '{name}'. // Write one, even if it is 0."
  de: "Zelle {cell} gibt keinen Wert für „{name}“ an. // Einen eintragen, auch wenn er 0 ist."
range:
  en: "Cell {cell} looks like a range, and would be calculated as a difference. // Write the value that governs, or a case for each end. If a difference is meant, write its result."
  de: "Zelle {cell} sieht wie ein Bereich aus und würde als Differenz berechnet. // Den maßgebenden Wert schreiben oder einen Fall für jede Grenze. Ist eine Differenz gemeint, ihr Ergebnis schreiben."
truth_value:
  en: "Cell {cell} holds true or false, and '{name}' needs a number. // Write one, even if it is 0 or 1."
  de: "Zelle {cell} enthält einen Wahrheitswert, „{name}“ braucht aber eine Zahl. // Eine eintragen, auch wenn sie 0 oder 1 ist."
formula_without_unit:
  en: "Cell {cell} holds a formula, and the unit {unit} of its column or row only goes with a plain number. // Write the result, or put the unit in the formula, as in 2 * 5 {unit}."
  de: "Zelle {cell} enthält eine Formel, und die Einheit {unit} ihrer Spalte oder Zeile gilt nur für eine bloße Zahl. // Das Ergebnis schreiben oder die Einheit in die Formel setzen, etwa 2 * 5 {unit}."
covered:
  en: "Cell {cell} has a value of its own beneath a merged cell that shows another. // Unmerge the cells, and keep the right one."
  de: "Zelle {cell} hat einen eigenen Wert unter einer verbundenen Zelle, die einen anderen zeigt. // Den Zellverbund aufheben und den richtigen behalten."
merged_across:
  en: "Cell {cell} is merged with {first}, which is for something else. // Unmerge them, and give each its value."
  de: "Zelle {cell} ist mit {first} verbunden, die für etwas anderes steht. // Den Zellverbund aufheben und jeder Zelle ihren Wert geben."
two_units:
  en: "Cell {cell} gives the unit {unit}, and the name beside or above it gives {other}. // Remove the wrong one."
  de: "Zelle {cell} nennt die Einheit {unit}, der Name daneben oder darüber {other}. // Die falsche entfernen."
format_conflict:
  en: "The number format of cell {cell} shows {shown}, but by its heading or unit the value is {read}. // Make the format and the unit agree."
  de: "Das Zahlenformat von Zelle {cell} zeigt {shown}, nach Überschrift oder Einheit ist der Wert aber {read}. // Format und Einheit angleichen."
number_for_unit:
  en: "The unit '{unit}' for cell {cell} starts with a number. // Write a unit such as kN. If a decimal comma split the value, save with semicolons."
  de: "Die Einheit „{unit}“ für Zelle {cell} beginnt mit einer Zahl. // Eine Einheit wie kN schreiben. Hat ein Dezimalkomma den Wert geteilt, mit Semikolons speichern."
misread_unit:
  en: "'{unit}' is no unit. The file is not UTF-8 and is read in the code page {page}, but in {other} this would be '{meant}'. // Save it as UTF-8, or write units with plain letters: deg, mm^2, um."
  de: "„{unit}“ ist keine Einheit. Die Datei ist kein UTF-8 und wird in der Codepage {page} gelesen, in {other} hieße es aber „{meant}“. // Als UTF-8 speichern oder Einheiten mit einfachen Buchstaben schreiben: deg, mm^2, um."
unit_column:
  en: "A table of cases cannot have its units in cells beside the numbers. // Put the unit in the heading, as in F [kN], or in the number's own cell."
  de: "In einer Tabelle von Fällen können die Einheiten nicht in Zellen neben den Zahlen stehen. // Die Einheit in die Überschrift schreiben, etwa F [kN], oder in die Zelle der Zahl."
no_heading:
  en: "Cell {cell} has no heading. // Head it with a parameter's name or with 'note', or remove it."
  de: "Zelle {cell} hat keine Überschrift. // Mit dem Namen eines Parameters oder mit „Bemerkung“ überschreiben oder entfernen."
two_headings:
  en: "'{name}' is given twice, in the cells {first} and {second}. // Remove or rename one."
  de: "„{name}“ steht doppelt, in den Zellen {first} und {second}. // Einen Eintrag entfernen oder umbenennen."
no_name:
  en: "Cell {cell} should name the parameter, and is empty. // Write the name, or remove the value."
  de: "Zelle {cell} sollte den Parameter nennen und ist leer. // Den Namen eintragen oder den Wert entfernen."
no_values:
  en: "No heading names anything that the model has. // Head the values with one of these: {names}."
  de: "Keine Überschrift nennt etwas, das das Modell kennt. // Die Werte hiermit überschreiben: {names}."
unknown_heading:
  en: "This heading is not understood. // Write 'case', 'note', or a name with its unit as in F [kN]. The model has: {names}."
  de: "Diese Überschrift ist unbekannt. // „Lastfall“, „Bemerkung“ oder einen Namen mit Einheit wie F [kN] schreiben. Das Modell kennt: {names}."
unknown_header:
  en: "These headings are not understood. // Write name, value, unit and note, or Name, Wert, Einheit and Bemerkung. The last two may be missing."
  de: "Diese Überschriften sind unbekannt. // Name, Wert, Einheit und Bemerkung schreiben oder name, value, unit und note. Die letzten beiden dürfen fehlen."
two_readings:
  en: "'{number}' has two readings: {large} or {small}, and the rest of the table does not settle it. // Write one of these, or name the table in the model as {{file: …, decimal: comma}} or {{file: …, decimal: point}}."
  de: "„{number}“ hat zwei Lesarten: {large} oder {small}, und der Rest der Tabelle entscheidet es nicht. // Eine davon schreiben oder die Tabelle im Modell als {{file: …, decimal: comma}} oder {{file: …, decimal: point}} angeben."
against_model:
  en: "'{number}' has two readings: {large} or {small}. The model says 'decimal: {mark}', but the table has values with the other mark. // Write one of these, or give the table its own mark, as {{file: …, decimal: comma}} or {{file: …, decimal: point}}."
  de: "„{number}“ hat zwei Lesarten: {large} oder {small}. Das Modell gibt „decimal: {mark}“ an, doch die Tabelle hat Werte mit dem anderen Zeichen. // Eine davon schreiben oder der Tabelle ihr eigenes Zeichen geben, als {{file: …, decimal: comma}} oder {{file: …, decimal: point}}."
open_quote:
  en: "A cell in this row has a quotation mark out of place, or does not end. // Close the quotation marks, or save the table again as CSV or xlsx."
  de: "Eine Zelle dieser Zeile hat ein Anführungszeichen an falscher Stelle oder endet nicht. // Die Anführungszeichen schließen oder die Tabelle erneut als CSV oder xlsx speichern."
swallowed_row:
  en: "A quotation mark in this row makes one cell of everything up to line {last}, which hides a row of the table. // Write out what a ditto mark stands for. If it is one note, put it on one line."
  de: "Ein Anführungszeichen in dieser Zeile macht alles bis Zeile {last} zu einer Zelle und verbirgt so eine Zeile der Tabelle. // Ausschreiben, wofür ein Unterführungszeichen steht. Ist es eine einzige Bemerkung, sie in eine Zeile schreiben."
damaged:
  en: "This workbook is damaged or incomplete. // Open it in a spreadsheet, and save it again as xlsx or CSV."
  de: "Diese Mappe ist beschädigt oder unvollständig. // In einer Tabellenkalkulation öffnen und erneut als xlsx oder CSV speichern."
other_format:
  en: "This is no xlsx workbook: it may be xls, xlsb or ods, or locked with a password. // Save it as xlsx or CSV, without a password."
  de: "Das ist keine xlsx-Mappe: Es kann xls, xlsb oder ods sein oder mit einem Kennwort geschützt. // Ohne Kennwort als xlsx oder CSV speichern."
too_large_unpacked:
  en: "Unpacked, this workbook is too large: the limit is {most} MB. // Save the table alone in a new workbook."
  de: "Entpackt ist diese Mappe zu groß: Die Grenze liegt bei {most} MB. // Die Tabelle allein in einer neuen Mappe speichern."
too_many_members:
  en: "This workbook is packed of too many files: the limit is {most}. // Save the table alone in a new workbook."
  de: "Diese Mappe ist aus zu vielen Dateien gepackt: Die Grenze liegt bei {most}. // Die Tabelle allein in einer neuen Mappe speichern."
too_many_cells:
  en: "The table has too many cells, empty ones included: the limit is {most}. // Keep only the rows and columns that are needed."
  de: "Die Tabelle hat zu viele Zellen, leere mitgezählt: Die Grenze liegt bei {most}. // Nur die nötigen Zeilen und Spalten behalten."
too_many_merged:
  en: "The table has too many merged ranges: the limit is {most}. // Unmerge its cells."
  de: "Die Tabelle hat zu viele verbundene Bereiche: Die Grenze liegt bei {most}. // Den Zellverbund aufheben."
too_many_rows:
  en: "The table has too many rows: the limit is {most}. // Keep only those that can govern."
  de: "Die Tabelle hat zu viele Zeilen: Die Grenze liegt bei {most}. // Nur die behalten, die maßgebend sein können."
too_many_columns:
  en: "The table has too many columns: the limit is {most}. // Keep only those that are needed."
  de: "Die Tabelle hat zu viele Spalten: Die Grenze liegt bei {most}. // Nur die nötigen behalten."

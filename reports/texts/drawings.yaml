# What is said of a DXF drawing.
statement:
  en: "Drawing {file} for {part}, read in {unit}: outline {width} × {height}, holes: {holes}. Used: {used}. Left out: {left_out}."
  de: "Zeichnung {file} für {part}, gelesen in {unit}: Umriss {width} × {height}, Aussparungen: {holes}. Verwendet: {used}. Weggelassen: {left_out}."
unit_file: {en: "{unit} (as the file says)", de: "{unit} (laut Datei)"}
unit_model: {en: "{unit} (as the model says)", de: "{unit} (laut Modell)"}
unit_assumed: {en: "{unit} (assumed: the file names no unit)", de: "{unit} (angenommen: die Datei nennt keine Einheit)"}
used: {en: "{counts} on layer '{layer}'", de: "{counts} auf Layer „{layer}“"}
left_out: {en: "{counts} on layer '{layer}' ({reason})", de: "{counts} auf Layer „{layer}“ ({reason})"}
nothing: {en: "nothing", de: "nichts"}
entity: {en: "{kind} on layer '{layer}'", de: "{kind} auf Layer „{layer}“"}
entity_in_line: {en: "{kind} on layer '{layer}', line {line}", de: "{kind} auf Layer „{layer}“, Zeile {line}"}

# Why an entity is left out.
fate_used: {en: "used", de: "verwendet"}
fate_paper_space: {en: "in paper space", de: "im Papierbereich"}
fate_annotation: {en: "text, dimension, hatch or other annotation", de: "Text, Bemaßung, Schraffur oder sonstige Beschriftung"}
fate_invisible: {en: "invisible", de: "unsichtbar"}
fate_layer_not_chosen: {en: "layer is not among 'layers'", de: "Layer steht nicht unter „layers“"}
fate_layer_off: {en: "layer is off", de: "Layer ist ausgeschaltet"}
fate_layer_frozen: {en: "layer is frozen", de: "Layer ist gefroren"}
fate_layer_not_plotted: {en: "layer is not plotted", de: "Layer wird nicht geplottet"}
fate_centre_line: {en: "centre line", de: "Mittellinie"}
fate_hidden_line: {en: "hidden line", de: "verdeckte Kante"}
fate_empty: {en: "without extent", de: "ohne Ausdehnung"}
fate_duplicate: {en: "duplicate, drawn twice", de: "doppelt gezeichnet"}
fate_overlap: {en: "the stretch that lies on another edge", de: "das Stück, das auf einer anderen Kante liegt"}
fate_thread: {en: "thread", de: "Gewinde"}
fate_loose_line: {en: "loose line on a layer of its own", de: "lose Linie auf eigenem Layer"}
fate_frame: {en: "frame around the part", de: "Rahmen um das Teil"}
fate_beside: {en: "outside the outline, as a second view or a title block", de: "außerhalb des Umrisses, etwa weitere Ansicht oder Schriftfeld"}
fate_in_hole: {en: "inside a hole", de: "innerhalb einer Aussparung"}

# Where another reading is possible.
doubt: {en: "Drawing {name}: {text}", de: "Zeichnung {name}: {text}"}
may_be_hole:
  en: "A shape of {width} × {height} at ({x}; {y}) lies on the part and is not cut out ({entity}: {reason}). // If it is a hole, the stress is higher: draw it closed, as a continuous line on a layer that is read."
  de: "Eine Form von {width} × {height} bei ({x}; {y}) liegt auf dem Teil und wird nicht ausgeschnitten ({entity}: {reason}). // Ist sie eine Aussparung, so ist die Spannung höher: geschlossen und als Volllinie auf einem gelesenen Layer zeichnen."
thread:
  en: "An arc of {width} × {height} at ({x}; {y}) is taken for a thread, and only its core hole is cut out ({entity}). // The stress at the thread is higher. To allow for that, draw the hole with the thread's outer diameter."
  de: "Ein Bogen von {width} × {height} bei ({x}; {y}) gilt als Gewinde, und nur das Kernloch wird ausgeschnitten ({entity}). // Die Spannung am Gewinde ist höher. Um das zu erfassen, die Bohrung mit dem Außendurchmesser des Gewindes zeichnen."
unexamined:
  en: "Entities that are left out may be holes, and are too many or too damaged to tell: {count}, the first being {entity}. // Save the drawing without them."
  de: "Weggelassene Objekte können Aussparungen sein, sind für eine Prüfung aber zu zahlreich oder beschädigt: {count}, zuerst {entity}. // Die Zeichnung ohne sie speichern."
crosses_outline:
  en: "A shape of {width} × {height} at ({x}; {y}) crosses the outline, and is cut out as a notch ({entity}). // If it is meant otherwise, trim both to one outline."
  de: "Eine Form von {width} × {height} bei ({x}; {y}) kreuzt den Umriss und wird als Kerbe ausgeschnitten ({entity}). // Ist sie anders gemeint, beide zu einem Umriss stutzen."
touches_outline:
  en: "A shape of {width} × {height} at ({x}; {y}) touches the outline from outside, and is left out ({entity}). // If it belongs to the part, join both to one outline."
  de: "Eine Form von {width} × {height} bei ({x}; {y}) berührt den Umriss von außen und wird weggelassen ({entity}). // Gehört sie zum Teil, beide zu einem Umriss verbinden."
in_hole:
  en: "A shape of {width} × {height} at ({x}; {y}) lies within a larger one, which is cut right through ({entity}). // If the larger is a counterbore or a boss, put it on a layer that is not read."
  de: "Eine Form von {width} × {height} bei ({x}; {y}) liegt in einer größeren, die ganz ausgeschnitten wird ({entity}). // Ist die größere eine Senkung oder ein Auge, sie auf einen nicht gelesenen Layer legen."
taken_as_frame:
  en: "The rectangle of {width} × {height} is taken for a frame, and the shape in it for the part. // If the rectangle is the part, delete what is drawn in its window."
  de: "Das Rechteck von {width} × {height} gilt als Rahmen und die Form darin als das Teil. // Ist das Rechteck das Teil, löschen, was in seinem Fenster gezeichnet ist."
taken_as_part:
  en: "The shape of {width} × {height} is taken for the part, and the one in it for a window. // If it is a frame, delete it or leave out its layer."
  de: "Die Form von {width} × {height} gilt als das Teil und die darin als Fenster. // Ist sie ein Rahmen, sie löschen oder ihren Layer weglassen."
large:
  en: "The outline of {width} × {height} is far larger than the part's points span. // Check the drawing's unit and scale."
  de: "Der Umriss von {width} × {height} ist weit größer als der Abstand der Punkte des Teils. // Einheit und Maßstab der Zeichnung prüfen."
idle_point_off:
  en: "Point {point} at ({x}; {y}) does not lie on the outline's material. // Check that the drawing shows this part."
  de: "Punkt {point} bei ({x}; {y}) liegt nicht auf dem Werkstoff des Umrisses. // Prüfen, ob die Zeichnung dieses Teil zeigt."
hole_not_drawn:
  en: "The model's hole of {diameter} at {point} is not drawn, and is cut as well. // Check that the drawing shows this part."
  de: "Die Bohrung von {diameter} bei {point} steht im Modell, ist nicht gezeichnet und wird zusätzlich ausgeschnitten. // Prüfen, ob die Zeichnung dieses Teil zeigt."
hole_differs:
  en: "The hole at {point} has {found} in the drawing and {diameter} in the model. The FE model has the larger, and the hand formulas the model's. // Make both agree."
  de: "Die Bohrung bei {point} hat in der Zeichnung {found} und im Modell {diameter}. Das FE-Modell hat die größere, die Handformeln haben die des Modells. // Beide angleichen."
not_flat:
  en: "Its edges lie up to {depth} apart in z, and are read as seen from above. // Flatten the drawing if it is not meant so."
  de: "Ihre Kanten liegen in z bis zu {depth} auseinander und werden in der Draufsicht gelesen. // Ist das nicht gemeint, die Zeichnung in eine Ebene bringen."
more_doubts: {en: "More of this kind: {count}.", de: "Weitere dieser Art: {count}."}

# Why a drawing is refused.
unusable: {en: "The drawing {name} cannot be used. {text}", de: "Die Zeichnung {name} ist nicht verwendbar. {text}"}
no_dxf:
  en: "It is no DXF file. // Save it from the CAD program as DXF."
  de: "Sie ist keine DXF-Datei. // Aus dem CAD-Programm als DXF speichern."
dwg:
  en: "It is a DWG file. // Save it from the CAD program as DXF."
  de: "Sie ist eine DWG-Datei. // Aus dem CAD-Programm als DXF speichern."
damaged:
  en: "It is damaged or breaks off at a {kind}. // Save it again from the CAD program."
  de: "Sie ist bei einem {kind} beschädigt oder bricht dort ab. // Erneut aus dem CAD-Programm speichern."
damaged_in_line:
  en: "It is damaged or breaks off at the {kind} in line {line}. // Save it again from the CAD program, with decimal points."
  de: "Sie ist bei {kind} in Zeile {line} beschädigt oder bricht dort ab. // Erneut aus dem CAD-Programm speichern, mit Dezimalpunkten."
too_many_values:
  en: "It has more than {most} values. // Save the part's outline alone."
  de: "Sie hat mehr als {most} Werte. // Nur den Umriss des Teils speichern."
too_many_records:
  en: "It has more than {most} records. // Save the part's outline alone."
  de: "Sie hat mehr als {most} Einträge. // Nur den Umriss des Teils speichern."
too_many_entities:
  en: "It has more than {most} entities, with those in blocks. // Save the part's outline alone."
  de: "Sie hat mehr als {most} Objekte, die in Blöcken mitgezählt. // Nur den Umriss des Teils speichern."
too_many_edges:
  en: "It has more than {most} edges, with those in blocks and arrays. // Save the part's outline alone, or choose its 'layers'."
  de: "Sie hat mehr als {most} Kanten, die in Blöcken und Reihen mitgezählt. // Nur den Umriss des Teils speichern oder seine Layer mit „layers“ wählen."
too_many_spline_points:
  en: "Its splines have more than {most} points. // Simplify them, or choose the outline's 'layers'."
  de: "Ihre Splines haben mehr als {most} Punkte. // Sie vereinfachen oder die Layer des Umrisses mit „layers“ wählen."
too_deep:
  en: "The block '{block}' holds itself, or lies more than {most} blocks deep. // Explode the blocks."
  de: "Der Block „{block}“ enthält sich selbst oder liegt mehr als {most} Blöcke tief. // Die Blöcke auflösen."
no_block:
  en: "The block '{block}' is not in the file ({entity}). // Bind external references, or choose 'layers' without it."
  de: "Der Block „{block}“ ist nicht in der Datei ({entity}). // Externe Referenzen binden oder mit „layers“ Layer ohne ihn wählen."
clipped:
  en: "The block '{block}' is clipped ({entity}). // Explode and trim it, or choose 'layers' without it."
  de: "Der Block „{block}“ ist zugeschnitten ({entity}). // Ihn auflösen und stutzen oder mit „layers“ Layer ohne ihn wählen."
unknown_kind:
  en: "It has an entity that cannot be read as edges ({entity}). // Explode it into lines and arcs, or choose 'layers' without it."
  de: "Sie hat ein Objekt, das sich nicht als Kanten lesen lässt ({entity}). // In Linien und Bögen auflösen oder mit „layers“ Layer ohne es wählen."
tilted:
  en: "A curve does not lie in the plane of x and y ({entity}). // Save a flat view of the part."
  de: "Eine Kurve liegt nicht in der Ebene von x und y ({entity}). // Eine ebene Ansicht des Teils speichern."
unknown_layer:
  en: "It has nothing on a layer '{layer}'. // Choose from: {layers}."
  de: "Sie hat nichts auf einem Layer „{layer}“. // Zur Wahl stehen: {layers}."
unknown_unit:
  en: "Its unit is none for a machine (the file gives the unit code {flag}). // State it, as in 'dxf: {{file: …, unit: mm}}'."
  de: "Ihre Einheit passt zu keiner Maschine (die Datei nennt den Einheitencode {flag}). // Sie angeben, etwa „dxf: {{file: …, unit: mm}}“."
nothing_to_read:
  en: "It has no edge to read. Left out: {left_out}. // Draw the outline in model space with continuous lines, or choose its 'layers'."
  de: "Sie hat keine lesbare Kante. Weggelassen: {left_out}. // Den Umriss im Modellbereich mit Volllinien zeichnen oder seine Layer mit „layers“ wählen."
open:
  en: "A line is open at ({x}; {y}), where it meets no other end ({entity}). // Close it or delete it, or choose the outline's layers, as in 'dxf: {{file: …, layers: [A, B]}}'."
  de: "Eine Linie ist bei ({x}; {y}) offen und trifft dort kein anderes Ende ({entity}). // Schließen oder löschen, oder die Layer des Umrisses wählen, etwa „dxf: {{file: …, layers: [A, B]}}“."
gap:
  en: "An outline is open at ({x}; {y}), with a gap of {gap} to the next end ({entity}). // Make the ends meet, or choose the outline's layers, as in 'dxf: {{file: …, layers: [A, B]}}'."
  de: "Ein Umriss ist bei ({x}; {y}) offen, mit einer Lücke von {gap} zum nächsten Ende ({entity}). // Die Enden verbinden oder die Layer des Umrisses wählen, etwa „dxf: {{file: …, layers: [A, B]}}“."
branching:
  en: "An outline branches at ({x}; {y}), where more than two edges meet ({entity}). // Delete the inner lines, or choose the outline's 'layers'."
  de: "Ein Umriss verzweigt sich bei ({x}; {y}), wo sich mehr als zwei Kanten treffen ({entity}). // Die inneren Linien löschen oder die Layer des Umrisses mit „layers“ wählen."
crossing:
  en: "An outline crosses itself at ({x}; {y}) ({entity}). // Trim its edges there, so that they meet at their ends."
  de: "Ein Umriss kreuzt sich selbst bei ({x}; {y}) ({entity}). // Die Kanten dort stutzen, sodass sie sich an den Enden treffen."
in_pieces:
  en: "Its holes cut the outline into pieces. // Look for a shape that runs right across the part."
  de: "Ihre Aussparungen zerteilen den Umriss. // Nach einer Form suchen, die quer über das Teil läuft."
two_outlines:
  en: "Several outlines side by side fit the part's points. // Delete the others, or choose the outline's 'layers'."
  de: "Mehrere Umrisse nebeneinander passen zu den Punkten des Teils. // Die übrigen löschen oder die Layer des Umrisses mit „layers“ wählen."
frame_or_part:
  en: "The rectangle of {width} × {height} may be a frame around the part, or the part with a window. // Delete a frame or leave out its layer; else give the part a point within its material."
  de: "Das Rechteck von {width} × {height} kann ein Rahmen um das Teil sein oder das Teil mit einem Fenster. // Einen Rahmen löschen oder seinen Layer weglassen; sonst dem Teil einen Punkt im Werkstoff geben."

# How an outline does not fit its part.
misfit:
  en: "Read in {unit}, its outline of {width} × {height} does not fit the part {part}: {finding} // {remedy}"
  de: "Gelesen in {unit}, passt ihr Umriss von {width} × {height} nicht zum Teil {part}: {finding} // {remedy}"
point_off:
  en: "point {point} at ({x}; {y}) lies neither on the material nor in the centre of a hole."
  de: "Punkt {point} bei ({x}; {y}) liegt weder auf dem Werkstoff noch in der Mitte einer Bohrung."
path_off: {en: "the part runs outside it.", de: "Das Teil verläuft außerhalb."}
too_shallow:
  en: "it covers at most {found} of the section's depth of {height}."
  de: "Er deckt höchstens {found} der Querschnittshöhe von {height}."
too_deep_section:
  en: "it is at least {found} deep all along, and the section {height}."
  de: "Er ist überall mindestens {found} hoch, der Querschnitt {height}."
hole_unlike:
  en: "about point {point} it has room for a hole of {found}, and the model has one of {diameter}."
  de: "Um Punkt {point} hat er Platz für eine Bohrung von {found}, das Modell hat eine von {diameter}."
oversize:
  en: "it is far larger than the part's points span, which only a 'unit' in the model can confirm."
  de: "Er ist weit größer als der Abstand der Punkte des Teils, was nur „unit“ im Modell bestätigen kann."
too_thick:
  en: "The plate is {found} thick, and the section of {part} only {width}. // Leave out 't', or make both agree."
  de: "Die Platte ist {found} dick, der Querschnitt von {part} nur {width}. // „t“ weglassen oder beide angleichen."
try_unit:
  en: "It would fit with the unit '{unit}'. If it is drawn so, write 'dxf: {{file: …, unit: {unit}}}'."
  de: "Mit der Einheit „{unit}“ würde er passen. Ist er so gezeichnet, „dxf: {{file: …, unit: {unit}}}“ schreiben."
check_place:
  en: "Draw the part at full size in the model's coordinates, or correct the model. 'dxf: {{file: …, unit: mm}}' states the unit."
  de: "Das Teil im Maßstab 1:1 in den Koordinaten des Modells zeichnen oder das Modell berichtigen. „dxf: {{file: …, unit: mm}}“ gibt die Einheit an."

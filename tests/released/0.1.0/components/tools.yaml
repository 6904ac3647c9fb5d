format: 1
components:
  cutting_tool:
    title: {en: Cutting tool, de: Schneidwerkzeug}
    extends: body
    parameters:
      outline: {kind: length, list: true, title: {en: length of a punch's cut, de: Schnittlänge eines Stempels}}
      sheet: {kind: length, title: {en: thickness of the sheet, de: Blechdicke}}
      sheet_material: {catalogue: materials, size: sheet, flat: true, title: {en: sheet, de: Blech}}
      punch_forces: {kind: force, list: true, optional: true, title: {en: given force of a punch, de: gegebene Stempelkraft}}
      punch_x: {kind: length, list: true, signed: true, optional: true, title: {en: place of a punch along x, de: Lage eines Stempels in x}}
      punch_y: {kind: length, list: true, signed: true, optional: true, title: {en: place of a punch along y, de: Lage eines Stempels in y}}
      available: {kind: force, default: stroke_max(F_through), title: {en: force that the press gives, de: verfügbare Presskraft}}
    requires:
      - that: >
          (not given(punch_x) or length_of(punch_x) == length_of(outline))
          and (not given(punch_y) or length_of(punch_y) == length_of(outline))
          and (not given(punch_forces) or length_of(punch_forces) == length_of(outline))
        text: {en: Each list needs one value for each punch., de: Jede Liste braucht einen Wert je Stempel.}
    formulas:
      tau_cut: {value: 0.8 * sheet_material.Rm_max, title: {en: "shear strength, from the highest Rm", de: Scherfestigkeit aus dem größten Rm}}
      F_punch: {value: outline * sheet * tau_cut, title: {en: force of the punch, de: Kraft des Stempels}}
      F_cut: {value: sum(F_punch), title: {en: cutting force, de: Schneidkraft}}
      F_each: if(given(punch_forces), punch_forces, F_punch)
      centre_x: {value: sum(F_each * punch_x) / sum(F_each), title: {en: centre of pressure along x, de: Kraftschwerpunkt in x}}
      centre_y: {value: sum(F_each * punch_y) / sum(F_each), title: {en: centre of pressure along y, de: Kraftschwerpunkt in y}}
    not_checked:
      - when: entered(available) and cases_max(F_max) < count * F_cut
        text: {en: "The machine under the cutting force: the model loads the tool with less.", de: "Die Maschine unter der Schneidkraft: Das Modell belastet das Werkzeug weniger."}
      - when: not entered(available)
        text: {en: "The direction of the force on the tool: all of it is taken to cut.", de: "Die Richtung der Kraft am Werkzeug: Sie zählt ganz als Schneidkraft."}
      - text: {en: The strength of punches and die., de: Die Festigkeit von Stempeln und Schneidplatte.}

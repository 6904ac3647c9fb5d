# What verify and sign say.
vouches:
  en: "The certificate verifies: {verdict}. SHA-256 {fingerprint}"
  de: "Die Bescheinigung hält der Prüfung stand: {verdict}. SHA-256 {fingerprint}"
disagrees:
  en: "The certificate does NOT verify."
  de: "Die Bescheinigung hält der Prüfung NICHT stand."
outdated:
  en: "The certificate is intact, but the design does NOT pass today. Do not rely on it."
  de: "Die Bescheinigung ist unversehrt, aber die Konstruktion besteht heute NICHT. Nicht darauf verlassen."

intact:
  en: "1. Intact: yes. Pages, attachments and fingerprint agree with each other."
  de: "1. Unversehrt: ja. Seiten, Anhänge und Fingerabdruck stimmen überein."
not_intact: {en: "1. Intact: NO.", de: "1. Unversehrt: NEIN."}
too_many_pages: {en: "more than {most} pages", de: "mehr als {most} Seiten"}
too_much_attached: {en: "too many or too large attachments", de: "zu viele oder zu große Anhänge"}
page_too_long: {en: "a page holds too much", de: "eine Seite enthält zu viel"}
foreign_font: {en: "a font is not as presscheck embeds it", de: "eine Schrift ist anders eingebettet als von presscheck"}
damaged: {en: "The file is damaged ({detail}).", de: "Die Datei ist beschädigt ({detail})."}
no_attachments:
  en: "It lacks the attachments of a certificate."
  de: "Die Anhänge einer Bescheinigung fehlen."
unknown_layout:
  en: "Its page has a layout or wording that this presscheck does not know. It names presscheck {program}: if that is newer, verify it with that version."
  de: "Ihre Seite hat einen Aufbau oder Wortlaut, den dieses presscheck nicht kennt. Sie nennt presscheck {program}: Ist das neuer, mit jener Version prüfen."
contradicts_itself:
  en: "The attached result contradicts itself in: {where}."
  de: "Das angehängte Ergebnis widerspricht sich bei: {where}."
wrong_fingerprint:
  en: "Page {page} does not carry its number and the attachments' fingerprint, {fingerprint}."
  de: "Seite {page} trägt nicht ihre Nummer und den Fingerabdruck der Anhänge, {fingerprint}."
text_differs:
  en: "The printed text differs: '{printed}' in place of '{expected}'."
  de: "Der gedruckte Text weicht ab: „{printed}“ statt „{expected}“."
torn_text:
  en: "The printed text is torn apart, or changes its size or colour, in '{text}'."
  de: "Der gedruckte Text ist auseinandergerissen oder wechselt Größe oder Farbe bei „{text}“."
covered_text: {en: "On page {page}, text is covered: '{text}'.", de: "Auf Seite {page} ist Text verdeckt: „{text}“."}
cropped_text: {en: "On page {page}, text is cropped: '{text}'.", de: "Auf Seite {page} ist Text abgeschnitten: „{text}“."}
invisible_text:
  en: "On page {page}, text is invisible, too small or distorted: '{text}'."
  de: "Auf Seite {page} ist Text unsichtbar, zu klein oder verzerrt: „{text}“."
displaced_text:
  en: "On page {page}, text is out of place or overprinted: '{text}'."
  de: "Auf Seite {page} ist Text verschoben oder überdruckt: „{text}“."
false_letters:
  en: "On page {page}, letters do not look like what they stand for: '{text}'."
  de: "Auf Seite {page} sehen Zeichen nicht aus wie das, wofür sie stehen: „{text}“."
foreign_ink:
  en: "Page {page} has shapes or colours that are no part of a certificate."
  de: "Seite {page} hat Formen oder Farben, die nicht zu einer Bescheinigung gehören."
foreign_instructions:
  en: "Page {page} has pictures or drawing instructions that no certificate has ({names})."
  de: "Seite {page} hat Bilder oder Zeichenbefehle, die keine Bescheinigung hat ({names})."
other_ink:
  en: "What is drawn on the pages is not what the attachments record."
  de: "Was auf den Seiten gezeichnet ist, entspricht nicht dem, was die Anhänge festhalten."
cropped_page: {en: "Page {page} is cropped, turned or resized.", de: "Seite {page} ist beschnitten, gedreht oder in der Größe geändert."}
foreign_entries:
  en: "The file has entries that can change what a viewer shows ({names})."
  de: "Die Datei hat Einträge, die die Anzeige verändern können ({names})."
additions:
  en: "It has notes, or attachments that share a name."
  de: "Sie hat Notizen oder Anhänge gleichen Namens."
appended:
  en: "A revision was appended to the file after it was issued."
  de: "Der Datei wurde nach der Ausstellung eine Revision angehängt."
broken_signature:
  en: "The signature of the {role} does not cover the file as it is now."
  de: "Die Signatur für {role} deckt die Datei in ihrem jetzigen Zustand nicht ab."

reproduced:
  en: "2. Reproduced: yes, by the version that issued it, presscheck {program}."
  de: "2. Nachgerechnet: ja, mit der ausstellenden Version, presscheck {program}."
other_version:
  en: "2. Reproduced: not strictly. It was issued by presscheck {program}, and this is {version}, which finds no difference that an erratum does not explain."
  de: "2. Nachgerechnet: nicht streng. Sie wurde mit presscheck {program} ausgestellt; dies ist {version} und findet keine Abweichung, die nicht ein Erratum erklärt."
not_reproduced:
  en: "2. Reproduced: NO. What it states does not follow from the attached model and rules."
  de: "2. Nachgerechnet: NEIN. Ihre Angaben folgen nicht aus dem angehängten Modell und seinen Regeln."
not_explained:
  en: "It was issued by presscheck {program}, and no erratum of {version} explains this. Verify it with the version that issued it."
  de: "Sie wurde mit presscheck {program} ausgestellt, und kein Erratum von {version} erklärt das. Mit der ausstellenden Version prüfen."
not_recalculated:
  en: "It cannot be recalculated from its attachments: {detail}"
  de: "Sie lässt sich aus ihren Anhängen nicht nachrechnen: {detail}"
result_differs:
  en: "The result differs in {where}: attached {stated}, recalculated {found}."
  de: "Das Ergebnis weicht ab bei {where}: angehängt {stated}, nachgerechnet {found}."

confirmed: {en: "3. Today: confirmed ({verdict}).", de: "3. Heute: bestätigt ({verdict})."}
changed_but_passing:
  en: "3. Today: changed but passing ({verdict})."
  de: "3. Heute: verändert, besteht aber ({verdict})."
no_longer_passing:
  en: "3. Today: NO LONGER PASSING ({verdict})."
  de: "3. Heute: BESTEHT NICHT MEHR ({verdict})."
does_not_pass:
  en: "It does not pass today: the verdict is {verdict}."
  de: "Sie besteht heute nicht: Das Ergebnis lautet {verdict}."
changed: {en: "{where}: {stated} then, {found} today.", de: "{where}: damals {stated}, heute {found}."}
fails: {en: "{check} fails: {title}, utilisation {utilisation}.", de: "{check} ist nicht erfüllt: {title}, Auslastung {utilisation}."}
not_evaluated: {en: "{check} is not evaluated: {reason}", de: "{check} ist nicht bewertet: {reason}"}
open:
  en: "Open: {names}. 'presscheck check' on the unpacked model says how to close each item."
  de: "Offen: {names}. „presscheck check“ mit dem entpackten Modell zeigt, wie sich jeder Punkt schließen lässt."
refused: {en: "The model is refused: {detail}", de: "Das Modell wird abgelehnt: {detail}"}
erratum:
  en: "Erratum {number}, corrected in {corrected_in}: {wrong} Touches: {touches} What to do: {remedy}"
  de: "Erratum {number}, berichtigt in {corrected_in}: {wrong} Betroffen: {touches} Was zu tun ist: {remedy}"

departures:
  en: "The calculation differs from presscheck as it ships:"
  de: "Die Berechnung weicht vom ausgelieferten presscheck ab:"
unlike_shipped:
  en: "Attached rules or data differ from those that ship with this presscheck: {names}."
  de: "Angehängte Regeln oder Daten weichen von denen dieses presscheck ab: {names}."

not_trusted:
  en: "It is not signed by trusted keys alone."
  de: "Sie ist nicht ausschließlich mit vertrauenswürdigen Schlüsseln signiert."
unsigned:
  en: "Unsigned: it is consistent, but anyone could have made it."
  de: "Nicht signiert: Die Bescheinigung ist in sich stimmig, aber jeder könnte sie erstellt haben."
signed_unknown:
  en: "Signed as {role} by an unknown key, which names itself '{signer}' (SHA-256 {key})."
  de: "Als {role} mit unbekanntem Schlüssel signiert, der sich „{signer}“ nennt (SHA-256 {key})."
signed_faulty:
  en: "Signed as {role} by a key that cannot be trusted (SHA-256 {key}). {fault}"
  de: "Als {role} mit einem Schlüssel signiert, dem nicht zu trauen ist (SHA-256 {key}). {fault}"
signed_trusted:
  en: "Signed as {role} by a key that you trust: '{signer}' (SHA-256 {key})."
  de: "Als {role} mit einem Schlüssel signiert, dem Sie vertrauen: „{signer}“ (SHA-256 {key})."
not_signed_by:
  en: "It names '{name}' as {role}, and has no signature in that role."
  de: "Sie nennt „{name}“ als {role} und hat keine Signatur in dieser Rolle."
same_key:
  en: "One key has signed in several roles."
  de: "Ein Schlüssel hat in mehreren Rollen signiert."
key_expired: {en: "The key '{name}' expired on {date}.", de: "Der Schlüssel „{name}“ ist am {date} abgelaufen."}
key_not_yet_valid:
  en: "The key '{name}' is not valid before {date}."
  de: "Der Schlüssel „{name}“ gilt erst ab dem {date}."
key_not_for_documents:
  en: "The key '{name}' is not meant for signing documents, but for: {uses}."
  de: "Der Schlüssel „{name}“ ist nicht zum Signieren von Dokumenten bestimmt, sondern für: {uses}."
key_too_short:
  en: "The key '{name}' has {bits} bits, and needs {least}."
  de: "Der Schlüssel „{name}“ hat {bits} Bit und braucht {least}."
role_author: {en: "author", de: "Ersteller"}
role_checker: {en: "checker", de: "Prüfer"}
role_approver: {en: "approver", de: "Freigebender"}
will_not_sign:
  en: "Not signed, because the certificate does not verify:"
  de: "Nicht signiert, weil die Bescheinigung der Prüfung nicht standhält:"
password: {en: "Password of the key:", de: "Passwort des Schlüssels:"}
belongs_at:
  en: "To check the unpacked model, move {file} to where it names it: {name}"
  de: "Um das entpackte Modell zu prüfen, {file} dorthin legen, wo es die Datei nennt: {name}"
key_without_name: {en: "The key names no signer.", de: "Der Schlüssel nennt keinen Unterzeichner."}
key_outdated: {en: "The key '{name}' uses DSA, which is no longer accepted.", de: "Der Schlüssel „{name}“ verwendet DSA, das nicht mehr anerkannt wird."}
encrypted:
  en: "It is protected by a password, which a certificate never is."
  de: "Sie ist mit einem Passwort geschützt, was eine Bescheinigung nie ist."

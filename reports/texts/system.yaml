# What the computer refuses, in place of Python's words for it. An entry in capitals is named after its errno.
ENOSPC: {en: "the disk is full", de: "der Datenträger ist voll"}
EDQUOT: {en: "your share of the disk is used up", de: "das Speicherkontingent ist erschöpft"}
EFBIG: {en: "the file is larger than the system allows", de: "die Datei ist größer, als das System erlaubt"}
EACCES: {en: "permission denied", de: "Zugriff verweigert"}
EPERM: {en: "permission denied", de: "Zugriff verweigert"}
EROFS: {en: "the disk is read-only", de: "der Datenträger ist schreibgeschützt"}
ENOENT: {en: "a file or folder is missing", de: "eine Datei oder ein Ordner fehlt"}
ENOTDIR: {en: "a file stands where a folder should", de: "statt eines Ordners steht dort eine Datei"}
EEXIST: {en: "a file has that name", de: "eine Datei hat diesen Namen"}
ENAMETOOLONG: {en: "the name is too long", de: "der Name ist zu lang"}
EBUSY: {en: "it is in use", de: "sie wird gerade benutzt"}
EIO: {en: "the device reports an error", de: "das Gerät meldet einen Fehler"}
EBADF: {en: "it is not open", de: "sie ist nicht geöffnet"}
EADDRINUSE: {en: "it is in use", de: "er ist belegt"}
malformed:
  en: "its contents are incomplete or not of the expected form"
  de: "der Inhalt ist unvollständig oder hat nicht die erwartete Form"
bad_path: {en: "no file can have this name", de: "keine Datei kann so heißen"}
out_of_memory:
  en: "presscheck has run out of memory. This says nothing about the design. // Close other programs, or check fewer load cases or steps at a time."
  de: "presscheck hat nicht genug Arbeitsspeicher. Das sagt nichts über die Konstruktion. // Andere Programme schließen oder weniger Lastfälle oder Schritte auf einmal prüfen."
no_room:
  en: "Cannot write a temporary file ({reason}). // Make room in the folder for temporary files."
  de: "Eine temporäre Datei lässt sich nicht schreiben ({reason}). // Im Ordner für temporäre Dateien Platz schaffen."
no_room_for:
  en: "Cannot write {path} ({reason}). // Make room there and for temporary files, or choose another place. An earlier file is unchanged."
  de: "{path} lässt sich nicht schreiben ({reason}). // Dort und für temporäre Dateien Platz schaffen oder einen anderen Ort wählen. Eine frühere Datei ist unverändert."
lost_output:
  en: "Cannot write the output ({reason}). // Send it to another place."
  de: "Die Ausgabe lässt sich nicht schreiben ({reason}). // An einen anderen Ort umleiten."
no_match:
  en: "No file matches {pattern}. // Check the name and the folder."
  de: "Keine Datei passt zu {pattern}. // Namen und Ordner prüfen."
several_matches:
  en: "This command takes one file, and {pattern} matches several: {names}. // Name one of them."
  de: "Dieser Befehl nimmt eine Datei, und zu {pattern} passen mehrere: {names}. // Eine davon angeben."

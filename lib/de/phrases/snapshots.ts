import type { snapshots as english } from '../../report/phrases/snapshots'

export const snapshots: typeof english = {
  matchSnapshot: not => `dem Snapshot ${not}entsprechen`,
  matchSnapshotIn: (not, path) => `dem Snapshot in ${path} ${not}entsprechen`,
  snapshotDiffers: 'weicht aber davon ab',
  snapshotMissing: 'aber es gibt noch keinen',
  snapshotUnusable: 'aber er ließ sich nicht lesen oder schreiben',
  updateSnapshots: setting => `wenn die Änderung stimmt, die Tests lokal mit ${setting} ausführen`,
  snapshotsFrozen: variable =>
    `solange ${variable} gesetzt ist, wird kein Snapshot geschrieben: die Tests ohne die Variable ausführen und das Ergebnis einchecken`,
  snapshotSettled:
    'dieser Lauf hat den Snapshot schon mit einem anderen Wert erreicht: jeder Wert braucht einen eigenen Snapshot',
  snapshotIsCode: 'das Argument ist kein einfaches Literal: ohne Argument schreibt der nächste Lauf eines',
  snapshotCallNotFound:
    'der Aufruf steht nicht dort, wo der Stack ihn nennt: wurde die Datei während des Laufs geändert, die Tests wiederholen, sonst Source Maps einschalten',
  snapshotCallLost:
    'einen Aufruf, dessen Ergebnis zurückgegeben wird, nennt der Stack hier nicht: bitte als Anweisung in geschweifte Klammern setzen',
  sourceUnparsable: error => `die Datei mit dem Aufruf lässt sich nicht parsen: ${error}`,
  fileNotUtf8: 'die Datei ist kein gültiges UTF-8: bitte mit dieser Kodierung speichern',
  fileReadOnly: 'die Datei ist schreibgeschützt',
  fileSystemSaid: error => `das Dateisystem meldete ${error}`,
}

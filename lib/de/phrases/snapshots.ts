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
  snapshotsFrozenByRunner: flag =>
    `solange der Runner keine Snapshots schreibt, etwa mit ${flag}, wird keiner geschrieben: die Tests ohne den Schalter ausführen und das Ergebnis einchecken`,
  snapshotGainedLineFeed:
    'der einzige Unterschied ist ein Zeilenumbruch am Ende der Datei, den vielleicht ein Editor angefügt hat',
  snapshotDiffersAtLineEnds:
    'der einzige Unterschied ist Leerraum am Ende von Zeilen oder der Datei, den vielleicht ein Editor geändert hat',
  snapshotPutOff: (place, line) =>
    `Der Snapshot bei ${place} wurde nicht geschrieben, weil das den Snapshot des Runners in Zeile ${line} verschieben würde.`,
  runAgainAfterRunner: 'Die Tests wiederholen, sobald der Runner seinen geschrieben hat.',
  updateOursAlone: setting =>
    `Die Tests mit ${setting} wiederholen, und ohne den Schalter des Runners zum Aktualisieren.`,
  havePartToMask: path => `${path} zum Maskieren haben`,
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

import type { files as english } from '../../report/phrases/files'
import { negated } from '../grammar'

export const files: typeof english = {
  existing: 'als Datei oder Ordner vorhanden',
  exist: not => `${not}existieren`,
  beTextFile: not => `${negated(not, 'eine Textdatei')} sein`,
  beFolder: not => `${negated(not, 'ein Ordner')} sein`,
  pathMissing: path => `aber unter ${path} liegt nichts`,
  pathIsFile: path => `aber ${path} ist eine Datei`,
  pathIsFolder: path => `aber ${path} ist ein Ordner`,
  pathIsSpecial: path => `aber ${path} ist ein Gerät, eine Pipe oder ein Socket`,
  pathNotUtf8: path => `aber ${path} ist kein gültiges UTF-8`,
  pathLoops: path => `aber ein symbolischer Link unter ${path} bildet eine Schleife`,
  pathUnreadable: (path, error) => `aber das Lesen von ${path} scheiterte mit ${error}`,
  notAPath: actual => `aber ${actual} ist weder ein Pfad noch eine Datei-URL`,
  nearestFolder: (path, names) => `der nächste Ordner, ${path}, enthält ${names}`,
  danglingLink: (path, target) => `${path} ist ein symbolischer Link auf ${target}, das nicht existiert`,
}

export const fileKinds = { 'must-satisfy:path': 'ein Pfad oder eine Datei-URL' }

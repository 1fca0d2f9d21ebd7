import type { kinds as englishKinds, vocabulary as english } from '../../report/phrases/vocabulary'
import { negated, predicate } from '../grammar'

export const vocabulary: typeof english = {
  // The names of adjectives, which read in "sollte … sein"
  andAdjective: (first, second) => `${first} und ${second}`,
  orAdjective: (first, second) => `${first} oder ${second}`,
  notAdjective: name => negated('nicht ', name),
  ofType: type => `vom Typ ${type}`,
  withFields: fields => `ein Objekt mit ${fields}`,
  containing: entry => `ein Wert mit ${entry} darin`,
  containingAllOf: entries => `ein Wert mit allen Einträgen aus ${entries}`,
  matching: pattern => `passend zu ${pattern}`,
  oneOf: entries => `einer der Werte ${entries}`,
  sameAs: value => `identisch mit ${value}`,
  greaterThan: bound => `größer als ${bound}`,
  lessThan: bound => `kleiner als ${bound}`,
  between: (low, high, exclusive) => `${exclusive ? 'echt ' : ''}zwischen ${low} und ${high}`,
  closeTo: (value, tolerance) => `höchstens ${tolerance} von ${value} entfernt`,

  // An expected error, which reads in "sollte einen Fehler der Art … werfen"
  withMessage: (type, message) => `${type} mit der Meldung ${message}`,
  withMessageMatching: (type, pattern) => `${type} mit einer zu ${pattern} passenden Meldung`,

  // Tags
  ignoringUndefined: 'ohne Beachtung von undefined',
  ignoringWhitespace: 'ohne Beachtung von Leerraum',
  byIdentity: 'nach Identität',
  pedantically: 'pedantisch',

  // Claims
  beVariant: predicate('die Variante', 'sein'),
  beOnOrBefore: (not, time) => `${not}vor oder auf ${time} liegen`,
  beOnOrAfter: (not, time) => `${not}auf oder nach ${time} liegen`,
  yieldToTheEnd: not => `${not}bis zum Ende lesbar sein`,
  resolveTo: (not, value) => `${not}mit ${value} erfüllt werden`,
  satisfyThroughout: (not, ms) => `den Block ${not}${ms} ms lang erfüllen`,
  beCalledBefore: predicate('vor', 'aufgerufen worden sein'),
  haveReturned: not => `${not}aus jedem Aufruf zurückgekehrt sein`,

  // What happened instead
  hadEntry: (key, value) => `war aber der Eintrag ${key} => ${value}`,
  failedAtAttempt: n => `tat es aber im ${n}. Versuch nicht`,
  calledFirst: 'wurde aber zuerst aufgerufen',
  calledLater: 'aber der andere Spion wurde zuerst aufgerufen',
  otherNeverCalled: 'aber der andere Spion wurde nie aufgerufen',
  callThrew: (position, error) => `aber Aufruf ${position} warf ${error}`,
  callUnfinished: position => `aber Aufruf ${position} kehrte nicht zurück`,

  // Details
  failedPart: claim => `nicht erfüllt: es sollte ${claim}`,
  partAt: (part, position) => `${part} bei ${position}`,
  insideAt: path => `laut Schema liegt die Stelle darin, bei ${path}`,
  fakeTime: ms => `die simulierte Uhr war um ${ms} ms vorgerückt`,
  onlyAPart: 'ein Text muss ganz übereinstimmen: für einen Teil gibt es containing(…) oder ein Muster',
  yieldedBefore: elements => `bis dahin kam ${elements}`,
}

export const kinds: typeof englishKinds = {
  'must-satisfy:ordered': 'ein anderer Wert mit einer Ordnung',
  'must-satisfy:time': 'ein Zeitpunkt',
  'must-satisfy:record': 'ein einfaches Objekt',
  'must-satisfy:namedValues': 'eine Tabelle von Kopfzeilen oder Parametern',
  'must-satisfy:asyncIterable': 'eine asynchrone Folge oder ein Stream',
  'must-satisfy:spy': 'ein Spion',
  'must-satisfy:json': 'ein JSON-Dokument',
}

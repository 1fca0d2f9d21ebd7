import type { Phrases } from '../index'
import { count, dative, either, negated, times } from './grammar'

/** "nicht größer als 5 sein": the negation stands before what completes the verb. */
const predicate =
  (before: string, verb: string) =>
  (not: string, expected: string): string =>
    `${negated(not, `${before} ${expected}`.trimStart())} ${verb}`

/** "den Schlüssel 5 nicht enthalten": the negation stands after a definite object. */
const object =
  (before: string, verb: string) =>
  (not: string, expected: string): string =>
    `${before} ${expected} ${not}${verb}`.trimStart()

const fixed =
  (words: string) =>
  (not: string): string =>
    negated(not, words)

const NULLISH = 'null oder undefined'

/**
 * The words of reports in German. The phrase that you give to `check`, and the name of your adjective, read after
 * "sollte" and "sollte … sein".
 *
 * @example configure({ phrases: german })
 */
export const german: Phrases = {
  // The frame of a report
  not: 'nicht ',
  theValue: 'der Wert',
  theCondition: 'die Bedingung',
  it: 'es',
  anElement: 'ein Element',
  thrown: source => (source ? `der Fehler aus ${source}` : 'der Fehler'),
  result: source => (source ? `das Ergebnis ${dative('von', source)}` : 'das Ergebnis'),
  rejection: source => (source ? `die Ablehnung ${dative('von', source)}` : 'die Ablehnung'),
  partOf: (path, whole) => `${path} ${dative('in', whole)}`,
  sentence: (subject, claim, outcome) => `${subject} sollte ${claim}, ${outcome}`,
  held: (subject, claim) => `erfüllt: ${subject} sollte ${claim}`,
  checksFailed: (n, subject) =>
    `${count(n, 'Prüfung', 'Prüfungen')}${subject === undefined ? '' : ` ${dative('von', subject)}`} fehlgeschlagen`,
  moreFailures: n => `… und ${count(n, 'weiterer Fehlschlag', 'weitere Fehlschläge')}`,
  moreLines: n => `… und ${count(n, 'weitere Zeile', 'weitere Zeilen')}`,
  andMore: n => `… und ${n} mehr`,
  because: reason => `Grund: ${reason}`,
  within: clue => `bei: ${clue}`,
  container: (subject, view) => (subject === undefined ? `in ${view}` : `${dative('in', subject)} = ${view}`),
  thenThrew: error => `danach warf der Block ${error}`,
  unexplained: error => `eine Prüfung schlug fehl, und die Suche nach dem Grund warf ${error}`,
  neverAwaited: location =>
    `must-satisfy: Der Prozess endete, bevor eine asynchrone Prüfung${location === undefined ? '' : ` (${location})`} abgewartet wurde. Es fehlt ein await.`,
  thrownFrom: frame => `geworfen in ${frame}`,
  calledFrom: frame => `aufgerufen aus ${frame}`,
  causedBy: error => `verursacht durch ${error}`,

  // Printed values
  getter: '<Getter>',
  circular: '<zirkulär>',
  hole: '<Lücke>',
  revokedProxy: '<widerrufener Proxy>',
  unprintable: error => `<warf ${error}>`,
  invalidDate: 'Ungültiges Datum',
  adjectives: {
    null: 'null',
    undefined: 'undefined',
    nullish: NULLISH,
    truthy: 'wahrwertig',
    falsy: 'falschwertig',
    anything: 'beliebig',
    positive: 'positiv',
    negative: 'negativ',
    zero: 'gleich 0',
    odd: 'ungerade',
    even: 'gerade',
    integer: 'eine ganze Zahl',
    finite: 'endlich',
    notANumber: 'NaN',
    empty: 'leer',
    blank: 'leer bis auf Leerraum',
    distinct: 'frei von Duplikaten',
    sorted: 'sortiert',
    validDate: 'ein gültiges Datum',
  },
  kinds: {
    number: 'eine Zahl',
    bigint: 'ein BigInt',
    string: 'eine Zeichenkette',
    date: 'ein Datum',
    collection: 'eine Sammlung',
    list: 'eine Liste',
    set: 'ein Set',
    map: 'eine Map',
    object: 'ein Objekt',
    error: 'ein Fehler',
    function: 'eine Funktion',
    promise: 'ein Promise',
    asyncFunction: 'eine Funktion',
    sequel: 'eine Sammlung',
    json: 'ein JSON-Dokument',
    spy: 'ein Spion',
  },

  // Tags
  ignoringCase: 'ohne Beachtung der Groß- und Kleinschreibung',
  ignoringOrder: 'ohne Beachtung der Reihenfolge',
  usingEquals: 'verglichen mit equals',
  withTolerance: tolerance => `bis auf ${tolerance} genau`,
  excluding: paths => `ohne ${paths}`,
  howOften: (least, most) => {
    if (most === 0) return 'genau 0-mal'
    if (least === most) return `genau ${times(least)}`
    if (most === Infinity) return `mindestens ${times(least)}`
    return least === 0 ? `höchstens ${times(most)}` : `${least}- bis ${most}-mal`
  },

  // Claims
  custom: negated,
  be: (not, words) => (not && words === NULLISH ? 'weder null noch undefined sein' : `${negated(not, words)} sein`),
  beKindFor: (kinds, call) => `für ${call} ${either(kinds)} sein`,
  beTrue: fixed('wahr sein'),
  equal: predicate('gleich', 'sein'),
  beEquivalentTo: predicate('gleichwertig mit', 'sein'),
  beSameAs: predicate('identisch mit', 'sein'),
  beOneOf: predicate('einer der Werte', 'sein'),
  beOfType: predicate('vom Typ', 'sein'),
  satisfy: object('', 'erfüllen'),
  satisfyAny: (not, n) =>
    n === 1 ? `die einzige Alternative ${not}erfüllen` : negated(not, `eine der ${n} Alternativen erfüllen`),
  satisfyBlock: not => `den Block ${not}erfüllen`,
  matchSchema: (not, vendor) => `dem ${vendor}-Schema ${not}entsprechen`,
  offer: (not, part) => negated(not, `ein lesbares ${part} haben`),
  beGreaterThan: predicate('größer als', 'sein'),
  beAtLeast: predicate('größer oder gleich', 'sein'),
  beLessThan: predicate('kleiner als', 'sein'),
  beAtMost: predicate('kleiner oder gleich', 'sein'),
  beBetween: (not, low, high, exclusive) => `${not}${exclusive ? 'echt ' : ''}zwischen ${low} und ${high} liegen`,
  beCloseTo: (not, value, tolerance) => `um ${not ? 'mehr als' : 'höchstens'} ${tolerance} von ${value} abweichen`,
  beBefore: predicate('vor', 'liegen'),
  beAfter: predicate('nach', 'liegen'),
  haveLength: predicate('die Länge', 'haben'),
  haveSize: predicate('die Größe', 'haben'),
  startWith: predicate('mit', 'beginnen'),
  endWith: predicate('mit', 'enden'),
  match: predicate('zu', 'passen'),
  contain: object('', 'enthalten'),
  containOften: (not, entry, often) => `${entry} ${not}${often} enthalten`,
  containAllOf: predicate('alle Einträge aus', 'enthalten'),
  containAnyOf: predicate('einen der Einträge aus', 'enthalten'),
  containOnly: predicate('ausschließlich', 'enthalten'),
  containExactly: predicate('genau', 'enthalten'),
  containInOrder: (not, entries) => `${entries} ${not}in dieser Reihenfolge enthalten`,
  containSubList: object('die Teilliste', 'enthalten'),
  beInOrder: predicate('die Reihenfolge', 'haben'),
  beSortedBy: predicate('nach', 'sortiert sein'),
  haveOnlyElements: (not, block) => `${not}nur Elemente haben, die ${block} erfüllen`,
  haveAnElement: (not, block) => negated(not, `ein Element haben, das ${block} erfüllt`),
  haveElements: fixed('ein Element haben'),
  haveOneElement: fixed('genau ein Element haben'),
  haveIndex: predicate('ein Element am Index', 'haben'),
  beSubsetOf: predicate('eine Teilmenge von', 'sein'),
  beSupersetOf: predicate('eine Obermenge von', 'sein'),
  beDisjointFrom: predicate('disjunkt zu', 'sein'),
  containKey: object('den Schlüssel', 'enthalten'),
  haveProperty: object('die Eigenschaft', 'haben'),
  haveFields: predicate('die Felder', 'haben'),
  haveMessage: predicate('die Meldung', 'haben'),
  haveMessageMatching: (not, pattern) => negated(not, `eine Meldung haben, die zu ${pattern} passt`),
  haveCause: (not, type) => negated(not, `eine Ursache${type === undefined ? '' : ` vom Typ ${type}`} haben`),
  throw: (not, type) => negated(not, `einen Fehler${type === undefined ? '' : ` der Art ${type}`} werfen`),
  return: fixed('zurückkehren'),
  resolve: fixed('erfüllt werden'),
  reject: fixed('abgelehnt werden'),
  rejectWith: predicate('mit einem Fehler der Art', 'abgelehnt werden'),
  satisfyWithin: (not, ms) => `den Block ${not}innerhalb von ${ms} ms erfüllen`,
  beJson: not => `${not ? 'kein ' : ''}JSON sein`,
  haveOneMatch: predicate('genau einen Treffer für', 'haben'),
  haveAMatch: predicate('einen Treffer für', 'haben'),
  beCalled: (not, often) => `${not}${often === undefined ? '' : `${often} `}aufgerufen worden sein`,
  beCalledWith: (not, args, often) =>
    `${not}${often === undefined ? '' : `${often} `}mit ${args} aufgerufen worden sein`,

  // What happened instead
  was: actual => `war aber ${actual}`,
  did: 'aber das Gegenteil war der Fall',
  wasFalse: 'war aber falsch',
  wasEmpty: 'war aber leer',
  doesNotApply: actual => `aber das ist auf ${actual} nicht anwendbar`,
  differs: (n, complete) => `weicht aber an ${complete ? '' : 'mindestens '}${count(n, 'Stelle', 'Stellen')} ab`,
  differsAt: path => `weicht aber bei ${path} ab`,
  wasOffBy: (actual, distance) => `war aber ${actual} und wich damit um ${distance} ab`,
  hadLength: (n, actual) => `hatte aber die Länge ${n}: ${actual}`,
  hadSize: (n, actual) => `hatte aber die Größe ${n}: ${actual}`,
  hadMessage: message => `hatte aber die Meldung ${message}`,
  hadCause: cause => `aber die Ursache war ${cause}`,
  hadNoCause: actual => `aber ${actual} hatte keine`,
  hadKeys: keys => `hatte aber die Schlüssel ${keys}`,
  wasOfType: (type, actual) => `war aber vom Typ ${type}: ${actual}`,
  occurred: (n, actual) => `aber es kommt in ${actual} ${n === 0 ? 'nicht' : times(n)} vor`,
  hadOtherOrder: actual => `hatte aber die richtigen Elemente in anderer Reihenfolge: ${actual}`,
  threw: error => `warf aber ${error}`,
  readingThrew: error => `aber das Lesen warf ${error}`,
  threwBeforePromise: error => `warf aber ${error}, statt ein Promise zurückzugeben`,
  returned: value => `gab aber ${value} zurück`,
  resolved: value => `wurde aber mit ${value} erfüllt`,
  rejected: error => `wurde aber mit ${error} abgelehnt`,
  failedAttempts: n => `tat es aber in ${count(n, 'Versuch', 'Versuchen')} nicht`,
  otherAssertion: message => `aber eine andere Zusicherung schlug fehl: ${message}`,
  brokeAt: (character, line, column) => `hatte aber ein unerwartetes ${character} in Zeile ${line}, Spalte ${column}`,
  endedAt: (line, column) => `endete aber vorzeitig in Zeile ${line}, Spalte ${column}`,
  hadMatches: n => `hatte aber ${['keinen', 'einen'][n] ?? n}`,
  wasCalled: n => `wurde aber ${n === 0 ? 'nie' : times(n)} aufgerufen`,
  hadMatchingCalls: (matching, n) =>
    n === 1
      ? `aber der einzige Aufruf passte${matching === 0 ? ' nicht' : ''}`
      : `aber ${['keiner', 'einer'][matching] ?? matching} der ${n} Aufrufe ${matching > 1 ? 'passten' : 'passte'}`,

  // Details
  missing: entry => `fehlt:      ${entry}`,
  missingTimes: (entry, wanted, found) =>
    `fehlt:      ${entry}, ${times(wanted)} erwartet und ${times(found)} gefunden`,
  unexpected: (element, position) => `unerwartet: ${element} bei ${position}`,
  unexpectedTimes: (element, position, wanted, found) =>
    `unerwartet: ${element} bei ${position}, ${times(wanted)} erwartet und ${times(found)} gefunden`,
  found: (element, position) => `gefunden: ${element} bei ${position}`,
  nearestMiss: (element, position) => `am ähnlichsten: ${element} bei ${position}`,
  notFoundAfter: (entry, position) => `fehlt:      ${entry} nach ${position}`,
  longestRun: (n, position) =>
    `${n === 1 ? 'der erste Eintrag passt' : `die ersten ${n} Einträge passen`} ab ${position}`,
  outOfOrder: (first, at, second, secondAt) => `${first} bei ${at} steht vor ${second} bei ${secondAt}`,
  unordered: (first, at, second, secondAt) =>
    `${first} bei ${at} und ${second} bei ${secondAt} lassen sich nicht ordnen`,
  duplicate: (element, positions) => `${element} steht bei ${positions}`,
  partMissing: (path, expected) => `${path} fehlt und sollte ${expected} sein`,
  partUnexpected: (path, actual) => `${path} ist unerwartet: ${actual}`,
  memberMissing: (path, expected) => `${path} sollte auch ${expected} enthalten`,
  memberUnexpected: (path, actual) => `${path} sollte ${actual} nicht enthalten`,
  expectedUnreadable: (path, error) =>
    `der erwartete Wert${path && ` bei ${path}`} war nicht lesbar: Der Zugriff warf ${error}`,
  partUnreadable: (path, error) => `${path} war nicht lesbar: Der Zugriff warf ${error}`,
  otherClass: (actual, expected) => `die Klasse ist ${actual}, nicht ${expected}`,
  classesCount: 'isEquivalentTo vergleicht ohne Rücksicht auf Klassen',
  classesOfOneName: name => `das sind zwei verschiedene Klassen, die beide ${name} heißen`,
  otherInstance: 'das sind zwei verschiedene Instanzen',
  onlyItself: name => `eine Instanz von ${name} gleicht nur sich selbst, sofern defineEquality nichts anderes festlegt`,
  hiddenState: name =>
    `${name} zeigt nichts von seinem Zustand, daher sind zwei Instanzen verschieden; defineEquality legt fest, wie sie zu vergleichen sind`,
  ownEquality: name => `sie sind nach der Gleichheit verschieden, die ${name} festlegt`,
  unicodeForm: 'die Texte unterscheiden sich nur in der Unicode-Normalform (zusammengesetzte und zerlegte Zeichen)',
  otherCharacter: (index, actual, expected) => `das Zeichen am Index ${index} ist ${actual}, nicht ${expected}`,
  firstDiffersAt: index => `die Texte unterscheiden sich erstmals am Index ${index}`,
  linesDiffer: 'die Zeilen unterscheiden sich (+ erwartet, - erhalten)',
  expectedText: 'erwartet:',
  actualText: 'erhalten:',
  notAwaited: 'der Wert ist ein Promise: Fehlt ein await?',
  alternative: n => `Alternative ${n}:`,
  alternativeHeld: n => `Alternative ${n} war erfüllt`,
  lastAttempt: 'der letzte Versuch:',
  attemptHung: 'der letzte Versuch lief noch, als die Zeit um war',
  lastFinishedAttempt: 'der letzte abgeschlossene:',
  fakeTimers: 'es sind simulierte Timer installiert, aber eventually läuft in Echtzeit und stellt sie nicht vor',
  valueOfPath: (path, value) => `${path} war ${value}`,
  sidesDiffer: source => `die Seiten von ${source} unterscheiden sich (links der erhaltene Wert):`,
  queryStopped: (query, value) => `die Abfrage kam bis ${query}, dort stand ${value}`,
  queryStoppedAtSeveral: (query, n) => `die Abfrage kam bis ${query}, dort gab es ${n} Treffer`,
  itsKeys: keys => `die Schlüssel waren ${keys}`,
  looksLikeUtf16: 'der Text sieht aus wie UTF-16, das als UTF-8 gelesen wurde',
  call: (position, args) => `Aufruf ${position}: ${args}`,
  matchingCall: (position, args) => `Aufruf ${position}: ${args} (passt)`,
}

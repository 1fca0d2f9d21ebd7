import type { differences as english } from '../../report/phrases/differences'
import { count } from '../grammar'

const TIME_UNITS = [
  ['Tag', 'Tage'],
  ['Stunde', 'Stunden'],
  ['Minute', 'Minuten'],
  ['Sekunde', 'Sekunden'],
  ['Millisekunde', 'Millisekunden'],
] as const

export const differences: typeof english = {
  // These stand where a value does, so they are in brackets and have no case.
  textOfLines: n => `<Text mit ${n} Zeilen>`,
  textOfLength: n => `<Text mit ${n} Zeichen>`,
  objectOfSize: (name, n) => `<${name ?? 'Objekt'} mit ${count(n, 'Feld', 'Feldern')}>`,
  collectionOfSize: (name, n) => `<${name ?? 'Liste'} mit ${count(n, 'Element', 'Elementen')}>`,
  theExpectedValue: '<erwarteter Wert>',
  theExpectedText: '<erwarteter Text>',
  theExpectedList: '<erwartete Liste>',
  theEntries: n => `<${count(n, 'erwarteter Eintrag', 'erwartete Einträge')}>`,

  haveExpectedMessage: not => `${not}die erwartete Meldung haben`,

  // What happened instead
  ignoringAnsi: 'ohne Beachtung von Steuersequenzen',
  percent: amount => `${amount} %`,

  messageDiffers: 'hatte aber eine andere',
  differsInPlaces: (n, complete) =>
    `weicht aber an ${complete ? '' : 'mindestens '}${count(n, 'Stelle', 'Stellen')} ab`,
  differsInLineEnds: 'hat aber andere Zeilenenden',
  hadSameElements: isReversed =>
    `hatte aber dieselben Elemente in ${isReversed ? 'umgekehrter' : 'anderer'} Reihenfolge`,
  hadOtherElements: (missing, unexpected) => {
    const parts = [
      missing > 0 && count(missing, 'Eintrag fehlte', 'Einträge fehlten'),
      unexpected > 0 && count(unexpected, 'Element war unerwartet', 'Elemente waren unerwartet'),
    ]
    return `aber ${parts.filter(Boolean).join(' und ')}`
  },
  wasAnother: actual => `war aber ein anderer Wert, der auch als ${actual} erscheint`,
  wasAnotherInstance: 'war aber eine andere, gleiche Instanz',
  notComparable: 'aber der Vergleich war nicht möglich',
  failedFor: n => `aber das schlug bei ${n} Elementen fehl`,

  // Places
  line: n => `Zeile ${n}`,
  index: n => `Index ${n}`,
  textAt: index => `der Text am Index ${index}`,
  andMoreAt: (n, paths) => `… und ${n} mehr, bei ${paths}`,
  belongsAt: (element, from, to) => `${from} gehört an die Stelle ${to}: ${element}`,
  lastValue: value => `der Wert war ${value}`,

  // Patterns
  otherLineEnds: (actual, expected, isAll) =>
    `die Texte unterscheiden sich ${isAll ? 'nur' : 'auch'} in den Zeilenenden: ${actual} statt ${expected}`,
  onlyLastLineEnd: isExtra =>
    `die Texte unterscheiden sich nur im letzten Zeilenende, das ${isExtra ? 'zu viel ist' : 'fehlt'}`,
  onlyWhitespace: 'die Texte unterscheiden sich nur im Leerraum',
  onlyCase: 'die Texte unterscheiden sich nur in der Groß- und Kleinschreibung',
  onlyLineOrder: 'die Texte haben dieselben Zeilen in anderer Reihenfolge',
  timeOffset: (amounts, isLater) => {
    const parts = amounts.flatMap((n, unit) => (n === 0 ? [] : count(n, TIME_UNITS[unit][0], TIME_UNITS[unit][1])))
    return `das ist ${parts.join(' ')} ${isLater ? 'später' : 'früher'} als erwartet`
  },
  sameMillisecond: 'das ist auf die Millisekunde derselbe Zeitpunkt',

  // Reasons and advice
  partOfOtherClass: (path, actual, expected) => `${path} hat die Klasse ${actual}, nicht ${expected}`,
  otherPrototype: (actual, expected) => `der Prototyp ist ${actual}, nicht ${expected}`,
  otherMake: (actual, expected) => `es wurde als ${actual} erzeugt, nicht als ${expected}`,
  prototypesAlike: prototype => `die Prototypen sind zwei verschiedene Objekte, beide ${prototype}`,
  iteratorsDiffer: 'ein Iterator gleicht nur sich selbst; seine Elemente lassen sich als Array vergleichen',
  requestLeftOut: 'sie unterscheiden sich in den Headern oder in Interna des Clients, die ein Bericht auslässt',
  equalsAgrees: 'ihre eigene equals-Methode hält sie für gleich; mit UsingEquals entscheidet sie',
  onlyFunctions: tag => `sie unterscheiden sich nur in Feldern, die Funktionen enthalten; ${tag} lässt diese aus`,
}

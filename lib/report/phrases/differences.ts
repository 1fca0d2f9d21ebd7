import { count } from './grammar'

const TIME_UNITS = ['day', 'hour', 'minute', 'second', 'millisecond']

/** Phrases for the causes and patterns that a report names. */
export const differences = {
  // What stands for a value that is too long for its sentence. `name` is that of its class.
  textOfLines: (n: number): string => `a text of ${n} lines`,
  textOfLength: (n: number): string => `a text of ${count(n, 'character')}`,
  objectOfSize: (name: string | undefined, n: number): string => `${name ?? 'an object'} with ${count(n, 'field')}`,
  collectionOfSize: (name: string | undefined, n: number): string => `${name ?? 'a list'} with ${count(n, 'element')}`,
  theExpectedValue: 'the expected value',
  theExpectedText: 'the expected text',
  theExpectedList: 'the expected list',
  theEntries: (n: number): string => (n === 1 ? 'the expected entry' : `the ${n} expected entries`),

  haveExpectedMessage: (not: string): string => `${not}have the expected message`,

  // The rules of a comparison
  ignoringAnsi: 'ignoring terminal escapes',
  percent: (amount: string): string => `${amount}%`,

  // What happened instead
  messageDiffers: 'but had another',
  differsInPlaces: (n: number, complete: boolean): string =>
    `but differs in ${complete ? '' : 'at least '}${count(n, 'place')}`,
  differsInLineEnds: 'but has other line ends',
  hadSameElements: (isReversed: boolean): string =>
    `but had the same elements in ${isReversed ? 'reverse' : 'another'} order`,
  hadOtherElements: (missing: number, unexpected: number): string =>
    `but had ${[missing > 0 && `${missing} missing`, unexpected > 0 && `${unexpected} unexpected`].filter(Boolean).join(' and ')}`,
  wasAnother: (actual: string): string => `but was another ${actual}`,
  wasAnotherInstance: 'but was another instance that is equal to it',
  notComparable: 'but could not be compared',
  failedFor: (n: number): string => `but ${n} elements failed`,

  // Places
  line: (n: number): string => `line ${n}`,
  index: (n: number): string => `index ${n}`,
  textAt: (index: number): string => `the text at index ${index}`,
  andMoreAt: (n: number, paths: string): string => `… and ${n} more, at ${paths}`,
  belongsAt: (element: string, from: string, to: string): string => `${from} belongs at ${to}: ${element}`,
  lastValue: (value: string): string => `the value was ${value}`,

  // Patterns
  otherLineEnds: (actual: string, expected: string, isAll: boolean): string =>
    `${isAll ? 'the texts differ only in line ends' : 'the line ends differ too'}: ${actual}, not ${expected}`,
  onlyLastLineEnd: (isExtra: boolean): string =>
    `the texts differ only in the last line end, which is ${isExtra ? 'unexpected' : 'missing'}`,
  onlyWhitespace: 'the texts differ only in white space',
  onlyCase: 'the texts differ only in case',
  onlyLineOrder: 'the texts have the same lines in another order',
  /** The amounts are days, hours, minutes, seconds and milliseconds. */
  timeOffset: (amounts: readonly number[], isLater: boolean): string =>
    `that is ${amounts.flatMap((n, unit) => (n === 0 ? [] : count(n, TIME_UNITS[unit]))).join(' ')} ${isLater ? 'later' : 'earlier'} than expected`,
  sameMillisecond: 'that is the same point in time, to the millisecond',

  // Reasons and advice
  partOfOtherClass: (path: string, actual: string, expected: string): string =>
    `${path} is of class ${actual}, not ${expected}`,
  otherPrototype: (actual: string, expected: string): string => `the prototype is ${actual}, not ${expected}`,
  otherMake: (actual: string, expected: string): string => `it was made as ${actual}, not as ${expected}`,
  prototypesAlike: (prototype: string): string => `the prototypes are two different objects, both ${prototype}`,
  iteratorsDiffer: 'an iterator is equal only to itself; to compare the elements, spread both into arrays',
  requestLeftOut: 'they differ in their headers or in the internals of the client, which a report leaves out',
  equalsAgrees: 'their own equals method takes them for equal; the tag UsingEquals compares that way',
  onlyFunctions: (tag: string): string => `they differ only in fields that hold functions; ${tag} leaves those out`,
}

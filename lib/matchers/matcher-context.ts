// What Jest and Vitest give a matcher as `this`.
import { equals, iterableEquality, subsetEquality, type Tester } from '@jest/expect-utils'
import { linesWith, print, textDifference } from '../internal'

/** A report has its own colours, and escapes any that a matcher writes. */
const plain = (...texts: unknown[]): string => texts.join(' ')

const stringify = (value: unknown): string => linesWith(value, text => text).join('\n')

function printDiffOrStringify(
  expected: unknown,
  received: unknown,
  expectedLabel = 'Expected',
  receivedLabel = 'Received',
): string {
  const [a, b] = [received, expected].map(value => (typeof value === 'string' ? value : stringify(value)))
  const isOneLineEach = !a.includes('\n') && !b.includes('\n')
  if (!isOneLineEach && a !== b) return textDifference(a, b).lines.join('\n')
  return `${expectedLabel}: ${stringify(expected)}\n${receivedLabel}: ${stringify(received)}`
}

function typeOf(value: unknown): string {
  if (value === null) return 'null'
  return Array.isArray(value) ? 'array' : typeof value
}

/** The guards of Jest's `utils`: each throws unless its first argument is of the right kind. */
const guard =
  (role: string, kind: string, fits: (value: unknown) => boolean) =>
  (value: unknown): void => {
    if (!fits(value)) throw new TypeError(`The ${role} value must be ${kind}, but was ${print(value)}.`)
  }
const isNumeric = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint'
const ensureActualIsNumber = guard('received', 'a number or a bigint', isNumeric)
const ensureExpectedIsNumber = guard('expected', 'a number or a bigint', isNumeric)

const utils = {
  EXPECTED_COLOR: plain,
  RECEIVED_COLOR: plain,
  INVERTED_COLOR: plain,
  DIM_COLOR: plain,
  BOLD_WEIGHT: plain,
  highlightTrailingWhitespace: plain,
  stringify,
  printExpected: stringify,
  printReceived: stringify,
  printDiffOrStringify,
  diff: (expected: unknown, received: unknown): string => printDiffOrStringify(expected, received),
  printWithType: (name: string, value: unknown, printValue: (value: unknown) => string): string =>
    `${name} (${typeOf(value)}): ${printValue(value)}`,
  /** The first line of the report names the subject and the call already. */
  matcherHint: (): string => '',
  matcherErrorMessage: (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('\n'),
  getLabelPrinter:
    (...labels: string[]) =>
    (label: string): string =>
      `${label}: `.padEnd(Math.max(...labels.map(each => each.length)) + 2),
  pluralize: (word: string, count: number): string => `${count} ${word}${count === 1 ? '' : 's'}`,
  ensureActualIsNumber,
  ensureExpectedIsNumber,
  ensureNumbers: (received: unknown, expected: unknown): void => {
    ensureActualIsNumber(received)
    ensureExpectedIsNumber(expected)
  },
  ensureExpectedIsNonNegativeInteger: guard(
    'expected',
    'an integer of 0 or more',
    n => Number.isSafeInteger(n) && (n as number) >= 0,
  ),
  ensureNoExpected: guard('expected', 'left out', value => value === undefined),
  iterableEquality,
  subsetEquality,
}

export const matcherContext = (isNot: boolean): object => ({
  isNot,
  promise: '',
  expand: false,
  customTesters: [],
  // Without that last tester, Jest's equality takes any two sets for equal, and any two maps.
  equals: (a: unknown, b: unknown, testers: Tester[] = [], strict?: boolean): boolean =>
    equals(a, b, [...testers, iterableEquality], strict),
  utils,
})

import type { Comparer } from '../compare/comparer'
import { type Difference, type Differences, differences } from '../compare/differences/differences'
import type { Rules } from '../compare/rules'
import { isObject, kindOf } from '../values/kinds'
import type { Place } from '../values/place'
import { differenceLines, findDifferences, recordAround, framingFor } from './difference-lines'
import { adviceLines } from './differences/advice'
import { contrastOf, linesOf } from './differences/describe'
import { runnerDiff } from './differences/runner-diff'
import { textsOf } from './differences/notes'
import { sidesOf } from './differences/sides'
import type { Explanation } from './judgement'
import { pathFrom } from './path'
import { print, printIfShort, roomFor } from './print'
import { listLimit, settings } from './settings'
import { SHORT_TEXT } from './text-difference'

export { sidesOf }

/** The tags in force, to follow a claim: ` (ignoring case, within 0.1)`. */
export function rulesText(rules: Rules): string {
  const { phrases } = settings()
  const { tolerance, percent, excluded } = rules
  const words = [
    rules.ignoreCase && phrases.ignoringCase,
    rules.ignoreOrder && phrases.ignoringOrder,
    rules.ignoreWhitespace && phrases.ignoringWhitespace,
    rules.ignoreAnsi && phrases.ignoringAnsi,
    rules.ignoreUndefined && phrases.ignoringUndefined,
    (rules.byIdentity || rules.elementsByIdentity) && phrases.byIdentity,
    rules.pedantic && phrases.pedantically,
    rules.useEquals && phrases.usingEquals,
    tolerance > 0 && phrases.withTolerance(print(tolerance)),
    percent > 0 && phrases.withTolerance(phrases.percent(print(percent))),
    excluded.length > 0 && phrases.excluding(excluded.map(path => path.join('.')).join(', ')),
  ].filter(word => word !== false)
  return words.length === 0 ? '' : ` (${words.join(', ')})`
}

/** An expected value for a claim whose details say how the subject differs from it. */
export const expectedText = (expected: unknown): string =>
  printIfShort(expected, 80) ??
  settings().phrases[typeof expected === 'string' ? 'theExpectedText' : 'theExpectedValue']

/** All of an explanation but its claim, and the expected value as the claim should have it. */
type Mismatch = Omit<Explanation, 'claim'> & { readonly expected: string }

/** Whether a runner's diff would add nothing: the report has a diff of the texts, or names the order. */
function isShown({ kind, actual, expected }: Difference): boolean {
  if (kind === 'order') return printIfShort(actual) === undefined
  const texts = kind === 'value' ? textsOf(actual, expected) : undefined
  return texts?.some(text => text.length > SHORT_TEXT || /\n.*\n/.test(text)) ?? false
}

/** `showsSubject` says that the outcome may be left out, so that the judgement prints the subject in its own way. */
function mismatchOf(comparer: Comparer, found: Differences, expected: unknown, showsSubject: boolean): Mismatch {
  const { phrases } = settings()
  const { root, listed, count, complete } = found
  const [first] = listed
  // A getter that answers differently each time can leave nothing to find.
  if (first === undefined) return { expected: print(expected) }
  const diff = { ...runnerDiff(found, expected, listLimit()), isShown: listed.every(isShown) }
  const unreadable = listed.find(each => each.kind === 'unreadable')
  const isRoot = count === 1 && first.place === root && !first.kind.endsWith('Member')
  if (isRoot && first.kind !== 'adjective' && unreadable === undefined) {
    const { values, ...contrast } = contrastOf(first, framingFor(comparer, roomFor(1)))
    if (values !== undefined && showsSubject) return { ...contrast, but: undefined, diff }
    return { ...contrast, details: [...contrast.details, ...(values ?? [])], diff }
  }
  const common = { expected: expectedText(expected), diff, cause: unreadable?.error }
  if (isRoot && first.kind === 'adjective' && typeof first.outcome !== 'object') {
    return { ...common, expected: print(expected, 1000), details: first.adjective?.traits.details?.(root.value) }
  }
  const details = differenceLines(found, { ...framingFor(comparer, roomFor(1)), showsRecords: true }, listLimit())
  if (listed.every(each => each.kind === 'unreadable')) return { ...common, but: phrases.notComparable, details }
  if (isRoot) return { ...common, details }
  const path = count === 1 ? pathFrom(first.place, root) : ''
  return { ...common, but: path === '' ? phrases.differs(count, complete) : phrases.differsAt(path), details }
}

/** Why two values are not equal: all of an explanation but its claim. */
export function explainMismatch(comparer: Comparer, actual: unknown, expected: unknown): Omit<Explanation, 'claim'> {
  // The markup of two nodes says which is which, and a list of their attributes does not.
  const areNodes = kindOf(actual) === 'node' && kindOf(expected) === 'node'
  if (areNodes && print(actual, roomFor(2)) !== print(expected, roomFor(2))) return { diff: sidesOf(actual, expected) }
  const { but, details, diff, cause } = mismatchOf(
    comparer,
    findDifferences(comparer, actual, expected),
    expected,
    true,
  )
  return { but, details, diff, cause }
}

/** What to show around a lone difference: the record that it is in, or else whatever holds a small value. */
const holderOf = (difference: Difference, root: Place): Place | undefined =>
  recordAround(difference, root) ?? (isObject(difference.actual) ? undefined : difference.place.parent)

/** Stands for the label in a sentence that is written before the subject's name is known. */
const LABEL = '\ufdef'

/**
 * Why an equality check failed. `claim` gets the expected value as text. One difference inside the subject is told in
 * a sentence of its own, which has its path and its two values.
 */
export function explainInequality(
  comparer: Comparer,
  { value: actual, format }: Place,
  expected: unknown,
  claim: (expected: string) => string,
): Explanation {
  const found = findDifferences(comparer, actual, expected)
  const tags = rulesText(comparer.cursor.rules)
  const advice = adviceLines(comparer, found, expected)
  const [only] = found.listed
  const isPart = found.count === 1 && (only.place !== found.root || only.kind.endsWith('Member'))
  if (!isPart || only.kind === 'unreadable' || typeof only.outcome === 'object') {
    const { expected: text, details = [], ...rest } = mismatchOf(comparer, found, expected, format !== undefined)
    return { ...rest, claim: claim(text) + tags, details: [...details, ...advice] }
  }
  const [sentence, ...below] = linesOf(only, LABEL, framingFor(comparer, roomFor(1)), tags)
  return {
    claim: claim(expectedText(expected)) + tags,
    but: settings().phrases.differs(1, true),
    details: [...below.map(line => line.replace(/^ {2}/, '')), ...advice],
    diff: { ...runnerDiff(found, expected, 1), isShown: isShown(only) },
    part: {
      way: only.place.lineage(found.root),
      holderDepth: holderOf(only, found.root)?.lineage(found.root).length,
      sentence: label => sentence.replace(LABEL, () => label),
    },
  }
}

/** The differences of a pair as lines, for a failure that is about more than this pair. */
export function mismatchLines(
  comparer: Comparer,
  actual: unknown,
  expected: unknown,
  prefix = '',
  room = roomFor(2),
): string[] {
  return differenceLines(
    findDifferences(comparer, actual, expected),
    framingFor(comparer, room),
    listLimit() / 2,
    prefix,
  )
}

/** The same for an element and an entry, with the tag that would make them equal, if there is one. */
export function nearMissLines(comparer: Comparer, element: unknown, entry: unknown, room: number): string[] {
  const found = findDifferences(comparer, element, entry)
  return [
    ...differenceLines(found, framingFor(comparer, room), listLimit() / 2),
    ...adviceLines(comparer, found, entry, false),
  ]
}

/** How many differences a pair has, and at least one. */
export const distanceBetween = (comparer: Comparer, actual: unknown, expected: unknown): number =>
  Math.max(1, differences(comparer, actual, expected, 0).count)

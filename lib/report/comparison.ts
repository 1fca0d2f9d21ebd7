import type { Comparer } from '../compare/comparer'
import { differences } from '../compare/differences/differences'
import type { Rules } from '../compare/rules'
import { diffView } from './diff-view'
import { differenceLines, differenceNotes } from './difference-lines'
import type { Explanation } from './judgement'
import { pathFrom } from './path'
import { print } from './print'
import { listLimit, settings } from './settings'
import { firstDifference, SHORT_TEXT } from './text-difference'

const LONG_TEXT = 100

/** Whether a text is better left out of the sentence: its start would look right, and the details show the place. */
const isLong = (text: string): boolean => text.length > (text.includes('\n') ? SHORT_TEXT : LONG_TEXT)

/** The tags in force, to follow a claim: ` (ignoring case, within 0.1)`. */
export function rulesText({ ignoreCase, ignoreOrder, useEquals, tolerance, excluded }: Rules): string {
  const { phrases } = settings()
  const words = [
    ignoreCase && phrases.ignoringCase,
    ignoreOrder && phrases.ignoringOrder,
    useEquals && phrases.usingEquals,
    tolerance > 0 && phrases.withTolerance(print(tolerance)),
    excluded.length > 0 && phrases.excluding(excluded.map(path => path.join('.')).join(', ')),
  ].filter(word => word !== false)
  return words.length === 0 ? '' : ` (${words.join(', ')})`
}

/** Why two values are not equal: all of an explanation but its claim. */
export function explainMismatch(comparer: Comparer, actual: unknown, expected: unknown): Omit<Explanation, 'claim'> {
  const { phrases } = settings()
  const { ignoreCase } = comparer.cursor.rules
  const found = differences(comparer, actual, expected, listLimit())
  const [first] = found.listed
  // A getter that answers differently each time can leave nothing to find.
  if (first === undefined) return {}
  const diff = diffView(found)
  const cause = found.listed.find(each => each.kind === 'unreadable')?.error
  if (first.place !== found.root || first.kind.endsWith('Member')) {
    const path = found.count === 1 ? pathFrom(first.place, found.root) : ''
    return {
      but: path === '' ? phrases.differs(found.count, found.complete) : phrases.differsAt(path),
      details: differenceLines(found, ignoreCase),
      diff,
      cause,
    }
  }
  const isLongText = typeof actual === 'string' && typeof expected === 'string' && isLong(actual)
  const but = isLongText ? phrases.differsAt(`[${firstDifference(actual, expected, ignoreCase)}]`) : undefined
  const saysMore = first.kind === 'unreadable' || typeof first.outcome === 'object'
  return {
    but,
    details: saysMore ? differenceLines(found, ignoreCase) : differenceNotes(first, ignoreCase),
    diff,
    cause,
  }
}

/** The differences of a pair as lines, for a failure that is about more than this pair. */
export function mismatchLines(comparer: Comparer, actual: unknown, expected: unknown, prefix = ''): string[] {
  const found = differences(comparer, actual, expected, listLimit() / 2)
  return differenceLines(found, comparer.cursor.rules.ignoreCase, prefix)
}

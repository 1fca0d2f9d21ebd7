import { isObject } from '../values/kinds'
import type { RuleCursor } from './rules'
import { maximumMatching, type Questions } from './unordered/matching'
import { candidatesFor } from './unordered/groups'
import { inAnyOrder, MapEntry, type Parts, splitEntries } from './pairing/pairing'
import { primitivesEqual } from './primitives'

export interface Pair {
  readonly actual: unknown
  readonly expected: unknown
  readonly cursor: RuleCursor
}

/** Asks for verdicts on pairs of parts. It ends with a verdict, or with a last pair that decides. */
export type Walk = Generator<Pair, boolean | Pair, boolean>

export interface Walker {
  /** How many parts have been looked at. */
  steps: number
  hashes(values: ArrayLike<unknown>, side: 'actual' | 'expected', cursor: RuleCursor): Int32Array
}

function* matchAll(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, cursor: RuleCursor, walker: Walker): Walk {
  if (actual.length !== expected.length) return false
  if (actual.length === 0) return true
  if (actual.length === 1) return { actual: actual[0], expected: expected[0], cursor }
  const questions = maximumMatching(candidatesFor(walker, actual, expected, cursor))
  let question = questions.next(false)
  while (!question.done) {
    const [element, entry] = question.value
    question = questions.next(yield { actual: actual[element], expected: expected[entry], cursor })
  }
  return !question.value.elementOf.includes(-1)
}

/** The next index from `start` at which two lists do not hold one and the same value. */
function nextUnlike(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, start: number): number {
  const { length } = actual
  let index = start
  while (index < length && Object.is(actual[index], expected[index])) index++
  return index
}

export function* walkEntry(actual: MapEntry, expected: MapEntry, cursor: RuleCursor): Walk {
  if (!(yield { actual: actual.key, expected: expected.key, cursor: cursor.forKeys() })) return false
  return { actual: actual.value, expected: expected.value, cursor: cursor.at(actual.key) as RuleCursor }
}

export function* walkParts(parts: Parts, walker: Walker): Walk {
  const { cursor, actual, expected } = parts
  const { items } = actual
  if (parts.missing.length > 0 || parts.unexpected.length > 0 || items?.length !== expected.items?.length) return false
  // Each pair is held back until the next one turns up, so that the last needs no walk kept alive for it.
  let held: Pair | undefined
  walker.steps += parts.shared.length + (items?.length ?? actual.members?.length ?? actual.entries?.size ?? 0)
  for (const key of parts.shared) {
    const [a, b] = [actual.fields[key], expected.fields[key]]
    if (Object.is(a, b)) continue
    if (held !== undefined && !(yield held)) return false
    held = { actual: a, expected: b, cursor: cursor.at(key) as RuleCursor }
  }
  const ordered = items !== undefined && !inAnyOrder(parts)
  if (ordered) {
    const others = expected.items as ArrayLike<unknown>
    for (let index = nextUnlike(items, others, 0); index < items.length; index = nextUnlike(items, others, index + 1)) {
      const inner = cursor.at(index)
      if (
        inner === undefined ||
        (!isObject(others[index]) && primitivesEqual(items[index], others[index], cursor.rules))
      ) {
        continue
      }
      if (held !== undefined && !(yield held)) return false
      held = { actual: items[index], expected: others[index], cursor: inner }
    }
  }
  const members = ordered ? undefined : (items ?? actual.members)
  if (members === undefined && actual.entries === undefined) return held ?? true
  if (held !== undefined && !(yield held)) return false
  if (members === undefined) return yield* walkEntries(parts, walker)
  const others = (expected.items ?? expected.members) as ArrayLike<unknown>
  const inner = cursor.at('*')
  return inner === undefined ? members.length === others.length : yield* matchAll(members, others, inner, walker)
}

function* walkEntries({ cursor, actual, expected }: Parts, walker: Walker): Walk {
  const [left, right] = [actual.entries, expected.entries] as Map<unknown, unknown>[]
  const split = splitEntries(left, right, cursor)
  for (const key of split.shared) {
    const [a, b] = [left.get(key), right.get(key)]
    if (!Object.is(a, b) && !(yield { actual: a, expected: b, cursor: cursor.at(key) as RuleCursor })) return false
  }
  return yield* matchAll(split.actual, split.expected, cursor, walker)
}

/** Runs questions to their end with a function that answers them. */
export function answer<Result>(
  questions: Questions<Result>,
  fits: (element: number, entry: number) => boolean,
): Result {
  let question = questions.next(false)
  while (!question.done) question = questions.next(fits(question.value[0], question.value[1]))
  return question.value
}

import { anatomyOf } from '../../values/anatomy'
import { HOLE, readOrThrown, Thrown } from '../../values/fields'
import { isObject, kindOf } from '../../values/kinds'
import { adjectiveOf } from '../adjective'
import { Place, type Segment } from '../../values/place'
import { holdsRequest, isSafeToShow } from '../../values/responses'
import { align } from './align'
import type { Comparer } from '../comparer'
import type { RuleCursor } from '../rules'
import { unmatchedIn } from '../unordered/matching'
import type { Difference, Differences } from './difference'
import { type Lists, movesIn, pairsIn } from './lists'
import { NearestMisses } from './nearest'
import { PairTable } from '../pair-table'
import { inAnyOrder, pairUp, type Parts, type Reason, splitEntries } from '../pairing/pairing'
import { match } from '../unordered/search'
import type { Pair } from '../walk'

export type { Difference, Differences }

interface Task extends Pair {
  readonly place: Place
}

export const MAX_COUNTED = 1000
/** A report walks the path of each listed difference, so in a very deep value fewer are listed. */
const MAX_SEGMENTS = 1_000_000

/** Whether two objects that differ are better reported as two values than by their parts. */
type IsOneValue = (actual: object, expected: object) => boolean

/** Tells the sides of a pair apart when reading one of them threw. */
function ifReadable(value: unknown): unknown {
  return readOrThrown(() => {
    if (Array.isArray(value)) Object.values(value)
    else if (isObject(value)) anatomyOf(value)
    return value
  })
}

class DifferenceFinder {
  readonly listed: Difference[] = []
  count = 0
  private segments = 0
  private readonly seen = new Map<RuleCursor, PairTable<Pair>>()
  private readonly nearest: NearestMisses

  constructor(
    private readonly comparer: Comparer,
    private readonly limit: number,
    private readonly isOneValue: IsOneValue | undefined,
  ) {
    this.nearest = new NearestMisses(comparer)
  }

  /** Whether it got to the end. */
  run(first: Task): boolean {
    const stack = [this.visit(first)]
    while (stack.length > 0) {
      if (this.count >= Math.max(MAX_COUNTED, this.limit)) return false
      const step = stack[stack.length - 1].next()
      if (step.done) stack.pop()
      else if ('kind' in step.value) this.add(step.value, stack.length)
      else stack.push(this.visit(step.value))
    }
    return true
  }

  private add(difference: Difference, depth: number): void {
    if (this.count++ >= this.limit || this.segments > MAX_SEGMENTS) return
    this.listed.push(difference)
    this.segments += depth
  }

  private isNew(task: Task): boolean {
    if (!isObject(task.actual) || !isObject(task.expected)) return true
    let table = this.seen.get(task.cursor)
    if (table === undefined) this.seen.set(task.cursor, (table = new PairTable()))
    if (table.get(task.actual, task.expected) !== undefined) return false
    table.add(task)
    return true
  }

  /** Yields the differences of an unequal pair, and its unequal parts. */
  private *visit(task: Task): Generator<Difference | Task, void> {
    const { actual, expected, cursor, place } = task
    try {
      const paired = pairUp(actual, expected, cursor, this.comparer.callbacks)
      if (paired === true) return
      const opened = typeof paired === 'string' ? this.despiteClass(task, paired) : this.unlessOneValue(task, paired)
      const parts = opened && this.withoutRequest(task, opened)
      if (typeof paired === 'string' || parts === undefined) {
        const kind = typeof paired === 'string' ? paired : 'value'
        const adjective = kind === 'adjective' ? adjectiveOf(expected) : undefined
        const outcome =
          adjective && actual !== HOLE ? this.comparer.callbacks.test(adjective, actual, cursor.rules) : undefined
        yield { kind, place, actual, expected, adjective, outcome, isOpened: parts !== undefined }
      }
      if (parts === undefined || !this.isNew(task)) return
      yield* this.fields(parts, place)
      const { items, members, entries } = parts.actual
      if (entries !== undefined) yield* this.entries(parts, place)
      else if (members !== undefined || (items !== undefined && inAnyOrder(parts))) yield* this.members(parts, place)
      else if (items !== undefined)
        yield* this.items({ actual: items, expected: parts.expected.items ?? [], cursor: parts.cursor }, task)
    } catch (error) {
      this.comparer.cannotRead(error)
      yield { kind: 'unreadable', place, actual: ifReadable(actual), expected: ifReadable(expected), error }
    }
  }

  private unlessOneValue({ actual, expected }: Task, parts: Parts): Parts | undefined {
    return isObject(actual) && isObject(expected) && this.isOneValue?.(actual, expected) ? undefined : parts
  }

  /** Of an HTTP client's objects only the fields that hold no credentials are opened, unless the check names others. */
  private withoutRequest({ actual, expected }: Task, parts: Parts): Parts | undefined {
    const { cursor, shared, missing, unexpected } = parts
    if (cursor.rules.partial || !(holdsRequest(actual) || holdsRequest(expected))) return parts
    const differs = (key: PropertyKey): boolean =>
      !this.comparer.equal(parts.actual.fields[key], parts.expected.fields[key], cursor.at(key))
    const open = {
      shared: shared.filter(key => isSafeToShow(key) && differs(key)),
      missing: missing.filter(isSafeToShow),
      unexpected: unexpected.filter(isSafeToShow),
    }
    return Object.values(open).some(keys => keys.length > 0) ? { ...parts, ...open } : undefined
  }

  /** The parts of two objects of different classes, if they are of a kind: a wrong class may not be all that is wrong. */
  private despiteClass({ actual, expected, cursor }: Task, reason: Reason): Parts | undefined {
    if (reason !== 'class' || kindOf(actual) === 'opaque') return undefined
    const lenient = cursor.with({ ignoreClass: true, pedantic: false })
    const parts = pairUp(actual, expected, lenient, this.comparer.callbacks)
    if (typeof parts !== 'object') return undefined
    // Records that share no key have nothing to do with each other.
    if (parts.shared.length === 0 && parts.missing.length + parts.unexpected.length > 0) return undefined
    const { ignoreClass, pedantic } = cursor.rules
    return { ...parts, cursor: parts.cursor.with({ ignoreClass, pedantic }) }
  }

  private *part(
    place: Place,
    segment: Segment,
    actual: unknown,
    expected: unknown,
    cursor?: RuleCursor,
  ): Generator<Task> {
    if (cursor === undefined || this.comparer.equal(actual, expected, cursor)) return
    yield { actual, expected, cursor, place: place.into(segment, actual) }
  }

  private *fields(parts: Parts, place: Place): Generator<Difference | Task> {
    const { actual, expected, cursor } = parts
    for (const [position, name] of [...parts.shared, ...parts.missing, ...parts.unexpected].entries()) {
      const isShared = position < parts.shared.length
      const isMissing = !isShared && position < parts.shared.length + parts.missing.length
      let [a, b]: unknown[] = []
      let isActualRead = false
      try {
        if (!isMissing) a = actual.fields[name]
        isActualRead = true
        if (isShared || isMissing) b = expected.fields[name]
      } catch (error) {
        // Unless the subject's field has been read, it is the one that threw.
        if (isActualRead) b = new Thrown(error)
        else [a, b] = [new Thrown(error), isShared ? readOrThrown(() => expected.fields[name]) : undefined]
        const lacking = isShared ? undefined : isMissing ? 'actual' : 'expected'
        yield { kind: 'unreadable', place: place.into(name, undefined), actual: a, expected: b, error, lacking }
        continue
      }
      if (isShared) yield* this.part(place, name, a, b, cursor.at(name))
      else yield { kind: isMissing ? 'missing' : 'unexpected', place: place.into(name, a), actual: a, expected: b }
    }
  }

  private *items(lists: Lists, task: Task): Generator<Difference | Task> {
    const { actual, expected, cursor } = lists
    const { place } = task
    const same = (a: number, b: number): boolean => {
      if (Object.is(actual[a], expected[b])) return true
      const inner = cursor.at(a)
      return inner === undefined || this.comparer.equal(actual[a], expected[b], inner)
    }
    const gaps = align(actual.length, expected.length, same)
    const moves = movesIn(this.comparer, lists, gaps)
    if (moves !== undefined) return yield { kind: 'order', place, actual: task.actual, expected: task.expected, moves }
    for (const gap of gaps) {
      let [a, b] = [gap.actualStart, gap.expectedStart]
      function* unpaired(actualEnd: number, expectedEnd: number): Generator<Difference> {
        for (; a < actualEnd; a++) {
          yield { kind: 'unexpected', place: place.into(a, actual[a]), actual: actual[a], expected: undefined }
        }
        for (; b < expectedEnd; b++) {
          yield {
            kind: 'missing',
            place: place.into(b, undefined),
            actual: undefined,
            expected: expected[b],
            position: a,
          }
        }
      }
      for (const [nextA, nextB] of pairsIn(gap, lists, this.nearest)) {
        if (nextA > a || nextB > b) yield* unpaired(nextA, nextB)
        if (!Object.is(actual[a], expected[b])) yield* this.part(place, a, actual[a], expected[b], cursor.at(a))
        a++
        b++
      }
      yield* unpaired(gap.actualEnd, gap.expectedEnd)
    }
  }

  private *members(parts: Parts, place: Place): Generator<Difference | Task> {
    const [actual, expected] = [parts.actual, parts.expected].map(side => side.members ?? side.items ?? [])
    const cursor = parts.cursor.at('*')
    if (cursor === undefined) {
      if (actual.length !== expected.length) yield { kind: 'value', place, actual, expected }
      return
    }
    const matching = match(this.comparer, actual, expected, cursor)
    const spare = new Set(unmatchedIn(matching.entryOf))
    const missing = unmatchedIn(matching.elementOf)
    for (const entry of missing) {
      const [only] = spare
      const obvious = missing.length === 1 && spare.size === 1 && isObject(actual[only]) && isObject(expected[entry])
      const near = obvious ? only : this.nearest.find(expected[entry], actual, spare, cursor)
      if (spare.delete(near)) yield* this.part(place, near, actual[near], expected[entry], cursor)
      else yield { kind: 'missingMember', place, actual: undefined, expected: expected[entry] }
    }
    for (const position of spare) {
      yield { kind: 'unexpectedMember', place, actual: actual[position], expected: undefined, position }
    }
  }

  private *entries({ actual, expected, cursor }: Parts, place: Place): Generator<Difference | Task> {
    const [left, right] = [actual.entries, expected.entries] as Map<unknown, unknown>[]
    const split = splitEntries(left, right, cursor)
    for (const key of split.shared)
      yield* this.part(place, { mapKey: key }, left.get(key), right.get(key), cursor.at(key))
    if (split.actual.length + split.expected.length === 0) return
    const whole = match(this.comparer, split.actual, split.expected, cursor)
    const spare = unmatchedIn(whole.entryOf).map(index => split.actual[index])
    const wanted = unmatchedIn(whole.elementOf).map(index => split.expected[index])
    const [spareKeys, wantedKeys] = [spare, wanted].map(entries => entries.map(entry => entry.key))
    const byKey = match(this.comparer, spareKeys, wantedKeys, cursor.forKeys())
    for (const [index, { key, value }] of wanted.entries()) {
      const found = spare[byKey.elementOf[index]]
      if (found !== undefined) yield* this.part(place, { mapKey: found.key }, found.value, value, cursor.at(found.key))
      else yield { kind: 'missing', place: place.into({ mapKey: key }, undefined), actual: undefined, expected: value }
    }
    for (const { key, value } of unmatchedIn(byKey.entryOf).map(index => spare[index])) {
      yield { kind: 'unexpected', place: place.into({ mapKey: key }, value), actual: value, expected: undefined }
    }
  }
}

/** Explains a mismatch in a second pass. `limit` is how many differences to list; more are only counted. */
export function differences(
  comparer: Comparer,
  actual: unknown,
  expected: unknown,
  limit: number,
  isOneValue?: IsOneValue,
): Differences {
  const root = new Place(actual)
  const search = new DifferenceFinder(comparer, limit, isOneValue)
  const complete = search.run({ actual, expected, cursor: comparer.cursor, place: root })
  return { root, listed: search.listed, count: search.count, complete }
}

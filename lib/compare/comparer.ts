import { type Fields, hasField, isEnumerable } from '../values/fields'
import { isObject } from '../values/kinds'
import { UsageError } from '../values/usage-error'
import { Callbacks } from './callbacks'
import { ownEqualityKey } from './custom'
import { limitDepth, MAX_GETTER_DEPTH } from './depth'
import { Hasher, LOOSE } from './hash'
import { RuleCursor, type Rules, DEFAULT_RULES, DEFAULT_CURSOR } from './rules'
import { PairTable } from './pair-table'
import { MapEntry, pairUp } from './pairing/pairing'
import { primitivesEqual } from './primitives'
import { countKeys, fieldsAskedFor, isEmptyObject, comparesByKeys } from './shortcuts'
import { classWithUnseenState } from './unseen-state'
import { type Pair, type Walk, walkEntry, type Walker, walkParts } from './walk'

/** The recursive path gives way to the explicit stack below this depth. */
const QUICK_DEPTH = 32
/** Pairs are remembered only below this depth, or when they took this many steps: most are small and flat. */
const SHALLOW = 16
const COSTLY = 64

/** A pair of objects under comparison, and afterwards what is remembered of it. */
interface Visit {
  readonly actual: unknown
  readonly expected: unknown
  /** A pair counts as equal while it is open, which is what ends cycles. Nothing, once that is withdrawn. */
  equal: boolean | undefined
  walk: Walk | undefined
  readonly cursor: RuleCursor
  readonly startedAt: number
  /** The trail lists the pairs that are assumed equal. This is its length before this pair, or -1 if the pair is not on it. */
  readonly mark: number
  /** The name of the pair's class, if some of its `#private` state goes unseen. */
  readonly unseenIn?: string
}

/** One comparison, or several under the same rules. It remembers pairs, so the values must not change meanwhile. */
export class Comparer implements Walker {
  readonly cursor: RuleCursor
  steps = 0
  /** What reading a value threw. Such a value counts as unequal, but no negation may build on that. */
  unreadable: { readonly error: unknown } | undefined = undefined
  /** The class of two instances that were found equal although they have `#private` fields that nothing shows. */
  unseenClass: string | undefined = undefined
  private memory: Map<RuleCursor, PairTable<Visit>> | undefined = undefined
  private userCode: Callbacks | undefined
  private hashers: { actual: Hasher; expected: Hasher } | undefined = undefined

  /** `callbacks` may be those of an earlier comparison of the same values, so that no adjective runs again. */
  constructor(rules: Rules, callbacks?: Callbacks) {
    this.userCode = callbacks
    this.cursor = rules === DEFAULT_RULES ? DEFAULT_CURSOR : new RuleCursor(rules)
  }

  get callbacks(): Callbacks {
    return (this.userCode ??= new Callbacks())
  }

  /** Whether an adjective or an equality of the user's has had a say. */
  get hasAsked(): boolean {
    return this.userCode?.asked === true
  }

  equal(actual: unknown, expected: unknown, cursor: RuleCursor = this.cursor): boolean {
    if (Object.is(actual, expected)) return true
    const hasShortcut = cursor.isPlain ? cursor === this.cursor : cursor.isOnlyPartial
    if (!hasShortcut) return this.thorough(actual, expected, cursor, 0)
    try {
      return cursor.isPlain ? this.quick(actual, expected, 0) : this.quickPartial(actual, expected, cursor)
    } catch (error) {
      return this.cannotRead(error)
    }
  }

  hashes(values: ArrayLike<unknown>, side: 'actual' | 'expected', cursor: RuleCursor = this.cursor): Int32Array {
    const hashes = new Int32Array(values.length)
    for (let index = 0; index < values.length; index++) {
      if (this.hashers === undefined) {
        const actual = new Hasher(false)
        this.hashers = { actual, expected: actual.counterpart() }
      }
      try {
        hashes[index] = this.hashers[side].hash(values[index], cursor)
      } catch (error) {
        if (error instanceof UsageError) throw error
        // The comparison will meet the same error if it needs that part.
        hashes[index] = LOOSE
        this.hashers[side].forget()
      }
    }
    return hashes
  }

  /** Notes an error that came from reading a value, and passes any other on. */
  cannotRead(error: unknown): false {
    if (error instanceof UsageError || this.userCode?.threw) throw error
    this.unreadable ??= { error }
    return false
  }

  /** Plain data, by recursion and with no allocation but lists of fields. Anything else goes the thorough way. */
  private quick(actual: unknown, expected: unknown, depth: number): boolean {
    if (typeof expected !== 'object' || expected === null) return primitivesEqual(actual, expected, this.cursor.rules)
    if (typeof actual !== 'object' || actual === null || depth > QUICK_DEPTH) {
      return this.thorough(actual, expected, this.cursor, depth)
    }
    const known = this.memory?.get(this.cursor)?.get(actual, expected)?.equal
    if (known !== undefined) return known
    const startedAt = this.steps
    let equal: boolean | undefined
    if (Array.isArray(actual)) equal = Array.isArray(expected) ? this.quickItems(actual, expected, depth) : undefined
    // Having looked for a key, the engine knows both shapes, and needs no call for the prototypes.
    else if (!(Symbol.toStringTag in actual) && !(Symbol.toStringTag in expected)) {
      const prototype = Object.getPrototypeOf(actual)
      if (prototype === Object.getPrototypeOf(expected) && (prototype === Object.prototype || comparesByKeys(actual))) {
        equal = this.quickFields(actual as Record<string, unknown>, expected as Record<string, unknown>, depth)
      }
    }
    if (
      equal === true &&
      Object.getOwnPropertySymbols(actual).length + Object.getOwnPropertySymbols(expected).length > 0
    ) {
      equal = undefined
    }
    // Another library's matcher, or an object with an equality of its own, may accept other fields than it has.
    if (equal === undefined || (!equal && ('asymmetricMatch' in expected || ownEqualityKey(expected) !== undefined))) {
      return this.thorough(actual, expected, this.cursor, depth)
    }
    if (this.steps - startedAt > COSTLY) {
      this.remember({ actual, expected, equal, walk: undefined, cursor: this.cursor, startedAt, mark: -1 })
    }
    return equal
  }

  private quickItems(actual: unknown[], expected: unknown[], depth: number): boolean | undefined {
    const { length } = actual
    const sameLength = length === expected.length
    // Having read the lengths, the engine knows both shapes, and needs no call for the prototypes.
    if (Object.getPrototypeOf(actual) !== Array.prototype || Object.getPrototypeOf(expected) !== Array.prototype)
      return undefined
    if (!sameLength) return false
    this.steps += length
    for (let index = 0; index < length; index++) {
      const a = actual[index]
      const b = expected[index]
      if ((a === undefined && !(index in actual)) || (b === undefined && !(index in expected))) return undefined
      if (a !== b && !this.quick(a, b, depth + 1)) return false
    }
    return (countKeys(actual) === length && countKeys(expected) === length) || undefined
  }

  private quickFields(
    actual: Record<string, unknown>,
    expected: Record<string, unknown>,
    depth: number,
  ): boolean | undefined {
    // The engine reads a value faster in a for-in loop over its own object than by a key from elsewhere.
    const keysAndValues = new Array<unknown>(12)
    let end = 0
    for (const key in expected) {
      if (!Object.prototype.hasOwnProperty.call(expected, key)) continue
      keysAndValues[end++] = key
      keysAndValues[end++] = expected[key]
    }
    if (end === 0) return (isEmptyObject(actual) && isEmptyObject(expected)) || undefined
    // React elements start with this key.
    if (keysAndValues[0] === '$$typeof') return undefined
    this.steps += end >> 1
    let at = 0
    for (const key in actual) {
      if (!Object.prototype.hasOwnProperty.call(actual, key)) continue
      const isInStep = at < end && key === keysAndValues[at]
      if (!isInStep && !isEnumerable(expected, key)) return false
      const a = actual[key]
      const b = isInStep ? keysAndValues[at + 1] : expected[key]
      if (a !== b && !this.quick(a, b, depth + 1)) return false
      at += 2
    }
    return at === end
  }

  /** The top level of `hasFields`, where most candidates of a search are turned down. */
  private quickPartial(actual: unknown, expected: unknown, cursor: RuleCursor): boolean {
    const keys = fieldsAskedFor(actual, expected)
    if (keys.length === 0) return this.thorough(actual, expected, cursor, 0)
    const [subject, fields] = [actual as Fields, expected as Fields]
    this.steps += keys.length + 1
    for (const key of keys) if (!hasField(subject, key)) return false
    for (const key of keys) {
      const a = subject[key]
      const b = fields[key]
      if (a !== b && !(isObject(b) ? this.thorough(a, b, cursor, 1) : primitivesEqual(a, b, cursor.rules))) return false
    }
    return true
  }

  /** Any pair of values, on an explicit stack, so that neither depth nor a cycle overflows the call stack. */
  private thorough(actual: unknown, expected: unknown, cursor: RuleCursor, depth: number): boolean {
    const stack: Visit[] = []
    const trail: Visit[] = []
    let equal = this.open({ actual, expected, cursor }, stack, trail)
    while (stack.length > 0) {
      const visit = stack[stack.length - 1]
      let next: boolean | Pair = equal
      if (visit.walk !== undefined) {
        try {
          if (depth + stack.length > MAX_GETTER_DEPTH) limitDepth(depth + stack.length, expectedAbove(stack))
          const step = visit.walk.next(equal)
          if (step.done) visit.walk = undefined
          next = step.value
        } catch (error) {
          next = this.cannotRead(error)
        }
      }
      if (typeof next === 'boolean') this.close(stack.pop() as Visit, (equal = next), trail)
      else equal = this.open(next, stack, trail)
    }
    return equal
  }

  /** The verdict on a pair; or, with a meaningless result, one more visit on the stack. */
  private open({ actual, expected, cursor }: Pair, stack: Visit[], trail: Visit[]): boolean {
    const known = this.memory?.get(cursor)?.get(actual, expected)?.equal
    if (known !== undefined) return known
    let walk: Walk
    let unseenIn: string | undefined
    try {
      if (expected instanceof MapEntry) walk = walkEntry(actual as MapEntry, expected, cursor)
      else {
        const parts = pairUp(actual, expected, cursor, this.callbacks)
        if (typeof parts !== 'object') return parts === true
        walk = walkParts(parts, this)
        unseenIn = classWithUnseenState(actual, parts)
      }
    } catch (error) {
      return this.cannotRead(error)
    }
    const mark = stack.length >= SHALLOW ? trail.length : -1
    const visit: Visit = { actual, expected, equal: true, walk, cursor, startedAt: this.steps++, mark, unseenIn }
    stack.push(visit)
    if (mark !== -1) trail.push(this.remember(visit))
    return true
  }

  private close(visit: Visit, equal: boolean, trail: Visit[]): void {
    // What was found equal meanwhile may have rested on this pair being equal.
    if (!equal && visit.mark !== -1) while (trail.length > visit.mark) (trail.pop() as Visit).equal = undefined
    if (equal && visit.unseenIn !== undefined) this.unseenClass = visit.unseenIn
    visit.equal = equal
    visit.walk = undefined
    if (visit.mark === -1 && this.steps - visit.startedAt > COSTLY) this.remember(visit)
  }

  private remember(visit: Visit): Visit {
    this.memory ??= new Map()
    let table = this.memory.get(visit.cursor)
    if (table === undefined) this.memory.set(visit.cursor, (table = new PairTable()))
    table.add(visit)
    return visit
  }
}

const expectedAbove =
  (stack: Visit[]) =>
  (levels: number): object =>
    stack[stack.length - 1 - levels].expected as object

import { anatomyOf } from '../values/anatomy'
import { HOLE } from '../values/fields'
import { isObject } from '../values/kinds'
import { adjectiveOf } from './adjective'
import { PLAIN, type Profile, profileOf } from '../values/profile'
import { hasEquality, ownEqualityKey } from './custom'
import { limitDepth, MAX_GETTER_DEPTH } from './depth'
import { hashKey, hashNumber, hashText, mix, plus, positionOf } from './mixing'
import { hasTolerance, type RuleCursor, type Rules } from './rules'
import { MapEntry, variesAcrossClasses } from './pairing/pairing'
import { comparableText } from './primitives'

/** The hash of a value that may equal values of any hash, as one that holds an adjective does. */
export const LOOSE = -1
/** Stands for a value that reaches a cycle, until its parts have been looked at a few levels deep. */
const CYCLIC = -2
/** How many levels of such a value are looked at. */
const ROUNDS = 3
/** How many parts a small value has at most. */
const SMALL = 128
/** What the sums for a plain object and for an array start from. */
const RECORD = 4
const LIST = 10
/** A longer array may be nearly all holes. */
const SHORT = 1024
/** Objects are remembered only below this depth, or when they took this many steps: most are small and flat. */
const SHALLOW = 16
const COSTLY = 64

function hashClass({ identity, name }: Profile): number {
  return identity === 'Object' ? RECORD : hashText(typeof identity === 'string' ? identity : name)
}

/** An object as hashing sees it: a sum over its parts, each weighted by its position, so key order does not count. */
class HashNode {
  readonly parts: unknown[] = []
  readonly cursors: RuleCursor[] = []
  readonly positions: number[] = []
  index = 0
  cyclic = false
  loose = false
  startedAt = 0

  constructor(
    readonly value: object,
    readonly cursor: RuleCursor,
    public sum: number,
  ) {}

  add(position: number, hash: number): void {
    if (hash === LOOSE) this.loose = true
    if (hash === CYCLIC) this.cyclic = true
    this.sum = plus(this.sum, position, hash)
  }
}

/** Hashes values so that those that are equal through a cursor hash alike, or one of them is `LOOSE`. */
export class Hasher {
  private readonly identities = new Map<unknown, number>()
  /** Per cursor: what is known of objects after no round of refining, after one, and so on. */
  private readonly known = new Map<RuleCursor, Map<object, number>[]>()
  private steps = 0
  private allowance = 0

  /** `expected` tells whether the values stand on the side where adjectives and partial objects count. */
  constructor(private readonly expected: boolean) {}

  hash(value: unknown, cursor: RuleCursor): number {
    const { byIdentity, ignoreClass, ignoreUndefined, partial, useEquals } = cursor.rules
    if (byIdentity && !(value instanceof MapEntry))
      return adjectiveOf(value) === undefined ? this.identity(value) : LOOSE
    this.allowance = SMALL
    return (
      (ignoreClass || ignoreUndefined || partial || useEquals ? undefined : this.small(value, cursor)) ??
      this.refined(value, cursor, ROUNDS)
    )
  }

  /** What `openPlain` and `walk` come to for a small tree of plain data, without their nodes. Nothing for any other. */
  private small(value: unknown, cursor: RuleCursor): number | undefined {
    // An object that holds a function may be a matcher, and one that holds a symbol a React element.
    if (typeof value === 'function' || typeof value === 'symbol') return undefined
    if (!isObject(value)) return this.primitive(value, cursor.rules)
    if (Array.isArray(value)) return this.smallList(value, cursor)
    // Having looked for a key, the engine knows the shape, and needs no call for the prototype.
    if (Symbol.toStringTag in value || Object.getPrototypeOf(value) !== Object.prototype) return undefined
    if (ownEqualityKey(value) !== undefined) return undefined
    let sum = RECORD
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue
      if (--this.allowance < 0) return undefined
      const inner = cursor.at(key)
      if (inner === undefined) continue
      const hash = this.small(value[key], inner)
      if (hash === undefined) return undefined
      sum = plus(sum, hashText(key), hash)
    }
    return sum
  }

  private smallList(list: unknown[], cursor: RuleCursor): number | undefined {
    const { length } = list
    if ((this.allowance -= length) < 0 || Object.getPrototypeOf(list) !== Array.prototype) return undefined
    const unordered = cursor.rules.ignoreOrder
    let sum = LIST
    for (let index = 0; index < length; index++) {
      const inner = cursor.at(unordered ? '*' : index)
      if (inner === undefined) continue
      const hash = this.small(list[index], inner)
      if (hash === undefined) return undefined
      sum = plus(sum, positionOf(index, unordered), hash)
    }
    return sum
  }

  private refined(value: unknown, cursor: RuleCursor, rounds: number): number {
    const hash = isObject(value) ? this.walk(value, cursor) : this.primitive(value, cursor.rules)
    if (hash !== CYCLIC) return hash
    if (rounds === 0) return 0
    const known = this.table(cursor, rounds)
    let sum = known.get(value as object)
    if (sum === undefined) {
      const node = this.open(value as object, cursor) as HashNode
      node.parts.forEach((part, i) => node.add(node.positions[i], this.refined(part, node.cursors[i], rounds - 1)))
      known.set(value as object, (sum = node.sum))
    }
    return sum
  }

  private walk(root: object, cursor: RuleCursor): number {
    const stack: HashNode[] = []
    let result = this.enter(root, cursor, stack)
    while (stack.length > 0) {
      const node = stack[stack.length - 1]
      if (result !== undefined) node.add(node.positions[node.index++], result)
      if (node.index < node.parts.length && !node.loose) {
        result = this.enter(node.parts[node.index] as object, node.cursors[node.index], stack)
        continue
      }
      stack.pop()
      // What was seen of a cycle may not have included the adjective in it, so nothing seen so far is trusted.
      if (node.loose && node.cyclic) this.loosenCycles()
      result = node.loose ? LOOSE : node.cyclic ? CYCLIC : node.sum
      const remember = stack.length >= SHALLOW || this.steps - node.startedAt > COSTLY
      if (remember) this.table(node.cursor, 0).set(node.value, result)
    }
    return result as number
  }

  private loosenCycles(): void {
    for (const [table] of this.known.values()) {
      for (const [value, hash] of table) if (hash === CYCLIC) table.set(value, LOOSE)
    }
  }

  private enter(value: object, cursor: RuleCursor, stack: HashNode[]): number | undefined {
    const known = this.known.get(cursor)?.[0]?.get(value)
    if (known !== undefined) return known
    const startedAt = this.steps
    const node = this.open(value, cursor)
    if (typeof node === 'number') return node
    if (stack.length > MAX_GETTER_DEPTH) limitDepth(stack.length, levels => stack[stack.length - 1 - levels].value)
    if (stack.length >= SHALLOW) this.table(cursor, 0).set(value, CYCLIC)
    node.startedAt = startedAt
    stack.push(node)
    return undefined
  }

  private open(value: object, cursor: RuleCursor): HashNode | number {
    const { rules } = cursor
    if (adjectiveOf(value) !== undefined) return LOOSE
    if (value instanceof MapEntry) {
      const node = new HashNode(value, cursor, 3)
      this.include(node, 1, value.key, cursor.forKeys())
      this.include(node, 2, value.value, cursor.at(value.key))
      return node
    }
    if (rules.partial && this.expected) return LOOSE
    const profile = profileOf(value)
    if (hasEquality(value, profile, rules)) {
      return rules.ignoreClass || profile.library !== undefined ? LOOSE : hashText(profile.name)
    }
    const isShortArray = profile.identity === 'Array' && (value as unknown[]).length < SHORT
    if (!rules.ignoreClass && (profile === PLAIN || isShortArray)) {
      return this.openPlain(value as Record<string, unknown>, profile === PLAIN, cursor)
    }
    const anatomy = anatomyOf(value, profile)
    const { keys, fields, signature, isDecimal, items, members, entries, sealed } = anatomy
    if (sealed !== undefined) return this.identity(value)
    if (rules.ignoreClass && variesAcrossClasses(anatomy)) return LOOSE
    const node = new HashNode(value, cursor, rules.ignoreClass ? RECORD : hashClass(profile))
    if (signature !== undefined && !(isDecimal && hasTolerance(rules))) node.add(5, this.primitive(signature, rules))
    for (const key of keys) this.include(node, hashKey(key), fields[key], cursor.at(key))
    this.includeAll(node, items ?? members ?? [], members !== undefined || rules.ignoreOrder)
    for (const [key, entry] of entries ?? []) {
      if (cursor.at(key) !== undefined) this.include(node, 6, new MapEntry(key, entry), cursor)
    }
    return node
  }

  /** Symbols, holes and an array's extra keys are slow to list and rarely tell values apart, so they are left out. */
  private openPlain(value: Record<string, unknown>, hasKeys: boolean, cursor: RuleCursor): HashNode {
    const node = new HashNode(value, cursor, hasKeys ? RECORD : LIST)
    if (!hasKeys) this.includeAll(node, value as unknown as unknown[], cursor.rules.ignoreOrder)
    else for (const key of Object.keys(value)) this.include(node, hashText(key), value[key], cursor.at(key))
    return node
  }

  private includeAll(node: HashNode, elements: ArrayLike<unknown>, unordered: boolean): void {
    for (let index = 0; index < elements.length; index++) {
      this.include(node, positionOf(index, unordered), elements[index], node.cursor.at(unordered ? '*' : index))
    }
  }

  private include(node: HashNode, position: number, part: unknown, cursor: RuleCursor | undefined): void {
    this.steps++
    if (cursor === undefined || (cursor.rules.ignoreUndefined && (part === undefined || part === HOLE))) return
    if (!isObject(part)) return node.add(position, this.primitive(part, cursor.rules))
    node.parts.push(part)
    node.cursors.push(cursor)
    node.positions.push(position)
  }

  private primitive(value: unknown, rules: Rules): number {
    if (typeof value === 'string') return hashText(comparableText(value, rules))
    if (typeof value === 'number') return hasTolerance(rules) ? 0 : hashNumber(value)
    if (typeof value === 'function' || typeof value === 'symbol') return this.identity(value)
    return typeof value === 'boolean' ? 11 + Number(value) : mix(hashText(String(value)), 8)
  }

  /** After an exception, objects that were open would wrongly count as cycles. */
  forget(): void {
    this.known.clear()
  }

  /** A hasher for the other side, which numbers opaque values as this one does. */
  counterpart(): Hasher {
    return Object.assign(new Hasher(!this.expected), { identities: this.identities })
  }

  private identity(value: unknown): number {
    if (!this.identities.has(value)) this.identities.set(value, mix(this.identities.size, 9))
    return this.identities.get(value) as number
  }

  private table(cursor: RuleCursor, rounds: number): Map<object, number> {
    let tables = this.known.get(cursor)
    if (tables === undefined) this.known.set(cursor, (tables = [new Map()]))
    return (tables[rounds] ??= new Map())
  }
}

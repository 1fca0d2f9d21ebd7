export interface Rules {
  readonly ignoreCase: boolean
  readonly ignoreOrder: boolean
  readonly ignoreClass: boolean
  /** Whether text is trimmed, and each run of white space counts as one space. */
  readonly ignoreWhitespace: boolean
  /** Whether a key whose value is `undefined`, and a hole, count as absent. */
  readonly ignoreUndefined: boolean
  /** Whether the values at hand compare by `Object.is`, as the elements of a collection do under `ByIdentity`. */
  readonly byIdentity: boolean
  /** Whether that starts only at the elements of the next collection. See `forWholeValues`. */
  readonly elementsByIdentity: boolean
  /** Whether to tell apart what other assertion libraries do, such as `0` and `-0`. */
  readonly pedantic: boolean
  readonly useEquals: boolean
  /** Whether an expected plain object may leave keys out. */
  readonly partial: boolean
  readonly tolerance: number
  /** Paths to leave out, split at their dots. `*` stands for any key. */
  readonly excluded: readonly (readonly string[])[]
}

export const STRICT: Rules = {
  ignoreCase: false,
  ignoreOrder: false,
  ignoreClass: false,
  ignoreWhitespace: false,
  ignoreUndefined: false,
  byIdentity: false,
  elementsByIdentity: false,
  pedantic: false,
  useEquals: false,
  partial: false,
  tolerance: 0,
  excluded: [],
}

/** The rules for a check that compares whole values, not elements: `ByIdentity` then applies to their collections. */
export const forWholeValues = (rules: Rules): Rules =>
  rules.byIdentity ? { ...rules, byIdentity: false, elementsByIdentity: true } : rules

/**
 * The rules in force at one position in a value. A cursor hands out the same cursor for the same move, so whatever is
 * remembered about a pair of values can be filed under the cursor it was seen through.
 */
export class RuleCursor {
  private moves: Map<unknown, RuleCursor | undefined> | undefined = undefined

  /** Whether plain data compares key by key and element by element, with `===` as a shortcut. */
  readonly isPlain: boolean
  /** Whether it would be plain if expected objects could leave no keys out. */
  readonly isOnlyPartial: boolean

  constructor(readonly rules: Rules) {
    const isLooser = rules.ignoreOrder || rules.ignoreUndefined || rules.useEquals || rules.excluded.length > 0
    const isStricter = rules.byIdentity || rules.elementsByIdentity || rules.pedantic
    this.isPlain = !isLooser && !isStricter && !rules.partial
    this.isOnlyPartial = !isLooser && !isStricter && rules.partial
  }

  /** The cursor for a part, or nothing if the part is excluded. */
  at(key: unknown): RuleCursor | undefined {
    const { excluded } = this.rules
    if (excluded.length === 0) return this
    const name = typeof key === 'string' || typeof key === 'number' ? String(key) : '*'
    const head = excluded.some(path => path[0] === name) ? name : '*'
    return this.move(head, () => {
      const rest = excluded.filter(path => path[0] === head || path[0] === '*').map(path => path.slice(1))
      return rest.some(path => path.length === 0) ? undefined : new RuleCursor({ ...this.rules, excluded: rest })
    })
  }

  /** The cursor for a value that must match whole, even inside `hasFields`. */
  whole(): RuleCursor {
    return this.rules.partial ? this.move(0, () => new RuleCursor({ ...this.rules, partial: false })) : this
  }

  /** The cursor for the parts of a collection. */
  forElements(): RuleCursor {
    if (!this.rules.elementsByIdentity) return this
    return this.move(2, () => new RuleCursor({ ...this.rules, byIdentity: true, elementsByIdentity: false }))
  }

  /** The cursor for a map's keys, whose text, numbers and order no tag loosens. */
  forKeys(): RuleCursor {
    const { ignoreClass, useEquals, ignoreUndefined, byIdentity, pedantic } = this.rules
    return this.move(1, () => {
      const cursor = new RuleCursor({ ...STRICT, ignoreClass, useEquals, ignoreUndefined, byIdentity, pedantic })
      return cursor.move(1, () => cursor)
    })
  }

  private move<Next extends RuleCursor | undefined>(key: unknown, make: () => Next): Next {
    this.moves ??= new Map()
    if (!this.moves.has(key)) this.moves.set(key, make())
    return this.moves.get(key) as Next
  }
}

export const STRICT_CURSOR = new RuleCursor(STRICT)

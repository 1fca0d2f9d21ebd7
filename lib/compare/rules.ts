export interface Rules {
  readonly ignoreCase: boolean
  readonly ignoreOrder: boolean
  readonly ignoreClass: boolean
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
  useEquals: false,
  partial: false,
  tolerance: 0,
  excluded: [],
}

/**
 * The rules in force at one position in a value. A cursor hands out the same cursor for the same move, so whatever is
 * remembered about a pair of values can be filed under the cursor it was seen through.
 */
export class RuleCursor {
  private moves: Map<unknown, RuleCursor | undefined> | undefined = undefined

  /** Whether every key counts, each element in its place, and no object is asked. */
  readonly isPlain: boolean

  constructor(readonly rules: Rules) {
    this.isPlain = !rules.ignoreOrder && !rules.partial && !rules.useEquals && rules.excluded.length === 0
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

  /** The cursor for a map's keys, which no tag loosens. */
  forKeys(): RuleCursor {
    const { ignoreClass, useEquals } = this.rules
    return this.move(1, () => {
      const cursor = new RuleCursor({ ...STRICT, ignoreClass, useEquals })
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

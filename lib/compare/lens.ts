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
 * The rules in force at one position in a value. A lens hands out the same lens for the same move, so whatever is
 * remembered about a pair of values can be filed under the lens it was seen through.
 */
export class Lens {
  private moves: Map<unknown, Lens | undefined> | undefined = undefined

  /** Whether every key counts, each element in its place, and no object is asked. */
  readonly isPlain: boolean

  constructor(readonly rules: Rules) {
    this.isPlain = !rules.ignoreOrder && !rules.partial && !rules.useEquals && rules.excluded.length === 0
  }

  /** The lens for a part, or nothing if the part is excluded. */
  at(key: unknown): Lens | undefined {
    const { excluded } = this.rules
    if (excluded.length === 0) return this
    const name = typeof key === 'string' || typeof key === 'number' ? String(key) : '*'
    const head = excluded.some(path => path[0] === name) ? name : '*'
    return this.move(head, () => {
      const rest = excluded.filter(path => path[0] === head || path[0] === '*').map(path => path.slice(1))
      return rest.some(path => path.length === 0) ? undefined : new Lens({ ...this.rules, excluded: rest })
    })
  }

  /** The lens for a value that must match whole, even inside `hasFields`. */
  whole(): Lens {
    return this.rules.partial ? this.move(0, () => new Lens({ ...this.rules, partial: false })) : this
  }

  /** The lens for a map's keys, which no tag loosens. */
  forKeys(): Lens {
    const { ignoreClass, useEquals } = this.rules
    return this.move(1, () => {
      const lens = new Lens({ ...STRICT, ignoreClass, useEquals })
      return lens.move(1, () => lens)
    })
  }

  private move<Next extends Lens | undefined>(key: unknown, make: () => Next): Next {
    this.moves ??= new Map()
    if (!this.moves.has(key)) this.moves.set(key, make())
    return this.moves.get(key) as Next
  }
}

export const STRICT_LENS = new Lens(STRICT)

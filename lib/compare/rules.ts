type ExcludedPath = readonly string[]

export interface Rules {
  readonly ignoreCase: boolean
  readonly ignoreOrder: boolean
  readonly ignoreClass: boolean
  /** Whether text is trimmed, and each run of white space counts as one space. */
  readonly ignoreWhitespace: boolean
  /** Whether the escape sequences of terminals are left out of text. */
  readonly ignoreAnsi: boolean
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
  /** By how much numbers may differ. */
  readonly tolerance: number
  /** The same as a percentage of the expected number. At most one of the two is above 0. */
  readonly percent: number
  /** Paths to leave out, split at their dots. `*` stands for any key, and `**` for any number of keys. */
  readonly excluded: readonly ExcludedPath[]
}

/** The rules of `isEqualTo` without a tag. */
export const DEFAULT_RULES: Rules = {
  ignoreCase: false,
  ignoreOrder: false,
  ignoreClass: false,
  ignoreWhitespace: false,
  ignoreAnsi: false,
  ignoreUndefined: false,
  byIdentity: false,
  elementsByIdentity: false,
  pedantic: false,
  useEquals: false,
  partial: false,
  tolerance: 0,
  percent: 0,
  excluded: [],
}

export const hasTolerance = (rules: Rules): boolean => rules.tolerance > 0 || rules.percent > 0

/** The rules for a check that compares whole values, not elements: `ByIdentity` then applies to their collections. */
export const forWholeValues = (rules: Rules): Rules =>
  rules.byIdentity ? { ...rules, byIdentity: false, elementsByIdentity: true } : rules

/** What is left of a path one key further in. An empty path means that the key is excluded. */
function pathsBelow(path: ExcludedPath, key: string): ExcludedPath[] {
  const [head, ...rest] = path
  if (head === '**' && rest.length > 0) return [path, ...pathsBelow(rest, key)]
  return head === key || head === '*' || head === '**' ? [rest] : []
}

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

  /** `relatives` has the cursors that `with` has made, from this one or from those that it was made from. */
  constructor(
    readonly rules: Rules,
    private relatives?: Map<string, RuleCursor>,
  ) {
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
    const head = excluded.some(path => path.includes(name)) ? name : '*'
    return this.move(head, () => {
      const rest = new Set(excluded.flatMap(path => pathsBelow(path, head)).map(path => path.join('.')))
      return rest.has('') ? undefined : this.with({ excluded: [...rest].sort().map(path => path.split('.')) })
    })
  }

  /** A cursor with other rules. The same rules give the same cursor, or a walk around a cycle would never end. */
  with(changes: Partial<Rules>): RuleCursor {
    const relatives = (this.relatives ??= new Map([[JSON.stringify(this.rules), this]]))
    const rules = { ...this.rules, ...changes }
    const key = JSON.stringify(rules)
    if (!relatives.has(key)) relatives.set(key, new RuleCursor(rules, relatives))
    return relatives.get(key) as RuleCursor
  }

  /** The cursor for a value that must match whole, even inside `hasFields`. */
  whole(): RuleCursor {
    return this.rules.partial ? this.move(0, () => new RuleCursor({ ...this.rules, partial: false })) : this
  }

  /** The cursor for the parts of a collection. */
  forElements(): RuleCursor {
    if (!this.rules.elementsByIdentity) return this
    return this.move(2, () => this.with({ byIdentity: true, elementsByIdentity: false }))
  }

  /** The cursor for a map's keys, whose text, numbers and order no tag loosens. */
  forKeys(): RuleCursor {
    const { ignoreClass, useEquals, ignoreUndefined, byIdentity, pedantic } = this.rules
    return this.move(1, () =>
      this.with({ ...DEFAULT_RULES, ignoreClass, useEquals, ignoreUndefined, byIdentity, pedantic }),
    )
  }

  private move<Next extends RuleCursor | undefined>(key: unknown, make: () => Next): Next {
    this.moves ??= new Map()
    if (!this.moves.has(key)) this.moves.set(key, make())
    return this.moves.get(key) as Next
  }
}

export const DEFAULT_CURSOR = new RuleCursor(DEFAULT_RULES)

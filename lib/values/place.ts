/** One move into a value: a key, an index, a map's key, or source text such as `.keys()`. */
export type Segment = PropertyKey | { readonly mapKey: unknown } | { readonly text: string }

/** How a value came out of a function or a promise. */
export type Role = 'thrown' | 'result' | 'rejection'

/** A value, and the way to it from the root that holds it. */
export class Place {
  /** What the user calls this value. */
  name?: string
  /** How the user wants this value printed. */
  format?: (value: unknown) => string
  role?: Role
  /** For a selection of values from elsewhere: where each element really is. */
  origin?: (index: number) => Place

  constructor(
    readonly value: unknown,
    readonly parent?: Place,
    readonly segment?: Segment,
  ) {}

  into(segment: Segment | undefined, value: unknown): Place {
    return new Place(value, this, segment)
  }

  outcome(role: Role, value: unknown): Place {
    return Object.assign(this.into(undefined, value), { role })
  }

  element(index: number, value: unknown): Place {
    return this.origin?.(index) ?? this.into(index, value)
  }

  /** The places from just below `base`, or from the root, down to this one. */
  lineage(base?: Place): Place[] {
    const places: Place[] = this === base ? [] : [this]
    for (let above = places[0]?.parent; above !== undefined && above !== base; above = above.parent) places.push(above)
    return places.reverse()
  }
}

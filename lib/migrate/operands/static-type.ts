export const NULLISH = ['null', 'undefined'] as const
export const PRIMITIVES = [...NULLISH, 'number', 'string', 'bigint', 'boolean', 'symbol'] as const
/**
 * A `record` is an object of no known class. An `iterable` is an instance that iterates, such as a `NodeList`, and an
 * `iterableRecord` a record that does.
 */
const OBJECTS = ['record', 'instance', 'iterable', 'iterableRecord', 'error', 'promise'] as const
/** No class of the user's plays a part in comparing these. A `matcher` is an asymmetric one. */
type BuiltIn = 'function' | 'array' | 'date' | 'regexp' | 'set' | 'map' | 'matcher'

export type Kind = (typeof PRIMITIVES | typeof OBJECTS)[number] | BuiltIn | 'unknown'

/** What is known of a subject or an argument as a whole, but not of its parts. */
export interface Details {
  /** The keys that an object is known to have. */
  readonly keys?: ReadonlySet<string>
  /** What a promise resolves to, or a function returns. */
  readonly result?: StaticType
  /** The arguments that a function or a spy is called with, as one list. */
  readonly args?: StaticType
}

/** What is known of a value before the test runs: the kinds that it may be, and those of its parts at any depth. */
export class StaticType {
  readonly kinds: ReadonlySet<Kind>
  readonly parts: ReadonlySet<Kind>

  constructor(
    kinds: Iterable<Kind>,
    parts: Iterable<Kind> = [],
    readonly details: Details = {},
  ) {
    this.kinds = new Set(kinds)
    this.parts = new Set(parts)
  }

  get isUnknown(): boolean {
    return this.kinds.has('unknown')
  }

  mayBe(...kinds: Kind[]): boolean {
    return this.isUnknown || kinds.some(kind => this.kinds.has(kind))
  }

  /** It is of one of these kinds. Unless it can be nothing else, it may be nullish too: no check applies to that. */
  is(...kinds: Kind[]): boolean {
    const allowed: Kind[] = [...kinds, ...NULLISH]
    return this.mayBe(...kinds) && [...this.kinds].every(kind => allowed.includes(kind))
  }

  isOnly(kind: Kind): boolean {
    return this.kinds.size === 1 && this.kinds.has(kind)
  }

  mayHold(...kinds: Kind[]): boolean {
    return this.holds('unknown', ...kinds)
  }

  /** The type names one of these kinds for a part. An unknown part does not count. */
  holds(...kinds: Kind[]): boolean {
    return kinds.some(kind => this.parts.has(kind))
  }

  /** Neither it nor a part of it has fields, so classes and `undefined` fields play no part in comparing it. */
  get isFieldless(): boolean {
    return !this.mayBe(...OBJECTS) && !this.mayHold(...OBJECTS)
  }

  with(details: Details): StaticType {
    return new StaticType(this.kinds, this.parts, details)
  }
}

export const just = (...kinds: Kind[]): StaticType => new StaticType(kinds)

export const UNKNOWN = new StaticType(['unknown'], ['unknown'])

/** A value that has one of these types. */
export const either = (types: readonly StaticType[]): StaticType =>
  new StaticType(
    types.flatMap(type => [...type.kinds]),
    types.flatMap(type => [...type.parts]),
  )

/** A value of a kind whose parts have these types. */
export function holding(kind: Kind, types: readonly StaticType[]): StaticType {
  const { kinds, parts } = either(types)
  return new StaticType([kind], [...kinds, ...parts])
}

/** The same type, in which any part may also be `undefined`. */
export const withGaps = (type: StaticType): StaticType =>
  type.isUnknown || type.is(...PRIMITIVES)
    ? type
    : new StaticType(type.kinds, [...type.parts, 'undefined'], type.details)

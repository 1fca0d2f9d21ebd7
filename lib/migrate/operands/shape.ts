/** Zero and `NaN` are kinds of their own, since the libraries disagree on them. */
export const NUMBERS = ['nonzero', 'zero', 'nan'] as const
export const NULLISH = ['null', 'undefined'] as const
export const PRIMITIVES = [...NUMBERS, ...NULLISH, 'string', 'bigint', 'boolean', 'symbol'] as const
/** A `record` is an object that is nothing but its fields. An `exotic` one may iterate, or hide state. */
const OBJECTS = ['function', 'array', 'record', 'date', 'regexp', 'set', 'map', 'error', 'promise', 'exotic'] as const
export const KINDS = [...PRIMITIVES, ...OBJECTS] as const

export type ValueType = (typeof KINDS)[number]

/** What is known of a value before the test runs: the kinds that it may be, and that it may hold at any depth. */
export class Shape {
  readonly kinds: ReadonlySet<ValueType>
  /** The kinds of the value and of all its parts. */
  readonly contents: ReadonlySet<ValueType>

  constructor(kinds: Iterable<ValueType>, parts: Iterable<ValueType> = []) {
    this.kinds = new Set(kinds)
    this.contents = new Set([...this.kinds, ...parts])
  }

  mayBe(...kinds: ValueType[]): boolean {
    return kinds.some(kind => this.kinds.has(kind))
  }

  /** It is of one of these kinds. Unless it can be nothing else, it may be nullish too: no check applies to that. */
  is(...kinds: ValueType[]): boolean {
    const allowed: ValueType[] = [...kinds, ...NULLISH]
    return this.mayBe(...kinds) && [...this.kinds].every(kind => allowed.includes(kind))
  }

  mayHold(...kinds: ValueType[]): boolean {
    return kinds.some(kind => this.contents.has(kind))
  }

  /** It holds only primitives, functions and arrays, so no class plays a part in comparing it. */
  get isClassless(): boolean {
    return this.isData && !this.mayHold('record', 'date', 'regexp')
  }

  /** It holds nothing that the libraries look into in different ways. */
  get isData(): boolean {
    return !this.mayHold('set', 'map', 'error', 'promise', 'exotic')
  }
}

export const UNKNOWN = new Shape(KINDS)
export const ANY_OBJECT = new Shape(OBJECTS, KINDS)

/** A value that has one of these shapes. */
export const either = (shapes: readonly Shape[]): Shape =>
  new Shape(
    shapes.flatMap(shape => [...shape.kinds]),
    shapes.flatMap(shape => [...shape.contents]),
  )

/** A value of a kind whose parts have these shapes. */
export const holding = (kind: ValueType, parts: readonly Shape[]): Shape => new Shape([kind], either(parts).contents)

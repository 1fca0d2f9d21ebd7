export type Equality = (a: object, b: object) => unknown

const definitions = new Map<unknown, Equality>()

export function setEquality(prototype: object, equality: Equality): void {
  definitions.set(prototype, equality)
}

/** The equality that a user defined for the value's class or for its nearest superclass that has one. */
export function customEquality(value: object): Equality | undefined {
  if (definitions.size === 0) return undefined
  for (let prototype = Object.getPrototypeOf(value); prototype !== null; prototype = Object.getPrototypeOf(prototype)) {
    const equality = definitions.get(prototype)
    if (equality !== undefined) return equality
  }
  return undefined
}

export const hasEquals = (value: object): value is { equals(other: unknown): unknown } =>
  typeof (value as { equals?: unknown }).equals === 'function'

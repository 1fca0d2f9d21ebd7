import { UsageError } from '../index'
import { isObject, print } from '../internal'

type Replace = (value: never) => unknown

const definitions = new Map<unknown, Replace>()

/**
 * Says what a snapshot stores for instances of a class, and of its subclasses, at any depth. It outranks `toJSON`, and
 * a later definition for the same class replaces an earlier one.
 *
 * @example defineSnapshot(Money, money => `${money.currency} ${money.cents / 100}`)
 */
export function defineSnapshot<T extends object>(
  type: { readonly prototype: T },
  replace: (value: T) => NonNullable<unknown> | null,
): void {
  const prototype: unknown = typeof type === 'function' ? (type as { prototype: unknown }).prototype : undefined
  if (!isObject(prototype) || prototype === Object.prototype || Array.isArray(prototype)) {
    throw new UsageError(`defineSnapshot needs a class other than Object and Array, but was given ${print(type)}.`)
  }
  if (typeof replace !== 'function') {
    throw new UsageError(`defineSnapshot needs a function that returns what to store, but was given ${print(replace)}.`)
  }
  definitions.set(prototype, replace)
}

/** What a user has defined for the value's class, or for its nearest superclass that has a definition. */
export function definitionFor(value: unknown): Replace | undefined {
  if (definitions.size === 0 || !isObject(value)) return undefined
  let prototype = Object.getPrototypeOf(value)
  while (prototype !== null && !definitions.has(prototype)) prototype = Object.getPrototypeOf(prototype)
  return definitions.get(prototype)
}

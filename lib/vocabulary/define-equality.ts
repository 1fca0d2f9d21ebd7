import { type Equality, setEquality } from '../compare/custom'
import { print } from '../report/print'
import { isObject } from '../values/kinds'
import { UsageError } from '../values/usage-error'

/**
 * Says how instances of a class, and of its subclasses, compare in every check. It is asked in both directions and
 * must return a boolean. A later definition for the same class replaces an earlier one.
 *
 * @example defineEquality(Money, (a, b) => a.cents === b.cents && a.currency === b.currency)
 */
export function defineEquality<T extends object>(
  type: { readonly prototype: T },
  equal: (a: T, b: T) => boolean,
): void {
  const prototype: unknown = typeof type === 'function' ? (type as { prototype: unknown }).prototype : undefined
  if (!isObject(prototype) || prototype === Object.prototype || Array.isArray(prototype)) {
    throw new UsageError(`defineEquality needs a class other than Object and Array, but was given ${print(type)}.`)
  }
  if (typeof equal !== 'function') {
    throw new UsageError(`defineEquality needs a function that compares two instances, but was given ${print(equal)}.`)
  }
  setEquality(prototype, equal as Equality)
}

import { isObject } from '../values/kinds'
import { UsageError } from '../values/usage-error'
import { type Display, setDisplay } from './printing/display'
import { print } from './print'

/**
 * Says how instances of a class, and of its subclasses, print in every report. It changes no verdict, and where two
 * instances that differ would print alike, the report also shows their fields. A later definition for the same class
 * replaces an earlier one.
 *
 * @example defineDisplay(Money, money => `CHF ${(money.cents / 100).toFixed(2)}`)
 */
export function defineDisplay<T extends object>(type: { readonly prototype: T }, display: (value: T) => string): void {
  const prototype: unknown = typeof type === 'function' ? (type as { prototype: unknown }).prototype : undefined
  if (!isObject(prototype) || prototype === Object.prototype || Array.isArray(prototype)) {
    throw new UsageError(`defineDisplay needs a class other than Object and Array, but was given ${print(type)}.`)
  }
  if (typeof display !== 'function') {
    throw new UsageError(`defineDisplay needs a function that returns text, but was given ${print(display)}.`)
  }
  setDisplay(prototype, display as Display)
}

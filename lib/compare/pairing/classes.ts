import { isCollection } from '../../values/kinds'
import type { Profile } from '../../values/profile'
import type { Rules } from '../rules'

/** What is left of a class under `isEquivalentTo`: the built-in that it extends or stands in for. */
const builtInOf = ({ library, builtIns }: Profile): string => library?.standsFor ?? builtIns[0]

/** What the engine made an object as, whatever its prototype says: `[object Arguments]`, `[object Date]`. */
export const brandOf = (value: object): string =>
  Symbol.toStringTag in value ? '[object Object]' : Object.prototype.toString.call(value)

/** For a plain object: whether it was made as a date or the like, whose content its prototype no longer gives. */
export const hasLostPrototype = (plain: object): boolean => !/ (?:Object|Arguments|Array)]$/.test(brandOf(plain))

/** A proxy hides an error's brand, but not its stack. */
const isRealError = (value: object): boolean => brandOf(value) === '[object Error]' || Object.hasOwn(value, 'stack')

/** Whether one of two objects only borrows the prototype of the other's kind. */
function differInBrand(actual: object, expected: object, left: Profile, right: Profile): boolean {
  // The methods of other built-ins refuse an object that only inherits them.
  if (Array.isArray(actual) !== Array.isArray(expected)) return true
  if (left.kind === 'error') return left.identity === right.identity && isRealError(actual) !== isRealError(expected)
  return (left.kind === 'plain' || right.kind === 'plain') && brandOf(actual) !== brandOf(expected)
}

function inheritsKeys(value: object): boolean {
  for (const key in value) if (!Object.hasOwn(value, key)) return true
  return false
}

/** Whether chai, Jest or Vitest would tell this object from one of another class with the same fields. */
const keepsClass = (value: object, { kind }: Profile): boolean =>
  kind === 'error' ||
  (isCollection(value) && !Array.isArray(value)) ||
  Symbol.toStringTag in value ||
  inheritsKeys(value)

function differPedantically(actual: object, expected: object, left: Profile, right: Profile, rules: Rules): boolean {
  if (left.identity !== right.identity || left.name !== right.name) {
    return !rules.ignoreClass || keepsClass(actual, left) || keepsClass(expected, right)
  }
  return !rules.ignoreClass && (Object.getPrototypeOf(actual) === null) !== (Object.getPrototypeOf(expected) === null)
}

/** Whether two objects, whose profiles are `left` and `right`, differ in a class that counts. */
export function differInClass(actual: object, expected: object, left: Profile, right: Profile, rules: Rules): boolean {
  if (rules.ignoreClass ? builtInOf(left) !== builtInOf(right) : left.identity !== right.identity) return true
  if (rules.pedantic && differPedantically(actual, expected, left, right, rules)) return true
  return differInBrand(actual, expected, left, right)
}

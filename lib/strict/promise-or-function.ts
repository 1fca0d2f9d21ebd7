import { adjectiveOf } from '../compare/adjective'
import { isNativePromise, isNullish, isThenable } from '../values/kinds'
import type { HeldCheck, Inspection, Slip } from './inspection'
import { partsOf, pathText, valueAt } from './parts'

const AWAIT = 'Await it, or use resolves. If the promise itself is meant, use isOfType with its class, or isSameAs.'
const CALL = "Call it, or use returns. If the function itself is meant, use isOfType('function')."

const isFunction = (value: unknown): value is CallableFunction => typeof value === 'function'

/** Whether it is `Truthy`, `Null` or the like, which say the same of every object. */
export const ignoresContent = (value: unknown): boolean => adjectiveOf(value)?.traits.ignoresContent === true

/** Whether a check that has held would hold for every other value of the subject's kind. */
function holdsForAll(
  { asks, negated, args: [first, second], place }: HeldCheck,
  isAlike: (value: unknown) => boolean,
): boolean {
  const isUnlike = (value: unknown): boolean => !isAlike(value) && adjectiveOf(value) === undefined
  switch (asks) {
    case 'adjective':
      return ignoresContent(first) && second === undefined
    case 'equality':
    case 'equivalence':
    case 'identity':
      return ignoresContent(first) || (negated && isUnlike(first))
    case 'one of':
      return negated && Array.isArray(first) && first.every(isUnlike)
    case 'type':
      if (negated) return !isFunction(first) || !(first.name === 'Function' || isAlike(first.prototype))
      return second === undefined && isThenable(place.value) && (first === 'object' || first === Object)
    case 'property':
      return negated && isNativePromise(place.value)
    default:
      return false
  }
}

/** The `prototype` of a class cannot be replaced, unlike that of other functions. */
export const isClass = (fn: CallableFunction): boolean =>
  Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false

/**
 * Whether the function looks like one whose call was forgotten. To check that a class or a callback is there is
 * sensible, and so it is for a function that has parameters: nobody forgets the arguments too.
 */
function mayLackCall(fn: CallableFunction, { asks, args: [first], place }: HeldCheck): boolean {
  if (isClass(fn)) return false
  if (asks !== 'adjective' && !isNullish(first)) return true
  const isTruthTest = asks === 'adjective' && adjectiveOf(first)?.traits.narrows !== true
  return fn.length === 0 && (isTruthTest || place.parent !== undefined)
}

/** A promise inside the subject, or around it, that the check passes over. */
function besideSubject({ asks, negated, args: [first], place }: HeldCheck): Slip | undefined {
  const { value, parent, segment } = place
  if (value === undefined && segment !== undefined && isNativePromise(parent?.value)) {
    return { complaint: `was called on a missing property of a promise. ${AWAIT}` }
  }
  if (negated) {
    const isListOfPromises = Array.isArray(value) && value.length > 0 && value.every(isThenable)
    const entries = asks === 'element' ? [first] : asks === 'any element' && Array.isArray(first) ? first : []
    if (entries.length === 0 || !isListOfPromises || entries.some(isThenable)) return undefined
    return {
      complaint: 'was called on a list of promises, in which it can find no value. Await them with Promise.all.',
    }
  }
  if (asks !== 'fields' && asks !== 'equality' && asks !== 'equivalence') return undefined
  const part = partsOf(first).find(each => ignoresContent(each.value) && isThenable(valueAt(value, each.keys)))
  const advice = 'Await it. If the promise itself is meant, expect ofType with its class.'
  return part && { complaint: `holds for every promise at ${pathText(part.keys)}. ${advice}` }
}

/** A check that every promise passes, or every function: an `await` or a call is missing. */
export const promiseOrFunction: Inspection = check => {
  const { asks, args, place } = check
  let complaint: string | undefined
  if (isThenable(place.value)) {
    if (holdsForAll(check, isThenable)) complaint = `was called on a promise, and holds for every promise. ${AWAIT}`
  } else if (isFunction(place.value) && holdsForAll(check, isFunction) && mayLackCall(place.value, check)) {
    complaint = `was called on a function, and holds for every function. ${CALL}`
  }
  if (complaint === undefined) return besideSubject(check)
  // The types ask for isNot(Null) before they offer resolves or throws on a subject that may be null.
  const narrows = asks === 'adjective' && adjectiveOf(args[0])?.traits.narrows === true
  return narrows ? { complaint, unlessFollowed: 'subject' } : { complaint }
}

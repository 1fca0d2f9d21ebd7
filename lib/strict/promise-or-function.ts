import { formOf } from '../source/function-head'
import { adjectiveOf } from '../compare/adjective'
import { isNativePromise, isNullish, isThenable } from '../values/kinds'
import type { Call, Inspection, Slip } from './call'
import { partsOf, pathText, valueAt } from './parts'

const AWAIT = 'Await it, or use resolves. If the promise itself is meant, use isOfType with its class, or isSameAs.'
const CALL = "Call it, or use returns. If the function itself is meant, use isOfType('function')."

const isFunction = (value: unknown): value is CallableFunction => typeof value === 'function'

/** Whether it is `Truthy`, `Null` or the like, which say the same of every object. */
const ignoresContent = (value: unknown): boolean => adjectiveOf(value)?.traits.ignoresContent === true

/** Whether a check that has held would hold for every other value of the subject's kind. */
function holdsForAll(
  { name, negated, args: [first, second], place }: Call,
  isAlike: (value: unknown) => boolean,
): boolean {
  const isUnlike = (value: unknown): boolean => !isAlike(value) && adjectiveOf(value) === undefined
  switch (name) {
    case 'is':
      return ignoresContent(first) && second === undefined
    case 'isEqualTo':
    case 'isEquivalentTo':
    case 'isSameAs':
      return ignoresContent(first) || (negated && isUnlike(first))
    case 'isOneOf':
      return negated && Array.isArray(first) && first.every(isUnlike)
    case 'isOfType':
      if (negated) return !isFunction(first) || !(first.name === 'Function' || isAlike(first.prototype))
      return second === undefined && isThenable(place.value) && (first === 'object' || first === Object)
    case 'hasProperty':
      return negated && isNativePromise(place.value)
    default:
      return false
  }
}

/**
 * Whether the function looks like one whose call was forgotten. To check that a class or a callback is there is
 * sensible, and so is `isNot(Null)` on a function that has parameters: nobody forgets the arguments too.
 */
function mayLackCall({ name, args: [first], place: { value, parent } }: Call): boolean {
  const form = formOf(value)
  if (form === 'class') return false
  const [isMethod, hasNoParameters] = [form === 'method', (value as CallableFunction).length === 0]
  if (name !== 'is' && !isNullish(first)) return true
  const isTruthTest = name === 'is' && adjectiveOf(first)?.traits.narrows !== true
  return isTruthTest ? isMethod || hasNoParameters : hasNoParameters && (isMethod || parent !== undefined)
}

/** A promise inside the subject, or around it, that the check passes over. */
function besideSubject({ name, negated, args: [first], place }: Call): Slip | undefined {
  const { value, parent, segment } = place
  if (value === undefined && segment !== undefined && isNativePromise(parent?.value)) {
    return { complaint: `was called on a missing property of a promise. ${AWAIT}` }
  }
  if (negated) {
    const isListOfPromises = Array.isArray(value) && value.length > 0 && value.every(isThenable)
    const entries = name === 'contains' ? [first] : name === 'containsAnyOf' && Array.isArray(first) ? first : []
    if (entries.length === 0 || !isListOfPromises || entries.some(isThenable)) return undefined
    return {
      complaint: 'was called on a list of promises, in which it can find no value. Await them with Promise.all.',
    }
  }
  if (name !== 'hasFields' && name !== 'isEqualTo' && name !== 'isEquivalentTo') return undefined
  const part = partsOf(first).find(each => ignoresContent(each.value) && isThenable(valueAt(value, each.keys)))
  const advice = 'Await it. If the promise itself is meant, expect ofType with its class.'
  return part && { complaint: `holds for every promise at ${pathText(part.keys)}. ${advice}` }
}

/** A check that every promise passes, or every function: an `await` or a call is missing. */
export const promiseOrFunction: Inspection = call => {
  const { name, args, place } = call
  let complaint: string | undefined
  if (isThenable(place.value)) {
    if (holdsForAll(call, isThenable)) complaint = `was called on a promise, and holds for every promise. ${AWAIT}`
  } else if (isFunction(place.value) && holdsForAll(call, isFunction) && mayLackCall(call)) {
    complaint = `was called on a function, and holds for every function. ${CALL}`
  }
  if (complaint === undefined) return besideSubject(call)
  // The types ask for isNot(Null) before they offer resolves or throws on a subject that may be null.
  const narrows = name === 'is' && adjectiveOf(args[0])?.traits.narrows === true
  return narrows ? { complaint, unlessFollowed: 'subject' } : { complaint }
}

import { type It, noteCaught, outside, placeOf } from '../../core'
import { usesThis } from '../../source/classes'
import { type AnyFunction, isError } from '../../values/kinds'
import type { Place } from '../../values/place'
import { Selection } from '../any/selection'

/** How a call or a promise ended. */
export type Ending = { readonly value: unknown } | { readonly error: unknown }

/** The object that a method was read from. */
function ownerOf({ parent, segment }: Place): unknown {
  if (segment instanceof Selection) {
    return segment.holderKeys?.reduce((holder, key) => Reflect.get(Object(holder), key), parent?.value)
  }
  return typeof segment === 'object' || segment === undefined ? undefined : parent?.value
}

/** What engines say when a method is called without its object. */
const NO_THIS = /undefined|null|invocation|receiver|private|\bthis\b/i

/** Whether a selector picked a method from an object that is unknown, and the call seems to have failed for that. */
export function lostThis({ segment, value }: Place, error: unknown): boolean {
  if (!(segment instanceof Selection) || typeof value !== 'function' || segment.holderKeys !== undefined) return false
  return isError(error) && error.name === 'TypeError' && NO_THIS.test(error.message) && usesThis(value)
}

function caught(error: unknown): Ending {
  noteCaught(error)
  return { error }
}

/** Calls the subject as code under test. */
export function callSubject(it: It): Ending {
  const place = placeOf(it)
  const owner = ownerOf(place)
  try {
    return { value: outside(() => Reflect.apply(place.value as AnyFunction, owner, [])) }
  } catch (error) {
    return caught(error)
  }
}

/** Waits for a thenable, whose `then` is code under test too. */
export function settle(thenable: unknown): Promise<Ending> {
  return outside(() => Promise.resolve(thenable)).then(value => ({ value }), caught)
}

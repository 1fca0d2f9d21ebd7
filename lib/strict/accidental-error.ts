import { printThrown } from '../report/print'
import { isError } from '../values/kinds'
import type { Inspection } from './inspection'

/** What a typo, a lost `this` or a failed assertion throws. */
const ACCIDENTS = ['TypeError', 'ReferenceError', 'AssertionError', 'UsageError']

/** A `TypeError` with a code was thrown on purpose, as by `new URL('nope')`. One of Node's codes is for a lost `this`. */
function mayBeAccident(error: Error & { code?: unknown }): boolean {
  if (error.name === 'TypeError' && error.code !== undefined) return error.code === 'ERR_INVALID_THIS'
  return ACCIDENTS.includes(error.name) || 'matcherResult' in error
}

/** A `throws()` or `rejects()` that asks for nothing, and that caught what a mistake in the test would throw. */
export const accidentalError: Inspection = ({ name, asks, args, caught }) => {
  if (asks !== 'error' || args.length > 0 || !isError(caught)) return undefined
  if (!mayBeAccident(caught)) return undefined
  const advice = `If that error is expected, name its class, as in ${name}(${caught.name}), or check its message.`
  return {
    complaint: `caught ${printThrown(caught)}, which may come from a mistake in the test. ${advice}`,
    unlessFollowed: 'result',
  }
}

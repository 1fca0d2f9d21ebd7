import { printThrown } from '../report/print'
import { isError } from '../values/kinds'
import type { Inspection } from './call'

/** What a typo, a lost `this` or a failed assertion throws. */
const ACCIDENTS = ['TypeError', 'ReferenceError', 'AssertionError', 'UsageError']

/** A `throws()` or `rejects()` that asks for nothing, and that caught what a mistake in the test would throw. */
export const accidentalError: Inspection = ({ name, args, result }) => {
  if ((name !== 'throws' && name !== 'rejects') || args.length > 0 || !isError(result)) return undefined
  if (!ACCIDENTS.includes(result.name) && !('matcherResult' in result)) return undefined
  const advice = `If that error is expected, name its class, as in ${name}(${result.name}), or check its message.`
  return {
    complaint: `caught ${printThrown(result)}, which may come from a mistake in the test. ${advice}`,
    unlessFollowed: 'result',
  }
}

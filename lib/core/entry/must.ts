import { conditionText } from '../../source/call-site'
import { print } from '../../report/print'
import { capture, captureCaller, type Trace } from '../../source/stack'
import { Place } from '../../values/place'
import { UsageError } from '../../values/usage-error'
import type { Chain } from '../chain'
import { judge } from '../judge'
import { observedCall, observer } from '../observer'
import { placeMisuse, silence } from '../misuse'
import { type Entry, enter, joiningScope } from './enter'
import { inSentence, type Recording, recordingLines } from '../recording'
import { BlockEnd } from '../scope'

/**
 * Checks a boolean expression and narrows by it, so a failure ends the block around it. The report shows its source,
 * and with `must-satisfy/register` or `must-satisfy/vite` the value of every part of it.
 *
 * @example must(total >= 42)
 */
export function must(condition: boolean): asserts condition
export function must(condition: unknown, recording?: Recording): void {
  if (typeof condition !== 'boolean') {
    silence(condition)
    const message = `must needs true or false, but was given ${print(condition)}. Write a comparison, and await promises.`
    throw placeMisuse(new UsageError(message), must)
  }
  const scope = joiningScope('block')
  observer?.running(observedCall(scope.parent ?? scope, 'must', captureCaller(must)))
  const trace: Trace | undefined = condition || !scope.ledger.isReported ? undefined : (scope.trace = capture(must))
  const block = (it: Chain): void => {
    judge(it, condition, ({ phrases, not }) => {
      const seen = typeof recording?.diagram === 'function' ? recording : undefined
      place.name = (seen && inSentence(seen.source)) ?? (trace && conditionText(trace)) ?? phrases.theCondition
      const but = condition ? phrases.did : phrases.wasFalse
      return { claim: phrases.beTrue(not), but, details: seen && recordingLines(seen) }
    })
    if (!condition) throw new BlockEnd(scope)
  }
  const place = new Place(condition)
  enter(scope, place, block, false, MUST)
}

const MUST: Entry = { name: 'must', boundary: must }

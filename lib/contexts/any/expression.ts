import {
  type Block,
  type Context,
  expectFunction,
  expectNoMore,
  expectVerdict,
  extendBuiltIn,
  inSentence,
  judge,
  pathLines,
  placeOf,
  recordingLines,
  recordingOf,
  runOn,
} from '../../core'
import { functionText } from '../../report/text'
import { isNullish } from '../../values/kinds'

export interface PredicateChecks<T> {
  /**
   * A type guard holds, and narrows this chain and the block, but not the caller's variable.
   *
   * @example it.has(isAdmin, admin => admin.property('rights').contains('delete'))
   */
  has<U extends NonNullable<T>>(guard: (subject: NonNullable<T>) => subject is U, block?: NoInfer<Block<U>>): Context<U>
  /**
   * A predicate holds. It runs once, never on `null` or `undefined`. The report shows its source and what it read.
   *
   * @example it.has(message => message.content.length === 2 && message.id > limit)
   */
  has(predicate: (subject: NonNullable<T>) => boolean): this
}

extendBuiltIn('any', {
  has: (it, predicate, block) => {
    expectFunction(predicate, 'a predicate, such as n => n > 0 (for a key, use hasProperty)')
    if (block !== undefined && typeof block !== 'function') expectNoMore([block])
    const subject = it.content
    const verdict = isNullish(subject) ? undefined : expectVerdict(predicate(subject))
    const recording = verdict === undefined ? undefined : recordingOf(predicate)
    judge(it, verdict, ({ phrases, not }) => ({
      claim: phrases.satisfy(not, recording ? inSentence(recording.source) : functionText(predicate, 200)),
      details: recording === undefined ? pathLines(predicate, subject) : recordingLines(recording),
    }))
    if (verdict === true && block !== undefined) runOn(it, placeOf(it), block)
  },
})

import {
  type Context,
  expectFunction,
  expectNoMore,
  expectVerdict,
  extend,
  inSentence,
  judge,
  recordingLines,
  recordingOf,
} from '../../core'
import { someLines } from '../../report/judgement'
import { segmentText } from '../../report/path'
import { print } from '../../report/print'
import { settings } from '../../report/settings'
import { functionText } from '../../report/text'
import { Thrown } from '../../values/anatomy'
import { isNullish } from '../../values/kinds'
import { pathsRead } from './selection'

declare module '../../index' {
  interface AnyContext<T> {
    /** A type guard holds, and narrows this chain, but not the caller's variable. */
    has<U extends NonNullable<T>>(guard: (subject: NonNullable<T>) => subject is U): Context<U>
    /**
     * A predicate holds. It runs once, never on `null` or `undefined`. The report shows its source and what it read.
     *
     * @example it.has(message => message.content.length === 2 && message.id > limit)
     */
    has(predicate: (subject: NonNullable<T>) => boolean): this
  }
}

/** The value at a path, or as far along it as there are values. */
function follow(subject: unknown, keys: readonly PropertyKey[]): [path: string, value: unknown] {
  let [path, value] = ['', subject]
  for (const key of keys) {
    if (isNullish(value) || value instanceof Thrown) break
    path += segmentText(key)
    try {
      value = (value as Record<PropertyKey, unknown>)[key]
    } catch (error) {
      value = new Thrown(error)
    }
  }
  return [path, value]
}

function pathLines(predicate: unknown, subject: unknown): string[] {
  const values = new Map(pathsRead(predicate).map(keys => follow(subject, keys)))
  values.delete('')
  return someLines([...values], ([path, value]) => settings().phrases.valueOfPath(path, print(value)))
}

extend('any', {
  has: (it, predicate, ...rest) => {
    expectFunction(predicate, 'a predicate, such as n => n > 0 (for a key, use hasProperty)')
    expectNoMore(rest)
    const subject = it.content
    const verdict = isNullish(subject) ? undefined : expectVerdict(predicate(subject))
    const recording = verdict === undefined ? undefined : recordingOf(predicate)
    judge(it, verdict, ({ phrases, not }) => ({
      claim: phrases.satisfy(not, recording ? inSentence(recording.source) : functionText(predicate, 200)),
      details: recording === undefined ? pathLines(predicate, subject) : recordingLines(recording),
    }))
  },
})

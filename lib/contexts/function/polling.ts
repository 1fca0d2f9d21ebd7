import {
  afterRealTime,
  type AnyBlock,
  attemptLater,
  expectFunction,
  isAbandoned,
  type It,
  judge,
  needs,
  placeOf,
  timersAreFake,
} from '../../core'
import { unmarked } from '../../report/colors'
import { type Diff, type Findings, findingLines, type Writer } from '../../report/judgement'
import { linesWith, printIfShort, printThrown, roomFor } from '../../report/print'
import { settings } from '../../report/settings'
import { indent } from '../../report/text'
import { isPlain, isThenable } from '../../values/kinds'
import { callSubject, settle } from './calling'

/** How long and how often `eventually` tries, in milliseconds of real time. */
export interface Polling {
  /** When to give up: 1,000 by default, which is within mocha's 2,000. */
  readonly timeout?: number | undefined
  /** The pause between attempts: 20 by default. */
  readonly interval?: number | undefined
}

/** Timers fire at once past this. */
const MAX_DELAY = 2 ** 31 - 1
const TIME_UP = Symbol('time up')

/** A failed attempt. Its value is printed at once, since it may go on changing. */
type Miss = { readonly findings: Findings; readonly valueLines: readonly string[] } | { readonly error: unknown }

function expectPolling(options: unknown): Record<keyof Polling, number> {
  if (!isPlain(options)) throw needs('options such as { timeout: 500 } after its block', options)
  const { timeout = 1000, interval = 20, ...others } = options
  if (Object.keys(others).length > 0) throw needs('only the options timeout and interval', options)
  if (typeof timeout !== 'number' || !(timeout > 0 && timeout <= MAX_DELAY))
    throw needs('a timeout of more than 0 ms', timeout)
  if (typeof interval !== 'number' || !(interval >= 0 && interval <= MAX_DELAY))
    throw needs('an interval of 0 ms or more', interval)
  return { timeout, interval }
}

/** The polled value, unless a failure's own sentence has all of it. */
function lastValueLines({ base, judgements }: Findings): string[] {
  const short = printIfShort(base.value)
  const isShown = judgements.some(
    each => each.place === base && short !== undefined && unmarked(each.sentence('')).includes(short),
  )
  return isShown ? [] : linesWith(base.value, settings().phrases.lastValue, roomFor(1) * 0.8)
}

const diffOf = ({ judgements }: Findings): Diff | undefined =>
  judgements.map(each => each.wording().explanation.diff).find(diff => diff !== undefined)

function missLines({ phrases }: Writer, miss: Miss): string[] {
  if (!('error' in miss)) return [...findingLines(miss.findings), ...miss.valueLines]
  return [phrases.sentence(phrases.it, phrases.return(''), phrases.threw(printThrown(miss.error)))]
}

async function poll(it: It, block: AnyBlock, { timeout, interval }: Record<keyof Polling, number>): Promise<void> {
  const timers: (() => void)[] = []
  const after = <Value>(slot: number, milliseconds: number, value: Value): Promise<Value> =>
    new Promise(resolve => (timers[slot] = afterRealTime(milliseconds, () => resolve(value))))
  const deadline = after(0, timeout, TIME_UP)
  let over = false
  const tryOnce = async (): Promise<true | Miss> => {
    const called = callSubject(it)
    const ending = 'value' in called && isThenable(called.value) ? await settle(called.value) : called
    if ('error' in ending) return ending
    const findings = over || (await attemptLater(placeOf(it).outcome('result', ending.value), block))
    return findings === true || { findings, valueLines: lastValueLines(findings) }
  }
  let [attempts, hung] = [0, false]
  let last: true | Miss | undefined
  try {
    do {
      attempts++
      const outcome = await Promise.race([tryOnce(), deadline])
      if (typeof outcome === 'symbol') hung = true
      else last = outcome
      if (hung || last === true || isAbandoned(it)) break
    } while ((await Promise.race([deadline, after(1, interval, undefined)])) !== TIME_UP && !isAbandoned(it))
  } finally {
    over = true
    for (const cancel of timers) cancel()
  }
  if (isAbandoned(it)) return
  const miss = last === true ? undefined : last
  judge(it, last === true, writer => {
    const { phrases, not } = writer
    const heading = hung ? phrases.lastFinishedAttempt : phrases.lastAttempt
    const lines = miss === undefined ? [] : missLines(writer, miss)
    const gaveUp = phrases.failedAttempts(attempts)
    // A lone failure is the news, so it goes into the sentence.
    const isLone = miss !== undefined && !hung && ('error' in miss || miss.findings.failed === 1)
    return {
      claim: phrases.satisfyWithin(not, timeout),
      but: last === true ? phrases.did : isLone ? `${gaveUp}: ${lines[0]}` : gaveUp,
      details: [
        ...(hung ? [phrases.attemptHung] : []),
        ...(timersAreFake() ? [phrases.fakeTimers] : []),
        ...(isLone || miss === undefined ? lines.slice(1) : [heading, ...indent(lines)]),
      ],
      cause: miss !== undefined && 'error' in miss ? miss.error : undefined,
      diff: miss !== undefined && 'findings' in miss ? diffOf(miss.findings) : undefined,
    }
  })
}

export function eventually(it: It, block: AnyBlock, options: unknown = {}): Promise<void> {
  return poll(it, expectFunction(block), expectPolling(options))
}

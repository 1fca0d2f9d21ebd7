import {
  type AnyBlock,
  attemptLater,
  expectFunction,
  isAbandoned,
  type It,
  judge,
  misuse,
  needs,
  placeOf,
  timersAreFake,
} from '../../core'
import { unmarked } from '../../report/colors'
import { type Diff, type Explanation, type Findings, findingLines, type Writer } from '../../report/judgement'
import { linesWith, printIfShort, printThrown, roomFor } from '../../report/print'
import { settings } from '../../report/settings'
import { indent } from '../../report/text'
import { isPlain, isThenable } from '../../values/kinds'
import { callSubject, settle } from './calling'
import { type Advance, type Clock, FakeClock, HUNG, RealClock } from './clocks'

interface Pace {
  /** The pause between attempts: 20 ms by default, or on a fake clock a hundredth of the whole time if that is more. */
  readonly interval?: number | undefined
  /**
   * Moves a fake clock on. All times are then those of that clock, which is trusted to have moved.
   *
   * @example { advance: ms => clock.tickAsync(ms) }
   */
  readonly advance?: Advance | undefined
}

/** How long and how often `eventually` tries. */
export interface Polling extends Pace {
  /** When to give up: after 1,000 ms by default, which is within mocha's 2,000. */
  readonly timeout?: number | undefined
}

/** How long and how often `consistently` looks. */
export interface Watching extends Pace {
  /** How long the block has to hold: 200 ms by default. */
  readonly duration?: number | undefined
}

const INTERVAL = 20
/** Timers fire at once past this. */
const MAX_DELAY = 2 ** 31 - 1
/** How long past its duration `consistently` waits for an attempt. */
const OVERTIME = 1000

/** A failed attempt. Its value is printed at once, since it may go on changing. */
type Miss = { readonly findings: Findings; readonly valueLines: readonly string[] } | { readonly error: unknown }

interface Timing {
  readonly span: number
  readonly interval: number
  readonly advance: Advance | undefined
}

/** `name` is the option that gives the span of time. */
function expectTiming(options: unknown, name: 'timeout' | 'duration', usual: number): Timing {
  if (!isPlain(options)) throw needs(`options such as { ${name}: 500 } after its block`, options)
  const { [name]: span = usual, advance, ...rest } = options
  if (typeof span !== 'number' || !(span > 0 && span <= MAX_DELAY)) throw needs(`a ${name} of more than 0 ms`, span)
  // Each step of a fake clock takes real time, and its span may be hours.
  const { interval = advance === undefined ? INTERVAL : Math.max(INTERVAL, Math.ceil(span / 100)), ...others } = rest
  if (Object.keys(others).length > 0) throw needs(`only the options ${name}, interval and advance`, options)
  if (typeof interval !== 'number' || !(interval >= 0 && interval <= MAX_DELAY))
    throw needs('an interval of 0 ms or more', interval)
  if (advance !== undefined) {
    expectFunction(advance, 'a function as advance, such as ms => clock.tickAsync(ms)')
    if (interval < 1) throw needs('an interval of 1 ms or more to move a fake clock', interval)
  }
  return { span, interval, advance: advance as Advance | undefined }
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

/** Calls the subject again and again, and keeps what came of that. */
class Attempts {
  readonly clock: Clock
  count = 0
  /** Of the last one that finished. */
  outcome: true | Miss | undefined = undefined
  hung = false

  constructor(
    private readonly it: It,
    private readonly block: AnyBlock,
    { span, interval, advance }: Timing,
  ) {
    this.clock = advance === undefined ? new RealClock(span, interval) : new FakeClock(span, interval, advance)
  }

  get miss(): Miss | undefined {
    return this.outcome === true ? undefined : this.outcome
  }

  /** Makes one attempt, and tells whether it finished while the test was still waiting. */
  async make(overtime: number): Promise<boolean> {
    this.count++
    const outcome = await this.clock.waitFor(this.run(), overtime)
    if (outcome === HUNG) this.hung = true
    else this.outcome = outcome
    return !this.hung && !isAbandoned(this.it)
  }

  /** Tells whether the test is still waiting afterwards. */
  async pause(): Promise<boolean> {
    await this.clock.pause()
    return !isAbandoned(this.it)
  }

  private async run(): Promise<true | Miss> {
    const called = callSubject(this.it)
    const ending = 'value' in called && isThenable(called.value) ? await settle(called.value) : called
    if ('error' in ending) return ending
    const findings = this.hung || (await attemptLater(placeOf(this.it).outcome('result', ending.value), this.block))
    return findings === true || { findings, valueLines: lastValueLines(findings) }
  }

  /** All of an explanation but its claim. `summary` says how far the attempts got. */
  explain(writer: Writer, summary: string, notes: readonly string[]): Omit<Explanation, 'claim'> {
    const { phrases } = writer
    const { miss, hung } = this
    const lines = miss === undefined ? [] : missLines(writer, miss)
    const heading = hung ? phrases.lastFinishedAttempt : phrases.lastAttempt
    // A lone failure is the news, so it goes into the sentence.
    const isLone = miss !== undefined && !hung && ('error' in miss || miss.findings.failed === 1)
    return {
      but: isLone ? `${summary}: ${lines[0]}` : summary,
      details: [
        ...(hung ? [phrases.attemptHung] : []),
        ...notes,
        ...(isLone || miss === undefined ? lines.slice(1) : [heading, ...indent(lines)]),
      ],
      cause: miss !== undefined && 'error' in miss ? miss.error : undefined,
      diff: miss !== undefined && 'findings' in miss ? diffOf(miss.findings) : undefined,
    }
  }
}

async function untilItHolds(attempts: Attempts): Promise<void> {
  const { clock } = attempts
  while ((await attempts.make(0)) && attempts.outcome !== true && !clock.isUp && (await attempts.pause())) {
    // An attempt at the very end has no real time left, while a fake clock stands still for it.
    if (clock.isUp && clock instanceof RealClock) return
  }
}

/** The last attempt starts when the time is up, so that a change at the very end is seen. */
async function whileItHolds(attempts: Attempts): Promise<void> {
  for (;;) {
    const isLast = attempts.clock.isUp
    if (!(await attempts.make(OVERTIME)) || attempts.outcome !== true || isLast) return
    if (!attempts.clock.isUp && !(await attempts.pause())) return
  }
}

/** Runs the attempts, and gives the verdict of the last one. */
async function poll(
  it: It,
  attempts: Attempts,
  loop: (attempts: Attempts) => Promise<void>,
  explain: (writer: Writer) => Explanation,
): Promise<void> {
  await loop(attempts).finally(() => attempts.clock.stop())
  if (!isAbandoned(it)) judge(it, attempts.outcome === true && !attempts.hung, explain)
}

export function eventually(it: It, block: AnyBlock, options: unknown = {}): Promise<void> {
  expectFunction(block)
  const timing = expectTiming(options, 'timeout', 1000)
  const attempts = new Attempts(it, block, timing)
  return poll(it, attempts, untilItHolds, writer => {
    const { phrases, not } = writer
    const { clock, count } = attempts
    const realTime = timersAreFake() ? [phrases.fakeTimers] : []
    const notes = clock instanceof FakeClock ? [phrases.fakeTime(clock.elapsed)] : realTime
    return {
      claim: phrases.satisfyWithin(not, timing.span),
      ...attempts.explain(writer, phrases.failedAttempts(count), notes),
    }
  })
}

export function consistently(it: It, block: AnyBlock, options: unknown = {}): Promise<void> {
  expectFunction(block)
  const timing = expectTiming(options, 'duration', 200)
  if (timing.advance === undefined && timersAreFake()) {
    throw misuse(
      'was called while setTimeout is replaced. Fake timers stand still, so it would hold by accident. ' +
        'Say how time passes, as in { advance: ms => clock.tickAsync(ms) }.',
    )
  }
  const attempts = new Attempts(it, block, timing)
  return poll(it, attempts, whileItHolds, writer => {
    const { phrases, not } = writer
    const { clock, count } = attempts
    const notes = clock instanceof FakeClock ? [phrases.fakeTime(clock.elapsed)] : []
    return {
      claim: phrases.satisfyThroughout(not, timing.span),
      ...attempts.explain(writer, phrases.failedAtAttempt(count), notes),
    }
  })
}

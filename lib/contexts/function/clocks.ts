// The time that `eventually` and `consistently` run on.
import { afterRealTime, outside } from '../../core'
import { hostModule } from '../../host'

export const HUNG = Symbol('hung')

/** Moves a fake clock on. */
export type Advance = (milliseconds: number) => unknown

/** A span of time, with pauses in it. */
export interface Clock {
  readonly isUp: boolean
  /** Lets one interval pass, or what is left of the span. */
  pause(): Promise<void>
  /** The outcome of an attempt, or `HUNG` if it takes `overtime` longer than the span has left. */
  waitFor<Outcome>(attempt: Promise<Outcome>, overtime: number): Promise<Outcome | typeof HUNG>
  stop(): void
}

/** What the promise gives within some real time, or else `HUNG`. It leaves no timer behind. */
function inRealTime<Value>(milliseconds: number, promise: Promise<Value>): Promise<Value | typeof HUNG> {
  return new Promise((resolve, reject) => {
    const cancel = afterRealTime(milliseconds, () => resolve(HUNG))
    promise.finally(cancel).then(resolve, reject)
  })
}

export class RealClock implements Clock {
  isUp = false
  stop!: () => void
  private readonly end: Promise<void>

  constructor(
    span: number,
    private readonly interval: number,
  ) {
    this.end = new Promise(resolve => {
      this.stop = afterRealTime(span, () => {
        this.isUp = true
        resolve()
      })
    })
  }

  async pause(): Promise<void> {
    await inRealTime(this.interval, this.end)
  }

  async waitFor<Outcome>(attempt: Promise<Outcome>, overtime: number): Promise<Outcome | typeof HUNG> {
    const outcome = await Promise.race([attempt, this.end.then((): typeof HUNG => HUNG)])
    return outcome === HUNG && overtime > 0 ? inRealTime(overtime, attempt) : outcome
  }
}

/** Waits until the promises that have settled have run their callbacks. No fake timers replace a message. */
function nextTurn(): Promise<void> {
  const { MessageChannel } = hostModule<typeof globalThis>('worker_threads') ?? globalThis
  const { port1, port2 } = new MessageChannel()
  return new Promise<void>(resolve => {
    Object.assign(port1, { onmessage: () => resolve() })
    port2.postMessage(0)
  }).finally(() => port1.close())
}

/** The real milliseconds that a pending attempt gets before the fake clock, which it may be waiting for, moves on. */
const PATIENCE = 10

export class FakeClock implements Clock {
  elapsed = 0

  constructor(
    private readonly span: number,
    private readonly interval: number,
    private readonly advance: Advance,
  ) {}

  get isUp(): boolean {
    return this.elapsed >= this.span
  }

  pause(): Promise<void> {
    return this.moveTowards(this.span)
  }

  async waitFor<Outcome>(attempt: Promise<Outcome>, overtime: number): Promise<Outcome | typeof HUNG> {
    const limit = Math.max(this.span, this.elapsed) + overtime
    for (;;) {
      const outcome = await inRealTime(PATIENCE, attempt)
      if (outcome !== HUNG || this.elapsed >= limit) return outcome
      await this.moveTowards(limit)
    }
  }

  stop(): void {}

  private async moveTowards(limit: number): Promise<void> {
    const { advance, interval, elapsed } = this
    this.elapsed = Math.min(elapsed + interval, limit)
    // The timers that fire are code under test.
    await outside(() => advance(Math.min(interval, limit - elapsed)))
    await nextTurn()
  }
}

import { hostModule } from '../../host'

interface Timers {
  setTimeout(callback: () => void, milliseconds: number): unknown
  clearTimeout(timer: never): void
}

/** Fake timers that were installed before this library was loaded keep the real ones on their clock. */
type MaybeFake = Timers['setTimeout'] & {
  clock?: { _setTimeout?: Timers['setTimeout']; _clearTimeout?: Timers['clearTimeout'] }
  _isMockFunction?: boolean
}

const source: Timers = hostModule<Timers>('timers') ?? globalThis
const clock = (source.setTimeout as MaybeFake).clock
const start = clock?._setTimeout ?? source.setTimeout
const stop = clock?._clearTimeout ?? source.clearTimeout
const globalAtLoad = clock?._setTimeout ?? globalThis.setTimeout

/** Runs a callback after some real time, whatever fake timers are installed. Returns a function that cancels it. */
export function afterRealTime(milliseconds: number, callback: () => void): () => void {
  const timer = start(callback, milliseconds)
  return () => stop(timer as never)
}

export function timersAreFake(): boolean {
  const current: MaybeFake = globalThis.setTimeout
  return current !== globalAtLoad || current.clock !== undefined || current._isMockFunction === true
}

type Queue = ((task: () => void) => void) & { clock?: { _queueMicrotask?: Queue } }

const queue: Queue = globalThis.queueMicrotask

/** Queues a real microtask. Even `nextTick` is too late for Jest, whose handlers are gone by then. */
export const soon: Queue = queue.clock?._queueMicrotask ?? queue

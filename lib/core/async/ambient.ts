import type { AsyncLocalStorage } from 'node:async_hooks'
import { hostModule } from '../../host'
import type { Scope } from '../scope'

/** The block whose statements are running right now, and how many checks have run outside every block. */
export const running: { scope: Scope | undefined; outermostCalls: number } = { scope: undefined, outermostCalls: 0 }

let storage: AsyncLocalStorage<Scope | undefined> | undefined
/** The storage is on only while it carries a block, since before Node 24 it slows every promise. */
let carried = 0

function openStorage(): typeof storage {
  const hooks = hostModule<typeof import('node:async_hooks')>('async_hooks')
  return hooks && (storage ??= new hooks.AsyncLocalStorage())
}

/** The open block that a `mustSatisfy` here would join. */
export function currentScope(): Scope | undefined {
  const scope = running.scope ?? (carried === 0 ? undefined : storage?.getStore())
  return scope?.state === 'ended' ? undefined : scope
}

export const isCarrying = (): boolean => carried > 0

/** Calls a block so that its scope is still known after an `await`. */
export function carry<Argument>(scope: Scope, block: (argument: Argument) => unknown, argument: Argument): unknown {
  const carrier = openStorage()
  if (carrier === undefined) return block(argument)
  carried++
  scope.state = 'carried'
  return carrier.run(scope, block, argument)
}

/** Ends a `carry`. */
export function release(): void {
  if (--carried === 0) storage?.disable()
}

/** Calls code under test outside every block, so that an assertion in it throws instead of joining the block. */
export function outside<Result>(code: () => Result): Result {
  const { scope } = running
  running.scope = undefined
  try {
    return carried === 0 || storage === undefined ? code() : storage.run(undefined, code)
  } finally {
    running.scope = scope
  }
}

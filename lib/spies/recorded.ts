/** One call of a spy. */
export interface SpyCall {
  readonly args: readonly unknown[]
  /** How it ended. Nothing if it is still running, or if its library does not record an exception. */
  readonly ending: { readonly value: unknown } | { readonly error: unknown } | undefined
  /** Its number among the calls of all spies of its library, if that keeps count. */
  readonly order?: number
}

/** What a spy has recorded so far. */
export interface History {
  readonly library: string
  readonly calls: readonly SpyCall[]
}

interface NodeMock {
  callCount(): number
  readonly calls: readonly { arguments: unknown[]; result: unknown; error: unknown }[]
}

interface JestMock {
  readonly calls: readonly unknown[][]
  readonly results?: readonly { type: string; value: unknown }[]
  readonly invocationCallOrder?: readonly number[]
}

/** What the spies of node:test, Jest, Vitest, sinon and Jasmine have, between them. */
interface Spy {
  readonly mock: NodeMock & JestMock
  readonly _isMockFunction: unknown
  readonly isSinonProxy: unknown
  getCalls(): { args: unknown[]; returnValue: unknown; exception: unknown; callId: number }[]
  readonly and: { readonly callThrough: unknown }
  readonly calls: { all(): { args: unknown[]; returnValue?: unknown; invocationOrder: number }[] }
}

const endingOf = (value: unknown, error: unknown): SpyCall['ending'] => (error === undefined ? { value } : { error })

const fromNode = ({ mock }: Spy): History => ({
  library: 'node:test',
  calls: (mock as NodeMock).calls.map(call => ({ args: call.arguments, ending: endingOf(call.result, call.error) })),
})

const fromJest = ({ mock }: Spy): History => ({
  library: 'settledResults' in mock ? 'Vitest' : 'Jest',
  calls: (mock as JestMock).calls.map((args, index) => {
    const { type, value } = mock.results?.[index] ?? {}
    const ending = type === 'return' ? { value } : type === 'throw' ? { error: value } : undefined
    return { args, ending, order: mock.invocationCallOrder?.[index] }
  }),
})

const fromSinon = (spy: Spy & { returnValues?: unknown[] }): History => ({
  library: 'sinon',
  calls: spy.getCalls().map(({ args, returnValue, exception, callId }, index) => ({
    args,
    ending: index < (spy.returnValues?.length ?? 0) ? endingOf(returnValue, exception) : undefined,
    order: callId,
  })),
})

const fromJasmine = (spy: Spy): History => ({
  library: 'Jasmine',
  calls: spy.calls.all().map(call => ({
    args: call.args,
    ending: 'returnValue' in call ? { value: call.returnValue } : undefined,
    order: call.invocationOrder,
  })),
})

/**
 * Says how to read a spy. A function that merely has a field named `calls` or `mock` is no spy.
 *
 * A spy that wraps another library's shows that one's marks too, so the order of these tests matters. node:test lets
 * every mark through, and Vitest copies them all. sinon and Jasmine copy the enumerable ones, as writable fields.
 */
function readerOf(value: unknown): ((spy: Spy) => History) | undefined {
  if (typeof value !== 'function') return undefined
  const { mock, _isMockFunction, isSinonProxy, getCalls, and, calls } = value as Partial<Spy>
  if (typeof mock?.callCount === 'function' && Array.isArray(mock.calls)) return fromNode
  const looksLikeJest = _isMockFunction === true && Array.isArray(mock?.calls)
  if (looksLikeJest && !Object.getOwnPropertyDescriptor(value, 'mock')?.writable) return fromJest
  if (isSinonProxy === true && typeof getCalls === 'function') return fromSinon
  if (typeof calls?.all === 'function' && typeof and?.callThrough === 'function') return fromJasmine
  return looksLikeJest ? fromJest : undefined
}

export const isSpy = (value: unknown): boolean => readerOf(value) !== undefined

/** Nothing for a value that is no spy. */
export const historyOf = (value: unknown): History | undefined => readerOf(value)?.(value as Spy)

export const callsOf = (spy: unknown): readonly SpyCall[] => historyOf(spy)?.calls ?? []

/** The argument lists of a spy's calls so far, as copies that later calls leave alone. */
export const argumentListsOf = (spy: unknown): unknown[][] => callsOf(spy).map(({ args }) => [...args])

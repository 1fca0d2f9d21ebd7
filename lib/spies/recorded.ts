/** What the spies of sinon, node:test, Jest and Vitest have, between them. */
interface Spy {
  readonly isSinonProxy?: unknown
  readonly args?: unknown
  readonly _isMockFunction?: unknown
  readonly mock?: { readonly calls?: unknown; readonly callCount?: unknown }
}

type Arguments = readonly unknown[]

/** Says how to read a spy's calls. A function that merely has a field named `args` or `mock` is no spy. */
function readerOf(value: unknown): (() => readonly Arguments[]) | undefined {
  if (typeof value !== 'function') return undefined
  const { isSinonProxy, args, _isMockFunction, mock } = value as Spy
  if (isSinonProxy === true && Array.isArray(args)) return () => args
  const calls = mock?.calls
  if (!Array.isArray(calls)) return undefined
  if (_isMockFunction === true) return () => calls
  if (typeof mock?.callCount === 'function') return () => calls.map(call => call.arguments)
  return undefined
}

export const isSpy = (value: unknown): boolean => readerOf(value) !== undefined

/** The argument lists of a spy's calls so far, as copies that later calls leave alone. */
export const callsOf = (spy: unknown): unknown[][] => Array.from(readerOf(spy)?.() ?? [], args => [...args])

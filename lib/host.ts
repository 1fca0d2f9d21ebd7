interface Host {
  readonly getBuiltinModule?: (id: string) => unknown
}

/** Node's `process`, or nothing in a browser. */
export const hostProcess = (globalThis as { process?: Host & Partial<NodeJS.Process> }).process

/** A module of the runtime, fetched without an import so that bundlers and browsers never see it. */
export function hostModule<Module>(name: string): Module | undefined {
  return hostProcess?.getBuiltinModule?.(name) as Module | undefined
}

export const fileSystem = (): typeof import('node:fs') | undefined => hostModule('fs')

import Module from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { rewriteModule, type Loaded } from './rewrite'
import { enableSourceMaps } from './stack-traces'

interface LoadContext {
  readonly conditions?: Iterable<string>
}
type Load = (url: string, context: LoadContext) => Loaded
type RegisterHooks = (hooks: { load(url: string, context: LoadContext, next: Load): Loaded }) => void

/** Before these releases, a synchronous `load` hook, even an idle one, can break the loading of CommonJS. */
const FIRST_SOUND_RELEASES: Readonly<Record<number, readonly [minor: number, patch: number]>> = {
  22: [22, 3],
  24: [11, 1],
  25: [1, 0],
}

export function hasSoundSyncHooks(version: string): boolean {
  const [major, minor, patch] = version.split('.').map(Number)
  const first = FIRST_SOUND_RELEASES[major]
  if (!first) return major > 25
  return minor > first[0] || (minor === first[0] && patch >= first[1])
}

/** Rewrites what `import` loads, on the thread that imports it. */
export function hookImportInThread(): void {
  const { registerHooks } = Module as unknown as { registerHooks: RegisterHooks }
  registerHooks({
    load(url, context, next) {
      const loaded = next(url, context)
      // What `require` loads may have a compiler still ahead of it.
      if ([...(context.conditions ?? [])].includes('require')) return loaded
      return rewriteModule(url, loaded, 'import')
    },
  })
}

/** Rewrites what `import` loads, on Node's loader thread, through which every module then has to pass. */
export function hookImportOffThread(register = Module.register): void {
  enableSourceMaps()
  register(pathToFileURL(join(__dirname, 'loader.mjs')))
}

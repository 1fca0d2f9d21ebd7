import Module from 'node:module'
import { isMainThread, parentPort } from 'node:worker_threads'
import { join, pathToFileURL } from './host'
import { rewriteModule, type Loaded } from './rewrite'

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

/** Rewrites what `import` loads. */
export function hookImport(): void {
  // Node runs each `--require` on its loader thread too, where registering can deadlock. Other threads have a port.
  if (!isMainThread && parentPort === null) return
  if (hasSoundSyncHooks(process.versions.node)) hookInThread()
  else hookOnLoaderThread()
}

function hookInThread(): void {
  const { registerHooks } = Module as unknown as { registerHooks: RegisterHooks }
  registerHooks({
    load(url, context, next) {
      const loaded = next(url, context)
      // What `require` loads may have a compiler still ahead of it.
      return [...(context.conditions ?? [])].includes('require') ? loaded : rewriteModule(url, loaded)
    },
  })
}

/**
 * A loader sees only the output of those that were registered before it. So that a compiler may come before or after
 * this hook on the command line, the hook registers again after each other loader.
 */
function hookOnLoaderThread(): void {
  const { register } = Module
  const loader = pathToFileURL(join(__dirname, 'loader.mjs'))
  register(loader)
  Module.register = (...args: unknown[]) => {
    Reflect.apply(register, Module, args)
    register(loader)
  }
  Module.syncBuiltinESMExports()
}

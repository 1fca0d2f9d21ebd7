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

const MOCHA_IMPORTER = /[\\/]mocha[\\/]lib[\\/]nodejs[\\/]esm-utils\.c?js$/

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
      const rewritten = rewriteModule(url, loaded)
      if (rewritten !== loaded) enableSourceMaps()
      return rewritten
    },
  })
}

/**
 * Rewrites what `import` loads, on Node's loader thread. Starting that thread costs more than all else that the hook
 * does, so under mocha it waits until mocha imports a file, or until the returned function sees code that might.
 */
export function hookImportOffThread(): (code: string) => void {
  let isStarted = false
  const start = (): void => {
    if (isStarted) return
    isStarted = true
    enableSourceMaps()
    Module.register(pathToFileURL(join(__dirname, 'loader.mjs')))
  }
  if (!beforeMochaImports(start)) start()
  return code => {
    if (!isStarted && /\bimport\s*\(/.test(code)) start()
  }
}

function beforeMochaImports(action: () => void): boolean {
  const file = Object.keys(require.cache).find(loaded => MOCHA_IMPORTER.test(loaded))
  const importer = (file ? require.cache[file]?.exports : {}) as { doImport?: (file: unknown) => unknown }
  const { doImport } = importer
  if (!doImport) return false
  return Reflect.set(importer, 'doImport', (specifier: unknown) => {
    action()
    return doImport(specifier)
  })
}

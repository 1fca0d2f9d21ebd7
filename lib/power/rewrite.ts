import { fileURLToPath } from 'node:url'
import { openCache } from './cache'
import { isCandidate, isOwnScript, isTypeScript } from './candidates'
import { detachMap, type Script } from './source-map-comment'
import { needsWholeMaps } from './stack-traces'

/** What a `load` hook of Node's returns. */
export interface Loaded {
  readonly format?: string | null
  readonly source?: string | ArrayBuffer | NodeJS.TypedArray | null
}

const cache = openCache(process.env.MUST_SATISFY_CACHE, process.cwd())
let compile: typeof import('./compile').compile | undefined

/** The code that Node should run in place of a file's, or nothing if the file is to run as it is. */
export function rewrite(code: string, file: string, format?: string | null): string | undefined {
  if (!isCandidate(code, file)) return undefined
  const script = detachMap(code.replace(/^\ufeff/, ''), file)
  // This is on its way to a compiler that may check its types, which transformed code would not pass.
  if (isTypeScript(file) && !script.map && format === 'module') return undefined
  const compute = (): string => compileSafely(script, file)
  return (cache ? cache.remember(file, inputOf(script), compute) : compute()) || undefined
}

/** The same for an ES module that a `load` hook has loaded. CommonJS is rewritten when it is compiled. */
export function rewriteModule<T extends Loaded>(url: string, loaded: T): T {
  const { format, source } = loaded
  if (!url.startsWith('file:') || !format?.startsWith('module') || !source) return loaded
  const file = fileURLToPath(url)
  if (!isOwnScript(file)) return loaded
  const rewritten = rewrite(typeof source === 'string' ? source : new TextDecoder().decode(source), file, format)
  return rewritten ? { ...loaded, source: rewritten } : loaded
}

const inputOf = ({ code, map }: Script): string => `${needsWholeMaps}${code}${map?.json ?? ''}`

function compileSafely(script: Script, file: string): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- The parser is loaded only if a file needs it.
  compile ??= (require('./compile') as typeof import('./compile')).compile
  try {
    return compile(script, file) ?? ''
  } catch {
    // A broken source map, or nesting too deep to walk, must not fail a test that would run without diagrams.
    return ''
  }
}

import { fileURLToPath } from 'node:url'
import { openCache } from './cache'
import { isCandidate, isOwnScript, isTypeScript } from './candidates'
import { canCorrectColumns, noteTable } from './columns'
import type { Options } from './compile'
import { detachMap, type Script } from './source-map-comment'
import { enableSourceMaps, followFormatter, needsWholeMaps } from './stack-traces'

/** What a `load` hook of Node's returns. */
export interface Loaded {
  readonly format?: string | null
  readonly source?: string | ArrayBuffer | NodeJS.TypedArray | null
}

/** How a file is loaded. Only `require` lets a hook see a syntax error, and the loader thread formats no traces. */
type Route = 'require' | 'import' | 'loader thread'

const cache = openCache(process.env.MUST_SATISFY_CACHE, process.cwd())
let compile: typeof import('./compile').compile | undefined

/**
 * The code that Node should run in place of a file's, or nothing if the file is to run as it is.
 * Stack traces are made ready for it.
 */
export function rewrite(code: string, file: string, route: Route, format?: string | null): string | undefined {
  noteTable(file, undefined)
  if (!isCandidate(code, file)) return undefined
  const script = detachMap(code.replace(/^\ufeff/, ''), file)
  // This is on its way to a compiler that may check its types, which transformed code would not pass.
  if (isTypeScript(file) && !script.map && format === 'module') return undefined

  const options: Options = { positions: positionsFor(script, file, route), checksSyntax: route !== 'require' }
  const compute = (): string => compileSafely(script, file, options)
  const rewritten = cache ? cache.remember(file, inputOf(script, options), compute) : compute()
  if (rewritten === '') return undefined
  if (options.positions === 'table') noteTable(file, rewritten)
  else if (route !== 'loader thread') enableSourceMaps()
  followFormatter()
  return rewritten
}

/** The same for an ES module that a `load` hook has loaded. CommonJS is rewritten when it is compiled. */
export function rewriteModule<T extends Loaded>(url: string, loaded: T, route: Exclude<Route, 'require'>): T {
  const { format, source } = loaded
  if (!url.startsWith('file:') || !format?.startsWith('module') || !source) return loaded
  const file = fileURLToPath(url)
  if (!isOwnScript(file)) return loaded
  const rewritten = rewrite(typeof source === 'string' ? source : new TextDecoder().decode(source), file, route, format)
  return rewritten ? { ...loaded, source: rewritten } : loaded
}

function positionsFor({ map }: Script, file: string, route: Route): Options['positions'] {
  if (needsWholeMaps) return 'every'
  return map || isTypeScript(file) || route === 'loader thread' || !canCorrectColumns() ? 'changed' : 'table'
}

const inputOf = ({ code, map }: Script, { positions, checksSyntax }: Options): string =>
  `${positions} ${checksSyntax} ${code}${map?.json ?? ''}`

function compileSafely(script: Script, file: string, options: Options): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- The parser is loaded only if a file needs it.
  compile ??= (require('./compile') as typeof import('./compile')).compile
  try {
    return compile(script, file, options) ?? ''
  } catch {
    // A broken source map, or nesting too deep to walk, must not fail a test that would run without diagrams.
    return ''
  }
}

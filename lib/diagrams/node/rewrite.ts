import { isTypeScript, loadParser } from '../../syntax'
import { transform } from '../transform'
import { isCandidate, isOwnScript } from '../transform/candidates'
import { openCache } from './cache'
import { basename, decoder, fileURLToPath, isAbsolute, pathToFileURL, readText, URL } from './host'
import { attachMap, detachMap, type Script } from './source-map-comment'
import { OWN_MAP, providedMapOf } from './source-map-support'

/** What a `load` hook of Node's returns. */
export interface Loaded {
  readonly format?: string | null
  readonly source?: string | ArrayBuffer | NodeJS.TypedArray | null
}

// Later, Node would read the parser through whatever a test has put in the place of `fs`.
loadParser()

const cache = openCache(process.env.MUST_SATISFY_CACHE, process.cwd())

/** The code that Node should run in place of a file's, with a source map. Nothing, if the file is to run as it is. */
export function rewrite(text: string, file: string, format?: string | null): string | undefined {
  if (!isCandidate(text, file)) return undefined
  const { code, map = providedMapOf(text, file) } = detachMap(text.replace(/^\ufeff/, ''), file)
  // This is on its way to a compiler that may check its types, which transformed code would not pass.
  if (isTypeScript(file) && !map && format === 'module') return undefined

  const compute = (): string => transformSafely({ code, map }, file)
  const input = `${code.length} ${map?.url} ${code}${map?.json}`
  return (cache ? cache.remember(file, input, compute) : compute()) || undefined
}

/** The same for an ES module that a `load` hook has loaded. CommonJS is rewritten when it is compiled. */
export function rewriteModule<T extends Loaded>(url: string, loaded: T): T {
  const { format, source } = loaded
  if (!url.startsWith('file:') || !format?.startsWith('module') || !source) return loaded
  const file = fileURLToPath(url)
  if (!isOwnScript(file)) return loaded
  const rewritten = rewrite(typeof source === 'string' ? source : decoder.decode(source), file, format)
  return rewritten ? { ...loaded, source: rewritten } : loaded
}

/** The empty text stands for no change. */
function transformSafely({ code, map }: Script, file: string): string {
  const read = (source: string): string | undefined =>
    readText(isAbsolute(source) ? source : new URL(source, pathToFileURL(file)))
  try {
    const output = transform(code, file, { source: encodeURIComponent(basename(file)), compiled: map && { map, read } })
    return output ? attachMap(output.code, { ...output.map, [OWN_MAP]: true }) : ''
  } catch {
    // A broken source map, or nesting too deep to walk, must not fail a test that would run without diagrams.
    return ''
  }
}

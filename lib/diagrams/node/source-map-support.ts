/**
 * ts-node, @babel/register and @swc/register format stack traces with the package source-map-support, or a fork of it.
 * It asks its own providers for source maps and never Node, so the hook has to be one of them.
 */
import type { CompilerMap } from '../transform'
import { fileURLToPath, findSourceMap, readText, relativeUrlPath, URL } from './host'

interface FoundMap {
  readonly url: string | null
  readonly map: string | object
}

interface SourceMapSupport {
  install(options?: object): void
  retrieveSourceMap(file: string): FoundMap | null
}

/** The field that marks a source map as one of the hook's. */
export const OWN_MAP = 'x_mustSatisfy'

const MAIN_FILE = /[\\/]source-map-support[\\/]source-map-support\.js$/

/** The copies of the package that someone has installed. */
const installed = new Set<SourceMapSupport>()
let isAskingOthers = false

/** Joins the copies that were loaded before the hook. */
export function joinLoadedCopies(): void {
  const isInstalled = String(Error.prepareStackTrace).includes('wrapCallSite')
  for (const [file, loaded] of Object.entries(require.cache)) joinIfCopy(file, loaded?.exports, isInstalled)
}

/** If a module is a copy of the package, makes the hook's maps its first choice from the time that it is installed. */
export function joinIfCopy(file: string, exports: unknown, isInstalled = false): void {
  const support = exports as SourceMapSupport
  if (!MAIN_FILE.test(file) || typeof support?.install !== 'function') return
  const { install } = support
  const provide = (): void => {
    installed.add(support)
    install({ handleUncaughtExceptions: false, retrieveSourceMap: ownMapOf })
  }
  // The provider that came last is asked first, and a compiler may add its own at any time.
  support.install = options => {
    install(options)
    provide()
  }
  if (isInstalled) provide()
}

/** The map of a compiler that hands it to source-map-support alone, as @swc/register does. */
export function providedMapOf(code: string, file: string): CompilerMap | undefined {
  if (installed.size === 0 || readText(file)?.endsWith(code)) return undefined
  isAskingOthers = true
  try {
    const map = [...installed].map(support => support.retrieveSourceMap(file)?.map).find(Boolean)
    return map ? { json: typeof map === 'string' ? map : JSON.stringify(map) } : undefined
  } finally {
    isAskingOthers = false
  }
}

function ownMapOf(file: string): FoundMap | null {
  const map = isAskingOthers ? undefined : findSourceMap(file)?.payload
  if (!map || !(OWN_MAP in map)) return null
  return { url: file, map: { ...map, sources: map.sources.map(source => sourceFor(file, source)) } }
}

/** Node turns every source into a URL, which source-map-support would take for a relative path. */
function sourceFor(file: string, source: string): string {
  if (!source.startsWith('file:')) return source
  if (!file.startsWith('file:')) return fileURLToPath(source)
  return relativeUrlPath(new URL('.', file).pathname, new URL(source).pathname)
}

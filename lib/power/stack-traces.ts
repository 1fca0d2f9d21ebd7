import Module from 'node:module'
import { correctColumns } from './columns'
import { hasFlag, hasLoaded } from './host'
import { OWN_MAP } from './source-map-comment'

interface SourceMapSupport {
  install(options: { handleUncaughtExceptions: boolean; retrieveSourceMap: typeof retrieveSourceMap }): void
}

const SOURCE_MAP_SUPPORT = /[\\/]source-map-support[\\/]source-map-support\.js$/

/** Coverage, debuggers and whatever the user turned source maps on for read more of a map than stack traces do. */
export const needsWholeMaps =
  Boolean(process.env.NODE_V8_COVERAGE) || process.sourceMapsEnabled || hasFlag(/--inspect/) || hasLoaded('inspector')

let knownFormatter: unknown

/** Has Node apply source maps to stack traces, for without them a changed line would report shifted columns. */
export function enableSourceMaps(): void {
  if (process.sourceMapsEnabled) return
  // Where Node can tell them apart, it need not read the maps of every dependency too.
  const { setSourceMapsSupport } = Module as { setSourceMapsSupport?: (enabled: boolean) => void }
  if (setSourceMapsSupport) setSourceMapsSupport(true)
  else process.setSourceMapsEnabled(true)
}

/** Keeps up with `Error.prepareStackTrace`. It is called for every module, since any of them may replace that. */
export function followFormatter(): void {
  if (Error.prepareStackTrace !== knownFormatter) shareSourceMaps()
  correctColumns()
  knownFormatter = Error.prepareStackTrace
}

/** ts-node and @babel/register format stack traces with source-map-support, which knows only their own maps. */
function shareSourceMaps(): void {
  if (!String(Error.prepareStackTrace).includes('wrapCallSite')) return
  for (const [file, loaded] of Object.entries(require.cache)) {
    if (!SOURCE_MAP_SUPPORT.test(file)) continue
    const support = loaded?.exports as Partial<SourceMapSupport>
    support.install?.({ handleUncaughtExceptions: false, retrieveSourceMap })
  }
}

function retrieveSourceMap(file: string): { url: string; map: object } | null {
  const map = Module.findSourceMap(file)?.payload
  return map && OWN_MAP in map ? { url: file, map } : null
}

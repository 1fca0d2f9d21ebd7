import Module from 'node:module'
import '../runtime/recorder'
import { hookImport } from './import-hook'
import { hookRequire } from './require-hook'

/** Has Node apply source maps to stack traces, for without them a changed line would report shifted columns. */
function enableSourceMaps(): void {
  if (process.sourceMapsEnabled) return
  // Where Node can tell them apart, it need not read the maps of every dependency too.
  const { setSourceMapsSupport } = Module as { setSourceMapsSupport?: (enabled: boolean) => void }
  if (setSourceMapsSupport) setSourceMapsSupport(true)
  else process.setSourceMapsEnabled(true)
}

enableSourceMaps()
hookImport()
hookRequire()

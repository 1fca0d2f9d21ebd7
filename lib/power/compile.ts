import { pathToFileURL } from 'node:url'
import { isTypeScript } from './candidates'
import { skimSites } from './excerpts'
import { mappingsOf } from './mappings'
import { parseSites } from './sites'
import { attachMap, OWN_MAP, type Script } from './source-map-comment'
import { needsWholeMaps } from './stack-traces'
import { transform } from './transform'

/** Transforms a script for Node, with an inline source map that leads to what the user typed. */
export function compile({ code, map }: Script, file: string): string | undefined {
  const isJavaScript = map !== undefined || !isTypeScript(file)
  const sites = (isJavaScript && skimSites(code)) || parseSites(code, file)
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Code as it was typed has no use for it.
  if (map) return (require('./recompile') as typeof import('./recompile')).recompile(code, sites, map)

  const output = transform(code, sites)
  if (!output) return undefined
  const mappings = mappingsOf(output, needsWholeMaps ? 'every' : 'changed')
  const sources = [pathToFileURL(file).href]
  return attachMap(output.toString(), { version: 3, sources, names: [], mappings, [OWN_MAP]: true })
}

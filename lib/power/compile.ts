import { pathToFileURL } from 'node:url'
import { isTypeScript } from './candidates'
import { attachTable } from './columns'
import { skimSites } from './excerpts'
import { mappingsOf } from './mappings'
import { parseSites } from './sites'
import { attachMap, OWN_MAP, type Script } from './source-map-comment'
import { transform } from './transform'
import { isValid } from './validity'

export interface Options {
  /** For code that comes with no source map: the lines that its new one covers, or a table in place of one. */
  readonly positions: 'changed' | 'every' | 'table'
  /** Whether code with a syntax error has to stay as it is. If not, it may come out changed, but never valid. */
  readonly checksSyntax: boolean
}

/**
 * Always worth a check: JSX, whose text would be taken for code, and an `export` that the declarations at the end of
 * transformed code would complete.
 */
const DOUBTFUL = /<\/|\/>|\bexport\s*(?:$|\/)/

/** Transforms a script for Node, with what it takes to lead from a position in it to what the user typed. */
export function compile({ code, map }: Script, file: string, { positions, checksSyntax }: Options): string | undefined {
  const isJavaScript = map !== undefined || !isTypeScript(file)
  const canSkim = isJavaScript && (!(checksSyntax || DOUBTFUL.test(code)) || isValid(code))
  const sites = (canSkim && skimSites(code)) || parseSites(code, file)
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Code as it was typed has no use for it.
  if (map) return (require('./recompile') as typeof import('./recompile')).recompile(code, sites, map)

  const output = transform(code, sites)
  if (!output) return undefined
  if (positions === 'table') return attachTable(output.toString(), output.lengths())
  const mappings = mappingsOf(output, positions)
  const sources = [pathToFileURL(file).href]
  return attachMap(output.toString(), { version: 3, sources, names: [], mappings, [OWN_MAP]: true })
}

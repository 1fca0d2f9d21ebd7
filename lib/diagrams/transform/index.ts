import type Remapping from '@jridgewell/remapping' with { 'resolution-mode': 'import' }
import { encodedMap, TraceMap, type EncodedSourceMap } from '@jridgewell/trace-mapping'
import MagicString from 'magic-string'
import { instrument } from './instrument'
import { traceTargets, type ReadSource } from './originals'
import { parseSites } from './sites'

// eslint-disable-next-line @typescript-eslint/no-require-imports -- Its declarations for CommonJS do not compile.
const remapping = require('@jridgewell/remapping') as typeof Remapping

/** The source map that a compiler wrote along with its output. */
export interface CompilerMap {
  readonly json: string
  /** Where the map is, as a URL relative to the script. Its sources are relative to that. */
  readonly url?: string
}

export interface Options {
  /** What the source map calls the file. */
  readonly source: string
  /** For a compiler's output: its map, and a way to read the sources whose text the map does not hold. */
  readonly compiled?: { readonly map: CompilerMap; readonly read: ReadSource }
  /** A statement to put before all others, on a line that exists. */
  readonly prelude?: string
}

export interface Transformed {
  readonly code: string
  /** It leads to what the user wrote, also past a compiler. */
  readonly map: EncodedSourceMap
}

/** What has to stay at the top of a file: a hashbang, and comments such as the pragmas of JSX. */
const HEAD = /^(?:#!.*|\s|\/\/.*|\/\*[^]*?\*\/)*/
/** These end a line for the engine, but not for magic-string. */
const RARE_LINE_BREAKS = /\r(?!\n)|[\u2028\u2029]/g
const ABSOLUTE = /^(?:[A-Za-z]:)?[\\/]/

/** Makes each `must` and `has` of a file record its values. Returns nothing if it has none, or cannot be parsed. */
export function transform(code: string, file: string, { source, compiled, prelude }: Options): Transformed | undefined {
  const sites = parseSites(code, file)
  const earlier = compiled && traceMapOf(compiled.map)
  const targets = earlier
    ? traceTargets(sites, code, earlier, compiled.read)
    : sites.map(site => ({ site, original: { code, expression: site.expression } }))
  if (targets.length === 0) return undefined

  const edit = (text: string): MagicString => {
    const output = new MagicString(text)
    instrument(output, targets)
    return prelude ? output.prependRight((HEAD.exec(code) as string[])[0].length, prelude) : output
  }
  const output = edit(code)
  const withNewlines = code.replace(RARE_LINE_BREAKS, '\n')
  const { mappings } = (withNewlines === code ? output : edit(withNewlines)).generateMap({ hires: 'boundary' })
  const map: EncodedSourceMap = { version: 3, sources: [source], names: [], mappings }
  return { code: output.toString(), map: earlier ? composed(map, earlier) : map }
}

/** SWC names a root beside sources whose paths are absolute already. */
function traceMapOf({ json, url }: CompilerMap): TraceMap {
  const map = JSON.parse(json) as EncodedSourceMap
  const needsRoot = map.sources.some(source => !ABSOLUTE.test(source ?? ''))
  return new TraceMap(needsRoot ? map : { ...map, sourceRoot: undefined }, url)
}

function composed(later: EncodedSourceMap, earlier: TraceMap): EncodedSourceMap {
  const resolved = { ...encodedMap(earlier), sourceRoot: undefined, sources: earlier.resolvedSources }
  return remapping([later, resolved], () => null) as EncodedSourceMap
}

import { pathToFileURL } from 'node:url'
import { encodedMappings, TraceMap, traceSegment, type SourceMapSegment } from '@jridgewell/trace-mapping'
import type MagicString from 'magic-string'
import { tracerFor } from './origins'
import { attachMap, OWN_MAP, type Script } from './source-map-comment'
import { transform } from './transform'

// Node reports the start of the segment that a frame falls in, and frames point at names and brackets. Segments for
// the other characters would triple the size of a map that Node decodes on every run.
const FRAME_POSITIONS = /[\w$\u0080-\uffff]+|[([`]/g

/** Transforms a script for Node, with an inline source map that leads to what the user typed. */
export function compile({ code, map }: Script, file: string): string | undefined {
  const earlier = map && new TraceMap(map.json, map.url)
  const output = transform(code, file, { traceBack: earlier && tracerFor(earlier) })
  if (!output) return undefined

  for (const { index } of code.matchAll(FRAME_POSITIONS)) output.addSourcemapLocation(index)
  const { names = [], resolvedSources: sources = [pathToFileURL(file).href], sourcesContent } = earlier ?? {}
  const mappings = earlier ? mappingsThrough(earlier, output) : output.generateMap().mappings
  return attachMap(output.toString(), { version: 3, sources, sourcesContent, names, mappings, [OWN_MAP]: true })
}

function mappingsThrough(earlier: TraceMap, output: MagicString): string {
  const mappings = output.generateDecodedMap().mappings.map((segments, line) => {
    const traced: SourceMapSegment[] = []
    let previous: unknown
    for (const [column, , , columnBefore] of segments) {
      const origin = traceSegment(earlier, line, columnBefore as number)
      if (origin && origin !== previous) traced.push(origin.with(0, column) as SourceMapSegment)
      previous = origin
    }
    return traced
  })
  return encodedMappings(new TraceMap({ version: 3, sources: [], names: [], mappings }))
}

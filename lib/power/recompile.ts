import { decodedMappings, encodedMappings, TraceMap, type SourceMapSegment } from '@jridgewell/trace-mapping'
import { shifter } from './mappings'
import { tracerFor } from './origins'
import type { Site } from './sites'
import { attachMap, OWN_MAP, type AttachedMap } from './source-map-comment'
import { transform } from './transform'

/** Transforms what a compiler wrote, and moves the segments of its source map along. */
export function recompile(code: string, sites: readonly Site[], map: AttachedMap): string | undefined {
  const earlier = new TraceMap(map.json, map.url)
  const output = transform(code, sites, tracerFor(earlier, code))
  if (!output) return undefined

  const shifts = output.shifts()
  const moved = decodedMappings(earlier).map((segments, line) => {
    if (!shifts.has(line)) return segments
    const shifted = shifter(shifts.get(line))
    return segments.map(segment => segment.with(0, shifted(segment[0])) as SourceMapSegment)
  })
  const mappings = encodedMappings(new TraceMap({ version: 3, sources: [], names: [], mappings: moved }))
  const { names = [], resolvedSources: sources, sourcesContent } = earlier
  return attachMap(output.toString(), { version: 3, sources, sourcesContent, names, mappings, [OWN_MAP]: true })
}

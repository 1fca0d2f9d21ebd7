import { readFileSync } from 'node:fs'
import { originalPositionFor, sourceContentFor, type TraceMap } from '@jridgewell/trace-mapping'
import type { Typed } from './outline'
import { LINE_BREAK } from './protocol'
import { findSites, type Site } from './sites'
import { parseProgram } from './syntax'

interface Original {
  readonly code: string
  readonly lineStarts: readonly number[]
  readonly sites: readonly Site[]
}

/** Leads from a site in compiled code, through the compiler's source map, to the expression that the user typed. */
export function tracerFor(map: TraceMap): (site: Site) => Typed | undefined {
  const originals = new Map<string, Original>()
  return site => {
    const { source, line, column } = originalPositionFor(map, site.landmark)
    if (source === null) return undefined
    const original = originals.get(source) ?? analyse(contentOf(source, map), source)
    originals.set(source, original)

    const offset = original.lineStarts[line - 1] + column
    const candidates = original.sites.filter(
      ({ predicate, start, end }) => !predicate === !site.predicate && start <= offset && offset < end,
    )
    // The results of one predicate all start where it does, so the first that reaches this far is meant.
    const innermost = candidates.find(({ start }) => candidates.every(other => other.start <= start))
    return innermost && { code: original.code, expression: innermost.expression }
  }
}

function contentOf(source: string, map: TraceMap): string {
  try {
    return (sourceContentFor(map, source) ?? readFileSync(new URL(source), 'utf8')).replace(/^\ufeff/, '')
  } catch {
    return ''
  }
}

function analyse(code: string, source: string): Original {
  const program = parseProgram(code, source)
  const breaks = [...code.matchAll(new RegExp(LINE_BREAK, 'g'))]
  const lineStarts = [0, ...breaks.map(match => match.index + match[0].length)]
  return { code, lineStarts, sites: program ? findSites(program) : [] }
}

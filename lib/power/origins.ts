import { readFileSync } from 'node:fs'
import { originalPositionFor, sourceContentFor, type TraceMap } from '@jridgewell/trace-mapping'
import { lineAt, lineStartsOf } from './lines'
import type { Typed } from './outline'
import { LINE_BREAK } from './protocol'
import { parseSites, type ParsedSite, type Site } from './sites'
import { endOf, startOf } from './syntax'

interface Original {
  readonly name: string
  readonly code: string
  readonly lineStarts: readonly number[]
  sites?: readonly ParsedSite[]
}

interface Origin {
  readonly original: Original
  readonly offset: number
}

const OPENS = /(?<=(?:[\w$]\(|=>)\s*)/y
const CLOSES = /\s*(?:,\s*)?\)/y

/** Leads from a site in compiled code, through the compiler's source map, to the expression that the user typed. */
export function tracerFor(map: TraceMap, compiled: string): (site: Site) => Typed | undefined {
  const originals = new Map<string, Original>()
  const lineStarts = lineStartsOf(compiled)

  function originOf(offset: number): Origin | undefined {
    const index = lineAt(lineStarts, offset)
    const { source, line, column } = originalPositionFor(map, { line: index + 1, column: offset - lineStarts[index] })
    if (source === null) return undefined
    const original = originals.get(source) ?? read(source, map)
    originals.set(source, original)
    return { original, offset: original.lineStarts[line - 1] + column }
  }

  return site => {
    const { expression, offset } = site
    const start = originOf(startOf(expression) + offset)
    if (start && standsAt(start, compiled.slice(startOf(expression) + offset, endOf(expression) + offset))) {
      return { code: compiled, expression, offset }
    }
    const landmark = originOf(site.landmark)
    return landmark && typedAt(landmark, site)
  }
}

/** Whether the compiler left an expression as it was typed, which spares a parse of the source. */
function standsAt({ original: { code }, offset }: Origin, text: string): boolean {
  OPENS.lastIndex = offset
  CLOSES.lastIndex = offset + text.length
  return !LINE_BREAK.test(text) && code.startsWith(text, offset) && OPENS.test(code) && CLOSES.test(code)
}

function typedAt({ original, offset }: Origin, site: Site): Typed | undefined {
  original.sites ??= parseSites(original.code, original.name)
  const candidates = original.sites.filter(
    ({ predicate, start, end }) => !predicate === !site.predicate && start <= offset && offset < end,
  )
  // The results of one predicate all start where it does, so the first that reaches this far is meant.
  const innermost = candidates.find(({ start }) => candidates.every(other => other.start <= start))
  return innermost && { code: original.code, expression: innermost.expression, offset: 0 }
}

function read(name: string, map: TraceMap): Original {
  const code = contentOf(name, map)
  return { name, code, lineStarts: lineStartsOf(code) }
}

function contentOf(source: string, map: TraceMap): string {
  try {
    return (sourceContentFor(map, source) ?? readFileSync(new URL(source), 'utf8')).replace(/^\ufeff/, '')
  } catch {
    return ''
  }
}

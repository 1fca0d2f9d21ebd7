import { originalPositionFor, sourceContentFor, type TraceMap } from '@jridgewell/trace-mapping'
import { endOf, startOf } from '../../syntax'
import { LINE_BREAK } from '../runtime/protocol'
import type { Target } from './instrument'
import { lineAt, lineStartsOf } from './lines'
import type { Original } from './outline'
import { parseSites, type Site } from './sites'

/** Gives the text of a source that a map names, or nothing if it cannot be read. */
export type ReadSource = (source: string) => string | undefined

interface SourceFile {
  readonly name: string
  readonly code: string
  readonly lineStarts: readonly number[]
  sites?: readonly Site[]
}

interface SourcePosition {
  readonly file: SourceFile
  readonly offset: number
}

const OPENS = /(?<=(?:[\w$]\(|=>)\s*)/y
const CLOSES = /\s*(?:,\s*)?\)/y

/** Follows a compiler's source map from the sites in its output to the expressions that the user wrote. */
export function traceTargets(sites: readonly Site[], compiled: string, map: TraceMap, read: ReadSource): Target[] {
  const files = new Map<string, SourceFile>()
  const lineStarts = lineStartsOf(compiled)

  function open(name: string): SourceFile {
    const code = (sourceContentFor(map, name) ?? read(name) ?? '').replace(/^\ufeff/, '')
    const file = { name, code, lineStarts: lineStartsOf(code) }
    files.set(name, file)
    return file
  }

  function positionOf(offset: number): SourcePosition | undefined {
    const index = lineAt(lineStarts, offset)
    const { source, line, column } = originalPositionFor(map, { line: index + 1, column: offset - lineStarts[index] })
    if (source === null) return undefined
    const file = files.get(source) ?? open(source)
    return { file, offset: file.lineStarts[line - 1] + column }
  }

  function originalOf(site: Site): Original | undefined {
    const { expression } = site
    const start = positionOf(startOf(expression))
    if (start && isUnchanged(compiled.slice(startOf(expression), endOf(expression)), start)) {
      return { code: compiled, expression }
    }
    const position = positionOf(site.mappedOffset)
    return position && originalAt(position, site)
  }

  const traced = sites.map(site => ({ site, original: originalOf(site) }))
  // A predicate that recorded only some of its results could report those of an earlier call.
  const incomplete = new Set(traced.flatMap(({ site, original }) => (original ? [] : (site.predicate ?? []))))
  return traced.flatMap(({ site, original }) =>
    original && !(site.predicate && incomplete.has(site.predicate)) ? { site, original } : [],
  )
}

/** Whether the compiler left an expression as it was written, which spares a parse of the source. */
function isUnchanged(text: string, { file: { code }, offset }: SourcePosition): boolean {
  OPENS.lastIndex = offset
  CLOSES.lastIndex = offset + text.length
  return !LINE_BREAK.test(text) && code.startsWith(text, offset) && OPENS.test(code) && CLOSES.test(code)
}

function originalAt({ file, offset }: SourcePosition, site: Site): Original | undefined {
  file.sites ??= parseSites(file.code, file.name)
  const candidates = file.sites.filter(
    ({ predicate, start, end }) => !predicate === !site.predicate && start <= offset && offset < end,
  )
  // The results of one predicate all start where it does, so the first that reaches this far is meant.
  const innermost = candidates.find(({ start }) => candidates.every(other => other.start <= start))
  return innermost && { code: file.code, expression: innermost.expression }
}

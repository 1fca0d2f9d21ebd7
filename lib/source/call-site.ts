import { fileSystem } from '../host'
import { startOfChain } from './call-chain'
import { codeOnly, endOfArgument, outermost } from './tokens'
import { framesOf, type Position, positionOf, type Trace } from './stack'

const MAX_CALL = 4000
const MAX_NAME = 80
const MAX_CONDITION = 300

/** A callee, perhaps behind a namespace, and its type arguments, up to the opening parenthesis. */
const CALL = /^(?:[\w$]+\s*\.\s*)*([\w$]+)\s*(?:<[^()]*>\s*)?\(/
const LITERAL = /^(?:["\d[{]|-\s*[\d.]|\.\d|(?:true|false|null|undefined|NaN|-?Infinity)\b|(?:async\s+)?function\b)/
/** Only where nothing but types follows: in `a as T ?? b`, the subject is not `a`. */
const CASTS =
  /(?<=[\w$)\]}"])(?:!*\s+(?:as|satisfies)\s(?!.*(?:\|\||&&|\s(?:in|instanceof)\s))[\w$\s."|&()[\]{}]+|!+\s*)$/s

/** The files that snapshots have been written into. */
const rewrites = new Map<string, { readonly before: string; readonly after: string }>()

/** Notes that a file has been rewritten under running code, whose positions are still those of `before`. */
export function noteRewrite(file: string, before: string, after: string): void {
  rewrites.set(file, { before, after })
}

/** The texts that the running code of a file may have been loaded from. */
function readSources(file: string): string[] {
  try {
    const source = fileSystem()?.readFileSync(file, 'utf8')
    if (source === undefined) return []
    const rewrite = rewrites.get(file)
    const sources = rewrite?.after === source ? [rewrite.before, source] : [source]
    return sources.map(each => each.replace(/^\ufeff/, ''))
  } catch {
    return []
  }
}

function offsetOf(source: string, line: number, column: number): number {
  const ends = /\r\n|[\n\r\u2028\u2029]/g
  for (let passed = 1; passed < line; passed++) if (ends.exec(source) === null) return -1
  return ends.lastIndex + column - 1
}

/** The text of the file that a trace starts in, and the place in it. Nothing if its lines have moved during this run. */
export function sourceAt(trace: Trace): { source: string; offset: number } | undefined {
  const position = positionOf(framesOf(trace)[0])
  const sources = position === undefined ? [] : readSources(position.file)
  if (position === undefined || sources.length !== 1) return undefined
  const offset = offsetOf(sources[0], position.line, position.column)
  return offset < 0 ? undefined : { source: sources[0], offset }
}

/** The names by which a file may call `entry`. A position that was never mapped back leads to none of them. */
function namesOf(entry: string, source: string): string[] {
  const aliases = source.matchAll(new RegExp(`\\b${entry}\\s*(?:as\\s|:)\\s*([\\w$]+)`, 'g'))
  return [entry, ...Array.from(aliases, ([, alias]) => alias)]
}

const withoutTypeArguments = (code: string): string => {
  const shorter = code.replace(/(?<=[\w$])<(?:[^<>=]|=>)*(?<!=)>/, found => '_'.repeat(found.length))
  return shorter === code ? code : withoutTypeArguments(shorter)
}

/** Where the first argument ends. A comma between type arguments is no end, and a cut expression would be a wrong one. */
function endOfFirst(code: string, start: number): number {
  for (let end = endOfArgument(code, start); end !== -1; end = endOfArgument(code, end + 1)) {
    const argument = outermost(code.slice(start, end))
    if (code[end] !== ',') return argument.includes(',') ? -1 : end
    if (argument.includes(',') && argument.includes('=>')) break
    if (!/[\w$]<(?![<=])/.test(withoutTypeArguments(argument))) return end
  }
  return -1
}

/** An expression as it is written, and at the same length as `codeOnly` has it. */
interface Expression {
  readonly text: string
  readonly code: string
}

/** The first argument of the call whose callee starts at `offset`, if that is a call to `entry`. */
function argumentAt(source: string, offset: number, entry: string): Expression | undefined {
  const text = source.slice(offset, offset + MAX_CALL)
  const code = codeOnly(text)
  const call = CALL.exec(code)
  if (call === null || /[\w$]/.test(source[offset - 1] ?? '') || !namesOf(entry, source).includes(call[1]))
    return undefined
  const start = call[0].length
  const end = endOfFirst(code, start)
  const argument = code.slice(start, end)
  if (end === -1 || argument.trim().startsWith('...')) return undefined
  return { text: argument.replace(/[^ ]/g, (_, at: number) => text[start + at]), code: argument }
}

/** The first argument of the call to `entry` at a position. After `assertThat`, the position is that of a later call. */
function argumentNear(source: string, position: Position, entry: string): Expression | undefined {
  let offset = offsetOf(source, position.line, position.column)
  if (offset < 0) return undefined
  if (entry === 'assertThat') offset = startOfChain(source, offset, namesOf(entry, source))
  // Depending on the compiler, a call's position is that of its callee, its type arguments or its parenthesis.
  else if (source[offset] === '(' || source[offset] === '<')
    offset -= /[\w$]*\s*(?:<[^()]*>\s*)?$/.exec(source.slice(Math.max(0, offset - 200), offset))![0].length
  return offset < 0 ? undefined : argumentAt(source, offset, entry)
}

/** The first argument of the call to `entry` that a trace starts at, if there is no doubt about it. */
function firstArgument(trace: Trace, entry: string): Expression | undefined {
  const position = positionOf(framesOf(trace)[0])
  if (position === undefined) return undefined
  const found = readSources(position.file).flatMap(source => argumentNear(source, position, entry) ?? [])
  return found.every(({ text }) => text === found[0].text) ? found[0] : undefined
}

/** Less any `as T`, `satisfies T` and `!` at its end, which say nothing of the value. */
function withoutCasts({ text, code }: Expression): Expression {
  const flat = withoutTypeArguments(outermost(code))
  const end = CASTS.exec(flat)?.index
  return { text: text.slice(0, end), code: code.slice(0, end) }
}

const onOneLine = (raw: string): string =>
  raw.trim().replace(/\s*\n\s*(\??\.(?!\.))?/g, (_, dot?: string) => dot ?? ' ')

/** The expression that was passed to `entry`. Nothing for a literal, which the report prints anyway. */
export function subjectName(trace: Trace, entry: string): string | undefined {
  const argument = firstArgument(trace, entry)
  if (argument === undefined) return undefined
  const bare = withoutCasts(argument)
  const [text, code] = [onOneLine(bare.text), onOneLine(bare.code)]
  if (text.length > MAX_NAME || text === '') return undefined
  const isComputed = /[\])"]\s*\.\s*[A-Za-z_$]/.test(code) && /[\w$)]$/.test(code)
  return LITERAL.test(code) && !isComputed ? undefined : text
}

export function conditionText(trace: Trace): string | undefined {
  const argument = firstArgument(trace, 'must')
  const text = argument && onOneLine(argument.text)
  return text !== undefined && text.length <= MAX_CONDITION ? text : undefined
}

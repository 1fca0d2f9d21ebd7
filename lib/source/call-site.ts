import { startOfChain } from './call-chain'
import { askSource, type Spot } from './source-file'
import type { Trace } from './stack'
import { codeOnly, endOfArgument, outermost } from './tokens'

const MAX_CALL = 4000
const MAX_NAME = 80
const MAX_CONDITION = 300

/** A callee, perhaps behind a namespace, and its type arguments, up to the opening parenthesis. */
const CALL = /^(?:[\w$]+\s*\.\s*)*([\w$]+)\s*(?:<[^()]*>\s*)?\(/
const LITERAL = /^(?:["\d[{]|-\s*[\d.]|\.\d|(?:true|false|null|undefined|NaN|-?Infinity)\b|(?:async\s+)?function\b)/
/** Only where nothing but types follows: in `a as T ?? b`, the subject is not `a`. */
const CASTS =
  /(?<=[\w$)\]}"])(?:!*\s+(?:as|satisfies)\s(?!.*(?:\|\||&&|\s(?:in|instanceof)\s))[\w$\s."|&()[\]{}]+|!+\s*)$/s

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
function argumentNear({ source, offset }: Spot, entry: string): Expression | undefined {
  if (entry === 'assertThat') offset = startOfChain(source, offset, namesOf(entry, source))
  // Depending on the compiler, a call's position is that of its callee, its type arguments or its parenthesis.
  else if (source[offset] === '(' || source[offset] === '<')
    offset -= /[\w$]*\s*(?:<[^()]*>\s*)?$/.exec(source.slice(Math.max(0, offset - 200), offset))![0].length
  return offset < 0 ? undefined : argumentAt(source, offset, entry)
}

/** The first argument of the call to `entry`, if there is no doubt about it. */
function firstArgument(spots: readonly Spot[], entry: string): Expression | undefined {
  const found = spots.flatMap(spot => argumentNear(spot, entry) ?? [])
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

function nameOf(argument: Expression | undefined): string | undefined {
  if (argument === undefined) return undefined
  const bare = withoutCasts(argument)
  const [text, code] = [onOneLine(bare.text), onOneLine(bare.code)]
  if (text.length > MAX_NAME || text === '') return undefined
  const isComputed = /[\])"]\s*\.\s*[A-Za-z_$]/.test(code) && /[\w$)]$/.test(code)
  return LITERAL.test(code) && !isComputed ? undefined : text
}

/** The expression that was passed to `entry`. Nothing for a literal, which the report prints anyway. */
export const subjectName = (trace: Trace, entry: string): string | undefined =>
  askSource(trace, `subject of ${entry}`, spots => nameOf(firstArgument(spots, entry)))

export function conditionText(trace: Trace): string | undefined {
  const argument = askSource(trace, 'condition', spots => firstArgument(spots, 'must'))
  const text = argument && onOneLine(argument.text)
  return text !== undefined && text.length <= MAX_CONDITION ? text : undefined
}

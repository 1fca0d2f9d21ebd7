import { hostModule } from '../values/host'
import { codeOnly, endOfArgument } from '../values/source-text'
import { framesOf, positionOf, type Trace } from './stack'

const MAX_CALL = 4000
const MAX_NAME = 80
const MAX_CONDITION = 300

/** A callee, perhaps behind a namespace, and its type arguments, up to the opening parenthesis. */
const CALL = /^(?:[\w$]+\s*\.\s*)*([\w$]+)\s*(?:<[^()]*>\s*)?\(/
const LITERAL = /^(?:["\d[{]|-\s*[\d.]|\.\d|(?:true|false|null|undefined|NaN|-?Infinity)\b|(?:async\s+)?function\b)/

export const fileSystem = (): typeof import('node:fs') | undefined => hostModule('fs')

function readSource(file: string): string | undefined {
  try {
    return fileSystem()
      ?.readFileSync(file, 'utf8')
      .replace(/^\ufeff/, '')
  } catch {
    return undefined
  }
}

function offsetOf(source: string, line: number, column: number): number {
  const ends = /\r\n|[\n\r\u2028\u2029]/g
  for (let passed = 1; passed < line; passed++) if (ends.exec(source) === null) return -1
  return ends.lastIndex + column - 1
}

/** Whether the file calls `entry` by this name. The answer is no for a position that was never mapped back. */
function standsFor(name: string, entry: string, source: string): boolean {
  const alias = name.replaceAll('$', '\\$')
  return name === entry || new RegExp(`\\b${entry}\\s*(?:as\\s|:)\\s*${alias}(?![\\w$])`).test(source)
}

/** The first argument of the call to `entry` that a trace starts at: as written, and as `codeOnly` has it. */
function firstArgument(trace: Trace, entry: string): { text: string; code: string } | undefined {
  const position = positionOf(framesOf(trace)[0])
  const source = position && readSource(position.file)
  if (position === undefined || source === undefined) return undefined
  let offset = offsetOf(source, position.line, position.column)
  if (offset < 0) return undefined
  // Depending on the compiler, a call's position is that of its callee or of its parenthesis.
  if (source[offset] === '(')
    offset -= /[\w$]*\s*(?:<[^()]*>\s*)?$/.exec(source.slice(Math.max(0, offset - 200), offset))![0].length
  const text = source.slice(offset, offset + MAX_CALL)
  const code = codeOnly(text)
  const call = CALL.exec(code)
  if (call === null || /[\w$]/.test(source[offset - 1] ?? '') || !standsFor(call[1], entry, source)) return undefined
  const start = call[0].length
  const end = endOfArgument(code, start)
  if (end === -1) return undefined
  const argument = code.slice(start, end)
  const written = Array.from({ length: argument.length }, (_, at) => (argument[at] === ' ' ? ' ' : text[start + at]))
  const tidy = (raw: string): string => raw.trim().replace(/\s*\n\s*(\??\.(?!\.))?/g, (_, dot?: string) => dot ?? ' ')
  // A comma between type arguments is no end of the argument, and a cut expression would be a wrong one.
  const cutShort = /[\w$]<[^>]*$/.test(argument) && code[end] === ','
  return cutShort || argument.trim().startsWith('...')
    ? undefined
    : { text: tidy(written.join('')), code: tidy(argument) }
}

/** The expression that was passed to `entry`. Nothing for a literal, which the report prints anyway. */
export function subjectName(trace: Trace, entry: string): string | undefined {
  const argument = firstArgument(trace, entry)
  if (argument === undefined || argument.text.length > MAX_NAME || argument.text === '') return undefined
  const isComputed = /[\])"]\s*\.\s*[A-Za-z_$]/.test(argument.code) && /[\w$)]$/.test(argument.code)
  return LITERAL.test(argument.code) && !isComputed ? undefined : argument.text
}

export function conditionText(trace: Trace): string | undefined {
  const text = firstArgument(trace, 'must')?.text
  return text !== undefined && text.length <= MAX_CONDITION ? text : undefined
}

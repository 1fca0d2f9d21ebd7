import type { Range } from '../../syntax'
import type { Operand } from '../operands/operand'
import type { Span } from '../source-file'

/** An export of must-satisfy, which the file has to import. */
export interface Export {
  readonly export: string
  readonly module: string
}

/** A string literal, to be written with the file's own quotes. */
export interface Quoted {
  readonly quoted: string
}

/** An entry point that the file has to import for its checks. It adds no text. */
export interface EntryPoint {
  readonly entryPoint: string
}

export type Piece = string | Span | Export | Quoted | EntryPoint

/** New code, in which the user's own text stays a reference to its place. */
export type Code = Piece | readonly Code[]

/** New code for a range of the file. */
export interface Edit extends Range {
  readonly code: Code
}

/** One call in a chain of ours. */
export interface Check {
  readonly method: string
  readonly args: readonly Code[]
  readonly entryPoint?: string
  /** Whether it ends the chain with a promise. */
  readonly isAsync?: boolean
  /** Whether it is a matcher of the project's own, which `fromMatchers` turns into a check. */
  readonly isCustom?: boolean
  /** Why it always holds. In a test that counts its assertions, it still shows that its line was reached. */
  readonly tautology?: string
  /** What the user should know about the port. */
  readonly remark?: string
}

/** Why an assertion stays as it is. */
export class NoPort extends Error {}

/** Why an assertion, or the part of it that the message names, could never fail. It stays as it is too. */
export class NeverFails extends NoPort {}

export const ours = (name: string, module = 'must-satisfy'): Export => ({ export: name, module })

export const quoted = (text: string): Quoted => ({ quoted: text })

export const code = (texts: TemplateStringsArray, ...parts: Code[]): Code =>
  texts.map((text, index) => [text, parts[index] ?? ''])

export const joined = (parts: readonly Code[], separator = ', '): Code =>
  parts.map((part, index) => [index === 0 ? '' : separator, part])

export const check = (method: string, ...args: Code[]): Check => ({ method, args })

/** A call of one of our functions, such as `sameAs(x)`. */
export const call = (name: string, ...args: Code[]): Code => code`${ours(name)}(${joined(args)})`

export const asyncCheck = (method: string, ...args: Code[]): Check => ({ method, args, isAsync: true })

export const negatedIf = (negated: boolean, positive: Check): Check =>
  negated ? { ...positive, method: `not.${positive.method}` } : positive

/** Past this many backslashes, a pattern is harder to read than its text. */
const MAX_ESCAPES = 3

/** A pattern that finds the text of a string literal, unless it would be hard to read. */
export function patternFor({ string: text }: Operand): string | undefined {
  if (!text || /[\p{C}\u2028\u2029]| {2}/u.test(text)) return undefined
  const source = text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
  return source.length - text.length > MAX_ESCAPES ? undefined : `/${source}/`
}

/** The items if the condition holds, and else none. */
export const when = <Item>(condition: boolean, ...items: Item[]): Item[] => (condition ? items : [])

export const piecesOf = (whole: Code): Piece[] =>
  Array.isArray(whole) ? (whole as Code[]).flatMap(piecesOf) : [whole as Piece]

export const spansOf = (whole: Code): Span[] =>
  piecesOf(whole).filter(piece => typeof piece === 'object' && 'start' in piece)

export const written = ({ method, args, entryPoint }: Check, list = joined(args)): Code => [
  entryPoint === undefined ? '' : { entryPoint },
  code`.${method}(${list})`,
]

/** An arrow function. Its parameter hides no name that the user's code in it needs. */
export function arrow(name: string, body: (parameter: string) => Code): Code {
  const moved = spansOf(body(name))
    .map(span => span.text)
    .join(' ')
  if (/\b(await|yield)\b/.test(moved)) throw new NoPort('an await in its argument would end up inside a callback')
  let parameter = name
  for (let number = 2; new RegExp(`(?<![.\\w$])${parameter}\\b`).test(moved); number++) parameter = name + number
  return code`${parameter} => ${body(parameter)}`
}

export const block = (name: string, checks: readonly Check[]): Code =>
  arrow(name, parameter => [parameter, checks.map(each => written(each))])

/** An operand that can stand beside an operator, or before a dot. */
export const grouped = (operand: Operand): Code =>
  /^(Identifier|NumericLiteral|MemberExpression|CallExpression)$/.test(operand.node.type) &&
  operand.node.end === operand.end
    ? operand
    : code`(${operand})`

/** An operand for a port that evaluates it a second time. */
export function again(operand: Operand): Code {
  if (/^[\w$.]+$/.test(operand.text)) return operand
  throw new NoPort('its port would evaluate an argument twice')
}

/** The text of an operand, with new code for some of its parts. */
export function replacing(whole: Operand, replacements: readonly (readonly [Span, Code])[]): Code {
  let start = whole.start
  const head = replacements.map(([part, replacement]) => {
    const before = whole.file.span({ start, end: part.start })
    start = part.end
    return [before, replacement]
  })
  return [head, whole.file.span({ start, end: whole.end })]
}

/** A piece of code other than white space or a comment. */
export interface Token {
  readonly type: string
  readonly text: string
  readonly start: number
  /** How many brackets are open around it. A bracket counts as outside of itself. */
  readonly depth: number
}

const BLANK = /Comment$|^WhiteSpace$|^LineTerminatorSequence$/
const LITERAL = /^StringLiteral$|^RegularExpressionLiteral$|Template/

const opens = (type: string, text: string): boolean =>
  type === 'Punctuator' ? '([{'.includes(text) : type === 'TemplateHead' || type === 'TemplateMiddle'
const closes = (type: string, text: string): boolean =>
  type === 'Punctuator' ? ')]}'.includes(text) : type === 'TemplateTail' || type === 'TemplateMiddle'

/** The package is loaded on first use, since its patterns take long to build. */
function jsTokens(source: string): Iterable<{ readonly type: string; readonly value: string }> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('js-tokens') as typeof import('js-tokens'))(source)
}

export function tokensOf(source: string): Token[] {
  const tokens: Token[] = []
  let [start, depth] = [0, 0]
  for (const { type, value: text } of jsTokens(source)) {
    if (closes(type, text)) depth--
    if (!BLANK.test(type)) tokens.push({ type, text, start, depth })
    if (opens(type, text)) depth++
    start += text.length
  }
  return tokens
}

/** Whether the tokens from `index` on have these texts. */
export const spells = (tokens: readonly Token[], index: number, ...texts: string[]): boolean =>
  texts.every((text, offset) => tokens[index + offset]?.text === text)

export const isDot = (token: Token | undefined): boolean => token?.text === '.' || token?.text === '?.'

/** The index of the bracket that closes the one at `open`, or the number of tokens if there is none. */
export function closerOf(tokens: readonly Token[], open: number): number {
  let index = open + 1
  while (index < tokens.length && tokens[index].depth > tokens[open].depth) index++
  return index
}

/**
 * The source at its own length, with comments turned into spaces and the text of strings, templates and regular
 * expressions turned into `"`, so that what remains can be searched as code. A template's `${` and `}` become
 * parentheses, so that its expressions still count as nested.
 */
export function codeOnly(source: string): string {
  return Array.from(jsTokens(source), ({ type, value: text }) => {
    if (type.endsWith('Comment')) return ' '.repeat(text.length)
    if (!LITERAL.test(type)) return text
    const [before, after] = [closes(type, text) ? ')' : '', opens(type, text) ? '(' : '']
    return before + '"'.repeat(text.length - before.length - after.length) + after
  }).join('')
}

/** Where the argument that starts at `start` ends in `code` (see `codeOnly`), or -1. */
export function endOfArgument(code: string, start: number): number {
  let depth = 0
  for (let index = start; index < code.length; index++) {
    const character = code[index]
    if ('([{'.includes(character)) depth++
    else if (')]}'.includes(character) && depth-- === 0) return index
    else if (character === ',' && depth === 0) return index
  }
  return -1
}

/** Whether an expression has no operator outside its brackets, so that a `.key` after it applies to all of it. */
export function isPostfixChain(expression: string): boolean {
  let flat = expression
  for (let longer = ''; longer !== flat;) [longer, flat] = [flat, flat.replace(/\([^()]*\)|\[[^[\]]*\]/g, '')]
  return /^(?!!)(?:[\w$.#!\u00aa-\uffff]|\?\.)*$/.test(flat)
}

export const sourceOf = (fn: unknown): string => Function.prototype.toString.call(fn)

/** The code at its own length, with what stands in brackets blanked out. */
export function outermost(code: string): string {
  let depth = 0
  return code.replace(/[^]/g, character => {
    if (')]}'.includes(character)) depth--
    const shown = depth > 0 ? '_' : character
    if ('([{'.includes(character)) depth++
    return shown
  })
}

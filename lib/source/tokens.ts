const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y
const STRING = /'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*"/y
const REGEXP = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y
const TEMPLATE_TEXT = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{|$)/y
const BEFORE_REGEXP = /(?:^|[(,=:[&|?{};+\-*%<>~^]|(?<![\w$)\]])!|\b(?:return|typeof|case|in|of|void|yield|await))\s*$/

function matchAt(pattern: RegExp, source: string, index: number): string | undefined {
  pattern.lastIndex = index
  return pattern.exec(source)?.[0]
}

/**
 * The source at its own length, with comments turned into spaces and the text of strings, templates and regular
 * expressions turned into `"`, so that what remains can be searched as code.
 */
export function codeOnly(source: string): string {
  let code = ''
  let recent = ''
  const braces: ('block' | 'template')[] = []
  while (code.length < source.length) {
    const index = code.length
    const character = source[index]
    let piece = character
    const comment = character === '/' ? matchAt(COMMENT, source, index) : undefined
    if (comment !== undefined) {
      code += ' '.repeat(comment.length)
      continue
    }
    let literal: string | undefined
    if (character === '{') braces.push('block')
    else if (character === '"' || character === "'") literal = matchAt(STRING, source, index)
    else if (character === '/' && BEFORE_REGEXP.test(recent)) literal = matchAt(REGEXP, source, index)
    else if (character === '`' || (character === '}' && braces.pop() === 'template')) {
      literal = matchAt(TEMPLATE_TEXT, source, index)
      if (literal?.endsWith('${')) braces.push('template')
    }
    if (literal !== undefined) piece = maskLiteral(literal)
    code += piece
    if (piece.trim() !== '' || !recent.endsWith(' ')) recent = (recent + (piece.trim() || ' ')).slice(-12)
  }
  return code
}

/** A template's `${` and `}` become parentheses, so that its expressions still count as nested. */
function maskLiteral(literal: string): string {
  const open = literal.startsWith('}') ? ')' : ''
  const close = literal.endsWith('${') ? '(' : ''
  return open + '"'.repeat(literal.length - open.length - close.length) + close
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

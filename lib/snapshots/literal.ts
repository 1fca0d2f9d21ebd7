/**
 * What would end a template or change its text, and what an editor, git or a reader might not keep: control
 * characters, further line ends, marks of direction, half a surrogate pair, and white space at the end of a line.
 */
const UNSAFE = /[`\\]|\$(?=\{)|[^\P{Cc}\n\t]|[\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff]|[^\S\n](?=\n)/gu

const escape = (character: string): string =>
  '`\\$'.includes(character) ? `\\${character}` : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/** How the source around a call is laid out. */
export interface Layout {
  /** That of the line with the call. */
  readonly indentation: string
  readonly lineEnd: string
}

/** Several lines start on a line of their own, one level deeper than the call. */
function layOut(text: string, indentation: string, lineEnd: string): string {
  const lines = text.split('\n')
  if (lines.length === 1) return text
  const deeper = indentation + (indentation.includes('\t') ? '\t' : '  ')
  return ['', ...lines.map(line => line && deeper + line), indentation].join(lineEnd)
}

/** A snapshot as a template literal, and the value which that has. */
export const toLiteral = (text: string, { indentation, lineEnd }: Layout): { code: string; value: string } => ({
  code: `\`${layOut(text.replace(UNSAFE, escape), indentation, lineEnd)}\``,
  value: layOut(text, indentation, '\n'),
})

/** The snapshot in the value of a literal: without the blank lines around it, and the indentation of its first line. */
export function fromLiteral(value: string): string {
  const text = value.replace(/\r\n?/g, '\n')
  const indentation = /^\s*\n([^\S\n]*)/.exec(text)?.[1] ?? ''
  const outdent = (line: string): string => {
    if (line.startsWith(indentation)) return line.slice(indentation.length)
    return line.trim() === '' ? '' : line
  }
  return text.trim().split('\n').map(outdent).join('\n')
}

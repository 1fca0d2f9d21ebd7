import { hostProcess } from '../host'
import { settings } from './settings'

function terminalHasColors(): boolean {
  const { FORCE_COLOR, FORCE_TTY, TERM } = hostProcess?.env ?? {}
  // A runner's worker has no terminal of its own: Jest tells it by FORCE_COLOR, and Vitest by FORCE_TTY.
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return TERM !== 'dumb' && (FORCE_TTY === 'true' || hostProcess?.stdout?.isTTY === true)
}

/** Whether the next report is to have colours. */
export function usesColors(): boolean {
  const { colors } = settings()
  try {
    return colors !== false && !hostProcess?.env?.NO_COLOR && (colors === true || terminalHasColors())
  } catch {
    // Deno throws at a look at the environment that it has not permitted.
    return colors === true
  }
}

/**
 * Until the layout, colours are marks in the text: characters that Unicode keeps for a program's internal use, and
 * that `escapeText` takes out of whatever comes from the user.
 */
const MARKS = { expected: '\ufdd0', actual: '\ufdd1', differing: '\ufdd2', heading: '\ufdd3', aside: '\ufdd4' }
const END = '\ufdd5'
const ANY_MARK = /([\ufdd0-\ufdd5])/g
const CODES = { [MARKS.expected]: 32, [MARKS.actual]: 31, [MARKS.differing]: 7, [MARKS.heading]: 1, [MARKS.aside]: 2 }

export const RESET = '\u001b[0m'

/** Text that is to have a style, if colours are on. */
export function marked(style: keyof typeof MARKS, text: string): string {
  return text === '' || !usesColors() ? text : text.replace(/.+/g, line => MARKS[style] + line + END)
}

export const unmarked = (text: string): string => (usesColors() ? text.replace(ANY_MARK, '') : text)

/** A line with terminal codes in place of its marks. The text between them goes through `clean`. */
export function painted(line: string, clean: (text: string) => string): string {
  const open: number[] = []
  const pieces = line.split(ANY_MARK).map((piece, index) => {
    if (index % 2 === 0) return clean(piece)
    if (piece !== END) return `\u001b[${open[open.push(CODES[piece]) - 1]}m`
    open.pop()
    return open.length === 0 ? RESET : `${RESET}\u001b[${open.join(';')}m`
  })
  return pieces.join('') + (open.length === 0 ? '' : RESET)
}

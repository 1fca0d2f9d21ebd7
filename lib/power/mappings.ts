import type { Insertions, Shift } from './insertions'
import { lineStartsOf } from './lines'

// Node reports the start of the segment that a frame falls in, and frames point at names and brackets.
const FRAME_POSITIONS = /[\w$\u0080-\uffff]+|[([`]/g
const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/** A segment that leads nowhere. For it, Node reports a position as it is. */
const UNMAPPED = 'A'

function encoded(value: number): string {
  let rest = value < 0 ? (-value << 1) | 1 : value << 1
  let digits = ''
  for (; rest > 31; rest >>>= 5) digits += BASE64[(rest & 31) | 32]
  return digits + BASE64[rest]
}

/** Returns where each column of a line ends up. The columns must be asked for from left to right. */
export function shifter(shifts: readonly Shift[] = []): (column: number) => number {
  let passed = 0
  return column => {
    while (passed < shifts.length && shifts[passed][0] <= column) passed++
    return passed === 0 ? column : column + shifts[passed - 1][1]
  }
}

/**
 * The mappings of a source map from changed code to the code as it was. A stack trace needs only the changed lines,
 * and Node takes far longer over a map of every line.
 */
export function mappingsOf(output: Insertions, lines: 'changed' | 'every'): string {
  const { code } = output
  const lineStarts = lineStartsOf(code)
  const shifts = output.shifts(lineStarts)
  let [mappings, lastLine, lastColumn] = ['', 0, 0]
  for (let line = 0; line < lineStarts.length; line++) {
    if (lines === 'changed' && !shifts.has(line)) {
      mappings += `${UNMAPPED};`
      continue
    }
    const text = code.slice(lineStarts[line], lineStarts[line + 1])
    const shifted = shifter(shifts.get(line))
    let lastShifted = 0
    mappings += `AA${encoded(line - lastLine)}${encoded(-lastColumn)}`
    lastLine = line
    lastColumn = 0
    for (let match = FRAME_POSITIONS.exec(text); match !== null; match = FRAME_POSITIONS.exec(text)) {
      const column = shifted(match.index)
      if (column === 0) continue
      mappings += `,${encoded(column - lastShifted)}AA${encoded(match.index - lastColumn)}`
      lastShifted = column
      lastColumn = match.index
    }
    mappings += ';'
  }
  return mappings
}

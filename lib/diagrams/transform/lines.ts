import { LINE_BREAK } from '../runtime/protocol'

const LINE_BREAKS = new RegExp(LINE_BREAK, 'g')

export function lineStartsOf(code: string): number[] {
  const starts = [0]
  while (LINE_BREAKS.test(code)) starts.push(LINE_BREAKS.lastIndex)
  return starts
}

/** The line, counted from 0, that holds an offset. */
export function lineAt(lineStarts: readonly number[], offset: number): number {
  let [low, high] = [0, lineStarts.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (lineStarts[middle] <= offset) low = middle
    else high = middle - 1
  }
  return low
}

export function columnAt(code: string, offset: number): number {
  let start = offset
  while (start > 0 && !LINE_BREAK.test(code[start - 1])) start--
  return offset - start
}

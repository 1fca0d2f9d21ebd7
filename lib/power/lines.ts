import { LINE_BREAK } from './protocol'

const LINE_BREAKS = new RegExp(LINE_BREAK, 'g')

export function lineStartsOf(code: string): number[] {
  const starts = [0]
  while (LINE_BREAKS.test(code)) starts.push(LINE_BREAKS.lastIndex)
  return starts
}

/** The line, counted from 0, that holds an offset. It is known to be no earlier than `from`. */
export function lineAt(lineStarts: readonly number[], offset: number, from = 0): number {
  let [low, high] = [from, lineStarts.length - 1]
  while (low < high && lineStarts[low + 1] <= offset) {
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

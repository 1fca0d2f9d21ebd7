import { lineAt, lineStartsOf } from './lines'

interface Insertion {
  readonly offset: number
  /** Of several at one offset, those that close come first, and the later of each sort is the inner. */
  readonly rank: number
  readonly text: string
}

/** Where text went into a line: the column in the line as it was, and how far the rest of the line moved. */
export type Shift = readonly [column: number, distance: number]

/** Code, and the text that is to go into it. Nothing is ever taken out, so every line keeps its number. */
export class Insertions {
  private readonly list: Insertion[] = []

  constructor(readonly code: string) {}

  /** Text that belongs to what follows the offset. */
  open(offset: number, text: string): void {
    if (text !== '') this.list.push({ offset, rank: this.list.length + 1, text })
  }

  /** Text that belongs to what precedes the offset. */
  close(offset: number, text: string): void {
    if (text !== '') this.list.push({ offset, rank: -this.list.length - 1, text })
  }

  toString(): string {
    let [output, copied] = ['', 0]
    for (const { offset, text } of this.inOrder()) {
      output += this.code.slice(copied, offset) + text
      copied = offset
    }
    return output + this.code.slice(copied)
  }

  /** The shifts of each changed line, from left to right. */
  shifts(lineStarts: readonly number[] = lineStartsOf(this.code)): Map<number, Shift[]> {
    const lines = new Map<number, Shift[]>()
    let [line, distance] = [0, 0]
    for (const { offset, text } of this.inOrder()) {
      line = lineAt(lineStarts, offset, line)
      if (!lines.has(line)) distance = 0
      const shifts = lines.get(line) ?? []
      shifts.push([offset - lineStarts[line], (distance += text.length)])
      lines.set(line, shifts)
    }
    return lines
  }

  private inOrder(): Insertion[] {
    return this.list.sort((a, b) => a.offset - b.offset || a.rank - b.rank)
  }
}

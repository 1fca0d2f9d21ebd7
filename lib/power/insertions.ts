import { lineAt, lineStartsOf } from './lines'

interface Insertion {
  readonly offset: number
  /** Its layer, negated if it closes. Of several at one offset, the lowest comes first. */
  readonly rank: number
  text: string
}

/** Where text went into a line: the column in the line as it was, and how far the rest of the line moved. */
export type Shift = readonly [column: number, distance: number]

/**
 * Code, and the text that is to go into it. Nothing is ever taken out, so every line keeps its number.
 * Within a layer, the texts for one offset are given from left to right.
 */
export class Insertions {
  private readonly list: Insertion[] = []
  private layer = 1
  private last: Insertion = { offset: 0, rank: 0, text: '' }
  private isSorted = true

  constructor(readonly code: string) {}

  /** What is given from now on goes inside whatever was given before for the same place. */
  nextLayer(): void {
    this.layer++
  }

  /** Text that belongs to what follows the offset. */
  open(offset: number, text: string): void {
    this.add(offset, this.layer, text)
  }

  /** Text that belongs to what precedes the offset. */
  close(offset: number, text: string): void {
    this.add(offset, -this.layer, text)
  }

  private add(offset: number, rank: number, text: string): void {
    const { last } = this
    if (offset === last.offset && rank === last.rank) last.text += text
    else {
      if (offset < last.offset) this.isSorted = false
      this.list.push((this.last = { offset, rank, text }))
    }
  }

  toString(): string {
    const { code } = this
    const list = this.inOrder()
    let output = ''
    let copied = 0
    for (let index = 0; index < list.length; index++) {
      const { offset, text } = list[index]
      output += code.slice(copied, offset) + text
      copied = offset
    }
    return output + code.slice(copied)
  }

  /** For each text in turn, the length of the code that was kept before it and then its own. */
  lengths(): number[] {
    const list = this.inOrder()
    const lengths: number[] = []
    let copied = 0
    for (let index = 0; index < list.length; index++) {
      const { offset, text } = list[index]
      lengths.push(offset - copied, text.length)
      copied = offset
    }
    return lengths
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

  private inOrder(): readonly Insertion[] {
    return this.isSorted ? this.list : this.list.sort((a, b) => a.offset - b.offset || a.rank - b.rank)
  }
}

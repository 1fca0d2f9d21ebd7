import type { Gap } from '../../compare/differences/align'
import { textGaps } from '../../compare/differences/text-gaps'
import { marked, usesColors } from '../colors'
import { escapeText, inQuotes, lengthOf, quote, quoteMarkFor, sliceWhole } from '../text'
import { listLimit, settings } from '../settings'

export type Side = 'actual' | 'expected'

const BEFORE = 25
const AFTER = 45
/** The characters that are shown on both sides of a change. */
const AROUND = 16
const MAX_CHANGE = 200

/** The text around an index, quoted, with `…` where it goes on. */
export function textWindow(text: string, index: number): string {
  const start = index > BEFORE + 10 ? index - BEFORE : 0
  const end = index + AFTER
  return `${start > 0 ? '…' : ''}${quote(sliceWhole(text, start, end))}${end < text.length ? '…' : ''}`
}

/** A text with its stretches that differ marked. `write` escapes a piece of it. */
function stressed(text: string, gaps: readonly Gap[], side: Side, write: (piece: string) => string): string {
  let [result, next] = ['', 0]
  for (const gap of usesColors() ? gaps : []) {
    const [start, end] = [gap[`${side}Start`], gap[`${side}End`]]
    result += write(text.slice(next, start)) + marked('differing', write(text.slice(start, end)))
    next = end
  }
  return result + write(text.slice(next))
}

/** Two printed values in their colours, with what differs marked if they have most in common. */
export function markedPair(actual: string, expected: string): Record<Side, string> {
  const gaps = usesColors() ? textGaps(actual, expected, false).gaps : []
  const changed = gaps.reduce((sum, gap) => sum + gap.actualEnd - gap.actualStart, 0)
  const telling = actual.length > 8 && changed < actual.length / 2 ? gaps : []
  return {
    actual: marked('actual', stressed(actual, telling, 'actual', escapeText)),
    expected: marked('expected', stressed(expected, telling, 'expected', escapeText)),
  }
}

/** The places in which two texts differ, each taken as one line. */
export class TextPlaces {
  readonly gaps: readonly Gap[]
  readonly complete: boolean

  constructor(
    private readonly texts: Record<Side, string>,
    ignoreCase: boolean,
  ) {
    ;({ gaps: this.gaps, complete: this.complete } = textGaps(texts.actual, texts.expected, ignoreCase))
  }

  /** Whether the texts have too little in common for the places to tell anything. */
  get areUnrelated(): boolean {
    const changed = (side: Side): number =>
      this.gaps.reduce((sum, gap) => sum + gap[`${side}End`] - gap[`${side}Start`], 0) / this.texts[side].length
    return !(changed('actual') < 0.6 || changed('expected') < 0.6)
  }

  /** One side whole, quoted and in its colour. */
  whole(side: Side): string {
    const mark = quoteMarkFor(this.texts.actual, this.texts.expected)
    const inner = stressed(this.texts[side], this.areUnrelated ? [] : this.gaps, side, piece => inQuotes(piece, mark))
    return marked(side, mark + inner + mark)
  }

  /** One side of a place, amid what surrounds it. */
  around(gap: Gap, side: Side): string {
    const text = this.texts[side]
    const [start, end] = [gap[`${side}Start`], gap[`${side}End`]]
    const isCut = end - start > MAX_CHANGE
    const [from, to] = [Math.max(0, start - AROUND), isCut ? start + MAX_CHANGE : end + AROUND]
    const mark = quoteMarkFor(sliceWhole(text, from, to))
    const piece = (first: number, last: number): string => inQuotes(sliceWhole(text, first, last), mark)
    const change = marked('differing', piece(start, isCut ? to : end))
    const inner = piece(from, start) + change + (isCut ? '' : piece(end, to))
    return marked(side, `${from > 0 ? '…' : ''}${mark}${inner}${mark}${to < text.length ? '…' : ''}`)
  }

  /** A sentence for each place that there is room for, and a count of the others. */
  lines(room: number): string[] {
    const { phrases } = settings()
    const lines: string[] = []
    for (const gap of this.gaps.slice(0, listLimit())) {
      if (lines.length > 0 && lengthOf(lines) > room) break
      const [expected, actual] = [this.around(gap, 'expected'), this.around(gap, 'actual')]
      lines.push(phrases.sentence(phrases.textAt(gap.actualStart), phrases.be('', expected), phrases.was(actual)))
    }
    return lines.length < this.gaps.length ? [...lines, phrases.andMore(this.gaps.length - lines.length)] : lines
  }
}

import { LINE_BREAK } from './protocol'
import { widthOf } from './width'

/** A printed value, and the offset in the source that it belongs under. */
export interface Label {
  readonly offset: number
  readonly text: string
}

interface Placed {
  readonly column: number
  readonly text: string
}

// The joiner stays as it is between the parts of an emoji.
const INVISIBLE = /(?! |\u200d\p{Extended_Pictographic})[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu

/** Each line of the source, and under it the labels that belong to that line. */
export function draw(source: string, indentation: number, labels: readonly Label[]): string[] {
  let start = 0
  return source.split(LINE_BREAK).flatMap((line, index) => {
    const from = start + (index === 0 ? 0 : Math.min(indentation, line.search(/\S|$/)))
    const to = start + line.length
    start = to + (source.startsWith('\r\n', to) ? 2 : 1)
    const placed = labels
      .filter(({ offset }) => offset >= from && offset < to)
      .map(({ offset, text }) => ({ column: widthOf(visible(source.slice(from, offset))), text }))
      .sort((a, b) => a.column - b.column)
    return [visible(source.slice(from, to)), ...rowsOf(placed)]
  })
}

function visible(line: string): string {
  return line.replace(/^[ \t]+/, indentation => indentation.replaceAll('\t', '  ')).replace(INVISIBLE, escaped)
}

function escaped(character: string): string {
  if (character === '\t') return '\\t'
  const digits = (character.codePointAt(0) as number).toString(16)
  return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits.padStart(4, '0')}`
}

/** A label goes into the first row where it ends short of its right-hand neighbour. Until then a bar stands for it. */
function rowsOf(labels: readonly Placed[]): string[] {
  if (labels.length === 0) return []
  const rows = [rowOf(labels.map(asBar))]
  let pending = labels
  while (pending.length > 0) {
    const fits = pending.map(
      ({ column, text }, index, all) => column + widthOf(text) < (all[index + 1]?.column ?? Infinity),
    )
    rows.push(rowOf(pending.map((label, index) => (fits[index] ? label : asBar(label)))))
    pending = pending.filter((_, index) => !fits[index])
  }
  return rows
}

function asBar({ column }: Placed): Placed {
  return { column, text: '|' }
}

function rowOf(cells: readonly Placed[]): string {
  let row = ''
  let width = 0
  for (const { column, text } of cells) {
    const gap = Math.max(column - width, 0)
    row += ' '.repeat(gap) + text
    width += gap + widthOf(text)
  }
  return row
}

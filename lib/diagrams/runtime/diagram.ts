import { escapeText } from '../../report/text'
import { LINE_BREAK } from './protocol'
import { widthOf } from './width'

/** A printed value, and the offset in the source that it belongs under. */
export interface Label {
  readonly offset: number
  readonly text: string
}

interface Placed {
  readonly column: number
  readonly width: number
  readonly text: string
}

/** Each line of the source, and under it the labels that belong to that line. */
export function draw(source: string, indentation: number, labels: readonly Label[]): string[] {
  let start = 0
  return source.split(LINE_BREAK).flatMap((line, index) => {
    const from = start + (index === 0 ? 0 : Math.min(indentation, line.search(/\S|$/)))
    const to = start + line.length
    start = to + (source.startsWith('\r\n', to) ? 2 : 1)
    const placed = labels
      .filter(({ offset }) => offset >= from && offset < to)
      .map(({ offset, text }) => ({ column: widthOf(visible(source.slice(from, offset))), width: widthOf(text), text }))
      .sort((a, b) => a.column - b.column)
    return [visible(source.slice(from, to)), ...rowsOf(placed)]
  })
}

// The report would escape the line in any case. Done here, the columns allow for it.
function visible(line: string): string {
  return escapeText(line.replace(/^[ \t]+/, indentation => indentation.replaceAll('\t', '  ')))
}

/** A label goes into the first row where it ends short of its right-hand neighbour. Until then a bar stands for it. */
function rowsOf(labels: readonly Placed[]): string[] {
  if (labels.length === 0) return []
  const rows = [rowOf(labels.map(asBar))]
  let pending = labels
  while (pending.length > 0) {
    const fits = pending.map(({ column, width }, index, all) => column + width < (all[index + 1]?.column ?? Infinity))
    rows.push(rowOf(pending.map((label, index) => (fits[index] ? label : asBar(label)))))
    pending = pending.filter((_, index) => !fits[index])
  }
  return rows
}

function asBar({ column }: Placed): Placed {
  return { column, width: 1, text: '|' }
}

function rowOf(cells: readonly Placed[]): string {
  let row = ''
  let end = 0
  for (const { column, width, text } of cells) {
    const gap = Math.max(column - end, 0)
    row += ' '.repeat(gap) + text
    end += gap + width
  }
  return row
}

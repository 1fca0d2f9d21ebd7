import { indent } from '../text'
import type { Outline, Row } from './outline'

/** Short elements without parts share their lines up to this width. */
const PACKED_WIDTH = 100

/** A longer text of several lines is easier to read line by line. */
const TEXT_WIDTH = 80

function packed(rows: readonly Row[]): string[] {
  const lines: string[] = []
  for (const { outline } of rows) {
    const last = lines.at(-1)
    if (last === undefined || last.length + outline.flat.length > PACKED_WIDTH) lines.push(`${outline.flat},`)
    else lines[lines.length - 1] = `${last} ${outline.flat},`
  }
  return lines
}

/** The lines of a part, with its label before them and a comma after them. */
export const asRow = (label: string, lines: readonly string[]): string[] =>
  lines.map((line, index) => (index === 0 ? label : '') + line + (index === lines.length - 1 ? ',' : ''))

/** Rows on lines of their own, between a pair of brackets. */
export const inBrackets = (head: string, brackets: string, rows: readonly string[]): string[] => [
  `${head}${head && ' '}${brackets[0]}`,
  ...indent(rows),
  brackets[1],
]

const rowLines = ({ label, outline }: Row, width: number): string[] =>
  asRow(label, spread(outline, width === 0 ? 0 : Math.max(width - 2, 60)))

/** An outline over as many lines as it needs to keep to about a width. At width 0, every part has its own line. */
export function spread({ flat, lines, head, brackets, rows = [] }: Outline, width: number): string[] {
  if (flat.length <= (lines === undefined ? width : Math.min(width, TEXT_WIDTH))) return [flat]
  if (lines !== undefined) return [lines[0], ...indent(lines.slice(1))]
  if (head === undefined || brackets === undefined || rows.length === 0) return [flat]
  const before = spread(head, width)
  const last = before.pop() as string
  const isPacked =
    width > 0 && rows.every(({ label, outline }) => label === '' && !outline.rows && outline.flat.length < 20)
  const inner = isPacked ? packed(rows) : rows.flatMap(row => rowLines(row, width))
  return [...before, ...inBrackets(last, brackets, inner)]
}

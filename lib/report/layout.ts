import { usesColors } from './colors'
import { clueLines, type Clue } from './judgement'
import { settings } from './settings'
import { clip, escapeText, indent } from './text'

/** A failure in its final words. */
export interface Item {
  /** The name of the root subject, if all failures are about that one. */
  readonly subject: string | undefined
  readonly sentence: string
  readonly details: readonly string[]
  readonly clues: readonly Clue[]
  readonly location: string | undefined
  /** Views of the values that hold the subject, innermost first. */
  readonly containers: readonly string[]
}

const MAX_LINE = 2000
/** Kept free for the line that counts what was left out. */
const RESERVE = 40

/** Jest takes a line that starts with "at " for the beginning of the stack. */
export const safeLine = (line: string): string => escapeText(clip(line, MAX_LINE)).replace(/^(\s*)(?=at\s)/, '$1› ')

const lengthOf = (lines: readonly string[]): number => lines.reduce((sum, line) => sum + line.length + 1, 0)

function paint(code: number, text: string): string {
  return usesColors() ? `\u001b[${code}m${text}\u001b[0m` : text
}

/** As many lines as fit, and a count of the rest. */
function fitted(lines: readonly string[], room: number, pad: string): string[] {
  if (lengthOf(lines) <= room) return [...lines]
  let left = room - RESERVE
  if (left < 0) return []
  const count = lines.findIndex(line => (left -= line.length + 1) < 0)
  return [...lines.slice(0, count), pad + settings().phrases.moreLines(lines.length - count)]
}

function itemLines(item: Item, number: string, seen: Set<string>, room: number): string[] {
  const pad = ' '.repeat(Math.max(2, number.length))
  const head = paint(31, clip(safeLine(number + item.sentence), room * 0.6))
  const location =
    item.location === undefined
      ? []
      : fitted([pad + paint(2, safeLine(`(${item.location})`))], room - head.length - 1, pad)
  const fresh = item.containers.filter(container => !seen.has(container) && seen.add(container))
  const context = indent([...clueLines(item.clues), ...fresh], pad).map(safeLine)
  const details = indent(item.details, number === '' ? pad : `${pad}  `).map(safeLine)
  const left = room - lengthOf([head, ...location])
  const below = fitted(context, Math.max(left / 2, left - lengthOf(details)), pad)
  return [head, ...fitted(details, left - lengthOf(below), pad), ...below, ...location]
}

/** The report: at most `maxReportLength` characters, whatever the items hold. */
export function layOut(items: readonly Item[], total: number, ending: readonly string[]): string {
  const { phrases, maxReportLength } = settings()
  const [thrown, ...origin] = ending.map(safeLine)
  const tail =
    thrown === undefined ? [] : ['', clip(thrown, maxReportLength / 5), ...fitted(origin, maxReportLength / 8, '')]
  let room = maxReportLength - lengthOf(tail)
  const seen = new Set<string>()
  const lines: string[] = []
  if (total === 1) lines.push(...itemLines(items[0], '', seen, room))
  else {
    const [{ subject }] = items

    lines.push(paint(1, safeLine(phrases.checksFailed(total, subject && clip(subject, 80)))))
    room -= lengthOf(lines) + RESERVE
    let shown = 0
    for (const item of items) {
      // One failure with many details must not crowd out the others.
      const share = Math.max(room / Math.min(items.length - shown, 4), Math.min(room, 400))
      const next = ['', ...itemLines(item, `${shown + 1}) `, seen, share)]
      if (shown > 0 && (lengthOf(next) > room || room < 400)) break
      lines.push(...next)
      room -= lengthOf(next)
      shown++
    }
    if (shown < total) lines.push('', phrases.moreFailures(total - shown))
  }
  return clip([...lines, ...tail].join('\n'), maxReportLength)
}

import { inQuotes, quote, quoteMarkFor, sliceWhole } from '../text'
import type { Outline } from './outline'

/** A text with this much room keeps its end too, which in a log is where the news is. */
const ROOMY = 400

function quotedLines(text: string): string[] {
  const mark = quoteMarkFor(text)
  return text.split(/(?<=\n)/).map(line => mark + inQuotes(line, mark) + mark)
}

/** A text in quotes, or `name("text")`. */
export function textOutline(name: string, text: string, width: number): Outline {
  const room = Math.max(Math.floor(width) - name.length - 2, name === '' ? 12 : 40)
  const named = (inner: string): string => (name === '' ? inner : `${name}(${inner})`)
  const outline = (flat: string, lines: string[], isWhole: boolean): Outline => ({
    flat: named(flat),
    isWhole,
    lines: lines.length < 2 ? undefined : named(lines.join('\n')).split('\n'),
  })
  if (text.length <= room + 6) return outline(quote(text), text.includes('\n') ? quotedLines(text) : [], true)
  if (room < ROOMY) return outline(`${quote(sliceWhole(text, 0, room))}…`, [], false)
  // Where it can, the cut falls between lines.
  const half = Math.floor(room / 2)
  const start = sliceWhole(text, 0, half).replace(/(?<=\n)[^\n]{1,200}$/, '')
  const end = sliceWhole(text, text.length - half, text.length).replace(/^[^\n]{0,200}\n(?!$)/, '')
  const gap = `… +${text.length - start.length - end.length} …`
  return outline(`${quote(start)} ${gap} ${quote(end)}`, [...quotedLines(start), gap, ...quotedLines(end)], false)
}

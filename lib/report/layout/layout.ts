import { marked, painted, RESET, unmarked, usesColors } from '../colors'
import { clueLines } from '../judgement'
import { settings } from '../settings'
import { clip, escapeText, indent, lengthOf } from '../text'
import type { Section } from './sections'

/** What a report is made of. */
export interface Contents {
  readonly sections: readonly Section[]
  /** How many checks failed, those that were only counted too. */
  readonly total: number
  /** The name of the root subject, if all failures are about that one. */
  readonly subject: string | undefined
  /** Lines on an exception that ended the block. */
  readonly ending: readonly string[]
  /** Whether the error's stack starts at the first failure. */
  readonly hasStack: boolean
}

/** Kept free for the line that counts what was left out. */
const RESERVE = 40
/** A section is left out if it would get less than this. */
const MIN_ROOM = 400

/** Jest takes a line that starts with "at " for the beginning of the stack. */
const notAFrame = (line: string): string => line.replace(/^(\s*)(?=at\s)/, '$1› ')

/** A line without colours, in which nothing can hide or steer a terminal. */
export const plainLine = (line: string): string => notAFrame(escapeText(unmarked(line)))

/** As many lines as fit, and a count of the rest. */
function fitted(lines: readonly string[], room: number, pad: string): string[] {
  if (lengthOf(lines) <= room) return [...lines]
  let left = room - RESERVE
  if (left < 0) return []
  const count = lines.findIndex(line => (left -= line.length + 1) < 0)
  return [...lines.slice(0, count), pad + settings().phrases.moreLines(lines.length - count)]
}

/** The most that each may take, so that all fit and the small ones are left whole. */
function fairShare(sizes: readonly number[], room: number): number {
  const ascending = [...sizes].sort((a, b) => a - b)
  for (const [index, size] of ascending.entries()) {
    const share = room / (ascending.length - index)
    if (size > share) return share
    room -= size
  }
  return Infinity
}

class Page {
  private readonly room = settings().maxReportLength

  constructor(private readonly inColor: boolean) {}

  write({ sections, total, subject, ending, hasStack }: Contents): string {
    const [thrown, ...origin] = ending
    const tail =
      thrown === undefined
        ? []
        : ['', this.line(thrown, this.room / 5), ...fitted(this.lines(origin), this.room / 4, '')]
    const room = this.room - lengthOf(tail) - (this.inColor ? RESET.length : 0)
    // With one section the stack has the position, and a runner prints both.
    const lines =
      sections[0].members.length === total
        ? this.section({ ...sections[0], location: hasStack ? undefined : sections[0].location }, '', room)
        : this.numbered(withoutRepeats(sections), total, subject, room)
    // A runner prints the message in red, in which the actual value would not stand out.
    return (this.inColor ? RESET : '') + [...lines, ...tail].join('\n')
  }

  private numbered(sections: readonly Section[], total: number, subject: string | undefined, space: number): string[] {
    const { phrases } = settings()
    const lines = [
      this.line(marked('heading', phrases.checksFailed(total, subject && escapeText(clip(subject, 80)))), space),
    ]
    let room = space - lengthOf(lines) - RESERVE
    const sizes = sections.map((section, index) => lengthOf(this.section(section, `${index + 1}) `, Infinity)) + 1)
    // One failure with many details must not crowd out the others, nor many failures the details of the first few.
    const share = Math.max(fairShare(sizes, room), room / 4, MIN_ROOM)
    let shown = 0
    for (const [index, section] of sections.entries()) {
      if (index > 0 && room < Math.min(sizes[index], MIN_ROOM)) break
      const next = ['', ...this.section(section, `${index + 1}) `, Math.min(share, room) - 1)]
      lines.push(...next)
      room -= lengthOf(next)
      shown += section.members.length
    }
    return shown < total ? [...lines, '', phrases.moreFailures(total - shown)] : lines
  }

  private section(section: Section, number: string, room: number): string[] {
    const { phrases } = settings()
    const pad = ' '.repeat(Math.max(2, number.length))
    const asides = (lines: readonly string[]): string[] =>
      this.lines(
        indent(
          lines.map(line => marked('aside', line)),
          pad,
        ),
      )
    const head = this.line(number + section.sentence, room * 0.6)
    const positions =
      section.location === undefined ? [] : [`(${section.location})`, ...section.callers.map(phrases.calledFrom)]
    const location = fitted(asides(positions), room - head.length - 1, pad)
    const clues = this.lines(indent(clueLines(section.clues), pad))
    const containers = asides(section.containers)
    const details = this.lines(
      indent([...section.details, ...section.values], number === '' ? pad : `${pad}  `),
      room * 0.9,
    )
    const left = room - lengthOf([head, ...location])
    const forClues = Math.min(lengthOf(clues), left / 2)
    const below = fitted([...clues, ...containers], Math.max(forClues + left / 10, left - lengthOf(details)), pad)
    return [head, ...fitted(details, left - lengthOf(below), pad), ...below, ...location]
  }

  private lines(lines: readonly string[], width = this.room): string[] {
    return lines.map(line => this.line(line, width))
  }

  private line(line: string, width: number): string {
    const most = Math.floor(Math.min(width, this.room))
    const plain = plainLine(clip(line, 2 * most))
    if (!this.inColor || plain.length > most) return clip(plain, most)
    return painted(notAFrame(line), escapeText)
  }
}

/** The sections less what an earlier one has shown, and less the callers that all have, which the stack shows. */
function withoutRepeats(sections: readonly Section[]): Section[] {
  const seen = new Set<string>()
  const isNew = (text: string): boolean => !seen.has(text) && Boolean(seen.add(text))
  // A container is abridged for each failure in another way. Once is enough, except right around the failure.
  const isNewContainer = (text: string, index: number): boolean =>
    (isNew(`${text.split(' = ')[0]} = `) || index === 0) && isNew(text)
  return sections.map(section => ({
    ...section,
    values: isNew(section.values.join('\n')) ? section.values : [],
    containers: section.containers.filter(isNewContainer),
    callers: section.callers.filter(caller => !sections.every(other => other.callers.includes(caller))),
  }))
}

/** The report: at most `maxReportLength` characters, whatever it is made of. */
export function layOut(contents: Contents): string {
  const { maxReportLength } = settings()
  const colored = usesColors() ? new Page(true).write(contents) : undefined
  if (colored !== undefined && colored.length <= maxReportLength) return colored
  return clip(new Page(false).write(contents), maxReportLength)
}

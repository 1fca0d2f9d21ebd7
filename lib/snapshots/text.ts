import { format } from 'pretty-format'
import { PLACEHOLDER, printAdjective, withoutAdjectiveFields } from './adjectives'
import type { Mask } from './masking'
import { masked, type PrintAdjective, Unprintable, withViews } from './views'

/** A subject as the text of a snapshot. */
export interface Printed {
  readonly text: string
  /** Whether a stored text, with line feeds for line ends, is this one. */
  matches(stored: string): boolean
}

/** The settings of Jest's and Vitest's snapshots. They are part of the stored format. */
const OPTIONS = { escapeRegex: true, escapeString: false, printBasicPrototype: false, printFunctionName: false }

function printIndented(subject: unknown, indent: number, ofAdjective: PrintAdjective = printAdjective): string {
  const printed = withViews(ofAdjective, views => format(subject, { ...OPTIONS, indent, plugins: [views] }))
  const text = printed.replace(/\r\n?/g, '\n')
  // Only a text node can print with white space at its ends, where a stored text does not keep it.
  return text !== '' && text === text.trim() ? text : `"${text}"`
}

/**
 * Whether two texts differ only in the indentation that shows the nesting, which a formatter may have changed.
 * The further lines of a string print alike at every indentation, and in them all white space counts.
 */
function differsInIndentation(text: string, stored: string, printFlat: () => string): boolean {
  const [lines, storedLines] = [text.split('\n'), stored.split('\n')]
  const isAlike = (line: string, index: number): boolean => line.trimStart() === storedLines[index].trimStart()
  if (lines.length !== storedLines.length || !lines.every(isAlike)) return false
  const flat = printFlat().split('\n')
  return lines.every((line, index) => line === storedLines[index] || line !== flat[index])
}

/** Whether it is the subject as the first release with snapshots stored it, with the fields of its adjectives. */
function matchesWithAdjectiveFields(subject: unknown, stored: string): boolean {
  const { text, names } = withoutAdjectiveFields(stored)
  if (names.length === 0) return false
  const print = (indent: number): string => {
    const left = [...names]
    const printed = printIndented(subject, indent, ({ name }) => ((left.shift() ?? name) === name ? PLACEHOLDER : name))
    return left.length === 0 ? printed : ''
  }
  const printed = print(2)
  return printed === text || differsInIndentation(printed, text, () => print(0))
}

/** The whole subject as text, the same on every machine. */
export function printSubject(subject: unknown, mask?: Mask): Printed {
  if (typeof subject === 'function') {
    throw new Unprintable('was given a function, and all functions print alike. Call it, or use throws().')
  }
  const shown = masked(subject, mask)
  const text = printIndented(shown, 2)
  const matches = (stored: string): boolean =>
    stored === text ||
    differsInIndentation(text, stored, () => printIndented(shown, 0)) ||
    matchesWithAdjectiveFields(shown, stored)
  return { text, matches }
}

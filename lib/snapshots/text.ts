import { format, plugins } from 'pretty-format'
import { Unprintable, withViews } from './views'

/** A subject as the text of a snapshot. */
export interface Printed {
  readonly text: string
  /** Whether a stored text, with line feeds for line ends, is this one. */
  matches(stored: string): boolean
}

/** The settings of Jest's and Vitest's snapshots. They are part of the stored format. */
const OPTIONS = { escapeRegex: true, escapeString: false, printBasicPrototype: false, printFunctionName: false }

const MARKUP = [plugins.ReactTestComponent, plugins.ReactElement, plugins.DOMElement, plugins.DOMCollection]

function printIndented(subject: unknown, indent: number): string {
  const printed = withViews(views => format(subject, { ...OPTIONS, indent, plugins: [...MARKUP, views] }))
  const text = printed.replace(/\r\n?/g, '\n')
  // Only a text node can print with white space at its ends, where a stored text does not keep it.
  return text !== '' && text === text.trim() ? text : `"${text}"`
}

/**
 * Whether two texts differ only in the indentation that shows the nesting, which a formatter may have changed.
 * The further lines of a string print alike at every indentation, and in them all white space counts.
 */
function differsInIndentation(subject: unknown, text: string, stored: string): boolean {
  const [lines, storedLines] = [text.split('\n'), stored.split('\n')]
  const isAlike = (line: string, index: number): boolean => line.trimStart() === storedLines[index].trimStart()
  if (lines.length !== storedLines.length || !lines.every(isAlike)) return false
  const flat = printIndented(subject, 0).split('\n')
  return lines.every((line, index) => line === storedLines[index] || line !== flat[index])
}

/** The whole subject as text, the same on every machine. */
export function printSubject(subject: unknown): Printed {
  if (typeof subject === 'function') {
    throw new Unprintable('was given a function, and all functions print alike. Call it, or use throws().')
  }
  const text = printIndented(subject, 2)
  return { text, matches: stored => stored === text || differsInIndentation(subject, text, stored) }
}

import { Comparer } from '../compare/comparer'
import { DEFAULT_RULES } from '../compare/rules'
import { mismatchLines } from '../report/comparison'
import { print } from '../report/print'
import { settings } from '../report/settings'
import { clip, indent } from '../report/text'
import { SHORT_TEXT, textDifference } from '../report/text-difference'
import { isObject } from '../values/kinds'
import { codeOnly } from '../source/tokens'

/** What the transform of `must-satisfy/register` and `must-satisfy/vite` saw of one evaluation of an expression. */
export interface Recording {
  /** The expression as the user typed it. */
  readonly source: string
  /** The operands of each `===` that came out false. */
  readonly mismatches: readonly { source: string; left: unknown; right: unknown }[]
  diagram(print: (value: unknown) => string): string[]
}

const MAX_SOURCE = 200
const RECORDING = Symbol.for('must-satisfy.recording')

/** The recording of a transformed predicate's latest call. */
export function recordingOf(predicate: object): Recording | undefined {
  const latest: unknown = Reflect.get(predicate, RECORDING)
  return typeof latest === 'function' ? latest() : undefined
}

/** An expression on one line and without its comments. The diagram shows it in full. */
export function inSentence(source: string): string {
  const code = codeOnly(source)
  const folded = code.replace(/(\s+)|\S+/g, (run: string, gap: string | undefined, offset: number) => {
    if (gap === undefined) return source.slice(offset, offset + run.length)
    const needsNoSpace =
      /[([]/.test(code[offset - 1]) || /^(?:[)\]]|\??\.(?![.\d]))/.test(code.slice(offset + run.length))
    return needsNoSpace ? '' : ' '
  })
  return clip(folded, MAX_SOURCE)
}

/** The report marks a line that starts like a stack frame, which would shift that line against the others. */
function diagramLines(recording: Recording): string[] {
  const lines = recording.diagram(value => print(value, 60))
  return lines.some(line => /^\s*at\s/.test(line)) ? indent(lines, '› ') : lines
}

function operandLines(left: unknown, right: unknown): string[] {
  if (typeof left === 'string' && typeof right === 'string') {
    return Math.max(left.length, right.length) > SHORT_TEXT / 2 ? textDifference(left, right).lines : []
  }
  if (!isObject(left) || !isObject(right)) return []
  const comparer = new Comparer(DEFAULT_RULES)
  return comparer.equal(left, right) ? [settings().phrases.otherInstance] : mismatchLines(comparer, left, right)
}

export function recordingLines(recording: Recording): string[] {
  const differences = recording.mismatches.flatMap(({ source, left, right }) => {
    const lines = operandLines(left, right)
    return lines.length === 0 ? [] : [settings().phrases.sidesDiffer(inSentence(source)), ...indent(lines)]
  })
  return [...diagramLines(recording), ...differences]
}

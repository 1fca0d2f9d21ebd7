import { endOf, startOf } from '../../syntax'
import { LINE_BREAK, type Comparison, type Outline } from '../runtime/protocol'
import type { Node } from './expressions'
import { columnAt } from './lines'

/** An expression as the user wrote it, before any compiler. */
export interface Original {
  /** The text of the whole file. */
  readonly code: string
  readonly expression: Node
}

function shownOf({ expression }: Original): Node {
  while (expression.type === 'ParenthesizedExpression') expression = expression.expression
  return expression
}

/** Where the text that a diagram shows begins. */
export function shownStartOf(original: Original): number {
  return startOf(shownOf(original))
}

/** Describes an expression for the recorder, given the places of its parts. */
export function outlineOf(original: Original, anchors: readonly number[], comparisons: readonly Comparison[]): Outline {
  const start = shownStartOf(original)
  const source = original.code.slice(start, endOf(shownOf(original)))
  return [source, LINE_BREAK.test(source) ? indentationOf(source, original.code, start) : 0, anchors, comparisons]
}

/**
 * How much white space to take off the later lines of an expression. Lines that were aligned with its start stay
 * aligned; others keep their indentation relative to the line that it starts on.
 */
function indentationOf(text: string, code: string, start: number): number {
  const column = columnAt(code, start)
  const later = text.split(LINE_BREAK).slice(1)
  const indentations = later.map(line => line.search(/\S/)).filter(width => width >= 0)
  const isAligned = indentations.every(width => width >= column)
  return isAligned ? column : code.slice(start - column, start + text.length).search(/\S/)
}

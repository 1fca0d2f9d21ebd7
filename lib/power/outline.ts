import { columnAt } from './lines'
import { LINE_BREAK, type Comparison, type Outline } from './protocol'
import { endOf, startOf, type Node } from './syntax'

/** An expression in the text that the user typed. */
export interface Typed {
  readonly code: string
  readonly expression: Node
  /** What to add to a position in the expression's nodes to get one in the code. */
  readonly offset: number
}

function shownOf({ expression }: Typed): Node {
  while (expression.type === 'ParenthesizedExpression') expression = expression.expression
  return expression
}

/** Where the text that a diagram shows begins. */
export function originOf(typed: Typed): number {
  return startOf(shownOf(typed)) + typed.offset
}

/** Describes an expression for the recorder, given the places of its parts. */
export function outlineOf(typed: Typed, anchors: readonly number[], comparisons: readonly Comparison[]): Outline {
  const start = originOf(typed)
  const source = typed.code.slice(start, endOf(shownOf(typed)) + typed.offset)
  return [source, LINE_BREAK.test(source) ? indentationOf(source, typed.code, start) : 0, anchors, comparisons]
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

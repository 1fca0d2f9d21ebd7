import { anchorOf } from './anchors'
import { columnAt } from './lines'
import { LINE_BREAK, type Comparison, type Mark, type Outline } from './protocol'
import { bare, endOf, startOf, type Node } from './syntax'

/** An expression in the text that the user typed. */
export interface Typed {
  readonly code: string
  readonly expression: Node
}

/** Describes an expression for the recorder, given the slots that hold the values of its parts. */
export function outlineOf({ code, expression }: Typed, slots: ReadonlyMap<Node, number>): Outline {
  let shown = expression
  while (shown.type === 'ParenthesizedExpression') shown = shown.expression
  const start = startOf(shown)
  const marks: Mark[] = []
  const comparisons: Comparison[] = []

  for (const [node, slot] of slots) {
    const anchor = anchorOf(node, code)
    if (anchor !== undefined) marks.push([slot, anchor - start])
    if (node.type !== 'BinaryExpression' || node.operator !== '===') continue
    const left = slots.get(bare(node.left))
    const right = slots.get(bare(node.right))
    if (left !== undefined && right !== undefined) {
      comparisons.push([slot, left, right, startOf(node) - start, endOf(node) - start])
    }
  }

  return { source: code.slice(start, endOf(shown)), indentation: indentationAt(shown, code), marks, comparisons }
}

/**
 * How much white space to take off the later lines of an expression. Lines that were aligned with its start stay
 * aligned; others keep their indentation relative to the line that it starts on.
 */
function indentationAt(node: Node, code: string): number {
  const text = code.slice(startOf(node), endOf(node))
  if (!LINE_BREAK.test(text)) return 0
  const column = columnAt(code, startOf(node))
  const later = text.split(LINE_BREAK).slice(1)
  const indentations = later.map(line => line.search(/\S/)).filter(width => width >= 0)
  const isAligned = indentations.every(width => width >= column)
  return isAligned ? column : code.slice(startOf(node) - column, endOf(node)).search(/\S/)
}

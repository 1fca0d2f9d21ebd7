import type * as t from '@babel/types'
import type { SourceFile, Span } from '../syntax/source-file'
import { keyOf, rangeOf, textOf, unwrap } from '../syntax/tree'
import { Shape } from './shape'
import type { Shapes } from './shape-of-syntax'

export interface Field {
  readonly key: string | undefined
  readonly value: Operand
  readonly isShorthand: boolean
}

/** A subject or an argument of an assertion: its text, and what is known of its value. */
export class Operand extends Shape implements Span {
  readonly start: number
  readonly end: number
  readonly text: string
  /** The expression without its parentheses and type assertions. */
  readonly node: t.Node

  constructor(
    written: t.Node,
    readonly file: SourceFile,
    private readonly shapes: Shapes,
  ) {
    const { kinds, contents } = shapes.of(written)
    super(kinds, contents)
    ;({ start: this.start, end: this.end, text: this.text } = file.span(rangeOf(written)))
    this.node = unwrap(written)
  }

  /** The value of a string literal. */
  get string(): string | undefined {
    return textOf(this.node)
  }

  /** The value of a number literal, with its sign. */
  get number(): number | undefined {
    const { node } = this
    if (node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'NumericLiteral') {
      return -node.argument.value
    }
    return node.type === 'NumericLiteral' ? node.value : undefined
  }

  /** The elements of an array literal without holes and spreads. */
  get elements(): Operand[] | undefined {
    if (this.node.type !== 'ArrayExpression') return undefined
    const { elements } = this.node
    const isPlain = elements.every(element => element !== null && element.type !== 'SpreadElement')
    return isPlain ? elements.map(element => this.part(element)) : undefined
  }

  /** The fields of an object literal without methods and spreads. */
  get fields(): Field[] | undefined {
    if (this.node.type !== 'ObjectExpression') return undefined
    const { properties } = this.node
    if (!properties.every(property => property.type === 'ObjectProperty')) return undefined
    return properties.map(field => ({ key: keyOf(field), value: this.part(field.value), isShorthand: field.shorthand }))
  }

  /** The arguments of a call or of `new`. */
  get arguments(): Operand[] {
    return 'arguments' in this.node ? this.node.arguments.map(argument => this.part(argument)) : []
  }

  part(node: t.Node): Operand {
    return new Operand(node, this.file, this.shapes)
  }
}

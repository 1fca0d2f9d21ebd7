import type * as t from '@babel/types'
import { keyOf, rangeOf, textOf, unwrap } from '../../syntax'
import { testAround } from '../find/tests'
import type { SourceFile, Span } from '../source-file'
import { StaticType } from './static-type'
import type { WrittenTypes } from './written-types'

export interface Field {
  readonly key: string | undefined
  readonly value: Operand
  readonly isShorthand: boolean
  /** The key and the value together. */
  readonly whole: Span
}

/** A subject or an argument of an assertion: its text, and what is known of its value. */
export class Operand extends StaticType implements Span {
  readonly start: number
  readonly end: number
  readonly text: string
  /** The expression without its parentheses and type assertions. */
  readonly node: t.Node

  constructor(
    written: t.Node,
    readonly file: SourceFile,
    private readonly types: WrittenTypes,
  ) {
    const { kinds, parts, details } = types.of(written)
    super(kinds, parts, details)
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
    return properties.map(field => ({
      key: keyOf(field),
      value: this.part(field.value),
      isShorthand: field.shorthand,
      whole: this.file.span(rangeOf(field)),
    }))
  }

  /** The arguments of a call or of `new`. */
  get arguments(): Operand[] {
    return 'arguments' in this.node ? this.node.arguments.map(argument => this.part(argument)) : []
  }

  /** The expression that a constant was given, or else this one. */
  get origin(): Operand {
    const { variables } = this.file
    const variable = this.node.type === 'Identifier' ? variables.of(this.node) : undefined
    const value = variable?.keys?.length === 0 ? variables.valueOf(variable) : undefined
    return value ? this.part(value) : this
  }

  /** Whether it may be or hold a zero, in a test that spells out `-0`. */
  get mindsSignOfZero(): boolean {
    const mayBeZero = this.number === undefined ? this.mayBe('number') || this.mayHold('number') : this.number === 0
    return mayBeZero && this.file.spellsNegativeZero(testAround(this.node, this.file) ?? this.node)
  }

  part(node: t.Node): Operand {
    return new Operand(node, this.file, this.types)
  }
}

import type * as t from '@babel/types'
import { dottedName, ParsedFile, type Range, rangeOf, textOf, type Variable } from '../syntax'
import { firstIndex } from './lists'

/** A stretch of the user's text, which a port carries over as it is. */
export interface Span extends Range {
  readonly text: string
}

function specifierOf(node: t.Node): t.Node | undefined {
  if (node.type === 'ImportDeclaration') return node.source
  if (node.type === 'TSExternalModuleReference') return node.expression
  const isLoading =
    node.type === 'CallExpression' && (node.callee.type === 'Import' || dottedName(node.callee) === 'require')
  return isLoading ? node.arguments[0] : undefined
}

const isNegativeZero = (node: t.Node): boolean =>
  node.type === 'UnaryExpression' &&
  node.operator === '-' &&
  node.argument.type === 'NumericLiteral' &&
  node.argument.value === 0

/** A parsed file, and the habits of its author that new code follows. */
export class SourceFile extends ParsedFile {
  readonly lineEnd = /\r?\n/.exec(this.text)?.[0] ?? '\n'
  readonly quote = this.mostly('StringLiteral', node => this.text[node.start!] === '"') ? '"' : "'"
  readonly semicolon = this.mostly('ExpressionStatement', node => this.text[node.end! - 1] === ';') ? ';' : ''
  readonly calls = this.tree.nodes.filter(node => node.type === 'CallExpression')
  /** The modules that it imports or requires. */
  readonly modules = new Set(this.tree.nodes.flatMap(node => textOf(specifierOf(node)) ?? []))
  private readonly negativeZeros = this.tree.nodes.filter(isNegativeZero)

  span({ start, end }: Range): Span {
    return { start, end, text: this.text.slice(start, end) }
  }

  commentsIn({ start, end }: Range): Span[] {
    const from = (offset: number): number => firstIndex(this.comments, comment => comment.start! >= offset)
    return this.comments.slice(from(start), from(end)).map(comment => this.span(rangeOf(comment)))
  }

  spellsNegativeZero({ start, end }: t.Node): boolean {
    const first = this.negativeZeros.at(firstIndex(this.negativeZeros, zero => zero.start! >= start!))
    return first !== undefined && first.start! < end!
  }

  isExported({ statement }: Variable): boolean {
    return [statement, this.tree.parentOf(statement)].some(node => node.type.startsWith('Export'))
  }

  /** A name that the file does not use. */
  freeName(wanted: string): string {
    let name = wanted
    while (this.variables.names.has(name)) name += '_'
    return name
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1
  }

  /** The white space that starts the line of an offset. */
  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.lineStart(offset), offset))![0]
  }

  private mostly(type: t.Node['type'], test: (node: t.Node) => boolean): boolean {
    const nodes = this.tree.nodes.filter(node => node.type === type && this.tree.parentOf(node).type !== 'JSXAttribute')
    return nodes.filter(test).length * 2 > nodes.length
  }
}

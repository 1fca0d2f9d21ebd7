import type * as t from '@babel/types'
import { parseFile } from './parse'
import { type Range, rangeOf, Tree } from './tree'
import { Variables } from './variables'

/** A stretch of the user's text, which a port carries over as it is. */
export interface Span extends Range {
  readonly text: string
}

/** A parsed file, and the habits of its author that new code follows. */
export class SourceFile {
  readonly tree: Tree
  readonly variables: Variables
  readonly comments: readonly Span[]
  readonly lineEnd: string
  readonly quote: string
  readonly semicolon: string

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    const { program, comments } = parseFile(text, path)
    this.tree = new Tree(program)
    this.variables = new Variables(this.tree)
    this.comments = (comments ?? []).map(comment => this.span(rangeOf(comment)))
    this.lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n'
    this.quote = this.mostly('StringLiteral', node => text[node.start!] === '"') ? '"' : "'"
    this.semicolon = this.mostly('ExpressionStatement', node => text[node.end! - 1] === ';') ? ';' : ''
  }

  span({ start, end }: Range): Span {
    return { start, end, text: this.text.slice(start, end) }
  }

  textOf(node: t.Node): string {
    return this.text.slice(node.start!, node.end!)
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

import type * as t from '@babel/types'

/** A stretch of text, by offsets. */
export interface Range {
  readonly start: number
  readonly end: number
}

export const rangeOf = (node: t.Node | t.Comment): Range => ({ start: node.start!, end: node.end! })

export const covers = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end

const isNode = (value: unknown): value is t.Node => typeof (value as t.Node | null)?.type === 'string'

/** The nodes of a program in the order of the text, with the way up from each. */
export class Tree {
  readonly nodes: t.Node[] = []
  private readonly parents = new Map<t.Node, t.Node>()

  constructor(readonly program: t.Program) {
    const pending: t.Node[] = [program]
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      this.nodes.push(node)
      for (const child of Object.values(node).flat().filter(isNode)) {
        this.parents.set(child, node)
        pending.push(child)
      }
    }
    this.nodes.sort((a, b) => a.start! - b.start!)
  }

  parentOf(node: t.Node): t.Node {
    return this.parents.get(node) ?? this.program
  }

  /** The nearest node above that passes the test, or else the program. */
  above(node: t.Node, test: (node: t.Node) => boolean): t.Node {
    let parent = this.parentOf(node)
    while (parent !== this.program && !test(parent)) parent = this.parentOf(parent)
    return parent
  }
}

export const isFunction = (node: t.Node): node is t.Function => 'params' in node && 'body' in node

/** The expression inside parentheses and type assertions. */
export function unwrap(node: t.Node): t.Node {
  const isWrapper = /^(Parenthesized|TSAs|TSSatisfies|TSNonNull)Expression$|^TSTypeAssertion$/.test(node.type)
  return isWrapper ? unwrap((node as t.ParenthesizedExpression).expression) : node
}

/** The name in `a.name`, `a['name']` or `{ name: 1 }`, if it is fixed. */
export function keyOf(node: t.MemberExpression | t.ObjectProperty): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.key
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value)
  return key.type === 'Identifier' && !node.computed ? key.name : undefined
}

/** A callee as it is written, such as `Promise.all`. What is no plain name reads as `?`. */
export function dottedName(node: t.Node): string {
  if (node.type === 'MemberExpression') return `${dottedName(node.object)}.${keyOf(node) ?? '?'}`
  return node.type === 'Identifier' ? node.name : '?'
}

/** The text of a string literal, or of a template without substitutions. */
export function textOf(node: t.Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value
  const isFixed = node?.type === 'TemplateLiteral' && node.expressions.length === 0
  return isFixed ? (node.quasis[0].value.cooked ?? undefined) : undefined
}

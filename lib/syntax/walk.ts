import type * as t from '@babel/types'
import { startOf } from './nodes'

const isNode = (value: unknown): value is t.Node => typeof (value as t.Node | null)?.type === 'string'

/** Half of all nodes are such, and looking through a node's keys is most of what a walk costs. */
const isPlainLeaf = (node: t.Node): boolean =>
  node.type === 'Identifier'
    ? !node.typeAnnotation && !node.decorators
    : node.type === 'StringLiteral' || node.type === 'NumericLiteral'

function childrenOf(node: t.Node): t.Node[] {
  if (node.type === 'MemberExpression') return [node.object, node.property]
  const children: t.Node[] = []
  for (const key in node) {
    const value: unknown = node[key as keyof t.Node]
    if (typeof value !== 'object' || key === 'loc') continue
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) if (isNode(value[index])) children.push(value[index])
    } else if (isNode(value)) children.push(value)
  }
  for (let index = 1; index < children.length; index++) {
    if (startOf(children[index - 1]) > startOf(children[index])) return children.sort((a, b) => startOf(a) - startOf(b))
  }
  return children
}

/**
 * Visits the nodes below `root` in the order of the text, each before its parts. No depth overflows the stack.
 *
 * @param visit What it returns for a node, it is handed as `above` for that node's children.
 * @param first What it is handed for the children of `root`.
 */
export function walk<Above = void>(
  root: t.Node,
  visit: (node: t.Node, parent: t.Node, above: Above) => Above,
  first?: Above,
): void {
  const path = [{ parent: root, above: first as Above, children: childrenOf(root), next: 0 }]
  while (path.length > 0) {
    const level = path[path.length - 1]
    if (level.next === level.children.length) {
      path.pop()
      continue
    }
    const node = level.children[level.next++]
    const above = visit(node, level.parent, level.above)
    if (!isPlainLeaf(node)) path.push({ parent: node, above, children: childrenOf(node), next: 0 })
  }
}

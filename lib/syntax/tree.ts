import type * as t from '@babel/types'
import { walk } from './walk'

/** The nodes of a program in the order of the text, with the way up from each. */
export class Tree {
  readonly nodes: t.Node[]
  private readonly parents = new Map<t.Node, t.Node>()

  constructor(readonly program: t.Program) {
    this.nodes = [program]
    walk(program, (node, parent) => {
      this.nodes.push(node)
      this.parents.set(node, parent)
    })
  }

  /** The program is its own parent. */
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

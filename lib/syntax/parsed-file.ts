import type * as t from '@babel/types'
import { endOf, startOf } from './nodes'
import { parseFile, type ParseOptions } from './parse'
import { Tree } from './tree'
import { Variables } from './variables'

/** A file's syntax. Its tree and its variables each cost one walk, on first use. */
export class ParsedFile {
  readonly program: t.Program
  readonly comments: readonly t.Comment[]
  #tree: Tree | undefined
  #variables: Variables | undefined

  /** Throws a `SyntaxError` for text that cannot be parsed. */
  constructor(
    readonly path: string,
    readonly text: string,
    options?: ParseOptions,
  ) {
    const { program, comments } = parseFile(text, path, options)
    this.program = program
    this.comments = comments as t.Comment[]
  }

  get tree(): Tree {
    return (this.#tree ??= new Tree(this.program))
  }

  get variables(): Variables {
    return (this.#variables ??= new Variables(this.program))
  }

  /** The source text of a node. */
  textOf(node: t.Node): string {
    return this.text.slice(startOf(node), endOf(node))
  }
}

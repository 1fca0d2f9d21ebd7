import type * as t from '@babel/types'
import { Left } from '../forms/code'
import { SourceFile } from '../syntax/source-file'
import { dottedName, isFunction, textOf } from '../syntax/tree'
import type { Assertion } from './find'
import type { StoredSnapshot } from './snapshots'

const TEST_OR_SUITE = /^([fx]?(describe|it)|x?test|suite)(\.(only|skip|concurrent|sequential))*$/

/** The entries of a `.snap` file, which is read as text and never run. */
function entriesOf(text: string): Map<string, string> {
  const entries = new Map<string, string>()
  for (const node of new SourceFile('entries.js', text).tree.nodes) {
    if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') continue
    const [key, value] = [textOf(node.left.property), textOf(node.right)]
    if (key !== undefined && value !== undefined) entries.set(key, value)
  }
  return entries
}

/** The titles of the suites and the test of which this statement is a direct part, outermost first. */
function titlesOf(statement: t.Node, file: SourceFile): string[] | undefined {
  const { tree } = file
  const body = tree.parentOf(statement)
  if (body === tree.program) return []
  const call = tree.parentOf(tree.parentOf(body))
  if (!isFunction(tree.parentOf(body)) || call.type !== 'CallExpression') return undefined
  const title = TEST_OR_SUITE.test(dottedName(call.callee)) ? textOf(call.arguments[0]) : undefined
  const outer = title === undefined ? undefined : titlesOf(tree.parentOf(call), file)
  return outer && [...outer, title!]
}

const isStored = ({ links }: Assertion): boolean =>
  /^to(Match|ThrowErrorMatching)Snapshot$/.test(links.at(-1)?.name ?? '')

/** Finds the entries of a file's `toMatchSnapshot` calls, which are keyed by the titles and a count. */
export class StoredSnapshots {
  private entries: Map<string, string> | undefined
  private readonly stored: readonly Assertion[]

  constructor(
    private readonly file: SourceFile,
    assertions: readonly Assertion[],
    private readonly read: () => string | undefined,
  ) {
    this.stored = assertions.filter(isStored)
  }

  /** The assertions whose entries are counted together. If one stays, all must, or its count would change. */
  siblingsOf(assertion: Assertion): Assertion[] {
    const title = this.stored.includes(assertion) ? this.titles(assertion)?.join() : undefined
    return title === undefined ? [] : this.stored.filter(other => this.titles(other)?.join() === title)
  }

  of(assertion: Assertion, isVitest: boolean): StoredSnapshot {
    return () => {
      const titles = this.titles(assertion)
      if (titles === undefined) throw new Left('the name of its snapshot is known only when the test runs')
      if (assertion.links.at(-1)!.call!.arguments.length > 0) throw new Left('its snapshot has a hint')
      this.entries ??= this.load()
      const key = (count: number): string => `${titles.join(isVitest ? ' > ' : ' ')} ${count}`
      const siblings = this.siblingsOf(assertion)
      const text = this.entries.get(key(siblings.indexOf(assertion) + 1))
      // A further entry comes from a helper or a loop, which takes part in the count.
      if (text === undefined || this.entries.has(key(siblings.length + 1))) {
        throw new Left('the .snap file has no entry that is surely its own')
      }
      return { text, literal: this.literalFor(text, assertion) }
    }
  }

  private load(): Map<string, string> {
    try {
      return entriesOf(this.read() ?? '')
    } catch {
      throw new Left('the .snap file cannot be read')
    }
  }

  private titles({ node }: Assertion): string[] | undefined {
    const { tree } = this.file
    const parent = tree.parentOf(node)
    const statement = parent.type === 'AwaitExpression' ? tree.parentOf(parent) : parent
    return statement.type === 'ExpressionStatement' ? titlesOf(statement, this.file) : undefined
  }

  private literalFor(text: string, { node }: Assertion): string {
    const escaped = text.replace(/[`\\]|\$(?=\{)/g, '\\$&')
    if (!text.includes('\n')) return `\`${escaped}\``
    const indent = this.file.indentAt(node.start!)
    const deeper = indent + (indent.includes('\t') ? '\t' : '  ')
    const lines = escaped.replace(/^\n|\n$/g, '').split('\n')
    return ['`', ...lines.map(line => line && deeper + line), `${indent}\``].join(this.file.lineEnd)
  }
}

import type * as t from '@babel/types'
import { Left } from '../forms/code'
import { SourceFile } from '../syntax/source-file'
import { dottedName, isFunction, textOf } from '../syntax/tree'
import type { Assertion } from './find'
import { SNAPSHOT_FORMS, type StoredSnapshot } from './snapshots'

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

const matcherOf = ({ links }: Assertion): string => links.at(-1)?.name ?? ''
const isStored = (assertion: Assertion): boolean => SNAPSHOT_FORMS.get(matcherOf(assertion))?.isInline === false

/**
 * A file's `.snap` file. Its entries are keyed by the titles of a test and a count, in which inline snapshots take
 * part. A port takes no part, so it would shift the key of every snapshot that stays behind it.
 */
export class StoredSnapshots {
  private entries: Map<string, string> | undefined
  private readonly titles = new Map<Assertion, string[] | undefined>()

  constructor(
    private readonly file: SourceFile,
    assertions: readonly Assertion[],
    private readonly read: () => string | undefined,
  ) {
    for (const assertion of assertions) {
      if (SNAPSHOT_FORMS.has(matcherOf(assertion))) this.titles.set(assertion, this.titlesOf(assertion))
    }
  }

  /** The snapshots that must stay if this one does. */
  tiedTo(assertion: Assertion): Assertion[] {
    const counted = this.countedWith(assertion)
    return counted.some(isStored) ? counted : []
  }

  of(assertion: Assertion, isVitest: boolean): StoredSnapshot {
    return () => {
      const entries = (this.entries ??= this.load())
      if (!isStored(assertion) && entries.size === 0) return undefined
      const title = this.titles.get(assertion)?.join(isVitest ? ' > ' : ' ')
      if (title === undefined) throw new Left('the name of its snapshot is known only when the test runs')
      const counted = this.countedWith(assertion)
      const keyOf = (snapshot: Assertion): string => `${title} ${counted.indexOf(snapshot) + 1}`
      const expected = counted.filter(isStored).map(keyOf)
      // Other entries come from a helper or a loop.
      const found = [...entries.keys()].filter(key => key.replace(/ \d+$/, '') === title)
      if (found.length !== expected.length || !expected.every(key => entries.has(key))) {
        throw new Left('the entries of its test in the .snap file are not those that its calls suggest')
      }
      const text = entries.get(keyOf(assertion))
      return text === undefined ? undefined : { text, literal: this.literalFor(text, assertion) }
    }
  }

  private countedWith(assertion: Assertion): Assertion[] {
    const title = this.titles.get(assertion)?.join()
    return title === undefined
      ? []
      : [...this.titles].flatMap(([other, titles]) => (titles?.join() === title ? other : []))
  }

  private load(): Map<string, string> {
    try {
      return entriesOf(this.read() ?? '')
    } catch {
      throw new Left('the .snap file cannot be read')
    }
  }

  private titlesOf({ node }: Assertion): string[] | undefined {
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

import type * as t from '@babel/types'
import { dottedName, isFunction, ParsedFile, textOf } from '../../syntax'
import type { Assertion } from '../find/assertions'
import { NoPort } from '../forms/code'
import type { SourceFile } from '../source-file'
import { SNAPSHOT_FORMS, type StoredSnapshot } from './snapshots'

const TEST_OR_SUITE = /^([fx]?(describe|it)|x?test|suite)(\.(only|skip|concurrent|sequential))*$/

/** The entries of a `.snap` file, which is read as text and never run. */
function entriesOf(text: string): Map<string, string> {
  const entries = new Map<string, string>()
  for (const node of new ParsedFile('entries.js', text).tree.nodes) {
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

interface Test {
  readonly titles: readonly string[]
  readonly snapshots: Assertion[]
  /** Those that are not inline. */
  readonly stored: Assertion[]
  fitsEntries?: boolean
  isUntied?: boolean
}

/**
 * A file's `.snap` file. Its entries are keyed by the titles of a test and a count, in which inline snapshots take
 * part. A port takes no part, so it would shift the key of every snapshot that stays behind it.
 */
export class StoredSnapshots {
  private entries: Map<string, string> | undefined
  private readonly tests = new Map<Assertion, Test>()
  /** The number of each snapshot in its test. */
  private readonly numbers = new Map<Assertion, number>()
  /** How many entries each test has. */
  private readonly counts = new Map<string, number>()

  constructor(
    private readonly file: SourceFile,
    assertions: readonly Assertion[],
    private readonly read: () => string | undefined,
  ) {
    const byTitles = new Map<string, Test>()
    for (const assertion of assertions) {
      const titles = SNAPSHOT_FORMS.has(matcherOf(assertion)) ? this.titlesOf(assertion) : undefined
      if (titles === undefined) continue
      const test = byTitles.get(titles.join()) ?? { titles, snapshots: [], stored: [] }
      byTitles.set(titles.join(), test)
      this.tests.set(assertion, test)
      this.numbers.set(assertion, test.snapshots.push(assertion))
      if (isStored(assertion)) test.stored.push(assertion)
    }
  }

  /** The snapshots that must stay if this one does. It names those of a test only once. */
  untie(assertion: Assertion): readonly Assertion[] {
    const test = this.tests.get(assertion)
    if (test === undefined || test.stored.length === 0 || test.isUntied) return []
    test.isUntied = true
    return test.snapshots
  }

  /** See `StoredSnapshot`. */
  entryFor(assertion: Assertion, isVitest: boolean): ReturnType<StoredSnapshot> {
    const entries = (this.entries ??= this.load())
    if (!isStored(assertion) && entries.size === 0) return undefined
    const test = this.tests.get(assertion)
    if (test === undefined) throw new NoPort('the name of its snapshot is known only when the test runs')
    const title = test.titles.join(isVitest ? ' > ' : ' ')
    const keyOf = (snapshot: Assertion): string => `${title} ${this.numbers.get(snapshot)}`
    // Other entries come from a helper or a loop.
    test.fitsEntries ??=
      (this.counts.get(title) ?? 0) === test.stored.length && test.stored.every(each => entries.has(keyOf(each)))
    if (!test.fitsEntries) {
      throw new NoPort('the entries of its test in the .snap file are not those that its calls suggest')
    }
    const text = entries.get(keyOf(assertion))
    return text === undefined ? undefined : { text, literal: this.literalFor(text, assertion) }
  }

  private load(): Map<string, string> {
    try {
      const entries = entriesOf(this.read() ?? '')
      for (const key of entries.keys()) {
        const title = key.replace(/ \d+$/, '')
        this.counts.set(title, (this.counts.get(title) ?? 0) + 1)
      }
      return entries
    } catch {
      throw new NoPort('the .snap file cannot be read')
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

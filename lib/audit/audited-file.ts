import type * as t from '@babel/types'
import { LINE_BREAK } from '../diagrams/runtime/protocol'
import { type Call, isFunction, ParsedFile, startOf, unwrap } from '../syntax'
import { type Chain, chainsIn, methodOf } from './chains'
import type { Entry, Kind } from './entry'
import { isMeantNotToRun } from './meant'
import type { RecordedCall } from './record'
import { Tests } from './tests'
import { whyNeverRan } from './why'

const MAX_SOURCE = 160

const linesOf = ({ loc }: t.Node | t.Comment): t.SourceLocation => loc as t.SourceLocation

const isUndefined = (node: t.Node | undefined, file: ParsedFile): boolean =>
  node !== undefined && /^(?:undefined|void\s.*)$/.test(file.textOf(unwrap(node)))

/** The checks that a file holds, beside those that it ran. */
export class AuditedFile {
  readonly tests: Tests
  readonly checksRun: number
  /** How many of the run's calls are not in this text where the run saw them. */
  readonly strays: number = 0
  private readonly file: ParsedFile
  private readonly chains: readonly Chain[]
  private readonly lines: readonly string[]
  /** For each line, the chains that reach into it, outermost first. */
  private readonly byLine = new Map<number, Chain[]>()
  /** The nodes in which a check has run. */
  private readonly busy = new Set<t.Node>()

  /** Throws a `SyntaxError` for text that cannot be parsed. */
  constructor(
    path: string,
    text: string,
    private readonly calls: readonly RecordedCall[],
  ) {
    this.file = new ParsedFile(path, text, { isTolerant: true })
    this.lines = text.split(LINE_BREAK)
    this.chains = chainsIn(this.file).sort((a, b) => startOf(a.node) - startOf(b.node))
    this.tests = new Tests(this.file, new Set(this.chains.flatMap(chain => chain.calls)))
    for (const chain of this.chains) {
      const { start, end } = linesOf(chain.node)
      for (let line = start.line; line <= end.line; line++) this.byLine.set(line, [...this.chainsOn(line), chain])
    }
    for (const call of calls) {
      const chain = this.chainOf(call)
      if (chain !== undefined) this.markBusy(chain.node)
      else if (![call.name, ']('].some(text => this.lines[call.line - 1]?.includes(text))) this.strays++
    }
    this.checksRun = this.chains.filter(({ node }) => this.busy.has(node)).length
  }

  /** @param isNarrowed Whether the run has left out tests by their names, or by `only`. */
  entries(isNarrowed: boolean): { listed: Entry[]; silenced: number } {
    const found = [...this.neverRan(isNarrowed), ...this.calls.flatMap(call => this.weak(call))]
    const listed = found.filter(({ lines }) => !this.isSilenced(lines)).map(({ entry }) => entry)
    return { listed, silenced: found.length - listed.length }
  }

  private neverRan(isNarrowed: boolean): Found[] {
    const { tree } = this.file
    const isIdle = (node: t.Node): boolean => !this.busy.has(node)
    // Only the outermost check that never ran is listed. Nor is a whole block that `none` or `any` had no need to run.
    const idleParts = new Set(this.chains.flatMap(({ node, blocks }) => [node, ...blocks]).filter(isIdle))
    return this.chains
      .filter(chain => isIdle(chain.node) && !isMeantNotToRun(chain, this.file))
      .filter(({ node }) => tree.above(node, outer => idleParts.has(outer)) === tree.program)
      .filter(({ node }) => !this.tests.maySkip(node, isIdle, isNarrowed) && !this.tests.leavesOutByCount(node, isIdle))
      .map(({ node }) => this.found(node, 'never-ran', whyNeverRan(node, this.file, isIdle, this.tests)))
  }

  private weak(recorded: RecordedCall): Found[] {
    const { weakness, name, line, column } = recorded
    if (weakness === undefined) return []
    const { kind, complaint, unless } = weakness
    const chain = this.chainOf(recorded)
    const call = chain?.calls.find(each => methodOf(each) === name && linesOf(each).end.line >= line)
    const message = `${name} ${complaint}`
    if (chain !== undefined && call !== undefined) {
      return this.clears(unless, chain, call) ? [] : [this.found(chain.node, kind, message)]
    }
    // A helper whose context has no type: what would clear the check cannot be seen.
    const entry = { kind, file: this.file.path, line, column, source: shortened(this.lines[line - 1] ?? ''), message }
    return unless === undefined ? [{ entry, lines: [line, line] }] : []
  }

  private clears(unless: string | undefined, { entry, calls, node }: Chain, call: Call): boolean {
    if (unless === 'written out') return [call, entry].some(each => isUndefined(each?.arguments[0], this.file))
    const isKept = this.file.tree.above(node, outer => /Statement$|Declarator$/.test(outer.type) || isFunction(outer))
    return unless === 'followed' && (call !== calls.at(-1) || isKept.type === 'VariableDeclarator')
  }

  private found(node: t.Node, kind: Kind, message: string): Found {
    const { start, end } = linesOf(node)
    const source = shortened(this.file.textOf(node))
    const entry = { kind, file: this.file.path, line: start.line, column: start.column + 1, source, message }
    return { entry, lines: [start.line, end.line] }
  }

  /** The comment ends the check's first or last line, or has the line above to itself. */
  private isSilenced([first, last]: Found['lines']): boolean {
    return this.file.comments.some(comment => {
      if (!/^\s*audit-ok:\s*\S/.test(comment.value)) return false
      const { start, end } = linesOf(comment)
      const standsAlone = this.lines[start.line - 1].slice(0, start.column).trim() === ''
      return standsAlone ? end.line === first - 1 : start.line === first || start.line === last
    })
  }

  private chainsOn(line: number): readonly Chain[] {
    return this.byLine.get(line) ?? []
  }

  /** The innermost chain at a call's position that has its method. Some source maps know only the line. */
  private chainOf({ name, line, column }: RecordedCall): Chain | undefined {
    const named = this.chainsOn(line).filter(({ calls }) =>
      calls.length === 0 ? name === 'must' : calls.some(call => (methodOf(call) ?? name) === name),
    )
    const isAtColumn = ({ node }: Chain): boolean => {
      const { start, end } = linesOf(node)
      return (start.line < line || start.column < column) && (end.line > line || end.column >= column)
    }
    return named.findLast(isAtColumn) ?? named[0]
  }

  private markBusy(node: t.Node): void {
    for (; !this.busy.has(node); node = this.file.tree.parentOf(node)) this.busy.add(node)
  }
}

interface Found {
  readonly entry: Entry
  readonly lines: readonly [first: number, last: number]
}

function shortened(code: string): string {
  const line = code.trim().replace(/\s*\n\s*(\.(?!\.))?/g, (_, dot?: string) => dot ?? ' ')
  return line.length > MAX_SOURCE ? `${line.slice(0, MAX_SOURCE - 1)}…` : line
}

import type * as t from '@babel/types'
import { originOfVariable } from '../syntax/origin'
import type { SourceFile } from '../syntax/source-file'
import { covers, rangeOf } from '../syntax/tree'
import type { Variable } from '../syntax/variables'
import type { TextEdit } from './old-imports'

const PACKAGE = 'must-satisfy'
const REQUIRE = /^((const|let|var)\s[^=]+=\s*)?require\(/
/** Comments that must stay at the top of their file. */
const PRAGMA = /@(jest|vitest|flow|jsx|ts-(no)?check)|^\/\/\/|eslint-(env|disable\s)/

const importsTypes = (node: t.Node): boolean => 'importKind' in node && node.importKind === 'type'

const insertion = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text })

/** The imports that the ports of a file need. */
export class NewImports {
  /** The local name of each export that the file lacks so far. */
  private readonly added = new Map<string, string>()
  private readonly entryPoints = new Set<string>()

  constructor(
    private readonly file: SourceFile,
    private readonly isModule: boolean,
  ) {}

  /** The name by which the file reaches an export. It is never one that the file uses for something else. */
  nameFor(name: string): string {
    const { variables } = this.file
    let local = this.added.get(name) ?? variables.all.find(variable => this.imports(variable, name))?.id.name
    if (local !== undefined) return local
    for (local = name; variables.names.has(local);) local += '_'
    this.added.set(name, local)
    return local
  }

  addEntryPoint(name: string): void {
    this.entryPoints.add(name)
  }

  /** `removals` are those of the old imports, and `firstUse` is where the first port starts. */
  edits(removals: readonly TextEdit[], firstUse: number): TextEdit[] {
    const { quote, semicolon, lineEnd, tree, text } = this.file
    const names = [...this.added]
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
      .map(([name, local]) => (name === local ? name : `${name}${this.isModule ? ' as' : ':'} ${local}`))
      .join(', ')
    const lines = [...this.entryPoints]
      .filter(name => !tree.nodes.some(node => node.type === 'StringLiteral' && node.value === name))
      .sort()
      .map(name => (this.isModule ? `import ${quote}${name}${quote}` : `require(${quote}${name}${quote})`))
    const existing = this.lastSpecifier()
    const edits = names && existing ? [insertion(existing.end!, `, ${names}`)] : []
    if (names && !existing) {
      const from = quote + PACKAGE + quote
      lines.unshift(this.isModule ? `import { ${names} } from ${from}` : `const { ${names} } = require(${from})`)
    }
    if (lines.length === 0) return edits
    const { offset, gap } = this.place(removals, firstUse)
    // Without a semicolon, a next statement that starts with a bracket would continue the `require`.
    const next = tree.program.body.find(
      node => node.start! >= offset && !removals.some(edit => covers(edit, rangeOf(node))),
    )
    const end = next && /[([`]/.test(text[next.start!]) ? ';' : semicolon
    return [...edits, insertion(offset, lines.map(line => line + end + lineEnd).join('') + gap)]
  }

  /** Whether a variable holds an export of ours everywhere in the file. */
  private imports(variable: Variable, name: string): boolean {
    const { tree, variables } = this.file
    const { id, declaration } = variable
    const statement = tree.parentOf(declaration)
    if (tree.parentOf(statement) !== tree.program || [declaration, statement].some(importsTypes)) return false
    const origin = originOfVariable(variable, this.file)
    if (origin?.module !== PACKAGE || origin.path.join() !== name) return false
    return variables.all.every(other => other === variable || other.id.name !== id.name)
  }

  private lastSpecifier(): t.Node | undefined {
    return this.file.tree.program.body
      .filter(node => node.type === 'ImportDeclaration')
      .filter(node => node.source.value === PACKAGE && !importsTypes(node))
      .flatMap(node => node.specifiers)
      .findLast(specifier => specifier.type === 'ImportSpecifier')
  }

  /** In place of an import that goes, or else after the imports at the top, or else before the first statement. */
  private place(removals: readonly TextEdit[], firstUse: number): { offset: number; gap: string } {
    const { file } = this
    const { body } = file.tree.program
    const isLoading = (node: t.Node): boolean =>
      /^(Import|TSImportEquals)Declaration$/.test(node.type) || (!this.isModule && REQUIRE.test(file.textOf(node)))
    const firstOther = body.find(node => !isLoading(node) || node.end! > firstUse)!
    const leading = body.slice(0, body.indexOf(firstOther))
    const replaced = removals.find(edit => leading.some(node => covers(edit, rangeOf(node))))
    if (replaced) return { offset: replaced.start, gap: '' }
    const nextLine = leading.length > 0 ? file.text.indexOf('\n', leading.at(-1)!.end!) + 1 : 0
    const isInComment = file.comments.some(comment => comment.start < nextLine && nextLine < comment.end)
    if (nextLine > 0 && nextLine <= firstOther.start! && !isInComment) return { offset: nextLine, gap: '' }
    return { offset: this.startWithComments(firstOther), gap: file.lineEnd }
  }

  /** Where a statement starts, with its indent and the comments on the lines right above it. */
  private startWithComments(statement: t.Node): number {
    const { comments, text } = this.file
    let offset = statement.start!
    for (const comment of comments.toReversed()) {
      const isAttached = comment.end <= offset && /^[ \t]*\r?\n?[ \t]*$/.test(text.slice(comment.end, offset))
      if (isAttached && !PRAGMA.test(comment.text)) offset = comment.start
    }
    return offset - /[ \t]*$/.exec(text.slice(0, offset))![0].length
  }
}

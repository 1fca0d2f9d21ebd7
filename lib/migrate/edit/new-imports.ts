import type * as t from '@babel/types'
import { covers, originOfVariable, rangeOf, type Variable } from '../../syntax'
import type { Export } from '../forms/code'
import { addTo } from '../lists'
import type { SourceFile } from '../source-file'
import type { TextEdit } from './old-imports'

const REQUIRE = /^((const|let|var)\s[^=]+=\s*)?require\(/
/** Comments that must stay at the top of their file. */
const PRAGMA = /@(jest|vitest|flow|jsx|ts-(no)?check)|^\/\/\/|eslint-(env|disable\s)/

const importsTypes = (node: t.Node): boolean => 'importKind' in node && node.importKind === 'type'

const insertion = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text })

/** The imports that the ports of a file need. */
export class NewImports {
  /** The local name of each export in use. */
  private readonly locals = new Map<string, string>()
  /** The specifiers that the file lacks so far, by module. An entry point may need none. */
  private readonly added = new Map<string, string[]>()

  constructor(
    private readonly file: SourceFile,
    private readonly isModule: boolean,
  ) {}

  /** The name by which the file reaches an export. It is never one that the file uses for something else. */
  nameFor(wanted: Export): string {
    const { export: name, module } = wanted
    if (!this.locals.has(name)) {
      const existing = this.file.variables.all.find(variable => this.imports(variable, wanted))?.id.name
      const local = existing ?? this.file.freeName(name)
      if (!existing) addTo(this.added, module, name === local ? name : `${name}${this.isModule ? ' as' : ':'} ${local}`)
      this.locals.set(name, local)
    }
    return this.locals.get(name)!
  }

  addEntryPoint(module: string): void {
    if (!this.added.has(module) && !this.file.modules.has(module)) this.added.set(module, [])
  }

  /** `removals` are those of the old imports, and `firstUse` is where the first port starts. */
  edits(removals: readonly TextEdit[], firstUse: number): TextEdit[] {
    const { semicolon, lineEnd, tree, text } = this.file
    const edits: TextEdit[] = []
    const lines: string[] = []
    for (const module of [...this.added.keys()].sort()) {
      const names = this.added
        .get(module)!
        .toSorted((a, b) => a.localeCompare(b, 'en'))
        .join(', ')
      const existing = this.lastSpecifier(module)
      if (existing) edits.push(insertion(existing.end!, `, ${names}`))
      else lines.push(this.statementFor(module, names))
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

  private statementFor(module: string, names: string): string {
    const from = this.file.quote + module + this.file.quote
    if (this.isModule) return names ? `import { ${names} } from ${from}` : `import ${from}`
    return names ? `const { ${names} } = require(${from})` : `require(${from})`
  }

  /** Whether a variable holds an export of ours everywhere in the file. */
  private imports(variable: Variable, wanted: Export): boolean {
    const { tree, variables } = this.file
    const { id, declaration, statement } = variable
    if (tree.parentOf(statement) !== tree.program || [declaration, statement].some(importsTypes)) return false
    const origin = originOfVariable(variable, this.file)
    if (origin?.module !== wanted.module || origin.path.join() !== wanted.export) return false
    return variables.all.every(other => other === variable || other.id.name !== id.name)
  }

  private lastSpecifier(module: string): t.Node | undefined {
    return this.file.tree.program.body
      .filter(node => node.type === 'ImportDeclaration')
      .filter(node => node.source.value === module && !importsTypes(node))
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
    const isInComment = file.commentsIn({ start: 0, end: nextLine }).some(comment => nextLine < comment.end)
    if (nextLine > 0 && nextLine <= firstOther.start! && !isInComment) return { offset: nextLine, gap: '' }
    return { offset: this.startWithComments(firstOther), gap: file.lineEnd }
  }

  /** Where a statement starts, with its indent and the comments on the lines right above it. */
  private startWithComments(statement: t.Node): number {
    const { text } = this.file
    let offset = statement.start!
    for (const comment of this.file.commentsIn({ start: 0, end: offset }).toReversed()) {
      const isAttached = /^[ \t]*\r?\n?[ \t]*$/.test(text.slice(comment.end, offset))
      if (isAttached && !PRAGMA.test(comment.text)) offset = comment.start
    }
    return offset - /[ \t]*$/.exec(text.slice(this.file.lineStart(offset), offset))![0].length
  }
}

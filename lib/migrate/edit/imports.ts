import type * as t from '@babel/types'
import { originOfVariable } from '../syntax/origin'
import type { SourceFile } from '../syntax/source-file'
import { covers, type Range, rangeOf } from '../syntax/tree'
import type { Variable } from '../syntax/variables'

export interface TextEdit extends Range {
  readonly text: string
}

const PACKAGE = 'must-satisfy'

const isImport = (node: t.Node): boolean => /^(Import|TSImportEquals)Declaration$/.test(node.type)

/** The specifier, property or declarator that binds a variable, and the list in which it stands. */
function entryOf({ id, declaration }: Variable, { tree }: SourceFile): t.Node {
  const parent = tree.parentOf(id)
  return parent.type === 'ObjectProperty' ? parent : declaration
}

function membersOf(list: t.Node): readonly t.Node[] {
  if (list.type === 'ImportDeclaration') return list.specifiers
  return list.type === 'ObjectPattern' ? list.properties : list.type === 'VariableDeclaration' ? list.declarations : []
}

/** The imports of a file: those that its ports need, and those that nothing needs any more. */
export class Imports {
  /** The local name of each export that the file lacks so far. */
  private readonly added = new Map<string, string>()
  private readonly entryPoints = new Set<string>()
  private readonly present: readonly Variable[]

  constructor(
    private readonly file: SourceFile,
    private readonly isModule: boolean,
  ) {
    this.present = file.variables.all.filter(variable => originOfVariable(variable, file)?.module === PACKAGE)
  }

  /** The name by which the file reaches an export. It is never one that the file uses for something else. */
  nameFor(name: string): string {
    const { variables, tree } = this.file
    const imported = this.present.find(variable => {
      const { id, declaration } = variable
      const isTopLevel = tree.parentOf(tree.parentOf(declaration)) === tree.program
      const isValue = ![declaration, tree.parentOf(declaration)].some(
        node => 'importKind' in node && node.importKind === 'type',
      )
      const isHidden = variables.all.some(other => other !== variable && other.id.name === id.name)
      return isTopLevel && isValue && !isHidden && originOfVariable(variable, this.file)!.path.join() === name
    })
    if (imported) return imported.id.name
    let local = name
    while (variables.names.has(local)) local += '_'
    this.added.set(name, local)
    return local
  }

  needEntryPoint(name: string): void {
    const isPresent = this.file.tree.nodes.some(node => node.type === 'StringLiteral' && node.value === name)
    if (!isPresent) this.entryPoints.add(name)
  }

  /** `isGone` tells whether a reference was in code that the ports replace. */
  edits(isGone: (reference: Range) => boolean, firstUse: number): TextEdit[] {
    const removed = this.unused(isGone)
    const outermost = [...removed].filter(node => !removed.has(this.file.tree.parentOf(node)))
    const statements = outermost.filter(node => node.type.endsWith('Declaration'))
    const lists = new Set(
      outermost.filter(node => !statements.includes(node)).map(node => this.file.tree.parentOf(node)),
    )
    const removals = [
      ...statements.map(node => this.withoutStatement(node)),
      ...[...lists].flatMap(list => this.withoutMembers(list, removed)),
    ]
    return [...this.additions(removals, firstUse), ...removals]
  }

  /** The nodes that declare a library's function, or an alias of one, whose last reference is gone. */
  private unused(isGone: (reference: Range) => boolean): Set<t.Node> {
    const { file } = this
    const removed = new Set<t.Node>()
    const isRemoved = (reference: t.Node): boolean =>
      isGone(rangeOf(reference)) || [...removed].some(node => covers(rangeOf(node), rangeOf(reference)))
    for (const variable of file.variables.all.toReversed()) {
      const { references } = variable
      const origin = references.length > 0 && references.every(isRemoved) ? originOfVariable(variable, file) : undefined
      if (origin === undefined || !/\b(assert|chai|expect)\b/.test([origin.module, ...origin.path].join())) continue
      if (file.tree.parentOf(file.tree.parentOf(variable.declaration)).type.startsWith('Export')) continue
      let node = entryOf(variable, file)
      removed.add(node)
      // A module of the project's own may set up more than it exports, so it stays imported.
      for (let list = file.tree.parentOf(node); membersOf(list).length > 0; list = file.tree.parentOf(node)) {
        if (!membersOf(list).every(member => removed.has(member)) || origin.module?.startsWith('.')) break
        removed.add(list)
        node = list.type === 'ObjectPattern' ? file.tree.parentOf(list) : list
        removed.add(node)
      }
    }
    return removed
  }

  private commentsIn(range: Range): string {
    const { comments, lineEnd } = this.file
    return comments.flatMap(comment => (covers(range, comment) ? [comment.text + lineEnd] : [])).join('')
  }

  private withoutStatement(node: t.Node): TextEdit {
    const { text } = this.file
    const { start, end } = rangeOf(node)
    const before = text.slice(this.file.lineStart(start), start).replace('\uFEFF', '')
    const [after] = /^[ \t]*(\r?\n)?/.exec(text.slice(end))!
    const isAlone = before.trim() === '' && after.endsWith('\n')
    const range = isAlone
      ? { start: start - before.length, end: end + after.length }
      : { start, end: end + after.replace(/\r?\n/, '').length }
    return { ...range, text: this.commentsIn(range) }
  }

  private withoutMembers(list: t.Node, removed: ReadonlySet<t.Node>): TextEdit[] {
    const members = membersOf(list)
    const kept = members.filter(member => !removed.has(member))
    const edit = (start: number, end: number, text = ''): TextEdit[] => [
      { start, end, text: this.commentsIn({ start, end }).replace(/^(?=.)/, ' ') + text },
    ]
    if (list.type === 'ImportDeclaration' && (kept.length === 0 || members[0].type !== 'ImportSpecifier')) {
      const named = kept.filter(member => member.type === 'ImportSpecifier').map(member => this.textOf(member))
      const parts = kept.filter(member => member.type !== 'ImportSpecifier').map(member => this.textOf(member))
      if (named.length > 0) parts.push(`{ ${named.join(', ')} }`)
      return edit(
        list.start! + 'import'.length,
        list.source.start!,
        parts.length > 0 ? ` ${parts.join(', ')} from ` : ' ',
      )
    }
    if (kept.length === 0) {
      const declarator = this.file.tree.parentOf(list) as t.VariableDeclarator
      const statement = (
        list.type === 'ObjectPattern' ? this.file.tree.parentOf(declarator) : list
      ) as t.VariableDeclaration
      const [only, ...others] = statement.declarations
      return others.length > 0 || !only.init ? [] : edit(statement.start!, only.init.start!)
    }
    const lastKept = members.indexOf(kept.at(-1)!)
    return members.flatMap((member, index) => {
      if (!removed.has(member)) return []
      return index < lastKept
        ? edit(member.start!, members[index + 1].start!)
        : edit(members[index - 1].end!, member.end!)
    })
  }

  private textOf(node: t.Node): string {
    return this.file.span(rangeOf(node)).text
  }

  private additions(removals: readonly TextEdit[], firstUse: number): TextEdit[] {
    const { quote, semicolon, lineEnd, tree } = this.file
    const entries = [...this.added]
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
      .map(([name, local]) => (name === local ? name : `${name}${this.isModule ? ' as' : ':'} ${local}`))
    const edits: TextEdit[] = []
    const lines = [...this.entryPoints]
      .sort()
      .map(name => quote + name + quote)
      .map(name => (this.isModule ? `import ${name}` : `require(${name})`))
    const existing = tree.program.body
      .flatMap(node =>
        node.type === 'ImportDeclaration' && node.source.value === PACKAGE && node.importKind !== 'type'
          ? node.specifiers
          : [],
      )
      .findLast(specifier => specifier.type === 'ImportSpecifier')
    const [names, from] = [`{ ${entries.join(', ')} }`, quote + PACKAGE + quote]
    if (existing && entries.length > 0)
      edits.push({ start: existing.end!, end: existing.end!, text: `, ${entries.join(', ')}` })
    else if (entries.length > 0)
      lines.unshift(this.isModule ? `import ${names} from ${from}` : `const ${names} = require(${from})`)
    if (lines.length === 0) return edits
    const { offset, gap } = this.place(removals, firstUse)
    return [
      ...edits,
      { start: offset, end: offset, text: lines.map(line => line + semicolon + lineEnd).join('') + gap },
    ]
  }

  /** In place of an import that goes, or else after the imports at the top, or else before the first statement. */
  private place(removals: readonly TextEdit[], firstUse: number): { offset: number; gap: string } {
    const { file } = this
    const { body } = file.tree.program
    const isLoading = (node: t.Node): boolean =>
      isImport(node) || (!this.isModule && /^((const|let|var)\s[^=]+=\s*)?require\(/.test(this.textOf(node)))
    const firstOther = body.find(node => !isLoading(node) || node.end! > firstUse)!
    const leading = body.slice(0, body.indexOf(firstOther))
    const replaced = removals.find(edit => leading.some(node => covers(edit, rangeOf(node))))
    if (replaced) return { offset: replaced.start, gap: '' }
    const lineAfter = leading.length > 0 ? file.text.indexOf('\n', leading.at(-1)!.end!) + 1 : 0
    const isInComment = file.comments.some(comment => comment.start < lineAfter && lineAfter < comment.end)
    if (lineAfter > 0 && lineAfter <= firstOther.start! && !isInComment) return { offset: lineAfter, gap: '' }
    // A comment on the lines right above a statement belongs to it, but a runner's pragma must stay first.
    let offset = firstOther.start!
    for (const comment of file.comments.toReversed()) {
      const isAttached = comment.end <= offset && /^[ \t]*\r?\n?[ \t]*$/.test(file.text.slice(comment.end, offset))
      if (isAttached && !/@(jest|vitest|flow|jsx|ts-(no)?check)|^\/\/\/|eslint-(env|disable\s)/.test(comment.text))
        offset = comment.start
    }
    return { offset: offset - /[ \t]*$/.exec(file.text.slice(0, offset))![0].length, gap: file.lineEnd }
  }
}

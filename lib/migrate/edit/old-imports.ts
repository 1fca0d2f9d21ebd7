import type * as t from '@babel/types'
import { originOfVariable } from '../syntax/origin'
import type { SourceFile, Span } from '../syntax/source-file'
import { covers, type Range, rangeOf } from '../syntax/tree'

/** New text for a range of the old. */
export type TextEdit = Span

/** The specifiers of an import, the properties of a pattern, or the declarators of a declaration. */
function membersOf(list: t.Node): readonly t.Node[] {
  if (list.type === 'ImportDeclaration') return list.specifiers
  if (list.type === 'ObjectPattern') return list.properties
  return list.type === 'VariableDeclaration' ? list.declarations : []
}

/** A module of the project's own may set up more than it exports, so it stays imported. */
const loadsOwnModule = (statement: t.Node, file: SourceFile): boolean =>
  /(\bfrom|\brequire\(|\bimport\()\s*['"`]\./.test(file.textOf(statement))

/** The nodes that declare a library's function, or an alias of one, whose last reference is gone. */
function unusedNodes(file: SourceFile, isGone: (reference: Range) => boolean): Set<t.Node> {
  const { tree } = file
  const unused = new Set<t.Node>()
  const isRemoved = (reference: t.Node): boolean =>
    isGone(rangeOf(reference)) || [...unused].some(node => covers(rangeOf(node), rangeOf(reference)))
  for (const variable of file.variables.all.toReversed()) {
    const { id, declaration, references } = variable
    const origin = references.length > 0 && references.every(isRemoved) ? originOfVariable(variable, file) : undefined
    if (origin === undefined || !/\b(assert|chai|expect)\b/.test([origin.module, ...origin.path].join())) continue
    const statement = tree.parentOf(declaration)
    if (tree.parentOf(statement).type.startsWith('Export')) continue
    let node = tree.parentOf(id).type === 'ObjectProperty' ? tree.parentOf(id) : declaration
    unused.add(node)
    for (let list = tree.parentOf(node); membersOf(list).length > 0; list = tree.parentOf(node)) {
      if (!membersOf(list).every(member => unused.has(member)) || loadsOwnModule(statement, file)) break
      node = list.type === 'ObjectPattern' ? tree.parentOf(list) : list
      unused.add(list).add(node)
    }
  }
  return unused
}

/** An edit that keeps the comments of its range. */
function replace(file: SourceFile, range: Range, text = ''): TextEdit {
  const comments = file.comments.filter(comment => covers(range, comment))
  return { ...range, text: comments.map(comment => comment.text + file.lineEnd).join('') + text }
}

function withoutStatement(file: SourceFile, statement: t.Node): TextEdit {
  const { start, end } = rangeOf(statement)
  const before = file.text.slice(file.lineStart(start), start).replace('\uFEFF', '')
  const [after, spaces] = /^([ \t]*)(\r?\n)?/.exec(file.text.slice(end))!
  const hasOwnLines = before.trim() === '' && after.endsWith('\n')
  return replace(
    file,
    hasOwnLines ? { start: start - before.length, end: end + after.length } : { start, end: end + spaces.length },
  )
}

/** Writes the part between `import` and the module's name anew. */
function withSpecifiers(file: SourceFile, declaration: t.ImportDeclaration, kept: readonly t.Node[]): TextEdit {
  const named = kept.filter(member => member.type === 'ImportSpecifier').map(member => file.textOf(member))
  const parts = kept.filter(member => member.type !== 'ImportSpecifier').map(member => file.textOf(member))
  if (named.length > 0) parts.push(`{ ${named.join(', ')} }`)
  const range = { start: declaration.start! + 'import'.length, end: declaration.source.start! }
  return replace(file, range, parts.length > 0 ? ` ${parts.join(', ')} from ` : ' ')
}

/** Leaves only the `require(…)` of a declaration. */
function withoutVariables(file: SourceFile, list: t.Node): TextEdit[] {
  const statement = list.type === 'ObjectPattern' ? file.tree.parentOf(file.tree.parentOf(list)) : list
  const [only, ...others] = membersOf(statement) as t.VariableDeclarator[]
  return only?.init && others.length === 0 ? [replace(file, { start: statement.start!, end: only.init.start! })] : []
}

function withoutMembers(file: SourceFile, list: t.Node, unused: ReadonlySet<t.Node>): TextEdit[] {
  const members = membersOf(list)
  const kept = members.filter(member => !unused.has(member))
  if (list.type === 'ImportDeclaration' && (kept.length === 0 || members[0].type !== 'ImportSpecifier')) {
    return [withSpecifiers(file, list, kept)]
  }
  if (kept.length === 0) return withoutVariables(file, list)
  const lastKept = members.indexOf(kept.at(-1)!)
  return members.flatMap((member, index) => {
    if (!unused.has(member)) return []
    const [start, end] =
      index < lastKept ? [member.start!, members[index + 1].start!] : [members[index - 1].end!, member.end!]
    return replace(file, { start, end })
  })
}

/** Removes the imports that only the ported assertions used. `isGone` tells whether a port replaces a reference. */
export function removeOldImports(file: SourceFile, isGone: (reference: Range) => boolean): TextEdit[] {
  const unused = unusedNodes(file, isGone)
  const outermost = [...unused].filter(node => !unused.has(file.tree.parentOf(node)))
  const statements = outermost.filter(node => node.type.endsWith('Declaration'))
  const lists = new Set(outermost.filter(node => !statements.includes(node)).map(node => file.tree.parentOf(node)))
  return [
    ...statements.map(statement => withoutStatement(file, statement)),
    ...[...lists].flatMap(list => withoutMembers(file, list, unused)),
  ]
}

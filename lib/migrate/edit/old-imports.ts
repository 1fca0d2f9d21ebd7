import type * as t from '@babel/types'
import { originOfVariable, type Range, rangeOf, type Variable } from '../../syntax'
import { isTest, parameterPathOf } from '../find/tests'
import type { SourceFile, Span } from '../source-file'

/** New text for a range of the old. */
export type TextEdit = Span

/** The specifiers of an import, the properties of a pattern, or the declarators of a declaration. */
function membersOf(list: t.Node): readonly t.Node[] {
  if (list.type === 'ImportDeclaration') return list.specifiers
  if (list.type === 'ObjectPattern') return list.properties
  return list.type === 'VariableDeclaration' ? list.declarations : []
}

/** A module of the project's own may set up more than it exports, and other files may rely on `chai.should()`. */
const hasEffect = (statement: t.Node, file: SourceFile): boolean =>
  /(\bfrom|\brequire\(|\bimport\()\s*['"`]\.|\bshould\(\)/.test(file.textOf(statement))

/** Whether a variable holds a part of an assertion library, or the type of a test's context. */
function isForAsserting(variable: Variable, file: SourceFile): boolean {
  const origin = originOfVariable(variable, file)
  const path = origin ? [origin.module, ...origin.path] : parameterPathOf(variable.id, file)?.path
  return /\b(assert|chai|expect|should|TestContext)\b/.test(path?.join() ?? variable.id.name)
}

/** The only parameter of a test, if it declares nothing but this variable. */
function contextFor({ declaration, id }: Variable, file: SourceFile): t.Node | undefined {
  const [only, ...others] = isTest(declaration, file) ? declaration.params : []
  const isAlone = only === id || (only?.type === 'ObjectPattern' && only.properties.length === 1)
  return isAlone && others.length === 0 ? only : undefined
}

/** The nodes that declare a library's function, an alias of one, or a test's context, whose last reference is gone. */
function unusedNodes(file: SourceFile, isGone: (reference: t.Node) => boolean): Set<t.Node> {
  const { tree } = file
  const unused = new Set<t.Node>()
  const isRemoved = (reference: t.Node): boolean =>
    isGone(reference) || tree.above(reference, node => unused.has(node)) !== tree.program
  for (const variable of file.variables.all.toReversed()) {
    const { id, declaration, statement, references } = variable
    if (references.length === 0 || !references.every(isRemoved) || file.isExported(variable)) continue
    const context = contextFor(variable, file)
    if (context) unused.add(context)
    if (context || !isForAsserting(variable, file)) continue
    let node = tree.parentOf(id).type === 'ObjectProperty' ? tree.parentOf(id) : declaration
    const isParameter = 'params' in declaration
    if (isParameter && (node === declaration || membersOf(tree.parentOf(node)).length === 1)) continue
    unused.add(node)
    for (let list = tree.parentOf(node); !isParameter && membersOf(list).length > 0; list = tree.parentOf(node)) {
      if (!membersOf(list).every(member => unused.has(member)) || hasEffect(statement, file)) break
      node = list.type === 'ObjectPattern' ? tree.parentOf(list) : list
      unused.add(list).add(node)
    }
  }
  return unused
}

/** An edit that keeps the comments of its range. */
function replace(file: SourceFile, range: Range, text = ''): TextEdit {
  const comments = file.commentsIn(range)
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

/** Leaves only the value of a declaration, such as its `require(…)`. */
function withoutVariables(file: SourceFile, list: t.Node): TextEdit[] {
  const statement = list.type === 'ObjectPattern' ? file.tree.parentOf(file.tree.parentOf(list)) : list
  const [only, ...others] = membersOf(statement) as t.VariableDeclarator[]
  return only?.init && others.length === 0 ? [replace(file, { start: statement.start!, end: only.init.start! })] : []
}

function withoutParameter(file: SourceFile, parameter: t.Node): TextEdit {
  const { start, end } = rangeOf(parameter)
  const after = file.text.slice(end, (file.tree.parentOf(parameter) as t.Function).body.start!)
  const [comma] = /^(\s*,)?/.exec(after)!
  return replace(file, { start, end: end + comma.length }, after.includes(')') ? '' : '()')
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
export function removeOldImports(file: SourceFile, isGone: (reference: t.Node) => boolean): TextEdit[] {
  const unused = unusedNodes(file, isGone)
  const edits: TextEdit[] = []
  const lists = new Set<t.Node>()
  for (const node of unused) {
    const parent = file.tree.parentOf(node)
    if (unused.has(parent)) continue
    if (node.type.endsWith('Declaration')) edits.push(withoutStatement(file, node))
    else if ('params' in parent) edits.push(withoutParameter(file, node))
    else lists.add(parent)
  }
  return [...edits, ...[...lists].flatMap(list => withoutMembers(file, list, unused))]
}

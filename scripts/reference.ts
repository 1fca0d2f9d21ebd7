import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import ts from 'typescript'

const root = resolve(__dirname, '..')
const entryFile = (entry: string): string => join(root, 'lib', entry, 'index.ts')

/** The entry points that add to the API, by their folder in lib. The main one comes first. */
export const ENTRIES = ['', 'json', 'spies', 'snapshots', 'de']

const INTRODUCTION = `<!-- Written by scripts/reference.ts from the JSDoc in lib/. Edit that, then run the script. -->

# Reference

A block is handed every context that fits its subject: an array has the methods of \`AnyContext\`, \`ObjectContext\`,
\`CollectionContext\` and \`ListContext\`. A **step** moves the chain to another subject; given a block, it runs the
block there and the chain stays. An **element** is in the subject; an **entry** is an expected value or an adjective,
which an element may fit. The [guide](guide.md) explains the other terms.`

interface Doc {
  readonly text: string
  readonly example: string | undefined
}

interface Row extends Doc {
  readonly forms: readonly string[]
}

/** One export of an entry point. */
export interface Export {
  readonly name: string
  readonly kind: 'Functions' | 'Adjectives' | 'Tags' | 'Classes' | 'Values' | 'Types'
  readonly symbol: ts.Symbol
}

const program = ts.createProgram(ENTRIES.map(entryFile), {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
  strict: true,
})
const checker = program.getTypeChecker()

const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ').trim()
const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``)
const byPosition = (a: ts.Node, b: ts.Node): number =>
  a.getSourceFile().fileName.localeCompare(b.getSourceFile().fileName, 'en') || a.pos - b.pos
const declarationsOf = (symbol: ts.Symbol): ts.Declaration[] => symbol.declarations ?? []

function docOf(node: ts.Node): Doc {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)
  const example = ts.getTextOfJSDocComment(comment?.tags?.find(tag => tag.tagName.text === 'example')?.comment)?.trim()
  return {
    text: oneLine(ts.getTextOfJSDocComment(comment?.comment) ?? ''),
    // A cell of a table holds one line.
    example: example?.includes('\n') ? undefined : example,
  }
}

function signaturesOf(symbol: ts.Symbol): ts.SignatureDeclaration[] {
  const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures()
  return signatures.map(signature => signature.getDeclaration())
}

function parametersOf({ parameters }: ts.SignatureDeclaration): string[] {
  return parameters.map(parameter => {
    const name = ts.isIdentifier(parameter.name) ? parameter.name.text : 'options'
    if (parameter.dotDotDotToken) return name === 'block' ? 'block?' : `...${name}`
    return parameter.questionToken || parameter.initializer ? `${name}?` : name
  })
}

const isBlock = (parameter: string): boolean => /^block\??$/.test(parameter)

/** The parameters of overloads that differ at most by a block, as one list. */
function sharedParameters(overloads: readonly ts.SignatureDeclaration[]): string[] {
  const lists = overloads.map(parametersOf)
  const withBlock = lists.filter(list => list.some(isBlock))
  const [list] = [...withBlock, ...lists]
  return withBlock.length === lists.length ? list : list.map(parameter => (isBlock(parameter) ? 'block?' : parameter))
}

/** A row for each way to call a symbol. Overloads that differ only by a block share one, unless each has an example. */
function rowsOf(name: string, symbol: ts.Symbol): Row[] {
  const [declaration] = declarationsOf(symbol)
  const own = docOf(declaration)
  const groups = new Map<string, ts.SignatureDeclaration[]>()
  for (const signature of signaturesOf(symbol)) {
    const key = String(parametersOf(signature).filter(parameter => !isBlock(parameter)))
    groups.set(key, [...(groups.get(key) ?? []), signature])
  }
  const rows: Row[] = groups.size === 0 ? [{ forms: [name], ...own }] : []
  for (const overloads of groups.values()) {
    const form = `${name}(${sharedParameters(overloads).join(', ')})`
    // A constant may be another name for a function, with words of its own.
    const docs = ts.isVariableDeclaration(declaration) ? [own] : overloads.map(docOf)
    const full = docs.filter(doc => doc.example !== undefined)
    const last = rows.at(-1)
    if (full.length > 0) rows.push(...full.map(doc => ({ forms: [form], ...doc })))
    else if (docs[0].text !== '' || last === undefined) rows.push({ forms: [form], ...docs[0] })
    else rows[rows.length - 1] = { ...last, forms: [...last.forms, form] }
  }
  return rows
}

function table(title: string, rows: readonly Row[]): string[] {
  if (rows.length === 0) return []
  const columns = rows.some(row => row.example !== undefined) ? 3 : 2
  const line = (cells: string[]): string =>
    `| ${cells
      .slice(0, columns)
      .map(cell => cell.replaceAll('|', '\\|'))
      .join(' | ')} |`
  const body = rows.map(({ forms, text, example }) => [forms.map(code).join(', '), text, example ? code(example) : ''])
  return [[[title, 'Meaning', 'Example'], ['---', '---', '---'], ...body].map(line).join('\n')]
}

function kindOf(symbol: ts.Symbol): Export['kind'] {
  if (symbol.flags & ts.SymbolFlags.Class) return 'Classes'
  if (!(symbol.flags & ts.SymbolFlags.Value)) return 'Types'
  const type = checker.getTypeOfSymbol(symbol)
  const [call] = type.getCallSignatures()
  if (/^(Tag|Excluding)</.test(checker.typeToString(call?.getReturnType() ?? type))) return 'Tags'
  if (call !== undefined) return 'Functions'
  return /^\w*Adjective</.test(checker.typeToString(type)) ? 'Adjectives' : 'Values'
}

/** The values and types that an entry point exports, in the order of their sources. */
export function exportsOf(entry: string): Export[] {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entryFile(entry)) as ts.SourceFile)
  return (module === undefined ? [] : checker.getExportsOfModule(module))
    .map(exported => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      return { name: exported.name, kind: kindOf(symbol), symbol }
    })
    .sort((a, b) => byPosition(declarationsOf(a.symbol)[0], declarationsOf(b.symbol)[0]))
}

const entryOf = (node: ts.Node): string =>
  ENTRIES.findLast(entry => resolve(node.getSourceFile().fileName).startsWith(join(root, 'lib', entry, '/'))) ?? ''
const membersOf = (symbol: ts.Symbol): ts.Symbol[] => checker.getDeclaredTypeOfSymbol(symbol).getProperties()

/** The interfaces in the table `Contexts`, each with its keys there. */
function contexts(): Map<ts.Symbol, string[]> {
  const found = new Map<ts.Symbol, string[]>()
  const lines = exportsOf('').flatMap(({ name, symbol }) => (name === 'Contexts' ? membersOf(symbol) : []))
  for (const line of lines) {
    const context = checker.getTypeOfSymbol(checker.getTypeOfSymbol(line).getProperty('context') as ts.Symbol).symbol
    found.set(context, [...(found.get(context) ?? []), line.name])
  }
  const rank = ([symbol]: [ts.Symbol, string[]]): string => (symbol.name === 'AnyContext' ? '' : symbol.name)
  return new Map([...found].sort((a, b) => rank(a).localeCompare(rank(b), 'en')))
}

/** Its main form, the one with an example, returns the context of another subject. */
function isStep(method: ts.Symbol): boolean {
  const signatures = signaturesOf(method)
  const main = signatures.find(each => docOf(each).example !== undefined) ?? signatures[0]
  return main?.type?.getText().startsWith('Context<') === true
}

function contextSection(entry: string, context: ts.Symbol, keys: string[]): string[] {
  const members = membersOf(context).filter(member => entryOf(declarationsOf(member)[0]) === entry)
  if (members.length === 0) return []
  const rows = (steps: boolean): Row[] =>
    members.filter(member => isStep(member) === steps).flatMap(member => rowsOf(member.name, member))
  const [home] = declarationsOf(context)
  const about = `${docOf(home).text} In \`Contexts\`: ${keys.map(code).join(', ')}.`.trim()
  const heading = entryOf(home) === entry ? [`### ${context.name}`, about] : [`### Added to ${context.name}`]
  return [...heading, ...table('Method', rows(false)), ...table('Step', rows(true))]
}

const TITLES: Record<Export['kind'], string> = {
  Functions: 'Function',
  Adjectives: 'Adjective',
  Tags: 'Tag',
  Values: 'Value',
  Classes: 'Class',
  Types: 'Type',
}

function entrySection(entry: string): string[] {
  const known = contexts()
  const exported = exportsOf(entry).filter(({ symbol }) => !known.has(symbol))
  const listing = (kind: Export['kind']): string[] => {
    const rows = exported.filter(each => each.kind === kind).flatMap(({ name, symbol }) => rowsOf(name, symbol))
    return rows.length === 0 ? [] : [`### ${kind}`, ...table(TITLES[kind], rows)]
  }
  return [
    `## ${entry === '' ? 'must-satisfy' : `must-satisfy/${entry}`}`,
    ...[...known].flatMap(([context, keys]) => contextSection(entry, context, keys)),
    ...(['Adjectives', 'Tags', 'Functions', 'Values', 'Classes', 'Types'] as const).flatMap(listing),
  ]
}

/** The text of docs/reference.md. */
export function reference(): string {
  const [main, ...further] = ENTRIES.map(entrySection)
  const link = (heading: string): string => {
    const title = heading.replace(/^#+ /, '')
    return `[${title}](#${title.toLowerCase().replace('/', '')})`
  }
  const contents = [...main.filter(part => part.startsWith('### ')), ...further.map(([heading]) => heading)].map(link)
  return `${[INTRODUCTION, contents.join(' ·\n'), ...main, ...further.flat()].join('\n\n')}\n`
}

if (require.main === module) writeFileSync(join(root, 'docs/reference.md'), reference())

// What the compiler knows of the public API: its exports, its contexts, and their JSDoc as rows of a table.
import { join, resolve } from 'node:path'
import ts from 'typescript'

export const root = resolve(__dirname, '../..')
const entryFile = (entry: string): string => join(root, 'lib', entry, 'index.ts')

/** The entry points that add to the API, by their folder in lib. The main one comes first. */
export const ENTRIES = ['', 'json', 'spies', 'snapshots', 'dom', 'http', 'files', 'matchers', 'de']

interface Doc {
  readonly text: string
  readonly example: string | undefined
}

export interface Row extends Doc {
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
  const named = parameters.map(parameter => {
    const name = ts.isIdentifier(parameter.name) ? parameter.name.text : 'options'
    // A rest parameter of the type `[] | [X]` is one that may be left out, but not be `undefined`.
    if (parameter.dotDotDotToken)
      return /^(?:\[\] \||\[\w+\?:)/.test(parameter.type?.getText() ?? '') ? `${name}?` : `...${name}`
    return parameter.questionToken || parameter.initializer ? `${name}?` : name
  })
  return named.filter(name => name !== 'this')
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
export function rowsOf(name: string, symbol: ts.Symbol): Row[] {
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

function kindOf(symbol: ts.Symbol): Export['kind'] {
  if (symbol.flags & ts.SymbolFlags.Class) return 'Classes'
  if (!(symbol.flags & ts.SymbolFlags.Value)) return 'Types'
  const type = checker.getTypeOfSymbol(symbol)
  const [call] = type.getCallSignatures()
  if (/^(Tag|Excluding)</.test(checker.typeToString(call?.getReturnType() ?? type))) return 'Tags'
  if (/^\w*Adjective</.test(checker.typeToString(call?.getReturnType() ?? type))) return 'Adjectives'
  return call === undefined ? 'Values' : 'Functions'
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

/** Its main form, the last with an example, returns the context of another subject. */
function isStep(method: ts.Symbol): boolean {
  const signatures = signaturesOf(method)
  const main = signatures.findLast(each => docOf(each).example !== undefined) ?? signatures[0]
  return main?.type?.getText().startsWith('Context<') === true
}

/** A method of a context, and the entry point that declares it. */
export interface Member {
  readonly name: string
  readonly symbol: ts.Symbol
  readonly entry: string
  readonly isStep: boolean
}

/** A line of the table `Contexts`. */
export interface ContextLine {
  readonly key: string
  /** Its interface. */
  readonly symbol: ts.Symbol
  readonly members: readonly Member[]
}

/** The lines of `Contexts`, but for those that are only another name. */
export function contextLines(): ContextLine[] {
  const lines = exportsOf('').flatMap(({ name, symbol }) => (name === 'Contexts' ? membersOf(symbol) : []))
  return lines.flatMap(line => {
    const type = checker.getTypeOfSymbol(line)
    if (type.getProperty('alias') !== undefined) return []
    const { symbol } = checker.getTypeOfSymbol(type.getProperty('context') as ts.Symbol)
    const members = membersOf(symbol).map(member => ({
      name: member.name,
      symbol: member,
      entry: entryOf(declarationsOf(member)[0]),
      isStep: isStep(member),
    }))
    return [{ key: line.name, symbol, members }]
  })
}

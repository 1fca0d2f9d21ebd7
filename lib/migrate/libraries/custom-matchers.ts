import type * as t from '@babel/types'
import { dottedName, isTypeScript, keyOf, rangeOf } from '../../syntax'
import { form, type Form } from '../forms/claim'
import { call, code, type Edit, negatedIf, ours, quoted } from '../forms/code'
import type { SourceFile } from '../source-file'

/** The runners' own matchers that have no port, and those that need the runner's snapshots. */
const NOT_CUSTOM = /^(?!to[A-Z])|Snapshot|Screenshot|^toHave\w*(Resolved|Returned|BeenCalled)|^toBeNullable$/

export const customForm = (name: string): Form | undefined =>
  NOT_CUSTOM.test(name)
    ? undefined
    : form([0, Infinity], ({ negated }, ...args) => [negatedIf(negated, { method: name, args, isCustom: true })])

/** A call of `expect.extend`. */
interface Extension {
  readonly call: t.CallExpression
  /** The names of its matchers, if they are written out. */
  readonly names: readonly (string | undefined)[] | undefined
}

function namesIn(matchers: t.Node, { variables }: SourceFile): Extension['names'] {
  const variable = matchers.type === 'Identifier' ? variables.of(matchers) : undefined
  const literal = (variable && variables.valueOf(variable)) ?? matchers
  if (literal.type !== 'ObjectExpression') return undefined
  return literal.properties.every(field => field.type !== 'SpreadElement') ? literal.properties.map(keyOf) : undefined
}

/** The matchers that a file gives to `expect.extend`. */
export class OwnMatchers {
  private readonly extensions: readonly Extension[]
  private readonly edits = new Map<Extension, Edit | undefined>()

  constructor(private readonly file: SourceFile) {
    this.extensions = file.calls
      .filter(({ callee, arguments: args }) => dottedName(callee) === 'expect.extend' && args.length === 1)
      .map(call => ({ call, names: namesIn(call.arguments[0], file) }))
  }

  get names(): string[] {
    return this.extensions.flatMap(({ names = [] }) => names.filter(name => name !== undefined))
  }

  /** The edit that hands the object with this matcher to `extend` too. TypeScript would also need its types. */
  editFor(name: string): Edit | undefined {
    const unread = this.extensions.filter(({ names }) => names === undefined)
    const extension = this.extensions.find(({ names }) => names?.includes(name)) ?? (unread.length === 1 && unread[0])
    if (!extension || isTypeScript(this.file.path)) return undefined
    if (!this.edits.has(extension)) this.edits.set(extension, this.extending(extension))
    return this.edits.get(extension)
  }

  private extending(extension: Extension): Edit | undefined {
    const { file } = this
    const range = rangeOf(extension.call)
    const [argument] = extension.call.arguments
    const matchers = file.span(rangeOf(argument))
    const isAtTop = file.tree.parentOf(file.tree.parentOf(extension.call)) === file.program
    if (!isAtTop || file.commentsIn(range).length > file.commentsIn(matchers).length) return undefined
    const isNamed = argument.type === 'Identifier'
    const name = isNamed ? argument.name : file.freeName(`matchers${this.edits.size > 0 ? this.edits.size + 1 : ''}`)
    const next = file.semicolon + file.lineEnd
    const checks = code`${ours('fromMatchers', 'must-satisfy/matchers')}(${name})`
    const both = code`expect.extend(${name})${next}${call('extend', quoted('any'), checks)}`
    return { ...range, code: isNamed ? both : code`const ${name} = ${matchers}${next}${both}` }
  }
}

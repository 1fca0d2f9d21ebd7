import { closerOf, isDot, sourceOf, spells, type Token, tokensOf } from './tokens'

/** What the source of a class, or of a constructor function, says about the state of its instances. */
export interface ClassSource {
  /** Its `#private` fields, or the weak maps that stand for them after a compiler has lowered them. */
  readonly privateFields: readonly string[]
  /** The names that each `#private` method or getter mentions. */
  readonly privateMethods: ReadonlyMap<string, readonly string[]>
  /** Whether an instance could have state without any field: the class takes parameters, or files it in a map. */
  readonly suggestsState: boolean
}

/** The helpers through which TypeScript, Babel, SWC and esbuild reach a lowered field. */
const HELPER = /^(?:_?_classPrivateField|_class_private_field|__private(?:Add|Get|Set))/
/** What those compilers call the set of a class's instances, which guards its lowered private methods. */
export const INSTANCE_SET = /_(?:instances|brand)\d*$/

const isName = ({ type }: Token): boolean => type === 'IdentifierName' || type === 'PrivateIdentifier'
const namesIn = (tokens: readonly Token[]): string[] => tokens.filter(isName).map(({ text }) => text)

/** The variables, keys and `#private` names that a function mentions. */
export const namesMentionedBy = (fn: unknown): string[] => namesIn(tokensOf(sourceOf(fn)))

export const isNative = (fn: unknown): boolean => /^function [\w$.[\]]+\(\) \{\s*\[native code\]/.test(sourceOf(fn))

/** Whether what a function does could depend on the object that it is called on. */
export function usesThis(fn: object): boolean {
  const tokens = tokensOf(sourceOf(fn))
  if (spells(tokens, tokens.length - 5, '[', 'native', 'code', ']', '}')) {
    return !String(Reflect.get(fn, 'name')).startsWith('bound ')
  }
  const isArrow = tokens.some(({ text, depth }) => text === '=>' && depth === 0)
  return !isArrow && tokens.some(({ text }) => text === 'this' || text === 'super')
}

/** The tokens of a method whose parameters open at `open`. */
const methodAt = (tokens: readonly Token[], open: number): Token[] =>
  tokens.slice(open, closerOf(tokens, closerOf(tokens, open) + 1))

function constructorIn(tokens: readonly Token[]): Token[] {
  if (tokens[0]?.text !== 'class') return tokens.slice(tokens.findIndex(({ text }) => text === '('))
  const index = tokens.findIndex(
    ({ depth }, at) => depth === 1 && spells(tokens, at, 'constructor', '(') && !isDot(tokens[at - 1]),
  )
  return index === -1 ? [] : methodAt(tokens, index + 1)
}

/** The maps in calls such as `map.set(this, …)`, but for those that are the instance's own fields. */
function mapsKeyedByThis(tokens: readonly Token[], method: 'get' | 'set'): string[] {
  const isKeyed = (token: Token, at: number): boolean =>
    token.type === 'IdentifierName' &&
    spells(tokens, at + 1, '.', method, '(', 'this') &&
    !isDot(tokens[at + 5]) &&
    token.text !== 'this' &&
    !spells(tokens, at - 2, 'this', '.')
  return namesIn(tokens.filter(isKeyed))
}

/** The fields in calls such as `__privateGet(this, _field)` and `_classPrivateFieldGet(_field, this)`. */
function fieldsBehindHelpers(tokens: readonly Token[]): string[] {
  return tokens.flatMap(({ text }, at) => {
    if (!HELPER.test(text)) return []
    const operands = namesIn(tokens.slice(at + 1, at + 6)).slice(0, 2)
    return operands.includes('this') ? operands.filter(name => name !== 'this' && !INSTANCE_SET.test(name)) : []
  })
}

export function readClass(constructor: unknown): ClassSource {
  const tokens = tokensOf(sourceOf(constructor))
  const declared: string[] = []
  const privateMethods = new Map<string, string[]>()
  for (const [at, { type, text, depth }] of tokens.entries()) {
    if (type !== 'PrivateIdentifier' || depth !== 1 || isDot(tokens[at - 1]) || spells(tokens, at + 1, 'in')) continue
    if (spells(tokens, at + 1, '(')) {
      privateMethods.set(text, [...(privateMethods.get(text) ?? []), ...namesIn(methodAt(tokens, at + 1))])
    } else if (tokens[at - 1].text !== 'static') declared.push(text)
  }
  const own = constructorIn(tokens)
  const lowered = [...fieldsBehindHelpers(tokens), ...mapsKeyedByThis(own, 'set'), ...mapsKeyedByThis(tokens, 'get')]
  return {
    privateFields: [...new Set([...declared, ...lowered])],
    privateMethods,
    suggestsState: (own.length > 0 && !spells(own, 0, '(', ')')) || mapsKeyedByThis(tokens, 'set').length > 0,
  }
}

import { closerOf, isDot, sourceOf, spells, type Token, tokensOf } from './tokens'

const MAX_SOURCE = 5000

/** A function of one parameter, which is a name or an object pattern. */
interface Lambda {
  readonly source: string
  readonly parameter: readonly Token[]
  readonly body: readonly Token[]
}

/** One member access or call in a chain such as `.lines[index].total()`. */
interface Access {
  readonly isCall: boolean
  /** The key, if it is written out. */
  readonly key: PropertyKey | undefined
  /** The index of the token after it. */
  readonly end: number
}

function parse(fn: unknown): Lambda {
  const source = sourceOf(fn).slice(0, MAX_SOURCE)
  const all = tokensOf(source)
  const tokens = spells(all, 0, 'async') && spells(all, 2, '=>') ? all.slice(1) : all
  if (spells(tokens, 1, '=>')) return { source, parameter: [tokens[0]], body: tokens.slice(2) }
  const open = tokens.findIndex(({ text }) => text === '(')
  if (open === -1) return { source, parameter: [], body: [] }
  const close = closerOf(tokens, open)
  const body = tokens.slice(close + (spells(tokens, close + 1, '=>') ? 2 : 1))
  return { source, parameter: tokens.slice(open + 1, close), body }
}

function literalKey([token, ...more]: readonly Token[]): PropertyKey | undefined {
  if (token === undefined || more.length > 0) return undefined
  if (/^\d+$/.test(token.text)) return Number(token.text)
  const isText = token.type === 'StringLiteral' || token.type === 'NoSubstitutionTemplate'
  return isText && !token.text.includes('\\') ? token.text.slice(1, -1) : undefined
}

function accessAt(tokens: readonly Token[], index: number): Access | undefined {
  const at = isDot(tokens[index]) ? index + 1 : index
  const { type, text } = tokens[at] ?? {}
  if (text === '(' || text === '[') {
    const close = closerOf(tokens, at)
    const isCall = text === '('
    return { isCall, key: isCall ? undefined : literalKey(tokens.slice(at + 1, close)), end: close + 1 }
  }
  if (at === index || (type !== 'IdentifierName' && type !== 'PrivateIdentifier')) return undefined
  return { isCall: false, key: type === 'IdentifierName' ? text : undefined, end: at + 1 }
}

function accessesFrom(tokens: readonly Token[], start: number): Access[] {
  const accesses: Access[] = []
  for (let access = accessAt(tokens, start); access !== undefined; access = accessAt(tokens, access.end))
    accesses.push(access)
  return accesses
}

/** The keys that a chain starts with, without the name of a method that is called. */
function leadingKeys(accesses: readonly Access[]): PropertyKey[] {
  const end = accesses.findIndex(({ key }, index) => key === undefined || accesses[index + 1]?.isCall)
  return (end === -1 ? accesses : accesses.slice(0, end)).map(({ key }) => key as PropertyKey)
}

/** The variables that a parameter declares, each with the path to its value. */
function bindingsOf(parameter: readonly Token[]): Map<string, PropertyKey[]> {
  if (parameter[0]?.text !== '{') return new Map(parameter.slice(0, 1).map(({ text }) => [text, []]))
  const bindings = new Map<string, PropertyKey[]>()
  for (const [at, { type, text, depth }] of parameter.entries()) {
    const isKey = type === 'IdentifierName' && depth === 2 && ['{', ','].includes(parameter[at - 1].text)
    const variable = spells(parameter, at + 1, ':') ? parameter[at + 2] : parameter[at]
    if (isKey && variable?.type === 'IdentifierName') bindings.set(variable.text, [text])
  }
  return bindings
}

/** The paths of its parameter that a predicate reads. */
export function pathsRead(predicate: unknown): PropertyKey[][] {
  const { parameter, body } = parse(predicate)
  const bindings = bindingsOf(parameter)
  return body.flatMap(({ text }, at) => {
    const path = isDot(body[at - 1]) ? undefined : bindings.get(text)
    return path === undefined ? [] : [[...path, ...leadingKeys(accessesFrom(body, at + 1))]]
  })
}

/** The body of a selector that is one chain from its parameter, such as `cart => cart.lines[0].total`. */
export interface SelectorChain {
  /** What follows the parameter, on one line. */
  readonly text: string
  /** Its keys, if all of them are written out. */
  readonly keys: PropertyKey[] | undefined
  /** The keys that lead to the object which its last access reads from, if those are written out. */
  readonly holderKeys: PropertyKey[] | undefined
}

export function chainOfSelector(selector: unknown): SelectorChain | undefined {
  const { source, parameter, body } = parse(selector)
  const isBlock = spells(body, 0, '{', 'return')
  const start = isBlock ? 2 : 0
  if (parameter.length !== 1 || !spells(body, start, parameter[0].text)) return undefined
  const accesses = accessesFrom(body, start + 1)
  const last = accesses.at(-1)
  if (last === undefined || accesses[0].isCall || last.end > body.length) return undefined
  if (!body.slice(last.end).every(({ text }) => isBlock && (text === ';' || text === '}'))) return undefined
  const final = body[last.end - 1]
  const text = source.slice(body[start + 1].start, final.start + final.text.length)
  const keys = leadingKeys(accesses)
  return {
    text: text
      .replace(/\s*\n\s*/g, '')
      .replace(/\?\.(?=\[)/g, '')
      .replaceAll('?.', '.'),
    keys: keys.length === accesses.length ? keys : undefined,
    holderKeys: !last.isCall && keys.length >= accesses.length - 1 ? keys.slice(0, accesses.length - 1) : undefined,
  }
}

import { codeOnly, outermost } from './tokens'

/** How far back from a call its chain, or the declaration of its variable, is looked for. */
const MAX_DISTANCE = 20_000
const MAX_CANDIDATES = 20

/** With brackets blanked out: member accesses, calls, type arguments and `!`, up to any point in the last of them. */
const ACCESSES = /^[\w$]*(?:\s*(?:\??\.\s*(?:[\w$]+(?![\w$])|$)|\(_*\)|<[^;=]*?(?:>|$)|!))*\s*$/

const escaped = (name: string): string => name.replaceAll('$', '\\$')

/** Whether the text from `start` to `end` is the beginning of one chain of calls. */
const isChain = (source: string, start: number, end: number): boolean =>
  ACCESSES.test(outermost(codeOnly(source.slice(start, end))))

/** Where `pattern` matches shortly before or at `offset`, nearest first. */
function matchesBefore(source: string, offset: number, pattern: RegExp): RegExpExecArray[] {
  const isNear = ({ index }: RegExpExecArray): boolean => index <= offset && index >= offset - MAX_DISTANCE
  return [...source.matchAll(pattern)].filter(isNear).slice(-MAX_CANDIDATES).reverse()
}

/** Whether the variable that is declared at `start` is still the one of that name at `end`. */
function isInScope(source: string, name: string, start: number, end: number): boolean {
  const code = codeOnly(source.slice(start, end))
  const isBlockClosed = /(?<![_{])\}/.test(outermost(code))
  // Any use but `name.…` may declare another variable of that name.
  return !isBlockClosed && !new RegExp(`(?<![\\w$.])${escaped(name)}(?![\\w$]|\\s*\\.)`).test(code)
}

/**
 * For the position of a call in a chain: where the call to one of `callees` starts that the chain, or the constant that
 * it starts with, comes from. It is -1 where that is not certain.
 */
export function startOfChain(source: string, offset: number, callees: readonly string[]): number {
  const call = `(?<![\\w$])(?:${callees.map(escaped).join('|')})\\s*[(<]`
  // Of two that fit, the later one is in a comment.
  const direct = matchesBefore(source, offset, new RegExp(call, 'g')).findLast(({ index }) =>
    isChain(source, index, offset),
  )
  if (direct !== undefined) return direct.index
  const declaration = new RegExp(`\\bconst\\s+([\\w$]+)\\s*=\\s*(?=${call})`, 'g')
  for (const { 0: head, 1: name, index } of matchesBefore(source, offset, declaration)) {
    const uses = matchesBefore(source, offset, new RegExp(`(?<![\\w$.])${escaped(name)}\\s*\\.`, 'g'))
    const use = uses.find(each => each.index > index && isChain(source, each.index, offset))
    if (use !== undefined) return isInScope(source, name, index + head.length, use.index) ? index + head.length : -1
  }
  return -1
}

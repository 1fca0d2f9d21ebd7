import type * as t from '@babel/types'
import { type Origin, originOf } from '../syntax/origin'
import type { SourceFile } from '../syntax/source-file'
import { dottedName, keyOf } from '../syntax/tree'

/** One word of a chain, such as `.not` or `.equal(1)`. */
export interface Link {
  readonly name: string
  readonly member: t.MemberExpression
  readonly call?: t.CallExpression
}

/**
 * How an assertion starts: with `expect`, with chai's `assert`, with Node's, or in a way that is not ported.
 * `name` is the method, as in `assert.equal` and `expect.soft`.
 */
export type Start =
  | { readonly style: 'expect'; readonly module: string | undefined; readonly name?: string }
  | { readonly style: 'chai' | 'node' | 'node-strict'; readonly name: string }
  | { readonly style: 'other'; readonly reason: string }

export interface Assertion {
  /** The whole expression. */
  readonly node: t.Node
  /** Its first call, such as `expect(x)`. A `should` chain has none. */
  readonly head?: t.CallExpression
  readonly links: readonly Link[]
  readonly start: Start
  /** The `expect(…)` that `head` gives, if `head` calls a helper of the file. */
  readonly helper?: Assertion
  /** What all callers do with the assertion, if a helper of the file returns it. */
  readonly callers?: 'drop it' | 'continue it'
}

/** What is known beyond the file. */
export interface Surroundings {
  /** The packages that the project depends on. */
  readonly dependencies: ReadonlySet<string>
  /** The origin behind an export of one of the project's own modules. */
  readonly follow: (origin: Origin, from: string) => Origin
}

const CHAI_AND_VITEST = ['chai', 'vitest', undefined]
/** The members of `expect` that are assertions. The others are matchers and settings. */
const EXPECT_METHODS = ['soft', 'poll', 'element', 'fail', 'unreachable']

function startOfOrigin({ module, path: whole }: Origin, { dependencies }: Surroundings): Start | undefined {
  if (/^(node:)?assert(\/strict)?$/.test(module ?? '')) {
    const [name = 'ok', ...more] = whole.filter(key => key !== 'strict')
    const isStrict = module!.endsWith('strict') || whole.includes('strict')
    return more.length > 0 ? undefined : { style: isStrict ? 'node-strict' : 'node', name }
  }
  const isChai = whole[0] === 'chai' && CHAI_AND_VITEST.includes(module)
  const [first, name, ...more] = isChai ? whole.slice(1) : whole
  if (more.length > 0) return undefined
  if (first === 'assert' && CHAI_AND_VITEST.includes(module)) {
    const isKnown = isChai || module !== undefined || dependencies.has('chai') || dependencies.has('vitest')
    if (isKnown) return { style: 'chai', name: name ?? 'ok' }
    return { style: 'other', reason: 'it is not known whose assert the global one is' }
  }
  if (first !== 'expect' || (name !== undefined && !EXPECT_METHODS.includes(name))) return undefined
  const isKnown = CHAI_AND_VITEST.includes(module) || module === '@jest/globals' || module === 'expect'
  return isKnown ? { style: 'expect', module: isChai ? 'chai' : module, name } : undefined
}

/** Which assertion library a callee belongs to, if any. */
export function startOf(callee: t.Node, file: SourceFile, surroundings: Surroundings): Start | undefined {
  const found = originOf(callee, file)
  if (found === undefined) return undefined
  const { module, path } = surroundings.follow(found, file.path)
  const isBare = module === 'expect' && path[0] !== 'expect'
  return startOfOrigin({ module, path: isBare ? ['expect', ...path] : path }, surroundings)
}

export function chainFrom(first: t.Node, { tree }: SourceFile): Pick<Assertion, 'node' | 'links'> {
  const links: Link[] = []
  let node = first
  for (;;) {
    const member = tree.parentOf(node)
    if (member.type !== 'MemberExpression' || member.object !== node) return { node, links }
    const parent = tree.parentOf(member)
    const call = parent.type === 'CallExpression' && parent.callee === member ? parent : undefined
    links.push({ name: keyOf(member) ?? '[…]', member, call })
    node = call ?? member
  }
}

/** Assertions that are not ported, but that the counts should not miss. */
function strayAt(node: t.Node, file: SourceFile): Assertion | undefined {
  const isShould = node.type === 'MemberExpression' && keyOf(node) === 'should'
  if (node.type !== 'CallExpression' && !isShould) return undefined
  const chain = chainFrom(node, file)
  const [first, second] = chain.links
  const stray = (reason: string): Assertion => ({ ...chain, start: { style: 'other', reason } })
  if (isShould) return first && !/^(call|apply)$/.test(first.name) ? stray("chai's should is not ported") : undefined
  if (first && dottedName((node as t.CallExpression).callee) === 'expect') {
    return stray('its expect is not that of chai, Jest or Vitest, as far as the imports show')
  }
  const isChaiChain = first?.name === 'to' && !first.call && second && chain.links.some(link => link.call)
  return isChaiChain && /^expect/.test(file.text.slice(node.start!)) ? stray('its chain starts in a helper') : undefined
}

/** The assertions of a file, in the order of the text. */
export function findAssertions(file: SourceFile, surroundings: Surroundings): Assertion[] {
  const found = new Map<t.Node, Assertion>()
  for (const node of file.tree.nodes) {
    const start = node.type === 'CallExpression' ? startOf(node.callee, file, surroundings) : undefined
    const assertion = start ? { ...chainFrom(node, file), head: node as t.CallExpression, start } : strayAt(node, file)
    if (assertion && (start || !found.has(assertion.node))) found.set(assertion.node, assertion)
  }
  return [...found.values()]
}

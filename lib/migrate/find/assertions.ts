import type * as t from '@babel/types'
import { dottedName, isMember, keyOf, type Origin, originOf, type Variable } from '../../syntax'
import { byName } from '../forms/claim'
import { isChaiWord } from '../libraries/chai'
import type { Runner } from '../project/set-up'
import type { SourceFile } from '../source-file'
import { parameterPathOf } from './tests'

/** One word of a chain, such as `.not` or `.equal(1)`. */
export interface Link {
  readonly name: string
  readonly member: t.MemberExpression
  readonly call?: t.CallExpression
}

/** How an assertion starts. `name` is the method, as in `assert.equal` and `expect.soft`. */
export type Start =
  | { readonly style: 'expect'; readonly module: string | undefined; readonly name?: string }
  | { readonly style: 'should' }
  /** `context` is the `t` of `t.assert`. */
  | { readonly style: 'chai' | 'node' | 'node-strict'; readonly name: string; readonly context?: Variable }
  | { readonly style: 'unknown'; readonly reason: string }
  /** The `expect` of a package that we port nothing from. */
  | { readonly style: 'foreign'; readonly module: string }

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

/** What is known beyond the file's code. */
export interface Surroundings {
  /** The packages that the project depends on, or that the file loads. */
  readonly dependencies: ReadonlySet<string>
  readonly runner: Runner | undefined
  /** The origin behind an export of one of the project's own modules. */
  readonly follow: (origin: Origin, from: string) => Origin
}

const CHAI_AND_VITEST = ['chai', 'vitest', undefined]
/** The members of `expect` that are assertions. The others are matchers and settings. */
const EXPECT_METHODS = [undefined, 'soft', 'poll', 'element', 'fail', 'unreachable']

/** The method of chai's `assert` for each of the object that `chai.should()` returns. */
const SHOULD_METHODS = byName({
  'should.exist': 'exists',
  'should.not.exist': 'notExists',
  'should.equal': 'strictEqual',
  'should.not.equal': 'notStrictEqual',
  'should.throw should.Throw': 'throws',
  'should.not.throw should.not.Throw': 'doesNotThrow',
  'should.fail': 'fail',
})

const unknown = (reason: string): Start => ({ style: 'unknown', reason })

/** should.js has many of chai's words, with other meanings. */
const unlessShouldJs = (start: Start, { dependencies }: Surroundings): Start =>
  dependencies.has('should') ? unknown('should.js is not ported') : start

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
    return isKnown ? { style: 'chai', name: name ?? 'ok' } : unknown('it is not known whose assert the global one is')
  }
  if (first !== 'expect' || !EXPECT_METHODS.includes(name)) return undefined
  if (CHAI_AND_VITEST.includes(module) || module === '@jest/globals' || module === 'expect') {
    return { style: 'expect', module: isChai ? 'chai' : module, name }
  }
  return /^@?\w/.test(module!) ? { style: 'foreign', module: module! } : undefined
}

/** The `t.assert` of node:test, and the `expect` that Vitest hands to a test. */
function startInContext(callee: t.Node, file: SourceFile, { runner }: Surroundings): Start | undefined {
  const { parameter: context, path: [first, name, ...more] = [] } = parameterPathOf(callee, file) ?? {}
  if (more.length > 0) return undefined
  if (first === 'expect' && runner === 'Vitest' && EXPECT_METHODS.includes(name)) {
    return { style: 'expect', module: 'vitest', name }
  }
  if (first !== 'assert' || name === undefined) return undefined
  return runner === 'node:test' ? { style: 'node', name, context } : unknown('its file does not load node:test')
}

/** Which assertion library a callee belongs to, if any. */
function startOf(callee: t.Node, file: SourceFile, surroundings: Surroundings): Start | undefined {
  const name = SHOULD_METHODS.get(dottedName(callee))
  if (name) return unlessShouldJs({ style: 'chai', name }, surroundings)
  const found = originOf(callee, file)
  if (found === undefined) return startInContext(callee, file, surroundings)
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

function shouldAt(node: t.Node, file: SourceFile, surroundings: Surroundings): Assertion | undefined {
  if (!isMember(node) || keyOf(node) !== 'should') return undefined
  const next = file.tree.parentOf(node)
  if (!isMember(next) || next.object !== node || !isChaiWord(keyOf(next) ?? '')) return undefined
  if (node.type === 'OptionalMemberExpression') {
    return { node, links: [], start: unknown('its ?. skips it where there is no subject') }
  }
  return { ...chainFrom(node.object, file), start: unlessShouldJs({ style: 'should' }, surroundings) }
}

/** What looks like an assertion of no known library. The counts should not miss it. */
function strayStart(call: t.CallExpression, [first, second]: readonly Link[]): Start | undefined {
  const name = dottedName(call.callee)
  if (first && name === 'expect') {
    return unknown('its expect is not that of chai, Jest or Vitest, as far as the imports show')
  }
  const isChaiChain = first?.name === 'to' && !first.call && second !== undefined
  return isChaiChain && name.startsWith('expect') ? unknown('its chain starts in a helper') : undefined
}

function callAt(node: t.Node, file: SourceFile, surroundings: Surroundings): Assertion | undefined {
  if (node.type !== 'CallExpression') return undefined
  const known = startOf(node.callee, file, surroundings)
  if (!known && !dottedName(node.callee).startsWith('expect')) return undefined
  const chain = chainFrom(node, file)
  const start = known ?? strayStart(node, chain.links)
  return start && { ...chain, head: node, start }
}

/** The assertions of a file, in the order of the text. */
export function findAssertions(file: SourceFile, surroundings: Surroundings): Assertion[] {
  const found = new Map<t.Node, Assertion>()
  for (const node of file.tree.nodes) {
    const assertion = callAt(node, file, surroundings) ?? shouldAt(node, file, surroundings)
    if (assertion) found.set(assertion.node, assertion)
  }
  return [...found.values()]
}

// What the source says of a file's tests. No runner tells which of them it has passed over.
import type * as t from '@babel/types'
import { type Call, isCall, isFunction, isMember, keyOf, type ParsedFile, unwrap } from '../syntax'

const DECLARES = /^[fx]?(?:it|test|specify|describe|context|suite)$/
const HOOKS = /^(?:before(?:All|Each)?|setup|suiteSetup)$/
const SKIPS = /^(?:x[a-z]+|skip|skipIf|runIf|todo|fails|failing)$/
const FOCUSES = /^(?:fit|fdescribe|only)$/
const COUNTS = /\.(?:plan|assertions)$/
export const CONDITIONS = /^(?:IfStatement|ConditionalExpression|LogicalExpression|SwitchCase)$/

/** The names that a callee is made of, also through `const maybe = isLinux ? it : it.skip`. */
function namesIn(callee: t.Node | undefined, file: ParsedFile, depth = 0): string[] {
  const node = callee && unwrap(callee)
  if (node === undefined || depth > 8) return []
  const inner = (part: t.Node | undefined): string[] => namesIn(part, file, depth + 1)
  if (isMember(node)) return [...inner(node.object), keyOf(node) ?? '']
  if (isCall(node)) return inner(node.callee)
  if (node.type === 'TaggedTemplateExpression') return inner(node.tag)
  if (node.type === 'ConditionalExpression') return [...inner(node.consequent), ...inner(node.alternate)]
  if (node.type === 'SequenceExpression') return inner(node.expressions.at(-1))
  if (node.type !== 'Identifier') return []
  const variable = file.variables.of(node)
  return [node.name, ...inner(variable && file.variables.valueOf(variable))]
}

/** The keys of node:test's and Vitest's options, as in `test('name', { skip: isSlow }, …)`. */
const optionsOf = (call: Call): string[] =>
  call.arguments
    .flatMap(argument => (argument.type === 'ObjectExpression' ? argument.properties : []))
    .map(option => (option.type === 'SpreadElement' ? '' : (keyOf(option) ?? '')))

export class Tests {
  /** Each test and suite, with the words of its declaration. */
  private readonly declared = new Map<t.Node, string[]>()
  /** The tests and suites that call `skip()`, themselves or in a hook. */
  private readonly skipping = new Set<t.Node>()
  /** The tests that tell their runner how many assertions to expect. */
  private readonly counting = new Set<t.Node>()

  /** @param checks The calls that are ours. A block's `it.each(…)` looks like a test. */
  constructor(
    private readonly file: ParsedFile,
    checks: ReadonlySet<t.Node>,
  ) {
    for (const call of file.tree.nodes) {
      if (!isCall(call) || checks.has(call)) continue
      const names = namesIn(call.callee, file)
      const hasBody = call.arguments.slice(1).some(argument => isFunction(argument) || argument.type === 'Identifier')
      if (hasBody && names.some(name => DECLARES.test(name))) this.declared.set(call, [...names, ...optionsOf(call)])
      else if (this.isSkipCall(call)) this.skipping.add(this.testAround(call))
      else if (COUNTS.test(names.join('.'))) this.counting.add(this.testAround(call))
    }
  }

  declares(node: t.Node): boolean {
    return this.declared.has(node)
  }

  /** A test or suite that is marked `only`, if there is one. */
  get focused(): t.Node | undefined {
    return [...this.declared].find(([, words]) => words.some(word => FOCUSES.test(word)))?.[0]
  }

  /**
   * Whether code is in a test that may have been skipped, or in a helper that only such tests use.
   *
   * @param isIdle Whether no check has run inside a node.
   * @param isNarrowed Whether the run has left out tests by their names, or by `only`.
   */
  maySkip(code: t.Node, isIdle: (node: t.Node) => boolean, isNarrowed: boolean): boolean {
    const { tree } = this.file
    // A helper counts as skipped while its uses are looked at, which ends a cycle.
    const helpers = new Map<t.Node, boolean>()
    const isSkipped = (place: t.Node): boolean => {
      for (let node = place; node !== tree.program; node = tree.parentOf(node)) {
        if (this.skipping.has(node)) return true
        const words = this.declared.get(node)
        if (words !== undefined && isIdle(node) && (isNarrowed || this.isOptional(node, words))) return true
        const uses = helpers.has(node) ? [] : this.usesOf(node)
        if (uses.length > 0) helpers.set(node, true).set(node, uses.every(isSkipped))
        if (helpers.get(node)) return true
      }
      return this.skipping.has(tree.program)
    }
    return isSkipped(code)
  }

  /** Whether code is in a callback that nothing called, in a test whose count of assertions shows that this is meant. */
  leavesOutByCount(code: t.Node, isIdle: (node: t.Node) => boolean): boolean {
    const test = this.testAround(code)
    return this.counting.has(test) && !isIdle(test) && isIdle(this.file.tree.above(code, isFunction))
  }

  private testAround(code: t.Node): t.Node {
    return this.file.tree.above(code, node => this.declared.has(node))
  }

  private isOptional(test: t.Node, words: readonly string[]): boolean {
    const { tree } = this.file
    return words.some(word => SKIPS.test(word)) || tree.above(test, node => CONDITIONS.test(node.type)) !== tree.program
  }

  /** `skip()` on the `this` or the parameter of a test or a hook. A query builder's `skip(10)` is neither. */
  private isSkipCall(call: Call): boolean {
    const callee = unwrap(call.callee)
    const [holder, name] = isMember(callee)
      ? [unwrap(callee.object), keyOf(callee)]
      : [callee, this.file.textOf(callee)]
    if (name !== 'skip' && name !== 'todo') return false
    const { tree, variables } = this.file
    const owner =
      holder.type === 'ThisExpression'
        ? tree.above(call, node => isFunction(node) && node.type !== 'ArrowFunctionExpression')
        : holder.type === 'Identifier' && variables.of(holder)?.declaration
    const taker = owner && isFunction(owner) ? tree.parentOf(owner) : undefined
    if (taker === undefined || !isCall(taker)) return false
    return this.declared.has(taker) || namesIn(taker.callee, this.file).some(name => HOOKS.test(name))
  }

  private usesOf(node: t.Node): readonly t.Node[] {
    if (!isFunction(node)) return []
    const parent = this.file.tree.parentOf(node)
    const name = node.type === 'FunctionDeclaration' ? node.id : parent.type === 'VariableDeclarator' && parent.id
    return (name && name.type === 'Identifier' && this.file.variables.of(name)?.references) || []
  }
}

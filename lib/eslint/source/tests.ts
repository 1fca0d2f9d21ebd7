import { ancestorsOf, baseOf, calleeNameOf, callsIn, callTaking, encloses, isFunction, nodesIn } from './syntax'
import { endOf, isAnyOf, isValue, methodCallOf, startOf, unwrap } from './syntax'
import type { FunctionNode, Lint, Node } from './syntax'
import { isGlobal, variableOf } from './variables'

const testFunctions = /^(f?it|specify|test)$/
const testVariants = /^(only|skip|todo|concurrent|sequential|serial|fails|failing)$/

/** Whether a function is the body of a test: it is given to `it` or `test`, or to a variant such as `it.each(…)`. */
export function isTest(node: Node): node is FunctionNode {
  const call = isFunction(node) ? callTaking(node)?.call : undefined
  if (!call) return false
  const callee = unwrap(call.callee)
  const runner =
    callee.type === 'TaggedTemplateExpression' ? callee.tag : callee.type === 'CallExpression' ? callee.callee : callee
  const base = baseOf(runner)
  if (base.type !== 'Identifier' || !testFunctions.test(base.name)) return calleeNameOf(call) === 'test'
  // In a block, `it.each(block)` is a check. A runner's takes a table first.
  return runner === base || runner !== callee || testVariants.test(calleeNameOf(call))
}

/** The test that a node belongs to, or else the named function or the program that holds it. */
export function testAround(node: Node): Node {
  const ancestors = ancestorsOf(node)
  const isNamed = (outer: Node): boolean =>
    outer.type === 'FunctionDeclaration' || (isFunction(outer) && outer.parent.type === 'VariableDeclarator')
  return ancestors.find(isTest) ?? ancestors.findLast(isNamed) ?? ancestors.at(-1)!
}

/** Whether a condition in a test depends only on how the test is run: on `process`, or on its row in a table of cases. */
export function readsOnlySettings(lint: Lint, condition: Node, test: Node = testAround(condition)): boolean {
  const isSetting = (name: Node): boolean => {
    if (isGlobal(lint, name)) return isGlobal(lint, name, 'process') || isGlobal(lint, name, 'undefined')
    const definition = variableOf(lint, name)!.defs[0]
    if (definition.type === 'Parameter') return encloses(definition.node, test)
    if (definition.type !== 'Variable' || definition.parent.kind !== 'const') return false
    const { init } = definition.node
    if (!init) return encloses(definition.parent.parent, test)
    return endOf(init) <= startOf(name) && readsOnlySettings(lint, init, test)
  }
  const nodes = nodesIn(lint, condition)
  const names = nodes.filter(node => node.type === 'Identifier' && isValue(node))
  const isComputed = nodes.some(node => isAnyOf(node, ['CallExpression', 'NewExpression', 'ThisExpression']))
  return isTest(test) && !isComputed && names.length > 0 && names.every(isSetting)
}

/** Whether a test tells its runner how many assertions to expect, so that one which is skipped fails it. */
export function countsAssertions(lint: Lint, test: Node): boolean {
  return callsIn(lint, test).some(call => /^(assertions|hasAssertions|plan)$/.test(methodCallOf(call)?.method ?? ''))
}

/** Whether code uses a callback that was handed in from outside, such as `done` or `resolve`, to say that it ran. */
export function callsBack(lint: Lint, code: Node): boolean {
  return nodesIn(lint, code).some(node => {
    const isCalled = node.parent?.type === 'CallExpression' && node.parent.callee === node
    const isPassed = node.type === 'Identifier' && /^(done|resolve|reject)$/.test(node.name)
    const definition = isCalled || isPassed ? variableOf(lint, node)?.defs[0] : undefined
    return definition?.type === 'Parameter' && !encloses(code, definition.node)
  })
}

/** Whether code records that it ran: it calls back, or changes a variable from outside, such as a flag or a list. */
export function recordsItsRun(lint: Lint, code: Node): boolean {
  const changesOuterVariable = (node: Node): boolean => {
    const target = changedBy(node)
    const definition = target && variableOf(lint, baseOf(target))?.defs[0]
    return definition !== undefined && !encloses(code, definition.name)
  }
  return callsBack(lint, code) || nodesIn(lint, code).some(changesOuterVariable)
}

function changedBy(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left
  if (node.type === 'UpdateExpression') return node.argument
  const called = methodCallOf(node)
  return called && /^(push|add|resolve)$/.test(called.method) ? called.receiver : undefined
}

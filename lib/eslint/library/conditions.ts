import type { TSESTree } from '@typescript-eslint/utils'
import { globalNameOf } from '../source/qualified-names'
import { calleeNameOf, callTaking, consumerOf, encloses, isAnyOf, isFunction, keyOf } from '../source/syntax'
import { methodCallOf, startOf, unwrap, usageOf, withoutAwait } from '../source/syntax'
import type { FunctionNode, Lint, Node } from '../source/syntax'
import { testAround } from '../source/tests'
import { definitionOf, readsOf, variableOf } from '../source/variables'
import { catchOf } from './catches'
import type { Catch } from './catches'
import { assertsOrFails, isAssertion } from './checks'
import { callTakingBlock, isAssertThat } from './contexts'
import { isPendingCheck } from './promises'

/** Something that decides whether the code inside it, or after it, runs. `node` is the place to report. */
export type Condition =
  | { type: 'branch'; node: Node }
  | { type: 'loop'; node: Node }
  | { type: 'catch'; node: Node; caught: Catch }
  | { type: 'callback'; node: FunctionNode }

const subscribers = /^(on|once|addListener|addEventListener|subscribe|on[A-Z]\w*)$/
const timers = /^(setTimeout|setInterval|setImmediate|nextTick|queueMicrotask|requestAnimationFrame)$/
const mocks = /^(fn|fake|callsFake|callFake|mockImplementation(Once)?)$/

/** The conditions on the way from a node up to `top`, innermost first. */
export function conditionsOn(lint: Lint, node: Node, top: Node): Condition[] {
  const { parent } = node
  if (node === top || !parent) return []
  const own = isFunction(node) ? conditionOnCallback(lint, node) : conditionIn(lint, parent, node)
  return [...(own ? [own] : []), ...earlyReturnsBefore(parent, node), ...conditionsOn(lint, parent, top)]
}

/** The condition that `parent` puts on its child. There is none if all its branches check or fail. */
function conditionIn(lint: Lint, parent: Node, child: Node): Condition | undefined {
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression': {
      const other = child === parent.consequent ? parent.alternate : parent.consequent
      const isCovered =
        child === parent.test || (other && assertsOrFails(lint, other)) || isLeftToLaterCode(lint, parent)
      return isCovered ? undefined : { type: 'branch', node: parent.test }
    }
    case 'LogicalExpression':
      return child === parent.left || assertsOrFails(lint, parent.left)
        ? undefined
        : { type: 'branch', node: parent.left }
    case 'SwitchStatement': {
      const isCovered = parent.cases.some(branch => !branch.test && assertsOrFails(lint, branch))
      return child === parent.discriminant || isCovered ? undefined : { type: 'branch', node: parent.discriminant }
    }
    case 'ForOfStatement':
      return child === parent.body ? loopOver(lint, parent.right) : undefined
    case 'ForStatement': {
      const bound = parent.test?.type === 'BinaryExpression' ? unwrap(parent.test.right) : undefined
      const runsToLength = bound?.type === 'MemberExpression' && keyOf(bound) === 'length'
      return child === parent.body && runsToLength ? loopOver(lint, bound.object) : undefined
    }
    case 'TryStatement':
      return child === parent.handler ? catchCondition(parent, child) : undefined
    default:
      return undefined
  }
}

/** As in `if (a) { check; return }`, which is followed by the checks for the other case. */
function isLeftToLaterCode(lint: Lint, branch: TSESTree.IfStatement | TSESTree.ConditionalExpression): boolean {
  if (!isAnyOf(lastStatementOf(branch.consequent), ['ReturnStatement', 'ContinueStatement'])) return false
  const siblings = branch.parent.type === 'BlockStatement' ? branch.parent.body : []
  return siblings.some(sibling => startOf(sibling) > startOf(branch) && assertsOrFails(lint, sibling))
}

const lastStatementOf = (node: Node): Node | undefined => (node.type === 'BlockStatement' ? node.body.at(-1) : node)

/** Each `if (…) return` that comes before a statement. */
function earlyReturnsBefore(parent: Node, child: Node): Condition[] {
  const earlier = parent.type === 'BlockStatement' ? parent.body.filter(line => startOf(line) < startOf(child)) : []
  return earlier.flatMap((line): Condition[] => {
    if (line.type !== 'IfStatement') return []
    const [only, ...more] = line.consequent.type === 'BlockStatement' ? line.consequent.body : [line.consequent]
    const justReturns = only?.type === 'ReturnStatement' && !only.argument && more.length === 0
    return justReturns ? [{ type: 'branch', node: line.test }] : []
  })
}

function catchCondition(node: Node, handler: Node): Condition | undefined {
  const caught = catchOf(node)
  return caught?.handler === handler ? { type: 'catch', node: handler, caught } : undefined
}

/** A loop is a condition if its list is a result that the test got, and so may be empty. A table of cases is not. */
function loopOver(lint: Lint, list: Node): Condition | undefined {
  return isResult(lint, list, testAround(list), []) ? { type: 'loop', node: list } : undefined
}

function isResult(lint: Lint, node: Node, test: Node, seen: Node[]): boolean {
  const value = withoutAwait(destructuredFrom(lint, node) ?? definitionOf(lint, node))
  if (!encloses(test, value) || seen.includes(value)) return false
  const isResultToo = (source: Node): boolean => isResult(lint, source, test, [...seen, value])
  if (value.type === 'MemberExpression') return isResultToo(value.object)
  if (value.type === 'ArrayExpression')
    return value.elements.length === 0 && variableOf(lint, unwrap(node)) !== undefined
  if (value.type !== 'CallExpression' || isInput(lint, node)) return false
  if (/^(Object|Array)\b/.test(globalNameOf(lint, value.callee))) return value.arguments.some(isResultToo)
  const called = methodCallOf(value)
  const keepsElements = called && /^(map|entries|keys|values|sort|reverse|concat|split|fill)$/.test(called.method)
  return keepsElements ? isResultToo(called.receiver) : true
}

/** Whether a variable is given to a function that is neither built in nor an assertion, as a fixture is. */
function isInput(lint: Lint, node: Node): boolean {
  const variable = variableOf(lint, node)
  const calls = variable ? readsOf(variable).flatMap(use => callTaking(use)?.call ?? []) : []
  return calls.some(
    call => !isAssertThat(lint, call) && !isAssertion(lint, call) && !globalNameOf(lint, call.callee).includes('.'),
  )
}

/** The `order` of `const { lines } = order`, given `lines`. */
function destructuredFrom(lint: Lint, node: Node): Node | undefined {
  const declarator = variableOf(lint, node)?.defs[0].node
  const isPattern = declarator?.type === 'VariableDeclarator' && declarator.id.type !== 'Identifier'
  return isPattern && declarator.init ? definitionOf(lint, declarator.init) : undefined
}

function conditionOnCallback(lint: Lint, callback: FunctionNode): Condition | undefined {
  const call = callTaking(callback)?.call
  if (!call) return isEventHandler(callback) ? { type: 'callback', node: callback } : undefined
  if (callTakingBlock(lint, callback)) return undefined
  const called = methodCallOf(call)
  if (called && /^(forEach|map)$/.test(called.method)) return loopOver(lint, called.receiver)
  const name = calleeNameOf(call)
  const [first] = callback.params
  const isNodeStyle = first?.type === 'Identifier' && /^err(or)?$/.test(first.name) && callback.params.length > 1
  const isFloating = (name === 'then' || name === 'finally' || isNodeStyle) && isDropped(call)
  // await-async-checks reports that promise.
  if (usageOf(call) === 'dropped' && isPendingCheck(lint, call)) return undefined
  const mayNotRun = isFloating || [subscribers, timers, mocks].some(names => names.test(name))
  return catchCondition(call, callback) ?? (mayNotRun ? { type: 'callback', node: callback } : undefined)
}

/** As in `socket.onmessage = () => …` and `{ onDone: () => … }`. */
function isEventHandler(callback: Node): boolean {
  const consumer = consumerOf(callback)
  if (consumer.type === 'Property') return /^on[A-Z]/.test(keyOf(consumer) ?? '')
  const target = consumer.type === 'AssignmentExpression' ? consumer.left : undefined
  return target?.type === 'MemberExpression' && /^on\w/.test(keyOf(target) ?? '')
}

/** Whether nothing waits for a call, nor for the `then` and `catch` after it, and none of those calls back. */
function isDropped(call: Node): boolean {
  const member = consumerOf(call)
  const next = member.type === 'MemberExpression' ? consumerOf(member) : undefined
  if (next?.type !== 'CallExpression') return usageOf(call) === 'dropped'
  return next.arguments.every(isFunction) && isDropped(next)
}

import type { RuleDefinition } from '../create-rule'
import { canBeSkipped, expectedExceptionOf, holdsOnlyChecks } from '../library/catches'
import { assertionsIn, isForcedFailure, isOwnCheck, subjectOf } from '../library/checks'
import { conditionsOn } from '../library/conditions'
import type { Condition } from '../library/conditions'
import { blockCallOf } from '../library/contexts'
import {
  ancestorsOf,
  baseOf,
  callsIn,
  callTaking,
  consumerOf,
  encloses,
  endOf,
  isFunction,
  isValue,
} from '../source/syntax'
import { keyOf, nodesIn, startOf } from '../source/syntax'
import type { Call, FunctionNode, Lint, Node } from '../source/syntax'
import { countsAssertions, isTest, readsOnlySettings, recordsItsRun, testAround } from '../source/tests'
import { headOf } from '../source/text'
import { variableHolding, variableOf } from '../source/variables'

export const noConditionalCheck: RuleDefinition = {
  description: 'Disallow checks that a condition, a catch or a callback can skip unnoticed',
  meta: {
    type: 'problem',
    messages: {
      branch: 'This condition can skip the checks that depend on it, and the test then passes. Check it first.',
      loop: 'If this is empty, the checks in the loop never run and the test passes. Use each, or check its size.',
      catch: 'If nothing is thrown, the checks here never run and the test passes. Use throws or rejects.',
      callback:
        'If this callback has not run when the test ends, its checks are skipped and the test passes. ' +
        'Wait for it, or record what it is given and check that afterwards.',
    },
  },

  create(lint) {
    const judged = new Set<Node>()

    return {
      CallExpression(check) {
        if (!isOwnCheck(lint, check) || isForcedFailure(lint, check)) return
        const test = testAround(check)
        // The conditions around a block are judged with the call that takes it.
        const unit = ancestorsOf(check).find(node => node === test || blockCallOf(lint, node))!
        for (const condition of conditionsOn(lint, check, unit)) {
          const { type, node } = condition
          if (judged.has(node) || !hidesCheck(lint, condition, check, unit)) continue
          judged.add(node)
          if (countsAssertions(lint, test)) return
          const isHandler = isFunction(node) || node.type === 'CatchClause'
          return lint.report({ node, loc: isHandler ? headOf(lint, node) : node.loc, messageId: type })
        }
      },
    }
  },
}

/** Whether nothing in the test would show that the condition had skipped the check. */
function hidesCheck(lint: Lint, condition: Condition, check: Call, unit: Node): boolean {
  switch (condition.type) {
    case 'catch': {
      const { caught } = condition
      const isOtherRule = expectedExceptionOf(lint, caught.node) !== undefined || holdsOnlyChecks(lint, caught)
      return !isOtherRule && canBeSkipped(lint, caught)
    }
    case 'callback':
      return !isKnownToRun(lint, condition.node)
    case 'loop':
      return !surelyChecks(lint, unit)
    case 'branch': {
      if (readsOnlySettings(lint, condition.node)) return false
      const tested = pathsIn(lint, condition.node)
      const earlier = assertionsIn(lint, unit).filter(call => endOf(call) <= startOf(condition.node))
      const checked = earlier.flatMap(call => pathsIn(lint, call))
      if (tested.some(path => checked.some(other => path.startsWith(other) || other.startsWith(path)))) return false
      // In a loop, a condition on the element picks the ones to check.
      const subject = subjectOf(lint, check)
      const guardsOwnSubject = subject !== undefined && !isInLoop(check, unit) && sharesVariable(subject, tested)
      return guardsOwnSubject || !surelyChecks(lint, unit)
    }
  }
}

/** Whether a test or block has an assertion under no condition. */
function surelyChecks(lint: Lint, unit: Node): boolean {
  return assertionsIn(lint, unit).some(call => conditionsOn(lint, call, unit).length === 0)
}

function isInLoop(node: Node, unit: Node): boolean {
  const repeats = (outer: Node): boolean => isFunction(outer) || /^(For|While|DoWhile)/.test(outer.type)
  return ancestorsOf(node).some(outer => outer !== unit && encloses(unit, outer) && repeats(outer))
}

/** Whether the test waits for the callback, or would see that it had not been called: by a flag, or by a spy. */
function isKnownToRun(lint: Lint, callback: FunctionNode): boolean {
  const test = testAround(callback)
  const takesDone =
    isTest(test) &&
    test.params.some(parameter => parameter.type === 'Identifier' && /^(done|cb|callback|next)$/.test(parameter.name))
  if (!isTest(test) || takesDone || recordsItsRun(lint, callback)) return true
  if (ancestorsOf(callback).some(outer => outer.type === 'NewExpression' && encloses(test, outer))) return true

  const call = callTaking(callback)?.call
  const spies = [
    call && variableHolding(lint, call),
    ...callsIn(lint, callback).map(({ callee }) => variableOf(lint, callee)),
  ]
  const checksSpy = (other: Call): boolean => {
    const subject = subjectOf(lint, other) ?? other.arguments[0]
    const variable = subject && variableOf(lint, baseOf(subject))
    return variable !== undefined && spies.includes(variable) && !encloses(callback, other)
  }
  return assertionsIn(lint, test).some(checksSpy)
}

/** The variables and members that code reads, each as text that ends in a dot: `order.lines.`. */
function pathsIn(lint: Lint, code: Node): string[] {
  return nodesIn(lint, code).flatMap(node => {
    if (node.type !== 'Identifier' || !isValue(node)) return []
    const definition = variableOf(lint, node)?.defs[0]
    return definition?.type === 'ImportBinding' ? [] : [pathFrom(node, `${node.name}.`)]
  })
}

function pathFrom(node: Node, path: string): string {
  const member = consumerOf(node)
  const next = member.type === 'MemberExpression' && encloses(member.object, node) ? member : undefined
  const isMethod = next?.parent.type === 'CallExpression' && next.parent.callee === next
  return next && !isMethod ? pathFrom(next, `${path}${keyOf(next) ?? '*'}.`) : path
}

function sharesVariable(subject: Node, paths: string[]): boolean {
  const base = baseOf(subject)
  return base.type === 'Identifier' && paths.some(path => path.startsWith(`${base.name}.`))
}

import type { RuleDefinition } from '../create-rule'
import { addAwait, waysToWait } from '../fixes/awaiting'
import { callTakingBlock, blockCallOf } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { checksLater, isAsyncBlock, isAsyncCheck, isListOfPendingChecks } from '../library/promises'
import { isPendingCheck, waitsForBlock } from '../library/promises'
import { bodyAround, calleeNameOf, callTaking, encloses, isFunction, methodCallOf, unwrap } from '../source/syntax'
import { usageOf, withAwait } from '../source/syntax'
import type { Call, Lint, Node } from '../source/syntax'
import { isTest } from '../source/tests'
import { headOf } from '../source/text'
import { likelyTypeOf } from '../source/values'
import { functionOf, isStoredUnread, readsOf, variableHolding } from '../source/variables'

const loopMethods = /^(every|filter|find|findIndex|findLast|findLastIndex|forEach|some)$/

export const awaitAsyncChecks: RuleDefinition = {
  description: 'Require the promise of an async check to be awaited or returned',
  meta: {
    type: 'problem',
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      floating: 'This {{name}} is async, so the test can end before it does. Await or return its promise.',
      inForEach: 'This {{name}} is async, and {{loop}} does not wait for it. Await it in a for…of loop.',
      floatingList: 'This is a list of async checks, and nothing waits for them. Await Promise.all of it.',
      cannotWait: '{{name}} cannot wait for an async block. Await the async check outside it.',
      addAwait: 'Await it.',
      addReturn: 'Return it.',
      makeAsync: 'Await it, and make the function async.',
    },
  },

  create(lint) {
    const reportedInLoops: Node[] = []

    function inspectPromise(call: Call): void {
      const body = bodyAround(call)
      const loop = loopIgnoring(lint, body)
      const isIgnored = usageOf(call) === 'dropped' || isStoredUnread(lint, call)
      const endsInLoop = loop !== undefined && usageOf(withAwait(call)) !== 'used'
      if (!(isIgnored || endsInLoop) || !isPendingCheck(lint, call)) return

      const name = exportNameOf(lint, call.callee) ?? (calleeNameOf(call) || 'function')
      if (loop) {
        reportedInLoops.push(call)
        return lint.report({ node: call, messageId: 'inForEach', data: { name, loop } })
      }
      // A script may end in `main()`, whose rejection ends the process.
      const isDirect = isAsyncCheck(lint, call)
      if (!isDirect && body.type === 'Program') return
      // A helper may be meant to run beside the test, so that waiting for it here would never end.
      const canFix = isDirect && isFunction(body) && body.async && usageOf(call) === 'dropped'
      const remedy = canFix ? { fix: () => addAwait(call) } : { suggest: waysToWait(lint, call) }
      lint.report({ node: call, messageId: 'floating', data: { name }, ...remedy })
    }

    function inspectList(list: Node): void {
      if (!isListIgnored(lint, list) || !isListOfPendingChecks(lint, list)) return
      lint.report({ node: list, messageId: 'floatingList' })
    }

    function inspectCallback(argument: Node): void {
      const callback = functionOf(lint, argument)
      if (!callback) return
      const place = { node: argument, loc: callback === unwrap(argument) ? headOf(lint, callback) : argument.loc }
      const name = callTakingBlock(lint, argument)?.name
      if (name && !waitsForBlock(name) && isAsyncBlock(lint, callback)) {
        return lint.report({ ...place, messageId: 'cannotWait', data: { name } })
      }
      const loop = loopIgnoring(lint, argument)
      if (!loop || reportedInLoops.some(call => encloses(argument, call)) || !checksLater(lint, callback)) return
      lint.report({ ...place, messageId: 'inForEach', data: { name: 'callback', loop } })
    }

    return {
      CallExpression: inspectPromise,
      'CallExpression, ArrayExpression': inspectList,
      'CallExpression:exit': (call: Call) =>
        call.arguments
          .flatMap((argument): Node[] =>
            argument.type === 'ArrayExpression' ? argument.elements.filter(item => item !== null) : [argument],
          )
          .forEach(inspectCallback),
    }
  },
}

/** Whether nothing gets at the promises in a list. Awaiting the list, or returning it from a test, waits for none. */
function isListIgnored(lint: Lint, list: Node): boolean {
  const isDiscarded = (node: Node): boolean => {
    const usage = usageOf(withAwait(node))
    if (usage !== 'returned') return usage === 'dropped'
    const body = bodyAround(node)
    return isTest(body) || blockCallOf(lint, body) !== undefined
  }
  const variable = variableHolding(lint, withAwait(list))
  const uses = variable ? readsOf(variable) : [list]
  return uses.length > 0 ? uses.every(isDiscarded) : isStoredUnread(lint, withAwait(list))
}

/** The array method that takes this callback and does not wait for its promises, such as `forEach`. */
function loopIgnoring(lint: Lint, callback: Node): string | undefined {
  const call = callTaking(callback)?.call
  const called = call && methodCallOf(call)
  if (!called || !loopMethods.test(called.method) || callTakingBlock(lint, callback)) return undefined
  // A method whose own result is used may be a library's, which does wait.
  return usageOf(call) !== 'used' || likelyTypeOf(lint, called.receiver) === 'array' ? called.method : undefined
}

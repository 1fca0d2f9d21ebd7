import type { RuleDefinition } from '../create-rule'
import { rewriteAsCheck } from '../fixes/expected-exception'
import { catchOf, expectedExceptionOf, holdsOnlyChecks } from '../library/catches'
import { unwrap, usesKeyword } from '../source/syntax'

export const noTryCatchAssertion: RuleDefinition = {
  description: 'Disallow try and catch as a way to check an exception',
  meta: {
    type: 'problem',
    hasSuggestions: true,
    messages: {
      passesSilently: 'If nothing is thrown, this passes without a check. Use {{method}}.',
      catchesOwnFailure: 'This catch also catches the forced failure above it. Use {{method}}.',
      useMethod: 'Rewrite it with {{method}}.',
    },
  },

  create: lint => ({
    TryStatement(statement) {
      const expected = expectedExceptionOf(lint, statement)
      const caught = catchOf(statement)
      if (!expected && !(caught && holdsOnlyChecks(lint, caught))) return

      const data = { method: usesKeyword(lint, statement.block, 'AwaitExpression') ? 'rejects' : 'throws' }
      const fixes = expected && rewriteAsCheck(lint, expected, data.method)
      lint.report({
        loc: lint.sourceCode.getFirstToken(statement)!.loc,
        messageId: expected && statement.block.body.length > 1 ? 'catchesOwnFailure' : 'passesSilently',
        data,
        suggest: fixes ? [{ messageId: 'useMethod', data, fix: () => fixes }] : [],
      })
    },
    CallExpression(call) {
      const caught = catchOf(call)
      if (!caught || !holdsOnlyChecks(lint, caught)) return
      const { loc } = lint.sourceCode.getLastToken(unwrap(call.callee))!
      lint.report({ loc, messageId: 'passesSilently', data: { method: 'rejects' } })
    },
  }),
}

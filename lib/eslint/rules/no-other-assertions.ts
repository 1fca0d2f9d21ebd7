import type { RuleDefinition } from '../create-rule'
import { otherAssertionOf } from '../library/other-libraries'
import { qualifiedNameOf } from '../source/qualified-names'
import { keyOf } from '../source/syntax'
import type { Node } from '../source/syntax'

const registersShould = /^chai\/register-should(\.js)?$/

export const noOtherAssertions: RuleDefinition = {
  description: 'Disallow the assertions of chai, node:assert, Jest and Vitest',
  meta: {
    type: 'suggestion',
    messages: { otherAssertion: 'Use assertThat, mustSatisfy or must in place of this {{library}} assertion.' },
  },

  create(lint) {
    const shoulds: Node[] = []
    let usesShould = false
    const report = (node: Node, library: string): void =>
      lint.report({ node, messageId: 'otherAssertion', data: { library } })

    return {
      ImportDeclaration(node) {
        usesShould ||= registersShould.test(node.source.value)
      },
      CallExpression(node) {
        const assertion = otherAssertionOf(lint, node.callee)
        if (assertion) return report(node.callee, assertion.library)
        const callee = qualifiedNameOf(lint, node.callee)
        usesShould ||= callee?.module === 'chai' && callee.path.join('.') === 'should'
        usesShould ||= registersShould.test(qualifiedNameOf(lint, node)?.module ?? '')
      },
      MemberExpression(node) {
        const { parent } = node
        const continues = parent.type === 'MemberExpression' && parent.object === node
        if (continues && keyOf(node) === 'should') shoulds.push(node.property)
      },
      'Program:exit'() {
        if (usesShould) shoulds.forEach(node => report(node, 'chai'))
      },
    }
  },
}

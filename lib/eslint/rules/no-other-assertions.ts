import type { Rule } from 'eslint'
import { docsUrl } from '../docs-url'
import { otherAssertionOf } from '../library/other-libraries'
import { originOf } from '../source/origins'
import { keyOf, parentOf, stringOf } from '../source/syntax'
import type { Node } from '../source/syntax'

const registersShould = /^chai\/register-should(\.js)?$/

export const noOtherAssertions: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow the assertions of chai, node:assert, Jest and Vitest',
      recommended: false,
      url: docsUrl('no-other-assertions'),
    },
    schema: [],
    messages: { otherAssertion: 'Use mustSatisfy or must in place of this {{library}} assertion.' },
  },

  create(lint) {
    const shoulds: Node[] = []
    let usesShould = false
    const report = (node: Node, library: string): void =>
      lint.report({ node, messageId: 'otherAssertion', data: { library } })

    return {
      ImportDeclaration(node) {
        usesShould ||= registersShould.test(stringOf(node.source)!)
      },
      CallExpression(node) {
        const assertion = otherAssertionOf(lint, node.callee)
        if (assertion) return report(node.callee, assertion.library)
        const callee = originOf(lint, node.callee)
        usesShould ||= callee?.module === 'chai' && callee.path.join('.') === 'should'
        usesShould ||= registersShould.test(originOf(lint, node)?.module ?? '')
      },
      MemberExpression(node) {
        const parent = parentOf(node)
        const continues = parent.type === 'MemberExpression' && parent.object === node
        if (continues && keyOf(node) === 'should') shoulds.push(node.property)
      },
      'Program:exit'() {
        if (usesShould) shoulds.forEach(node => report(node, 'chai'))
      },
    }
  },
}

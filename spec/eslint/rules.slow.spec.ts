import { expect } from 'chai'
import { Linter, RuleTester } from 'eslint'
import { RuleTester as RuleTester9 } from 'eslint-9'
import ts from 'typescript'
import { parser } from 'typescript-eslint'
import plugin from '../../lib/eslint'
import { caseRunner, suites } from './run-case'

describe('the cases of the lint rules', () => {
  const ways = [
    { title: "ESLint 10 with typescript-eslint's parser", Tester: RuleTester, parser },
    { title: "ESLint 9 with typescript-eslint's parser", Tester: RuleTester9, parser },
    { title: 'ESLint 9 with its own parser', Tester: RuleTester9 },
  ]

  for (const way of ways) {
    it(`hold under ${way.title}`, () => {
      const run = caseRunner(way.Tester, way.parser)
      const failures = []
      for (const { rule, cases } of suites) {
        for (const test of cases.filter(({ typescript }) => way.parser || !typescript)) {
          try {
            run(rule, test)
          } catch (error) {
            failures.push(`${rule}: ${test.code}\n${error.message}`)
          }
        }
      }
      expect(failures.join('\n\n')).to.equal('')
    }).timeout(120_000)
  }
})

describe('the lint rules, given type information', () => {
  it('know a boolean and a list by their types, and suggest contains for nothing else', () => {
    const filename = `${process.cwd()}/order.spec.ts`
    const code = `import { assertThat, mustSatisfy } from 'must-satisfy'
      declare const order: { isPaid(): boolean; pay(): void; tags: string[]; bag: { includes(key: string): boolean } }
      mustSatisfy(order, it => { it.hasProperty('tags'); return order.isPaid() })
      mustSatisfy(order, it => { it.hasProperty('tags'); return order.pay() })
      assertThat(order.tags.includes('gift')).is(true)
      assertThat(order.bag.includes('gift')).is(true)`
    const options = { lib: ['lib.es2016.d.ts'], types: [], noResolve: true }
    const host = ts.createCompilerHost(options, true)
    const { readFile } = host
    host.readFile = path => (path.endsWith('order.spec.ts') ? code : readFile(path))
    const parserOptions = { programs: [ts.createProgram([filename], options, host)] }

    const config = [plugin.configs.recommended, { files: ['**/*.ts'], languageOptions: { parser, parserOptions } }]
    const messages = new Linter().verify(code, config, filename)
    expect(messages.map(({ line }) => line)).to.deep.equal([3, 5, 6])
    const [returned, list, bag] = messages
    expect(returned.messageId).to.equal('returnsBoolean')
    expect(list.suggestions[0].desc).to.contain("Use contains('gift')")
    expect(bag.message).to.contain('If the value is a list or text')
    expect(bag.suggestions).to.equal(undefined)
  })
})

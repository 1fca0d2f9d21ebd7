import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import plugin from '../../lib/eslint'
import { asCase, file } from './cases/support'

/** Makes a function that runs a case at once, where ESLint's tester would add it to mocha's tests. */
export function caseRunner(RuleTester, parser?) {
  class Tester extends RuleTester {
    static describe = (title, run) => run()
    static it = (title, run) => run()
  }
  const tester = new Tester({ languageOptions: parser ? { parser } : {} })

  return (rule, { typescript, ...given }) => {
    const test = {
      filename: typescript ? 'order.spec.ts' : 'order.spec.js',
      ...given,
      code: file(given.code),
      ...(given.output && { output: file(given.output) }),
    }
    tester.run(rule, plugin.rules[rule], test.errors ? { valid: [], invalid: [test] } : { valid: [test], invalid: [] })
  }
}

/** The files of cases/, each with its rule and its cases. A case that expects no errors is valid. */
export const suites = readdirSync(join(__dirname, 'cases'))
  .filter(name => name !== 'support.ts')
  .map(name => {
    const { rule, valid, invalid } = require(`./cases/${name}`).default
    return { title: basename(name, '.ts'), rule, cases: [...valid, ...invalid].map(asCase) }
  })

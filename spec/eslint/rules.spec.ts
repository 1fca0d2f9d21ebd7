import { RuleTester } from 'eslint'
import { caseRunner, suites } from './run-case'

// rules.slow.spec.ts runs these cases with the other parser and the other version of ESLint.
const runJavaScript = caseRunner(RuleTester)
let runTypeScript

for (const { title, rule, cases } of suites) {
  describe(`lint: ${title}`, () => {
    for (const test of cases) {
      it(`${test.errors ? 'reports' : 'accepts'} ${test.code}`, () => {
        if (!test.typescript) return runJavaScript(rule, test)
        runTypeScript ??= caseRunner(RuleTester, require('typescript-eslint').parser)
        runTypeScript(rule, test)
      })
    }
  })
}

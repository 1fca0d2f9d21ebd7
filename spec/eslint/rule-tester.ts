import { RuleTester } from 'eslint'
import { RuleTester as RuleTester9 } from 'eslint-9'
import { parser } from 'typescript-eslint'
import plugin from '../../lib/eslint'

export const header = "import { group, must, mustSatisfy, satisfying } from 'must-satisfy'\n"

/** Code that brings its own imports gets no header. */
export const file = code => (/must-satisfy|^(import|\/\/ bare)/.test(code) ? code : header + code)

/** Marks cases that only the TypeScript parser can read. */
export const ts = (...cases) => cases.map(test => ({ ...asCase(test), typescript: true }))

export const suggestion = (messageId, output) => ({ messageId, output: file(output) })

const asCase = test => (typeof test === 'string' ? { code: test } : test)

function prepare(cases, typescript) {
  return cases
    .map(asCase)
    .filter(test => typescript || !test.typescript)
    .map(({ typescript: needsTypeScript, ...test }) => ({
      name: test.code,
      filename: needsTypeScript ? 'order.spec.ts' : 'order.spec.js',
      ...test,
      code: file(test.code),
      ...(test.output && { output: file(test.output) }),
    }))
}

/** Runs the cases under ESLint 9 and 10, each with espree and with typescript-eslint's parser. */
export function testRule(name, { valid, invalid }) {
  for (const [version, Tester] of Object.entries({ 9: RuleTester9, 10: RuleTester })) {
    for (const typescript of [false, true]) {
      new Tester({ languageOptions: typescript ? { parser } : {} }).run(
        `${name} (ESLint ${version}, ${typescript ? 'typescript-eslint' : 'espree'})`,
        plugin.rules[name],
        { valid: prepare(valid, typescript), invalid: prepare(invalid, typescript) },
      )
    }
  }
}

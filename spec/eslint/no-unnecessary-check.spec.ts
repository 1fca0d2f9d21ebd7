import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { Linter } from 'eslint'
import ts from 'typescript'
import { parser } from 'typescript-eslint'
import plugin from '../../lib/eslint'

describe('lint: no-unnecessary-check', () => {
  const RULE = 'must-satisfy/no-unnecessary-check'
  const filename = join(__dirname, 'fixtures/unnecessary.ts')
  const code = readFileSync(filename, 'utf8')

  function lint(parserOptions: object, text = code) {
    const config = [
      plugin.configs.strictTypeChecked,
      { files: ['**/*.ts'], languageOptions: { parser, parserOptions } },
    ]
    return new Linter().verify(text, config, filename).filter(({ ruleId }) => ruleId === RULE || ruleId === null)
  }

  function withTypes(strict: boolean) {
    const options = { strict, lib: ['lib.es2022.d.ts'], types: [], module: ts.ModuleKind.NodeNext }
    return { programs: [ts.createProgram([filename], options, ts.createCompilerHost(options, true))] }
  }

  it('reports what the types guarantee, but not what the compiler only assumes', () => {
    const lines = code.split('\n')
    const expected = lines.flatMap(line => (/ \/\/ \w+$/.test(line) ? [line] : []))
    const messages = lint(withTypes(true))
    const reported = messages.map(
      ({ line, messageId }) => `${lines[line - 1].replace(/ \/\/ \w+$/, '')} // ${messageId}`,
    )
    expect(reported).to.deep.equal(expected)
    expect(messages.map(({ message }) => message)).to.include(
      'The type string | null is never undefined, so this always holds. Check what the value should be.',
    )
  }).timeout(60_000)

  it('reports nothing without strictNullChecks, where any value may be missing', () => {
    expect(lint(withTypes(false))).to.deep.equal([])
  }).timeout(60_000)

  it('says that it needs types, in a file that has a check', () => {
    expect(() => lint({})).to.throw('no-unnecessary-check needs type information')
    expect(lint({}, 'export const total = Math.abs(-1)')).to.deep.equal([])
  })

  it('is all that strictTypeChecked adds to strict', () => {
    expect(plugin.configs.strictTypeChecked.rules).to.deep.equal({ ...plugin.configs.strict.rules, [RULE]: 'error' })
  })
})

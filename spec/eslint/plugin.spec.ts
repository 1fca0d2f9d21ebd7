import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect } from 'chai'
import { Linter } from 'eslint'
import { Linter as Linter9 } from 'eslint-9'
import plugin from '../../lib/eslint'
import { version } from '../../package.json'

const mistakes = `
import { mustSatisfy } from 'must-satisfy'
mustSatisfy(a, it => {})
mustSatisfy(a === 1, it => it.is(true))
try { parse() } catch (e) { mustSatisfy(e, it => it.isOfType(Error)) }
mustSatisfy(p, it => it.resolves())
expect(a).toBe(1)
if (b) mustSatisfy(b, it => it.isNotSameAs({}) || it.hasSize(1))
`

describe('the ESLint plugin', () => {
  it('names itself', () => {
    expect(plugin.meta).to.deep.equal({ name: 'must-satisfy', version, namespace: 'must-satisfy' })
  })

  for (const [major, Class] of Object.entries({ 9: Linter9, 10: Linter })) {
    it(`turns on the four recommended rules under ESLint ${major}`, () => {
      const messages = new Class().verify(mistakes, [
        { plugins: { 'must-satisfy': plugin } },
        plugin.configs.recommended,
      ])
      expect(messages.map(({ ruleId, severity }) => [ruleId, severity])).to.deep.equal([
        ['must-satisfy/no-missing-check', 2],
        ['must-satisfy/prefer-specific-check', 2],
        ['must-satisfy/no-try-catch-assertion', 2],
        ['must-satisfy/await-async-checks', 2],
      ])
    })

    it(`turns on all rules that need no types, but no-other-assertions, in strict under ESLint ${major}`, () => {
      const messages = new Class().verify(mistakes, [plugin.configs.recommended, plugin.configs.strict])
      const rules = Object.keys(plugin.rules).filter(
        name => !['no-other-assertions', 'no-unnecessary-check'].includes(name),
      )
      expect(messages.map(({ ruleId }) => ruleId)).to.have.members(rules.map(name => `must-satisfy/${name}`))
    })
  }

  it('says that ESLint 8 is too old, which it knows by the members of its context', () => {
    for (const context of [{ getScope() {}, sourceCode: {} }, { getScope() {} }]) {
      for (const rule of Object.values(plugin.rules)) {
        expect(() => rule.create(context)).to.throw('must-satisfy/eslint needs ESLint 9 or later')
      }
    }
  })

  for (const [name, { meta }] of Object.entries(plugin.rules)) {
    it(`links ${name} to its section of the manual`, () => {
      expect(new URL(meta.docs.url).hash).to.equal(`#${name}`)
      expect(readFileSync(fileURLToPath(meta.docs.url), 'utf8')).to.contain(`\n## ${name}\n`)
      expect(meta.docs.recommended).to.equal(`must-satisfy/${name}` in plugin.configs.recommended.rules)
    })
  }

  it('mends a long file in one run, importing each adjective once', () => {
    const tests = ['a === null', 'a === undefined', 'a == null'].map(
      test => `mustSatisfy(${test}, it => it.is(true))\n`,
    )
    const code = "import { mustSatisfy } from 'must-satisfy'\n" + tests.join('').repeat(12)
    const { output, messages } = new Linter().verifyAndFix(code, plugin.configs.recommended)
    expect(messages).to.deep.equal([])
    expect(output.split('\n')[0].match(/Null\w*|Undefined/g)).to.have.members(['Null', 'Undefined', 'Nullish'])
  })

  it('says how to mend a malformed setting', () => {
    const config = [plugin.configs.recommended, { settings: { 'must-satisfy': { modules: './support' } } }]
    expect(() => new Linter().verify("import { check } from './support'\ncheck()", config)).to.throw(
      /modules must be an array of strings/,
    )
  })
})

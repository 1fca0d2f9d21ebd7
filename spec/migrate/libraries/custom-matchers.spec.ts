import { expect } from 'chai'
import { bodyOf, migrated } from '../support/project'

describe('a custom matcher', () => {
  it('becomes a check of its name if the set-up is promised', () => {
    const source = 'expect(a).not.toBeEven(1)\nawait expect(b).resolves.toBeEven()'
    expect(migrated(source)).to.deep.include({ text: source, needs: ['custom matchers'] })
    expect(bodyOf(source, undefined, true)).to.equal(
      'assertThat(a).not.toBeEven(1)\nawait assertThat(b).resolves(value => value.toBeEven())',
    )
  })

  it('is handed to extend where its file hands it to expect.extend', () => {
    const { text, needs } = migrated('expect.extend({ toBeEven });\nexpect(a).toBeEven();\nexpect(b).toBeEven();')
    expect(needs).to.eql([])
    expect(text.split('\n')).to.eql([
      "import { assertThat, extend } from 'must-satisfy';",
      "import { fromMatchers } from 'must-satisfy/matchers';",
      '',
      'const matchers = { toBeEven };',
      'expect.extend(matchers);',
      "extend('any', fromMatchers(matchers));",
      'assertThat(a).toBeEven();',
      'assertThat(b).toBeEven();',
    ])
    expect(migrated(text).text).to.equal(text)
  })

  it('keeps the name of an object of matchers', () => {
    expect(bodyOf("import * as all from 'jest-extended'\nexpect.extend(all)\nexpect(a).toBeEven()")).to.equal(
      "expect.extend(all)\nextend('any', fromMatchers(all))\nassertThat(a).toBeEven()",
    )
  })

  const left: [why: string, source: string, name?: string][] = [
    ['TypeScript needs its types', 'expect.extend({ toBeEven })\nexpect(a).toBeEven()', 'a.ts'],
    ['a hook adds it', 'beforeEach(() => { expect.extend({ toBeEven }) })\nexpect(a).toBeEven()'],
    ['the file adds only others', 'const own = { toBeOdd }\nexpect.extend(own)\nexpect(a).toBeEven()'],
  ]
  for (const [why, source, name] of left) {
    it(`waits for the set-up if ${why}`, () => {
      expect(migrated(source, name)).to.deep.include({ text: source, needs: ['custom matchers'] })
    })
  }

  for (const source of ['expect(a).toMatchImageSnapshot()', "test('a', () => expect(a).toResolve())"]) {
    it(`stays even with the set-up in ${source}`, () => expect(migrated(source, undefined, true).text).to.equal(source))
  }
})

describe("jest-dom's matchers", () => {
  const JEST_DOM = "import '@testing-library/jest-dom'\n"
  const cases: [call: string, port: string][] = [
    ['not.toBeInTheDocument()', 'isNot(InDocument)'],
    ['toBeEnabled()', 'isNot(Disabled)'],
    ['toBeEmptyDOMElement()', 'is(Empty)'],
    ["toHaveTextContent('Pay')", 'hasText(/Pay/)'],
    ['toHaveTextContent(b)', 'hasText(containing(b))'],
    ["toHaveTextContent('')", "hasText('')"],
    ["toHaveClass('b', 'c')", "hasClass('b').hasClass('c')"],
    ["toHaveStyle('margin-top: 1px; color: #fff;')", "hasStyle({ marginTop: '1px', color: '#fff' })"],
    ["not.toHaveAttribute('b', 'c')", "not.hasAttribute('b', 'c')"],
  ]
  for (const [call, port] of cases) {
    it(call, () => expect(bodyOf(`${JEST_DOM}expect(a).${call}`)).to.equal(`assertThat(a).${port}`))
  }

  for (const call of ["toHaveClass('b', { exact: true })", 'toHaveStyle(b)']) {
    it(`${call} stays`, () => expect(migrated(`${JEST_DOM}expect(a).${call}`).ported).to.equal(0))
  }

  it('need a set-up of their own where we have no word for them', () => {
    expect(migrated(`${JEST_DOM}expect(a).toContainElement(b)`)).to.deep.include({ ported: 0, needs: ['jest-dom'] })
  })
})

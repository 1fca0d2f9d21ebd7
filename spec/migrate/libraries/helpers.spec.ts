import { expect } from 'chai'
import { bodyOf, migrated } from '../support/project'

describe('a helper that returns an expect', () => {
  it('is ported together with the chains of its callers', () => {
    expect(
      bodyOf("function parsed(a) { return expect(f(a), a) }\nparsed('b').to.equal(1)\nparsed('c').to.be.null"),
    ).to.equal(
      "function parsed(a) { return assertThat(f(a), String(a)) }\nparsed('b').isEqualTo(1)\nparsed('c').is(Null)",
    )
    expect(bodyOf("const text = a => expect(String(a))\nit('b', () => text(1).toHaveLength(1))")).to.equal(
      "const text = a => assertThat(String(a))\nit('b', () => { text(1).hasLength(1) })",
    )
  })

  it('is ported if no caller uses its chain', () => {
    expect(bodyOf('const isOne = a => expect(a).to.equal(1)\nisOne(b)')).to.include('=> assertThat(a).isEqualTo(1)\n')
  })

  const HELPER = 'function expectA(a) { return expect(a) }\nexpectA(b).to.equal(1)\n'
  const left: [why: string, source: string][] = [
    ['one chain has no port', `${HELPER}expectA(b).to.change(c)`],
    ['one chain has a message', `${HELPER}expectA(b).to.equal(1, 'c')`],
    ['one caller keeps the result', `${HELPER}const c = expectA(b)`],
    ['it is handed on', `${HELPER}f(expectA)`],
    ['it is exported', `export ${HELPER}`],
    ['it has another result', HELPER.replace('{', '{ if (a) return c;')],
    ['it declares its result', HELPER.replace('(a) {', '(a): Chai.Assertion {')],
    ['a caller goes on after its check', HELPER.replace('expect(a)', 'expect(a).to.throw()')],
  ]
  for (const [why, source] of left) {
    it(`stays, with all its chains, if ${why}`, () => {
      const { text, notes } = migrated(source, 'a.ts')
      expect(text).to.equal(source)
      expect(notes.length).to.be.at.least(2)
    })
  }
})

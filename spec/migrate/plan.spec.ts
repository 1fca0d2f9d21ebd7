import { expect } from 'chai'
import { bodyOf, migrated } from './support/project'

const NODE = "import assert from 'node:assert'\n"
const CHAI = "import { assert } from 'chai'\n"

function listed(sort: string, cases: [source: string, reason: RegExp][]) {
  for (const [source, reason] of cases) {
    it(source.split('\n').at(-1)!, () => {
      const { text, notes } = migrated(source)
      expect(text).to.equal(source)
      expect(notes.map(note => note.sort)).to.eql([sort])
      expect(notes[0].reason).to.match(reason)
    })
  }
}

describe('an assertion that is left as it is', () =>
  listed('left', [
    ['expect(a).toBeVisible()', /no port for toBeVisible/],
    ['expect(a).to.change(b, "c")', /no port for change/],
    ['expect.soft(a).toBe(1)', /expect\.soft/],
    ['a.should.equal(1)', /should/],
    ['expectError(a).to.have.property("b")', /starts in a helper/],
    ["import { expect } from '@playwright/test'\nexpect(a).toBe(1)", /not that of chai/],
    ['test("a", ({ expect }) => { expect(a).toBe(1) })', /not that of chai/],
    ["var { expect } = require('chai')\nexpect = other\nexpect(b).toBe(1)", /not that of chai/],
    ['assert.equal(a, 1)', /whose assert/],
    ['expect(...a).toBe(1)', /spreads/],
    ['expect(a).toBe()', /lacks an argument/],
    ['expect(a).toBe(1, "why")', /does not take/],
    ['expect(a).not.resolves.toBe(1)', /out of order/],
    ['const chain = expect(a)', /result is used/],
    ['const error = await expect(a).to.be.rejected', /result is used/],
    ['expect(a).resolves.toBe(1).then(done)', /result is used/],
    ['function f() { return expect(a).to.throw() }', /helper returns/],
    ['test("a", () => { expect.assertions(1); f(() => expect(a).toBe(1)) })', /counts assertions/],
    ['beforeEach(() => expect.hasAssertions()); test("a", () => expect(a).toBe(1))', /counts assertions/],
    ['expect.addEqualityTesters([f]); expect(a).toEqual(b)', /changes how/],
    ['expect.extend({ toBe() {} }); expect(a).toBe(b)', /changes how/],
    ['jest.mock("a", () => ({ b: c => expect(c).toBe(1) }))', /before the imports/],
    ["import { expect } from 'vitest'\nexpect(a).to.have.been.calledWith(1)", /no further arguments/],
    ['await expect(a).resolves.toBe(await b)', /await/],
    ['await expect(a).rejects.not.toThrow()', /not ported/],
    ['await expect(a).to.be.rejected.and.have.property("b")', /what follows/],
    ['await expect(a).not.to.be.rejectedWith(TypeError)', /on its own/],
    ['expect(a).to.be.true()', /calling it throws/],
    ['expect(a).not.toEqual({ b: 1 })', /negated deep equality/],
    ['expect(a).toEqual(TypeError("b"))', /runner's version/],
    ['expect(a).not.toHaveProperty("b.c")', /negation/],
    ['expect(a).toHaveProperty(b)', /path is not written out/],
    ['expect(a).to.have.nested.property("b\\\\.c")', /escapes/],
    ['expect(a).toContain(b)', /part of a text or an element/],
    ['expect(a).not.toContain("")', /every text/],
    ['expect(a).to.deep.include({ b: 1 })', /element of a list or for fields/],
    ['expect(a).to.own.include({ b: 1 })', /own\.include/],
    ['expect(a).to.have.keys(b)', /known to be strings/],
    ['expect(a).to.be.deep.oneOf(b)', /without flags/],
    ['expect(a).to.be.a(b)', /not written out/],
    ['expect(a).to.be.a("weakmap")', /weakmap/],
    ['expect(a).to.be.above(b)', /numbers or dates/],
    ['expect(a).toBeCloseTo(f())', /twice/],
    ['expect(new Map(a)).to.include(b)', /map's values/],
    ['expect(a).to.nested.include({ b: 1, c: 2 })', /several paths/],
    ['expect(a).to.throw(/b/y)', /sticky/],
    ['expect(a).to.be.above(1n)', /bigint/],
    ['expect(a).toBe(1) ? b : c', /result is used/],
    ['expect(a).toBe(1) && b', /result is used/],
    ['!expect(a).toBe(1)', /result is used/],
    ['f([expect(a).toBe(1)])', /result is used/],
    [`${NODE}assert(a).b`, /result is used/],
    ['expect(a).toMatch(b)', /text or a pattern/],
    ['expect(a).toMatch(/b/y)', /sticky/],
    ['expect(a).toThrow(b)', /class, a message or an error/],
    ['expect(a).toHaveBeenNthCalledWith(b, 1)', /not written out/],
    ['expect(a.firstCall).to.have.been.calledWith(1)', /one call of a spy/],
    ['expect(a).toMatchInlineSnapshot()', /not written yet/],
    ['expect(a).toMatchInlineSnapshot({ b: 1 }, `{}`)', /property matchers/],
    ['expect(a).toMatchInlineSnapshot(`Object {}`)', /format/],
    [`${NODE}assert.equal(a.trim(), 1)`, /different types/],
    [`${NODE}assert.notEqual(a, b)`, /coerces/],
    [`${NODE}assert.notDeepEqual(a, b)`, /no port/],
    [`${NODE}assert.fail(a, b)`, /only with a message/],
    [`${NODE}assert.throws(a, b)`, /class, a message or an error/],
    [`${CHAI}assert.increases(a, b, 'c')`, /no port/],
  ]))

describe('an assertion that could never fail', () =>
  listed('neverFails', [
    ['expect(a === 1)', /no matcher/],
    ['expect(a).toBeNull', /toBeNull is not called/],
    ['await expect(a).resolves', /no matcher/],
    ['expect(a).to.be', /asserts nothing/],
    ['expect(a).to.throw', /throw is not called/],
    ['await expect(a).to.be.rejectedWith', /not called/],
    ["expect(a).to.throw('')", /every message/],
    ["expect(a).toThrow('')", /every message/],
    ["expect(a).toContain('')", /every text/],
    ['expect(a).toMatchObject({})', /every object/],
    ['expect(a).to.include({})', /no field/],
    ['expect(a).to.include.members([])', /no members/],
    ['expect(a).toBe(a)', /with itself/],
    ['expect(true).to.be.true', /with itself/],
    ['expect(a).not.to.equal({ b: 1 })', /identical to a new object/],
    ['expect(async () => f()).not.toThrow()', /never throws/],
    ['expect(a).rejects.toThrow()', /not awaited/],
    [`${NODE}assert('it works', a)`, /always truthy/],
  ]))

describe('what is known of a value without types', () => {
  const cases: [source: string, port: string][] = [
    ['expect(Object.keys(a)).toHaveLength(1)', 'assertThat(Object.keys(a)).hasLength(1)'],
    ['expect(Object.keys(a).length).to.equal(b)', 'assertThat(Object.keys(a).length).isEqualTo(b)'],
    ["expect(a + 'b').toMatch('c')", "assertThat(a + 'b').contains('c')"],
    ['expect(a * b).toBeLessThan(-1)', "assertThat(a * b).isOfType('number').isLessThan(-1)"],
    ['expect(a).to.equal(b ? typeof c : !d)', 'assertThat(a).isEqualTo(b ? typeof c : !d)'],
    ['expect(a).toBeCloseTo(-1.5)', "assertThat(a).isOfType('number').isCloseTo(-1.5, 0.004999)"],
    [
      'expect(a).toEqual([void 0, ...b, , { c() {} }])',
      'assertThat(a).isEquivalentTo([void 0, ...b, , { c() {} }], IgnoringUndefined, Pedantic)',
    ],
    ["expect(a).to.be.a('string').that.includes('b')", "assertThat(a).isOfType('string').contains('b')"],
    ["expect(a).to.be.a('number').above(1)", "assertThat(a).isOfType('number').isGreaterThan(1)"],
    ["expect(a).to.be.a('null')", 'assertThat(a).is(Null)'],
    ['expect(a).to.be.instanceOf(Set).with.lengthOf(1)', 'assertThat(a).isOfType(Set).hasSize(1)'],
    ['expect.fail()', "assertThat(undefined).fail('this line should not be reached')"],
    ['expect(a).toEqual([-0])', 'assertThat(a).isEqualTo([-0], Pedantic)'],
    ['expect(new Set(a)).to.have.lengthOf(1)', 'assertThat(new Set(a)).hasSize(1)'],
    ["const b = 'c'\nexpect(a).toEqual(b)", "const b = 'c'\nassertThat(a).isEqualTo(b)"],
    ['function b() {}\nexpect(a).to.equal(b)', 'function b() {}\nassertThat(a).isSameAs(b)'],
    ["let b = 'c'\nb++\nexpect(a).to.equal(b)", "let b = 'c'\nb++\nassertThat(a).isSameAs(b).isNotSameAs(NaN)"],
    ['const b = [1]\nexpect(a).to.eql(b)', 'const b = [1]\nassertThat(a).isEquivalentTo(b, Pedantic)'],
    [
      "const b = 'c'\ntry {} catch ([b = 1]) { expect(a).toBe(b) }",
      "const b = 'c'\ntry {} catch ([b = 1]) { assertThat(a).isSameAs(b) }",
    ],
  ]
  for (const [source, port] of cases) it(source.replaceAll('\n', '; '), () => expect(bodyOf(source)).to.equal(port))
})

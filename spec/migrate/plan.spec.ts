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
    ['expect(a).toBeVisible()', /custom matcher/],
    ['expect(a).toHaveResolvedWith(1)', /no port for toHaveResolvedWith/],
    ['expect.element(a).toBe(1)', /expect\.element/],
    ['a?.should.equal(1)', /skips it/],
    ["require('should')\na.should.equal(1)", /should\.js/],
    ['function f(t) { t.assert.ok(a) }', /does not load node:test/],
    ['expect(a).not.toThrow(RangeError)', /other exceptions/],
    ['expect(a).to.not.throw("b")', /other exceptions/],
    ['expect(a).toThrow(Messages.NotFound)', /class, a message or an error/],
    ['expect(a).toThrow(new Error("b", { cause }))', /has a cause/],
    ['expect(a).not.toEqual(new Error("b"))', /two errors apart/],
    ['expect(a).toEqual({ b: new File([], "c") })', /a new File/],
    ['expect(a).toMatchObject(b)', /plain object or an instance/],
    ['expect(a).toMatchObject({ b: new Error("c") })', /an error as a part/],
    ['expect(a).to.have.keys("b")', /an object, a map or a set/],
    ['expect(a).to.containSubset({ b })', /not written out/],
    ['expect(a).to.be.a("generator")', /generator/],
    ['expect(a).to.satisfy(b => b === null)', /may accept null/],
    ['expect(a.match(b)).to.eql(["c"])', /is a match/],
    ["import { expect } from 'vitest'\nexpect(a).toHaveProperty('index.js')", /one key/],
    [`${NODE}assert.throws(a, { code })`, /a value or a pattern/],
    [`${NODE}assert.partialDeepStrictEqual(a, b)`, /no port/],
    ['expect(a).to.change(b, "c")', /no port for change/],
    ['expectError(a).to.have.property("b")', /starts in a helper/],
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
    ['expect.addEqualityTesters([f]); expect(a).toEqual(b)', /changes how/],
    ['expect.extend({ toBe() {} }); expect(a).toBe(b)', /changes how/],
    ['jest.mock("a", () => ({ b: c => expect(c).toBe(1) }))', /before the imports/],
    ["import { expect } from 'vitest'\nexpect(a).to.have.been.calledWith(1)", /no further arguments/],
    ['await expect(a).resolves.toEqual([await b, {}])', /await/],
    ['await expect(a).rejects.not.toThrow()', /not ported/],
    ['await expect(a).to.be.rejected.and.have.property("b")', /what follows/],
    ['await expect(a).not.to.be.rejectedWith(TypeError)', /on its own/],
    ['expect(a).to.be.true()', /calling it throws/],
    ['expect(a).not.toHaveProperty("b.c")', /negation/],
    ['expect(a).toHaveProperty(b)', /path is not written out/],
    ['expect(a).to.have.nested.property("b\\\\.c")', /escapes/],
    ['expect(a).not.toContain("")', /every text/],
    ['expect(a).to.deep.include({ b: 1 })', /element of a list or for fields/],
    ['expect(a).to.own.include({ b: 1 })', /own\.include/],
    ['expect(a).to.have.keys(b)', /known to be strings/],
    ['expect(a).to.be.deep.oneOf(b)', /without flags/],
    ['expect(a).to.be.a(b)', /not written out/],
    ['expect(a).to.nested.include({ b: 1, c: 2 })', /several paths/],
    ['expect(a).to.throw(/b/y)', /sticky/],
    ['expect(a).toBe(1) ? b : c', /result is used/],
    ['expect(a).toBe(1) && b', /result is used/],
    ['!expect(a).toBe(1)', /result is used/],
    ['f([expect(a).toBe(1)])', /result is used/],
    [`${NODE}assert(a).b`, /result is used/],
    ['expect(a).toMatch(/b/y)', /sticky/],
    ['expect(a).toThrow(b)', /class, a message or an error/],
    ['expect(a.firstCall).to.have.been.calledWith(1)', /one call of a spy/],
    ['expect(a).toMatchInlineSnapshot()', /not written yet/],
    ['expect(a).toMatchInlineSnapshot({ b: 1 }, `{}`)', /property matchers/],
    [`${NODE}assert.equal(a.trim(), 1)`, /different types/],
    [`${NODE}assert.notEqual(a, b)`, /coerces/],
    [`${NODE}assert.notDeepEqual(a, b)`, /coerces/],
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
    ['expect(a * b).toBeLessThan(-1)', 'assertThat(a * b).isLessThan(-1)'],
    ['expect(a).to.equal(b ? typeof c : !d)', 'assertThat(a).isEqualTo(b ? typeof c : !d)'],
    ['expect(a).toBeCloseTo(-1.5)', 'assertThat(a).isCloseTo(-1.5, 0.005)'],
    [
      'expect(a).toEqual([void 0, ...b, , { c() {} }])',
      'assertThat(a).isEquivalentTo([void 0, ...b, , { c() {} }], IgnoringUndefined)',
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
    ["let b = 'c'\nb++\nexpect(a).to.equal(b)", "let b = 'c'\nb++\nassertThat(a).isSameAs(b)"],
    ['const b = [1]\nexpect(a).to.eql(b)', 'const b = [1]\nassertThat(a).isEquivalentTo(b)'],
    [
      "const b = 'c'\ntry {} catch ([b = 1]) { expect(a).toBe(b) }",
      "const b = 'c'\ntry {} catch ([b = 1]) { assertThat(a).isSameAs(b) }",
    ],
  ]
  for (const [source, port] of cases) it(source.replaceAll('\n', '; '), () => expect(bodyOf(source)).to.equal(port))
})

describe('a port is what a person would write', () => {
  const VITEST = "import { expect } from 'vitest'\n"
  const cases: [source: string, port: string][] = [
    ['expect(a).toBe(0)', 'assertThat(a).isEqualTo(0)'],
    ['expect(a).toBe(-0)', 'assertThat(a).isSameAs(-0)'],
    ['expect(a).to.equal(b)', 'assertThat(a).isSameAs(b)'],
    ['expect(a).not.to.equal(b)', 'assertThat(a).isNotSameAs(b)'],
    ['expect({ a: 2 }).toEqual({ a: 1 })', 'assertThat({ a: 2 }).isEquivalentTo({ a: 1 })'],
    ['expect(a).toEqual({ a: 1 })', 'assertThat(a).isEquivalentTo({ a: 1 }, IgnoringUndefined)'],
    ['expect(a).toEqual([undefined, 1])', 'assertThat(a).isEqualTo([undefined, 1], IgnoringUndefined)'],
    ['expect(a).toHaveBeenCalledWith(1, undefined)', 'assertThat(a).wasCalledWith([1, undefined])'],
    ['expect(a).toStrictEqual(b)', 'assertThat(a).isEqualTo(b)'],
    ['expect(a).toBeCloseTo(b, 1)', 'assertThat(a).isCloseTo(b, 0.05)'],
    ['expect(a).toHaveBeenCalledWith(1)', 'assertThat(a).wasCalledWith([1])'],
    ['expect(a).toThrow()', 'assertThat(a).throws()'],
    ["expect(a).toThrow('too far.')", 'assertThat(a).throws(/too far\\./)'],
    ["expect(a).toThrow('f(a[0])')", "assertThat(a).throws(Error, containing('f(a[0])'))"],
    ["expect(a).toThrow(new TypeError('b'))", "assertThat(a).throws(TypeError, 'b')"],
    ["expect(a).toThrow(new Error('string'))", "assertThat(a).throws(Error, 'string')"],
    ['expect(a).toEqual(expect.objectContaining({ a: 1 }))', 'assertThat(a).hasFields({ a: 1 })'],
    ['expect(a).toEqual([expect.stringContaining(b)])', 'assertThat(a).isEqualTo([containing(b)])'],
    ['expect(a).toMatchObject(new Point(1))', 'assertThat(a).hasFields({ ...new Point(1) })'],
    ['expect(a).toHaveBeenNthCalledWith(b, 1)', 'assertThat(a).calls().at(b - 1).isEqualTo([1])'],
    ['await expect(a).rejects.toBe(b)', 'await assertThat(a).rejects(sameAs(b))'],
    ["await expect(a).rejects.toEqual(new Error('b'))", "await assertThat(a).rejects(Error, 'b')"],
    ['expect(a).to.be.above(b)', 'assertThat(a).is(greaterThan(b))'],
    ['expect(new Map(a)).to.include(1)', 'assertThat(new Map(a)).values().contains(1)'],
    ["expect(new Set(a)).to.have.keys('b')", "assertThat(new Set(a)).containsExactly(['b'])"],
    ['expect(a).to.satisfy(s => s.match(/a/))', 'assertThat(a).its(s => s.match(/a/)).is(Truthy)'],
    ['expect(a).to.throw(new Error(), null)', 'assertThat(a).throws(sameAs(new Error()))'],
    ["expect(a).not.to.have.property('b', 1)", 'assertThat(a).not.hasFields({ b: 1 })'],
    ["expect(a).not.to.have.property('b-c', 1)", "assertThat(a).not.hasFields({ ['b-c']: 1 })"],
    ['expect([a]).to.have.ordered.members(b)', 'assertThat([a]).containsExactly(b, ByIdentity).and(InTheSameOrder)'],
    ['const e = new Error(b)\nexpect(a).to.throw(e)', 'const e = new Error(b)\nassertThat(a).throws(sameAs(e))'],
    [
      `${NODE}const e = new Error(b)\nassert.throws(a, e)`,
      'const e = new Error(b)\nassertThat(a).throws().hasFields({ ...e, name: e.name, message: e.message })',
    ],
    ['should.not.exist(a)', 'assertThat(a).is(Nullish)'],
    [`${CHAI}assert.throws(a, Error, null, 'note')`, "assertThat(a, 'note').throws(Error)"],
    [`${NODE}assert.throws(a, { message })`, 'assertThat(a).throws(Error, message)'],
    [`${NODE}assert.throws(a, new TypeError('Invalid URL'))`, "assertThat(a).throws(TypeError, 'Invalid URL')"],
    [`${NODE}assert.throws(a, new Error('b'))`, "assertThat(a).throws().hasFields({ name: 'Error', message: 'b' })"],
    [`${NODE}assert.fail(a)`, 'assertThat(undefined).fail(String(a))'],
    [`${VITEST}expect({ 'a.js': 1 }).toHaveProperty('a.js')`, "assertThat({ 'a.js': 1 }).hasProperty('a.js')"],
    [
      `${VITEST}expect(a).toThrow(new Error('b'))`,
      "assertThat(a).throws().isEqualTo(new Error('b'), excluding('cause'))",
    ],
  ]
  for (const [source, port] of cases) it(source.split('\n').at(-1)!, () => expect(bodyOf(source)).to.equal(port))

  it('tells the zeros apart throughout a test that spells out -0, and only there', () => {
    const checks = 'expect(a).not.toBe(0); expect(a).toBe(1); expect(b).toStrictEqual([0])'
    expect(
      bodyOf(`it('a', () => { f(-0); ${checks} })\nit('b', () => { ${checks} })`).match(/(?<=\)\.)is.*?\)/g),
    ).to.eql([
      ...['isNotSameAs(0)', 'isEqualTo(1)', 'isEqualTo([0], Pedantic)'],
      ...['isNotEqualTo(0)', 'isEqualTo(1)', 'isEqualTo([0])'],
    ])
  })

  it("remarks that the message is unchecked where it expects ''", () => {
    const { text, notes } = migrated("expect(a).to.throw('')")
    expect(text).to.match(/\.throws\(\)$/)
    expect(notes).to.have.lengthOf(1)
    expect(notes[0]).to.include({ sort: 'remark', line: 3, oldLine: 1 })
  })
})

import { expect } from 'chai'
import { bodyOf, migrated } from '../support/project'

const NODE_TEST = "import { test } from 'node:test'\n"
const VITEST = "import { test } from 'vitest'\n"

describe("the assertions of a test's context", () => {
  const cases: [before: string, after: string][] = [
    [`${NODE_TEST}test('a', t => { t.assert.equal(a, 2) })`, "test('a', () => { assertThat(a).isEqualTo(2) })"],
    [`${NODE_TEST}test('a', async (t,) => { t.assert.ok(a) })`, "test('a', async () => { assertThat(a).is(Truthy) })"],
    [`${NODE_TEST}test('a', (t, done) => { t.assert.ok(a) })`, "test('a', (t, done) => { assertThat(a).is(Truthy) })"],
    [`${NODE_TEST}test('a', t => { t.assert.ok(t.name) })`, "test('a', t => { assertThat(t.name).is(Truthy) })"],
    [`${NODE_TEST}test('a', ({ assert }) => { assert.ok(a) })`, "test('a', () => { assertThat(a).is(Truthy) })"],
    [
      `${NODE_TEST}test('a', t => {\n  const { assert } = t\n  assert.ok(a)\n})`,
      "test('a', () => {\n  assertThat(a).is(Truthy)\n})",
    ],
    [`${NODE_TEST}function f(t) { t.assert.ok(a) }`, 'function f(t) { assertThat(a).is(Truthy) }'],
    [
      `${VITEST}test('a', ({ expect, task }) => { expect(task).toBe(1) })`,
      "test('a', ({ task }) => { assertThat(task).isEqualTo(1) })",
    ],
    [
      `${VITEST}test.each(a)('b', c => { c.expect(d).toBe(1) })`,
      "test.each(a)('b', () => { assertThat(d).isEqualTo(1) })",
    ],
  ]
  for (const [before, after] of cases) it(before.split('\n')[1], () => expect(bodyOf(before)).to.equal(after))

  it('take the type of the context with them', () => {
    const text = "import { test, type TestContext } from 'node:test'\ntest('a', (t: TestContext) => { t.assert.ok(a) })"
    expect(migrated(text, 'a.ts').text).to.match(/^import \{ test \} from .*\n.*\ntest\('a', \(\) =>/)
  })
})

describe('a test that counts its assertions', () => {
  const counting: [source: string, runner: string][] = [
    ["test('a', () => { expect.assertions(1); f(() => { expect(a).toBe(1) }) })", 'Jest'],
    ["test.each`a`('b', () => { expect.hasAssertions(); expect(a).toBe(1) })", 'Jest'],
    ["describe('a', () => { beforeEach(() => expect.hasAssertions()); it('b', () => { expect(a).toBe(1) }) })", 'Jest'],
    ["function f() { expect(a).toBe(1) }; test('a', () => { expect.assertions(1); f() })", 'Jest'],
    ["test('a', () => { expect.assertions(1); f(() => { expect(true).toBe(true) }) })", 'Jest'],
    [`${VITEST}test('a', ({ expect }) => { expect.assertions(1); expect(a).toBe(1) })`, 'Vitest'],
    [`${NODE_TEST}test('a', t => { t.plan(1); t.assert.ok(a) })`, 'node:test'],
    [`${NODE_TEST}test('a', t => { t.plan(1); f(() => { t.assert.ok('reached') }) })`, 'node:test'],
    [`${NODE_TEST}test('a', { plan: 1 }, t => { t.assert.ok(a) })`, 'node:test'],
  ]
  for (const [source, runner] of counting) {
    it(`is ported only with the plugin: ${source.split('\n').at(-1)}`, () => {
      const without = migrated(source)
      expect(without).to.deep.include({ text: source, needs: [runner] })
      expect(without.notes[0].reason).to.include('only with the plugin')
      expect(migrated(source, undefined, true)).to.deep.include({ ported: 1, notes: [], needs: [runner] })
    })
  }

  it('does not hold up the other tests', () => {
    const source = [
      "describe('a', () => { beforeEach(() => expect.hasAssertions()) })",
      "test('b', () => { expect.assertions(0) })",
      "test('c', () => { expect(a).toBe(1) })",
    ].join('\n')
    expect(migrated(source)).to.deep.include({ ported: 1, needs: [] })
  })

  const miscounted: [source: string, reason: string][] = [
    [`${NODE_TEST}import assert from 'assert'\ntest('a', t => { t.plan(0); assert(a) })`, 'does not count it'],
    [
      "import { expect as want } from 'chai'\nit('a', () => { expect.assertions(0); want(a).to.be.true })",
      'does not count it',
    ],
    [`${NODE_TEST}test('a', t => { t.plan(2); t.test('b', () => { t.assert.ok(a) }) })`, 'an outer test'],
  ]
  for (const [source, reason] of miscounted) {
    it(`keeps what a port would count differently: ${source.split('\n').at(-1)}`, () => {
      const { text, notes } = migrated(source, undefined, true)
      expect(text).to.equal(source)
      expect(notes[0].reason).to.include(reason)
    })
  }
})

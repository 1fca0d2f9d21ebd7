import { expect } from 'chai'
import { bodyOf, migrated } from '../support/project'

describe('expect.soft', () => {
  it('makes a group of the body of its test', () => {
    expect(bodyOf("test('a', async () => {\n  expect.soft(a).toBe(1)\n  expect.soft(await b).toBe(2)\n})")).to.equal(
      "test('a', async () => group(async () => {\n  assertThat(a).isEqualTo(1)\n  assertThat(await b).isEqualTo(2)\n}))",
    )
  })

  it('needs no group if it is the whole test', () => {
    expect(bodyOf("test('a', () => expect.soft(a).toBe(1))")).to.equal(
      "test('a', () => { assertThat(a).isEqualTo(1) })",
    )
  })

  it('gets no group if it stays', () => {
    const source = "test('a', () => { expect.soft(a).toHaveResolved() })"
    expect(migrated(source).text).to.equal(source)
  })

  it('gets a remark in a helper, whose test is not known', () => {
    const { ported, notes } = migrated('function f() { expect.soft(a).toBe(1) }')
    expect(ported).to.equal(1)
    expect(notes[0]).to.include({ sort: 'remark', reason: 'its failure now ends the test' })
  })
})

describe('expect.poll', () => {
  it('becomes eventually, with its options', () => {
    expect(bodyOf('await expect.poll(() => a.length, { timeout: 50 }).toBe(1)')).to.equal(
      'await assertThat(() => a.length).eventually(value => value.isEqualTo(1), { timeout: 50 })',
    )
    expect(bodyOf('await expect.poll(f).to.be.true')).to.equal(
      'await assertThat(f).eventually(value => value.is(true))',
    )
  })

  const left: [source: string, reason: string][] = [
    ['await expect.poll(f, options).toBe(1)', 'written out'],
    ['await expect.poll(f).resolves.toBe(1)', 'is async'],
    ['vi.useFakeTimers(); await expect.poll(f).toBe(1)', 'fake timers'],
    ['expect.poll(f).toBe(1)', 'not awaited'],
  ]
  for (const [source, reason] of left) {
    it(`stays in ${source}`, () => {
      const { text, notes } = migrated(source)
      expect(text).to.equal(source)
      expect(notes[0].reason).to.include(reason)
    })
  }
})

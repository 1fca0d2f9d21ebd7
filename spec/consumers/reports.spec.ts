import { expect } from 'chai'
import { withPlugin } from './fixtures/plugin/runners'
import { OTHER_VERSIONS, RUNNERS, runSpecs, withArgs } from './support/runners'

const spec = (body: string) => `import { test } from 'node:test'
import { configure, mustSatisfy } from 'must-satisfy'
test('fails', () => {
  ${body}
})
`

const occurrences = (text: string, part: string) => text.split(part).length - 1

describe('one failure in a real runner', () => {
  it('has its position and its text diff once under mocha', () => {
    const body = `mustSatisfy(['a', 'left', 'c'].join('\\n'), it => it.isEqualTo('a\\nright\\nc'))`
    const { output } = runSpecs(RUNNERS.mocha, { text: spec(body) })
    expect([occurrences(output, 'text.spec.mjs:4'), occurrences(output, 'right')], output).to.deep.equal([1, 1])
  })

  it('has none of our frames below its cause', () => {
    const body = `mustSatisfy(() => { throw new Error('a', { cause: new Error('b') }) }, it => it.doesntThrow())`
    const { output } = runSpecs(RUNNERS.mocha, { cause: spec(body) })
    expect(output).to.include('Caused by: Error: b').and.not.include('must-satisfy/dist')
  })

  it("gets Vitest's diff of a structure", () => {
    const { output } = runSpecs(RUNNERS.vitest, { diff: spec('mustSatisfy({ a: 1 }, it => it.isEqualTo({ a: 2 }))') })
    expect(output).to.include('Received').and.include('a should be 2, but was 1')
  })

  for (const runner of [RUNNERS.vitest, OTHER_VERSIONS.vitest1]) {
    it(`has no diff of ${runner.name} that marks an unchanged row or doubles quotes`, () => {
      const rows = "const rows = (...ids) => ids.map(id => ({ id, name: 'row ' + id, note: 'x'.repeat(40) }))"
      const { output, failed } = runSpecs(runner, {
        row: spec(`${rows}; mustSatisfy(rows(1, 9, 2, 3, 4), it => it.isEqualTo(rows(1, 2, 3, 4)))`),
        moved: spec(`${rows}; mustSatisfy(rows(2, 1), it => it.isEqualTo(rows(1, 2)))`),
        text: spec("mustSatisfy({ a: 'left' }, it => it.property('a').isEqualTo('right'))"),
      })
      expect(failed, output).to.equal(3)
      expect(output)
        .to.include('row 9')
        .and.not.match(/^[+-] .*row [1-4]|""|"\\"/m)
    })
  }

  for (const runner of [RUNNERS.jest, OTHER_VERSIONS.jest28]) {
    it(`starts with our first line under ${runner.name}, with the plugin`, () => {
      const body = 'const total = 1; mustSatisfy(total, it => it.isEqualTo(2))'
      const { output } = runSpecs(withArgs(withPlugin(runner), '--'), { heading: spec(body) })
      expect(output).to.match(/● fails\s+total should equal 2, but was 1\s+2 \| /)
    })
  }
})

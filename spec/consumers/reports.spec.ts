import { expect } from 'chai'
import { RUNNERS, runSpecs } from './support/runners'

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
})

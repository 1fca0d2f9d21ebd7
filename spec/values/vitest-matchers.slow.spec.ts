import { expect } from 'chai'
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

// Vitest's matchers cannot be loaded into a process that has Jest's.
describe("Vitest's matchers", () => {
  it('are honoured and described, and see into sets and maps', function () {
    this.timeout(120_000)
    const args = ['--require', 'ts-node/register', join(__dirname, 'fixtures/vitest-matchers.cjs')]
    const rows: string[][][] = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))
    const descriptions = [
      'Any<String>',
      'StringNotContaining "a"',
      'toBeOdd',
      '{ a: <positive> }',
      'ObjectContaining',
      'ArrayContaining',
    ]
    descriptions.forEach((description, index) => {
      const [onFit, onMisfit] = rows[index]
      expect(onFit, description).to.eql([])
      expect(onMisfit.join()).to.include(description)
    })
  })
})

import { spawnSync } from 'node:child_process'
import { expect } from 'chai'
import { root } from '../support/compilers'

describe('yields on an endless generator', () => {
  it('stops at the limit of iterators, and closes it', () => {
    const program = `
      async function* endless() { try { for (;;) yield 1 } finally { console.log('closed') } }
      require('must-satisfy')
        .mustSatisfy(endless(), it => it.yields(list => list.contains(1)))
        .catch(error => console.log(String(error)))`
    const { stdout } = spawnSync(process.execPath, ['--eval', program], { cwd: root, encoding: 'utf8' })
    expect(stdout).to.match(/^closed\nUsageError: The iterator gave more than 10,000,000 elements/)
  }).timeout(180_000)
})

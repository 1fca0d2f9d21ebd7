import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { ENTRIES, reference } from '../../scripts/reference'
import { read, root, rowsOf, updating } from './pages'

const packageOf = (entry: string) => (entry === '' ? 'must-satisfy' : `must-satisfy/${entry}`)

/** Asked of a fresh process, since other specs add methods of their own in this one. */
function namesAtRunTime(): Record<string, string[]> {
  const program = `
    const seen = new Set()
    const names = {}
    for (const entry of ${JSON.stringify(ENTRIES.map(packageOf))}) {
      const found = Object.keys(require(entry))
      require('must-satisfy').mustSatisfy(1, it => {
        found.push(...Object.getOwnPropertyNames(Object.getPrototypeOf(it.isEqualTo(1))))
      })
      names[entry] = found.filter(name => name !== 'constructor' && !seen.has(name) && seen.add(name))
    }
    console.log(JSON.stringify(names))`
  return JSON.parse(execFileSync(process.execPath, ['--eval', program], { cwd: root, encoding: 'utf8' }))
}

describe('the reference', () => {
  const rows = () => rowsOf(read('docs/reference.md'))

  before(() => {
    if (updating) writeFileSync(join(root, 'docs/reference.md'), reference())
  })

  it('is what scripts/reference.ts writes', () => {
    expect(read('docs/reference.md'), 'run `npx ts-node scripts/reference.ts`').to.equal(reference())
  })

  it('has every export and method of the built package, and no other', () => {
    for (const [entry, names] of Object.entries(namesAtRunTime())) {
      const listed = rows()
        .filter(({ headings, titles }) => headings[1] === entry && titles[0] !== 'Type')
        .map(({ cells }) => /\w+/.exec(cells[0])![0])
      expect([...new Set(listed)].sort(), entry).to.eql(names.sort())
    }
  })

  it('says what each name means', () => {
    const silent = rows().filter(({ cells }) => cells[1] === '')
    expect(silent.map(({ cells }) => cells[0])).to.eql([])
  })
})

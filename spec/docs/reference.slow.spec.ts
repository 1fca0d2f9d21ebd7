import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { PAGE, reference } from '../../scripts/reference'
import { ENTRIES } from '../../scripts/reference/api'
import { SUBJECTS } from '../../scripts/reference/subjects'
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
  const rows = () => rowsOf(read(PAGE))

  before(() => {
    if (updating) writeFileSync(join(root, PAGE), reference())
  })

  it('is what scripts/reference.ts writes', () => {
    expect(read(PAGE), 'run `npm run docs`').to.equal(reference())
  })

  it('has every export and method of the built package, and no other', () => {
    const packageAt = (title: string) => packageOf(SUBJECTS.find(subject => subject.title === title)?.entry ?? '')
    const seen = new Set<string>()
    for (const [entry, names] of Object.entries(namesAtRunTime())) {
      const listed = rows()
        .filter(
          ({ headings, titles }) => packageAt(headings[1]) === entry && !['Type', 'Interface'].includes(titles[0]),
        )
        .map(({ cells }) => /\w+/.exec(cells[0])![0])
        .filter(name => !seen.has(name) && seen.add(name))
      expect(listed.sort(), entry).to.eql(names.sort())
    }
  })

  it('has each adjective under a kind of subject', () => {
    const strays = rows().filter(({ headings, titles }) => headings[1] === 'Other exports' && titles[0] === 'Adjective')
    expect(strays.map(({ cells }) => cells[0])).to.eql([])
  })

  it('says what each name means', () => {
    const silent = rows().filter(({ cells }) => cells[1] === '')
    expect(silent.map(({ cells }) => cells[0])).to.eql([])
  })
})

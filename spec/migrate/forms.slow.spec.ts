import { expect } from 'chai'
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { CHAI_ASSERT_CHAINS, CHAI_ASSERT_METHODS, CHAI_ASSERT_THROWING } from '../../lib/migrate/libraries/chai-assert'
import { CHAI_METHODS, CHAI_PROPERTIES } from '../../lib/migrate/libraries/chai-forms'
import { DOM_FORMS } from '../../lib/migrate/libraries/jest-dom'
import { JEST_FORMS } from '../../lib/migrate/libraries/jest-forms'
import { NODE_METHODS, NODE_THROWING } from '../../lib/migrate/libraries/node'
import { SINON_METHODS, SINON_PROPERTIES } from '../../lib/migrate/libraries/sinon-chai'
import { FORMS, type Library, MORE_FORMS } from './support/forms'
import { trial, type Trial } from './support/trial'

describe('each form and its port, run on the real libraries and on ordinary values', function () {
  this.timeout(300_000)
  let vitestTrials: Record<string, Trial>

  before(() => {
    const args = ['--require', 'ts-node/register', join(__dirname, 'support/vitest-trials.ts')]
    vitestTrials = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 26 }))
  })

  for (const row of [...FORMS, ...MORE_FORMS]) {
    const libraries: Library[] = row.library === 'Jest' ? ['Jest', 'Vitest'] : [row.library]

    it(`${libraries.join(', ')}: ${row.source}`, async () => {
      const differing: string[] = []
      for (const library of libraries) {
        const result = library === 'Vitest' ? vitestTrials[row.source] : await trial(row, library)
        expect(result.weaker.slice(0, 5), `only the port of ${library} passes`).to.eql([])
        expect(result.bothPassed, 'cases that both pass').to.be.above(0)
        expect(result.bothFailed, 'cases that both fail').to.be.above(0)
        differing.push(...result.stricter, ...result.excused)
      }
      if (!FORMS.includes(row)) return
      if (row.differences.length === 0) expect(differing.slice(0, 5), 'the reference calls it exact').to.eql([])
      else expect(differing, 'the reference names a difference').not.to.be.empty
    })
  }

  const tables: [libraries: Library[], tables: ReadonlyMap<string, unknown>[]][] = [
    [['chai'], [CHAI_METHODS, CHAI_PROPERTIES, SINON_METHODS, SINON_PROPERTIES]],
    [['chai assert'], [CHAI_ASSERT_CHAINS, CHAI_ASSERT_METHODS, CHAI_ASSERT_THROWING]],
    [['Jest', 'Vitest'], [JEST_FORMS]],
    [['jest-dom'], [DOM_FORMS]],
    [['node:assert'], [NODE_METHODS, NODE_THROWING]],
  ]
  for (const [libraries, maps] of tables) {
    it(`leaves out no form of ${libraries.join(' and ')}`, () => {
      const rows = [...FORMS, ...MORE_FORMS].filter(row => libraries.includes(row.library))
      const words = rows.flatMap(row => row.source.match(/\w+/g)!)
      for (const map of maps) {
        const tried = words.map(word => map.get(word))
        expect([...map.keys()].filter(name => !tried.includes(map.get(name)))).to.eql([])
      }
    })
  }
})

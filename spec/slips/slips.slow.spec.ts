import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { Project } from './project'
import { tablesOf } from './tables'

const page = join(__dirname, '../../docs/reference/slips.md')

const slips = [
  ...['missing-check', 'forgotten-await', 'skipped-check', 'exceptions', 'swallowed-failure'],
  ...['negative-check', 'wrong-subject', 'operators', 'weak-expectation'],
].flatMap(file => {
  const { kind, slips } = require(`./kinds/${file}`)
  return slips.map((slip, index) => ({
    ...slip,
    kind,
    name: `${file}-${index + 1}`,
    meantName: `${file}-${index + 1}-meant`,
  }))
})

/** Such a test may fail after it has ended. It runs as the only test, where that is hardest to notice. */
const leavesWorkBehind = ({ written }) =>
  /async|await|loadOrder|readOrder|findUser|userQuery|expectPaid|save\(|setTimeout/.test(written)

describe('a hundred tests with a slip', function () {
  this.timeout(600_000)
  const meant = slips.map(slip => slip.meantName)
  let project: Project
  let compilerErrors: Map<string, string>

  before(() => {
    const tests = slips.flatMap(slip => [
      [slip.name, slip.written],
      [slip.meantName, slip.meant],
    ])
    project = new Project(Object.fromEntries(tests))
    compilerErrors = project.compile()
  })
  after(() => project.remove())

  function failuresOfSlips(withPlugin: boolean): Map<string, string> {
    const alone = slips.filter(leavesWorkBehind).map(({ name }) => [name])
    const together = slips.filter(slip => !leavesWorkBehind(slip)).map(({ name }) => name)
    return new Map([together, ...alone].flatMap(names => [...project.run(names, { shop: 'broken', withPlugin })]))
  }

  it('are a hundred, all different', () => {
    expect(new Set(slips.map(slip => slip.written)).size).to.equal(100)
    expect(slips).to.have.length(100)
  })

  describe('as they were meant', () => {
    it('compile', () => {
      expect([...compilerErrors].filter(([name]) => !slips.some(slip => slip.name === name))).to.deep.equal([])
    })

    it('pass strict lint', () => {
      expect(meant.flatMap(name => project.lint(name, 'strict').map(rule => `${name}: ${rule}`))).to.deep.equal([])
    })

    it('pass on correct code, with the plugin', () => {
      expect([...project.run(meant, { shop: 'right', withPlugin: true })]).to.deep.equal([])
    })

    it('fail on broken code', () => {
      const failures = project.run(meant, { shop: 'broken', withPlugin: false })
      expect(meant.filter(name => !failures.has(name))).to.deep.equal([])
    })
  })

  describe('as they were written', () => {
    let results

    before(() => {
      const [plain, withPlugin] = [false, true].map(failuresOfSlips)
      results = slips.map(slip => {
        const caught = {
          compiler: compilerErrors.has(slip.name),
          run: plain.has(slip.name),
          plugin: withPlugin.has(slip.name),
          recommended: project.lint(slip.name, 'recommended').length > 0,
          strict: project.lint(slip.name, 'strict').length > 0,
        }
        return { ...slip, caught, isCaught: Object.values(caught).includes(true) }
      })
    })

    it('are let through where they look like a valid test', () => {
      expect(results.filter(slip => slip.looksValid && slip.isCaught).map(slip => slip.title)).to.deep.equal([])
    })

    it('are caught nine times in ten otherwise', () => {
      const others = results.filter(slip => !slip.looksValid)
      expect(others.filter(slip => slip.isCaught).length / others.length).to.be.at.least(0.9)
    })

    it('are caught as docs/reference/slips.md says; UPDATE_DOCS=1 rewrites its tables', () => {
      const tables = tablesOf(results)
      const text = readFileSync(page, 'utf8')
      const start = text.indexOf('## By kind')
      const current = text.slice(0, start) + text.slice(start).replace(/^(\|.*\n)+/gm, () => tables.shift())
      if (process.env.UPDATE_DOCS === '1') writeFileSync(page, current)
      else expect(text).to.equal(current)
      expect(tables).to.deep.equal([])
    })
  })
})

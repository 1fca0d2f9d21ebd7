import { expect } from 'chai'
import { useProjects } from '../support/project'

const COUNTING = "test('a', () => { expect.assertions(1); expect(a).toBe(1) })"
const JEST = JSON.stringify({ devDependencies: { jest: '*' } })
const LINE = "setupFilesAfterEnv: ['must-satisfy/jest']"

describe('the set-up of a ported suite', () => {
  const project = useProjects()
  const printed = (files: Record<string, string>, ...flags: string[]) =>
    project({ 'package.json': JEST, 'test/a.js': COUNTING, ...files }).command(['migrate', 'test', ...flags]).stdout

  it('is asked for before what needs it is ported', () => {
    expect(printed({}))
      .to.include('Ported 0 of 1')
      .and.include(
        `To port more, add this set-up and run migrate again:\n  The plugin, in Jest's configuration:\n    ${LINE}\n`,
      )
  })

  it('is printed as needed after --with-plugin', () => {
    const stdout = printed({}, '--with-plugin')
    expect(stdout).to.include('Ported 1 of 1').and.include('The ported tests need this set-up:')
    expect(stdout.split(LINE)).to.have.lengthOf(2)
  })

  it('is advised where no verdict depends on it', () => {
    const files = { 'package.json': '{ "devDependencies": { "mocha": "*" } }', 'test/a.js': 'a.should.equal(1)' }
    expect(printed(files)).to.match(/would pass by accident, add this set-up:\n.*\n {4}--require must-satisfy\/mocha\n/)
  })

  const places: Record<string, Record<string, string>> = {
    'a configuration': { 'jest.config.js': `module.exports = { ${LINE} }` },
    'package.json': { 'package.json': JSON.stringify({ jest: { setupFilesAfterEnv: ['must-satisfy/jest'] } }) },
    'a set-up file of a configuration that a script names': {
      'package.json': JSON.stringify({ scripts: { test: 'jest --config tools/unit.js' } }),
      'tools/unit.js': "module.exports = { setupFilesAfterEnv: ['<rootDir>/tools/before'] }",
      'tools/before.ts': "import 'must-satisfy/jest'",
    },
    "Create React App's set-up file": { 'src/setupTests.js': "import 'must-satisfy/jest'" },
  }
  for (const [place, files] of Object.entries(places)) {
    it(`is found in ${place}`, () => expect(printed(files)).to.include('Ported 1 of 1').and.not.include('set-up'))
  }

  it('is not found in a comment, or in the line for another runner', () => {
    expect(printed({ 'jest.config.js': `// ${LINE}`, '.mocharc.yml': 'require: must-satisfy/mocha' })).to.include(
      'Ported 0 of 1',
    )
  })

  it('names fromMatchers for custom matchers, and finds it', () => {
    const files = { 'test/a.js': 'expect(a).toBeEven()' }
    expect(printed(files)).to.include("    extend('any', fromMatchers(matchers))\n")
    const setUp = {
      'jest.config.js': "{ setupFilesAfterEnv: ['./own.js'] }",
      'own.js': "extend('any', fromMatchers(own))",
    }
    expect(printed({ ...files, ...setUp })).to.include('Ported 1 of 1')
  })
})

import { join } from 'node:path'
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { project } from './support/project'
import { run, succeed } from './support/run'
import { nodes, tool } from './support/tools'

/** A comparison beyond plain data that passes, and one that fails. */
const CHECKS = `
  mustSatisfy(new Set([[1]]), it => it.isEqualTo(new Set([[1]])))
  console.log(failuresOf({ a: [1, 2] }, it => it.isEqualTo({ a: [1, 3] }))[0].message)`
const IMPORT = "const { mustSatisfy, failuresOf } = require('must-satisfy')"
const REPORT = 'a[1] should be 3, but was 2'

const output = (script: string, node = process.execPath, ...flags: string[]) =>
  succeed(project({ 'main.cjs': script }), node, [...flags, 'main.cjs'])

describe('the bundled checks', () => {
  for (const node of nodes) {
    it(`work while the file system is mocked on Node ${node.major}`, () => {
      const mock = `
        const fs = require('fs')
        for (const name of ['readFileSync', 'openSync', 'statSync', 'realpathSync']) fs[name] = () => { throw new Error('mocked') }`
      expect(output(`${IMPORT}\n${mock}\n${CHECKS}`, node.path)).to.include(REPORT)
    })

    it(`work where compiling text is forbidden on Node ${node.major}`, () => {
      expect(output(`${IMPORT}\n${CHECKS}`, node.path, '--disallow-code-generation-from-strings')).to.include(REPORT)
    })
  }

  it('keep no stub that was in place at their first use', () => {
    const script = `${IMPORT}
      const { keys } = Object
      let calls = 0
      Object.keys = value => (calls++, keys(value))
      ${CHECKS}
      Object.keys = keys
      calls = 0
      ${CHECKS}
      console.log('calls', calls)`
    expect(output(script)).to.include('calls 0')
  })

  it('define the built-in checks before a first call of extend', () => {
    const script = `
      const { assertThat, extend } = require('must-satisfy')
      extend('string', { contains: it => it.isSameAs('') })
      try { assertThat('ab').startsWith('a').contains('a') }
      catch (error) { console.log(error.message) }`
    expect(output(script)).to.include('should be the same instance or value as "", but was "ab"')
  })

  it('define the built-in contexts before a first call of defineContext', () => {
    const script = `
      try { require('must-satisfy').defineContext('string', () => true, { isLoud: it => it.isSameAs('') }) }
      catch (error) { console.log(error.message) }`
    expect(output(script)).to.include('There is already a context named string')
  })

  for (const format of ['cjs', 'esm'] as const) {
    it(`go into a ${format} bundle for Node`, () => {
      const folder = project({ 'main.mjs': `import { mustSatisfy, failuresOf } from 'must-satisfy'\n${CHECKS}` })
      const outfile = join(folder, format === 'cjs' ? 'out.cjs' : 'out.mjs')
      buildSync({ absWorkingDir: folder, entryPoints: ['main.mjs'], bundle: true, platform: 'node', format, outfile })
      expect(succeed(folder, process.execPath, [outfile])).to.include(REPORT)
    })
  }

  it('load while Jest spies on fs.readFileSync', () => {
    const spy = "jest.spyOn(require('fs'), 'readFileSync').mockReturnValue('not code')"
    const spec = `test('checks', () => { ${spy}\n${IMPORT}\n${CHECKS}\njest.restoreAllMocks() })`
    const jest = run(project({ 'spy.test.js': spec }), process.execPath, [tool('jest/bin/jest.js')])
    expect(jest.output).to.include(REPORT)
    expect(jest.status).to.equal(0)
  })

  it("outlast Jest's resetModules and a mock of fs", () => {
    const spec = `jest.mock('fs')\n${IMPORT}\ntest('checks', () => { jest.resetModules(); ${CHECKS} })`
    const jest = run(project({ 'parts.test.js': spec }), process.execPath, [tool('jest/bin/jest.js')])
    expect(jest.output).to.include(REPORT)
    expect(jest.status).to.equal(0)
  })
})

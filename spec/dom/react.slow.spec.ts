import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { compile, root } from '../support/compilers'
import { install, scratchFolder } from '../support/installed'

describe('must-satisfy/dom in a project with React Testing Library', function () {
  this.timeout(180_000)
  let folder: string
  const project = () => join(folder, 'project')

  before(() => {
    folder = scratchFolder()
    mkdirSync(project())
    install(project())
    cpSync(join(__dirname, 'fixtures/checkout.tsx'), join(project(), 'checkout.test.tsx'))
    cpSync(join(__dirname, 'fixtures/happy-dom.mts'), join(project(), 'happy-dom.mts'))
  })
  after(() => rmSync(folder, { recursive: true, force: true }))

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`holds and fails as it should under ${environment}`, () => {
      const args = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--environment', environment, '--no-color']
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project(), encoding: 'utf8' })
      expect(status, stdout + stderr).to.equal(0)
      expect(stdout).to.match(/Tests +1 passed/)
    })
  }

  it("compiles with the library's types, and with those of happy-dom where there is no DOM lib", async () => {
    const options = '--noEmit --strict --skipLibCheck --module preserve --jsx react-jsx --types node'.split(' ')
    expect(await compile('typescript-7', [...options, 'checkout.test.tsx'], project())).to.equal('')
    expect(await compile('typescript-7', [...options, '--lib', 'es2023', 'happy-dom.mts'], project())).to.equal('')
  })
})

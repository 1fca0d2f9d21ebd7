import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { type Installed, installWith, MANAGERS } from './support/managers'
import { fixture } from './support/project'

const names = ['entries.cjs', 'imported.mjs', 'present.cjs', 'lint.cjs', 'build.mjs']
const files = Object.fromEntries(names.map(name => [name, fixture(`install/${name}`)]))

const NEIGHBOURS = {
  alone: { others: {}, present: 'no eslint\nno vite\n' },
  'beside ESLint 8 and Vite 5': { others: { eslint: '8.57.1', vite: '5.4.21' }, present: 'eslint 8\nvite 5\n' },
}

for (const manager of MANAGERS) {
  for (const [where, { others, present }] of Object.entries(NEIGHBOURS)) {
    describe(`installed with ${manager.name}, ${where}`, () => {
      let project: Installed
      before(() => (project = installWith(manager, others, files)))

      it('draws no complaint about peers, and brings no tool along', () => {
        expect(project.log).not.to.match(/peer/i)
        expect(project.node('present.cjs')).to.deep.equal({ status: 0, output: present })
      })

      it('runs its entry points, required and imported', () => {
        const runs = [project.node('--require', 'must-satisfy/register', 'entries.cjs')]
        // Plug'n'Play supports `import` only in a project that has an ES module among its packages.
        const canImport = 'vite' in others || !existsSync(join(project.folder, '.pnp.cjs'))
        if (canImport) runs.push(project.node('--import', 'must-satisfy/register', 'imported.mjs'))
        for (const { status, output } of runs) {
          expect(status, output).to.equal(0)
          expect(output).to.match(/limit \* 2 < 5 should be true[^]*20 +40/)
        }
        expect(readFileSync(join(project.folder, 'entries.cjs'), 'utf8')).to.include('matchesSnapshot(`7`)')
      })

      if (!('eslint' in others)) return

      it('says that this ESLint is too old', () => {
        const { status, output } = project.node('lint.cjs')
        expect(output).to.include('must-satisfy/eslint needs ESLint 9 or later')
        expect(status).to.equal(1)
      })

      it('says that this Vite is too old', () => {
        expect(project.node('build.mjs').output).to.include('must-satisfy/vite needs Vite 6 or later')
      })
    })
  }
}

import { cpSync, existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { fixture, install, installation, project, scratch, tarball, write } from './support/project'
import { run, succeed } from './support/run'
import { checkout, nodes, tool } from './support/tools'

const bothWays = { 'both-ways.mjs': fixture('entries/both-ways.mjs') }
const SHARED = { unshared: [], oneGerman: true, oneError: true, failures: 4 }

/** A repository of the working tree as it is now, committed or not. */
function snapshot(): string {
  const folder = join(scratch(), 'repository')
  const files = succeed(checkout, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0')
  for (const file of files.filter(file => file !== '' && existsSync(join(checkout, file)))) {
    cpSync(join(checkout, file), join(folder, file))
  }
  const settings = ['user.name=spec', 'user.email=', 'commit.gpgsign=false'].flatMap(setting => ['-c', setting])
  for (const command of [['init'], ['add', '.'], ['commit', '--no-verify', '--message', 'Snapshot']]) {
    succeed(folder, 'git', [...settings, ...command])
  }
  return folder
}

describe('the package', () => {
  it('is clean for publint', () => {
    const { status, output } = run(scratch(), process.execPath, [tool('publint/src/cli.js'), tarball(), '--strict'])
    expect(output).to.include('All good!')
    expect(status).to.equal(0)
  })

  it('is clean for Are the Types Wrong', () => {
    // Vitest can only be imported, and so can its plugin.
    const runs = [
      ['--exclude-entrypoints', 'vitest'],
      ['--entrypoints', 'vitest', '--profile', 'esm-only'],
    ]
    const cli = tool('@arethetypeswrong/cli/dist/index.js')
    const [others, vitest] = runs.map(flags => succeed(scratch(), process.execPath, [cli, tarball(), ...flags]))
    expect(others).to.include('No problems found')
    expect(vitest).to.include('"must-satisfy/vitest"')
  })

  it('holds the build and the manual, and nothing else', () => {
    const files = readdirSync(join(installation(), 'node_modules/must-satisfy'))
    expect(files).to.have.members(['LICENSE', 'README.md', 'dist', 'docs', 'jest.js', 'package.json'])
  })

  it('installs as one package of under 4 MB', () => {
    const modules = join(install(join(scratch(), 'alone'), tarball()), 'node_modules')
    expect(readdirSync(modules).filter(name => !name.startsWith('.'))).to.deep.equal(['must-satisfy'])
    const files = readdirSync(modules, { recursive: true, encoding: 'utf8' }).map(name =>
      lstatSync(join(modules, name)),
    )
    expect(files.reduce((bytes, file) => bytes + (file.isFile() ? file.size : 0), 0)).to.be.below(4_000_000)
  })

  it('carries the licence of each package that it bundles', () => {
    const textOf = (file: string) => readFileSync(join(installation(), 'node_modules/must-satisfy/dist', file), 'utf8')
    const bundled = {
      'packages/babel-parser.cjs': '@babel/parser',
      'snapshots.cjs': 'pretty-format',
      'json.cjs': 'json-p3',
    }
    for (const [file, name] of Object.entries(bundled)) {
      expect(textOf(file).split(`Includes part of the package ${name}:`)[1]).to.include('Permission is hereby granted')
    }
  })

  for (const node of nodes) {
    it(`has one table and one AssertionError for import and require on Node ${node.major}`, () => {
      expect(JSON.parse(succeed(project(bothWays), node.path, ['both-ways.mjs']))).to.deep.equal(SHARED)
    })
  }

  it('loads only its own bundle for its main entry, whether a check holds or fails', () => {
    const script = `
      const { mustSatisfy, failuresOf } = require('must-satisfy')
      const loaded = () => Object.keys(require.cache).map(file => file.replaceAll('\\\\', '/').split('node_modules/').pop())
      mustSatisfy(['a'], it => it.isEqualTo(['a']).has(list => list.length === 1))
      const passing = loaded()
      failuresOf('a\\nb\\nc\\nd', it => { it.isEqualTo('x\\na\\nb\\nc'); it.has(text => text.length === 1) })
      console.log(JSON.stringify({ passing, failing: loaded() }))`
    const { passing, failing } = JSON.parse(succeed(project({}), process.execPath, ['--eval', script]))
    expect(passing).to.deep.equal(['must-satisfy/dist/index.cjs', 'must-satisfy/dist/library.cjs'])
    expect(failing).to.deep.equal(passing)
  })

  it('installs from a git URL, without its optional peers', function () {
    this.timeout(600_000)
    const folder = install(join(scratch(), 'cloned'), `git+${pathToFileURL(snapshot())}`)
    expect(JSON.parse(succeed(write(folder, bothWays), process.execPath, ['both-ways.mjs']))).to.deep.equal(SHARED)
    expect(existsSync(join(folder, 'node_modules/must-satisfy/dist/types/index.d.ts'))).to.equal(true)
    expect(readdirSync(join(folder, 'node_modules')))
      .not.to.include('eslint')
      .and.not.to.include('vite')
  })
})

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { fencesOf, read, root, updating, withBodies } from '../docs/pages'
import { project } from './support/project'
import { run } from './support/run'
import { type Runner, RUNNERS } from './support/runners'

const CLI = '../node_modules/must-satisfy/dist/cli.cjs'

const PLUGINS: Record<string, string> = { mocha: 'mocha', jest: 'jest', vitest: 'vitest', node: 'node-test' }

function specsFor({ extension, family }: Runner, hasPlugin: boolean): Record<string, string> {
  const isCommonJs = extension === 'js' || extension === 'cjs'
  const load = (names: string, module: string) =>
    isCommonJs ? `const { ${names} } = require('${module}')` : `import { ${names} } from '${module}'`
  const plugin = `must-satisfy/${PLUGINS[family]}`
  const head = [
    load('assertThat, mustSatisfy, Odd', 'must-satisfy'),
    family === 'vitest' ? load('it', 'vitest') : family === 'node' ? load('it', 'node:test') : '',
    hasPlugin && family !== 'mocha' ? (isCommonJs ? `require('${plugin}')` : `import '${plugin}'`) : '',
    extension === 'ts' ? 'interface Row {\n  id: number\n}\nconst rows: Row[] = []' : '\n\n\nconst rows = []',
  ].join('\n')
  return {
    [`a.spec.${extension}`]: `${head}
it('runs', () => {
  mustSatisfy(1, it => {
    it.is(Odd)
    it.isCloseTo(0.3, 2)
  })
  for (const row of rows) assertThat(row.id).is(Odd)
})
it.skip('is skipped', () => {
  assertThat(1).is(Odd)
})
`,
    [`b.spec.${extension}`]: `${head}
it('runs no check', () => {
  rows.forEach(row => assertThat(row.id).is(Odd))
})
`,
  }
}

const filesIn = (folder: string) => readdirSync(folder, { recursive: true }).sort()

describe('must-satisfy audit', () => {
  const runners = Object.values<Runner>(RUNNERS).filter(
    ({ family, command, since, installed }) => family in PLUGINS && !command && !since && !installed,
  )
  runners.forEach((runner, index) => {
    const hasPlugin = index % 2 === 1
    it(`works under npm test with ${runner.name}, ${hasPlugin ? 'with' : 'without'} the plugin`, () => {
      const specs = specsFor(runner, hasPlugin)
      const plugin = hasPlugin && runner.family === 'mocha' ? ['--require', 'must-satisfy/mocha'] : []
      const test = ['node', ...runner.args, ...plugin, ...Object.keys(specs)].map(word => `"${word}"`).join(' ')
      const manifest = { ...(runner.files?.['package.json'] as object), scripts: { test } }
      const folder = project({ ...runner.files, ...specs, 'package.json': manifest })
      const before = filesIn(folder)

      // ts-node's loader runs in a thread of its own, where its support for source maps stays.
      const env = runner === RUNNERS.tsNodeEsm ? { NODE_OPTIONS: '--enable-source-maps' } : runner.env
      const { status, output } = run(folder, process.execPath, [CLI, 'audit', '--', 'npm', 'test'], env)
      const places = [...output.matchAll(/^ {2}([ab])\.spec\.\w+(:\d+:\d+)$/gm)].map(([, name, place]) => name + place)
      expect(
        places.filter(place => place.startsWith('a')),
        output,
      ).to.deep.equal(['a:13:27', 'a:11:5'])
      // The manual's limit: a worker that runs several files with one copy of the library does not name them.
      const sharesCopy = runner === RUNNERS.parallel || runner === RUNNERS.vitestVm
      if (!sharesCopy)
        expect(
          places.filter(place => place.startsWith('b')),
          output,
        ).to.deep.equal(['b:9:23'])
      expect(status).to.equal(1)
      expect(filesIn(folder).filter(name => !String(name).startsWith('node_modules'))).to.deep.equal(before)
    })
  })

  it('prints what the manual shows', () => {
    const page = read('docs/audit.md')
    const [spec, shown] = ['ts', 'console'].map(language => fencesOf(page).find(each => each.language === language)!)
    const folder = project({ ...RUNNERS.tsx.files, 'spec/users.spec.ts': spec.body })
    const { output } = run(folder, process.execPath, [CLI, 'audit', '--', 'node', ...RUNNERS.tsx.args, 'spec/*.ts'])
    const listing = output.replace(/^[^]* passing .*/, '').trim()
    if (updating) writeFileSync(join(root, 'docs/audit.md'), withBodies(page, [[shown, listing]]))
    else expect(listing).to.equal(shown.body)
  })

  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    it(`stops the command and leaves nothing behind on ${signal}`, async () => {
      const folder = project({
        'a.js': "require('must-satisfy').must(true); console.log(process.pid); setInterval(() => {}, 1000)",
      })
      const temporary = join(folder, 'tmp')
      mkdirSync(temporary)
      const env = { ...process.env, TMPDIR: temporary }
      const audit = spawn(process.execPath, [CLI, 'audit', '--', process.execPath, 'a.js'], { cwd: folder, env })
      const [pid] = await once(audit.stdout, 'data')
      expect(readdirSync(temporary)).to.have.length(1)
      audit.kill(signal)
      const [[message], [code]] = await Promise.all([once(audit.stderr, 'data'), once(audit, 'exit')])
      expect(String(message)).to.contain(`stopped by ${signal}`)
      expect(code).to.equal(signal === 'SIGINT' ? 130 : 143)
      expect(readdirSync(temporary)).to.deep.equal([])
      expect(() => process.kill(Number(pid), 0)).to.throw('ESRCH')
    })
  }
})

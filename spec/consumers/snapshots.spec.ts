import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { CI_VARIABLES } from '../../lib/snapshots/mode'
import { fixture, project } from './support/project'
import { run } from './support/run'
import { adapt, prepareSpecs, type Runner, RUNNERS, withArgs } from './support/runners'
import { bunWithoutTailCalls, HOSTS } from './support/hosts'

const source = fixture('snapshots/several.mjs')
const LOCAL = Object.fromEntries([...CI_VARIABLES, 'UPDATE_SNAPSHOTS'].map(name => [name, '']))

const runners: Runner[] = [
  RUNNERS.tsNode,
  RUNNERS.tsx,
  RUNNERS.parallel,
  RUNNERS.jestWorkers,
  RUNNERS.jsdom,
  RUNNERS.tsJest,
  RUNNERS.vitest,
  RUNNERS.node,
  withArgs(RUNNERS.tsNode, '--require', 'must-satisfy/register'),
  bunWithoutTailCalls,
  HOSTS.deno,
]

describe('snapshots', () => {
  for (const runner of runners) {
    it(`are written, compared and updated under ${runner.name}`, () => {
      const specs = { lf: source, crlf: source.replace('a.txt', 'b.txt').replaceAll('\n', '\r\n') }
      const { runWith, read } = prepareSpecs(runner, specs)
      const sources = () => Object.keys(specs).map(name => read(`${name}.spec.${runner.extension}`))
      const expectRun = (env: Record<string, string>, passed: number) => {
        const outcome = runWith({ ...LOCAL, ...env })
        expect([outcome.passed, outcome.failed], outcome.output).to.deep.equal([passed, 10 - passed])
        return outcome.output
      }
      const empty = sources()

      // The last test of each file reaches one call with two values.
      expect(expectRun({ QTY: '1' }, 8)).to.include('already reached the snapshot')
      const written = sources()
      expect(written.map(text => text.replace(/(?<=matchesSnapshot\()`(?:[^`\\]|\\.)*`/g, ''))).to.deep.equal(empty)
      expect(written[1]).to.equal(written[0].replace('a.txt', 'b.txt').replaceAll('\n', '\r\n'))
      expect(read('out/b.txt')).to.equal('`${1}` \\\n')

      expectRun({ QTY: '2', UPDATE_SNAPSHOTS: '1' }, 8)
      expect(sources()[0]).not.to.equal(written[0])
      expectRun({ QTY: '2', CI: 'true' }, 8)
    })
  }

  it('say why Bun cannot write one whose call is returned, and keep files beside the spec there', () => {
    const { runWith, read } = prepareSpecs(HOSTS.bun, {
      tail: `${source.split('\n\n')[0]}
        test('inline', () => { mustSatisfy(1, it => it.matchesSnapshot()) })
        test('file', () => { mustSatisfy('a', it => it.matchesSnapshotFile('a.txt')) })
        test('no frame', () => mustSatisfy('b', it => it.matchesSnapshotFile('b.txt')))`,
    })
    const { passed, output } = runWith(LOCAL)
    expect(output).to.include('make it a statement in braces').and.include('Give it an absolute path')
    expect([passed, read('a.txt')]).to.deep.equal([1, 'a'])
  })

  for (const [runner, flags] of [
    [RUNNERS.jest, ['--ci=false']],
    [RUNNERS.vitest, ['--globals', '--update=all']],
  ] as const) {
    it(`take over what ${runner.name} has written`, () => {
      const theirs = prepareSpecs(
        { ...runner, args: [...runner.args, ...flags] },
        { theirs: fixture('snapshots/theirs.mjs') },
      )
      const writing = theirs.runWith(LOCAL)
      expect(writing.passed, writing.output).to.equal(1)
      const ours = theirs
        .read(`theirs.spec.${runner.extension}`)
        .replaceAll('expect(', 'assertThat(')
        .replaceAll('toMatchInlineSnapshot', 'matchesSnapshot')
      expect(ours).not.to.include('matchesSnapshot()')
      const { passed, output } = prepareSpecs(runner, { ours }).runWith({ CI: 'true' })
      expect(passed, output).to.equal(1)
    })
  }

  for (const [runner, noWrites, retry] of [
    [RUNNERS.jest, '--ci', 'jest.retryTimes(1)'],
    [RUNNERS.vitest, '--update=none', ''],
  ] as const) {
    const file = `a.spec.${runner.extension}`
    const imports = (plugin: boolean) =>
      `${source.split('\n\n')[0]}\n${plugin ? `import 'must-satisfy/${runner.family}'` : ''}\n`
    const prepare = (code: string) => {
      const folder = project({ ...runner.files, [file]: adapt(code, runner) })
      const args = runner.family === 'vitest' ? [...runner.args, '--globals', '--retry=1'] : runner.args
      return (N: string, ...flags: string[]) => {
        const outcome = run(folder, process.execPath, [...args, file, ...flags], { ...LOCAL, N })
        return { ...outcome, text: readFileSync(join(folder, file), 'utf8') }
      }
    }

    it(`follow the flags and the retries of ${runner.name}`, () => {
      const runWith = prepare(`${imports(true)}${retry}
        let n = Number(process.env.N)
        test('retried', () => { assertThat(n++).matchesSnapshot(); assertThat(n % 2).isEqualTo(0) })`)
      expect(runWith('0', noWrites)).to.include({ status: 1 }).and.to.have.property('output').include('as with --ci')
      expect(runWith('0')).to.include({ status: 0 }).and.to.have.property('text').include('matchesSnapshot(`1`)')
      expect(runWith('2', '-u')).to.include({ status: 0 }).and.to.have.property('text').include('matchesSnapshot(`3`)')
    })

    it(`are put off while they would move one that ${runner.name} writes`, () => {
      const runWith = prepare(`${imports(false)}test('both', () => {
        assertThat([1]).matchesSnapshot()
        expect('a').toMatchInlineSnapshot(\`"a"\`)



        expect('b').toMatchInlineSnapshot()
      })`)
      // Jest formats the file if it finds Prettier.
      const theirs = /a['"]\).toMatchInlineSnapshot\(`"a"`\)[^]*b['"]\).toMatchInlineSnapshot\(`"b"`\)/
      const [first, second] = [runWith('', '--silent=false'), runWith('')]
      expect(first.output).to.include('was not written')
      expect(first.text).to.match(theirs).and.to.include('matchesSnapshot()')
      expect(second.text)
        .to.match(theirs)
        .and.to.match(/matchesSnapshot\(`\s+\[\s+1,/)
      expect([first.status, second.status], second.output).to.deep.equal([0, 0])
    })
  }

  const script = (code: string) => `const { assertThat } = require('must-satisfy')\n${code}\n`

  it('leave the file whole when the process is killed while writing, and are written by the next run', () => {
    const spec = script("require('must-satisfy/snapshots')\nassertThat(1).matchesSnapshot()")
    const dying = `
      const fs = require('node:fs'), { writeFileSync } = fs
      fs.writeFileSync = (file, text) => { writeFileSync(file, text.slice(0, 20)); process.kill(process.pid, 'SIGKILL') }`
    const folder = project({ 'a.js': spec, 'dying.js': dying })
    const read = () => readFileSync(join(folder, 'a.js'), 'utf8')
    expect(run(folder, process.execPath, ['--require', './dying.js', 'a.js'], LOCAL).status).to.equal(null)
    expect(read()).to.equal(spec)
    expect(readdirSync(folder)).to.include('.a.js.must-satisfy-lock')
    expect(run(folder, process.execPath, ['a.js'], LOCAL)).to.deep.equal({ status: 0, output: '' })
    expect(read()).to.equal(spec.replace('Snapshot()', 'Snapshot(`1`)'))
    expect(readdirSync(folder)).to.have.members(['a.js', 'dying.js', 'package.json'])
  })

  it('lose no write when several processes write one file', () => {
    const calls = Array.from({ length: 40 }, (_, n) => `if (own === ${n % 4}) assertThat(${n}).matchesSnapshot()`)
    const spec = script(`require('must-satisfy/snapshots')\nconst own = Number(process.argv[2])\n${calls.join('\n')}`)
    const all =
      "for (const own of '0123') require('child_process').fork('a.js', [own]).on('exit', code => (process.exitCode ||= code))"
    const folder = project({ 'a.js': spec, 'all.js': all })
    expect(run(folder, process.execPath, ['all.js'], LOCAL)).to.deep.equal({ status: 0, output: '' })
    const expected = spec.replace(/\((\d+)\)\.matchesSnapshot\(\)/g, '($1).matchesSnapshot(`$1`)')
    expect(readFileSync(join(folder, 'a.js'), 'utf8')).to.equal(expected)
  })

  it('load no parser for a snapshot that holds', () => {
    const code =
      "require('must-satisfy/snapshots')\nassertThat(1).matchesSnapshot('1')\nconsole.log(Object.keys(require.cache))"
    const { output } = run(project({ 'a.js': script(code) }), process.execPath, ['a.js'], LOCAL)
    expect(output).to.include('snapshots.cjs').and.not.to.include('babel')
  })
})

import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'

const root = resolve(__dirname, '..')

/** Runs a spec of the demo as a user's mocha would, without this repository's settings. */
function mocha(spec: string): { status: number | null; output: string } {
  const options = [
    '--no-package',
    '--require',
    'ts-node/register',
    '--require',
    join(root, 'dist/mocha.cjs'),
    process.stdout.isTTY ? '--color' : '--no-color',
  ]
  const run = spawnSync(process.execPath, [require.resolve('mocha/bin/mocha.js'), ...options, spec], {
    cwd: root,
    encoding: 'utf8',
  })
  const output = run.stdout + run.stderr
  console.log(output.trimEnd(), '\n')
  return { status: run.status, output }
}

/** What went wrong, if anything did. */
function demo(): string | undefined {
  if (!existsSync(join(root, 'dist/index.cjs'))) return 'The demo needs the build: run `npm run build` first.'
  console.log("spec/demo/passing.spec.ts checks this repository's lock file, and a server that it starts.")
  if (mocha('spec/demo/passing.spec.ts').status !== 0) return 'The demo is broken: those tests should have passed.'
  console.log('spec/demo/failing.spec.ts fails on purpose, to show a report.')
  const { status, output } = mocha('spec/demo/failing.spec.ts')
  if (status !== 1 || !output.includes('AssertionError: 2 checks failed')) {
    return 'The demo is broken: that test should have reported two failed checks.'
  }
  console.log('That failure was on purpose. The demo ran as it should.')
  return undefined
}

const trouble = demo()
if (trouble !== undefined) {
  console.error(trouble)
  process.exitCode = 1
}

import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { runAudit } from '../../lib/audit/command'

/** Runs each test at once, and passes over those that a runner would skip. */
export const RUNNER = `
const skipped = () => {}
const run = (name, ...rest) => {
  const context = { skip() { throw context } }
  try { rest[0].skip || rest.at(-1).call(context, context) } catch (error) { if (error !== context) throw error }
}
const variants = { skip: skipped, todo: skipped, only: run, skipIf: is => (is ? skipped : run) }
globalThis.it = globalThis.describe = Object.assign((...args) => run(...args), variants)
globalThis.xit = skipped
globalThis.before = hook => hook.call({ skip() { globalThis.it = skipped } })
Object.assign(globalThis, require('must-satisfy'))
`

const folders: string[] = []
after(() => folders.forEach(folder => rmSync(folder, { recursive: true, force: true })))

function newFolder(): string {
  folders.push(realpathSync(mkdtempSync(join(tmpdir(), 'must-satisfy-'))))
  return folders.at(-1)!
}

let installed: string | undefined

function install(): string {
  const folder = join(newFolder(), 'node_modules/must-satisfy')
  for (const name of ['package.json', 'dist'])
    cpSync(resolve(__dirname, '../..', name), join(folder, name), { recursive: true })
  return folder
}

/** A project that has the built package. */
export function project(files: Record<string, string>): string {
  const folder = newFolder()
  for (const [name, text] of Object.entries({ 'node_modules/runner.js': RUNNER, ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  symlinkSync((installed ??= install()), join(folder, 'node_modules/must-satisfy'), 'junction')
  return folder
}

export const node = (...args: string[]) => ['--', process.execPath, '-r', 'runner', ...args]

export async function audit(cwd: string, args: string[]) {
  const output = { stdout: '', stderr: '' }
  const stream = (name: keyof typeof output) => ({ write: (text: string) => (output[name] += text) })
  return { code: await runAudit(args, { cwd, stdout: stream('stdout'), stderr: stream('stderr') }), ...output }
}

export async function listingOf(files: Record<string, string>, ...args: string[]) {
  const { stdout, stderr, code } = await audit(project(files), ['--json', ...node(Object.keys(files)[0], ...args)])
  if (stdout === '') throw new Error(stderr)
  return { ...JSON.parse(stdout), code }
}

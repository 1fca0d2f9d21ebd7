import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { compileFunction } from 'node:vm'
import * as library from '../../lib'
import { Tracker } from '../../lib/runners/tracker'
import * as snapshots from '../../lib/snapshots'
import { CI_VARIABLES, type Mode } from '../../lib/snapshots/mode'

type Settings = Record<string, string | undefined>

export const CI: Settings = { CI: 'true' }
export const UPDATE: Settings = { UPDATE_SNAPSHOTS: '1' }

let root: string | undefined

export function newFolder(): string {
  if (root === undefined) {
    root = realpathSync(mkdtempSync(join(tmpdir(), 'must-satisfy-snapshots-')))
    process.once('exit', () => rmSync(root!, { recursive: true, force: true }))
  }
  return mkdtempSync(join(root, 'spec-'))
}

/** Runs code with these settings and no others, whatever this run of the specs was started with. */
export function withSettings<Result>(settings: Settings, code: () => Result): Result {
  const set = (values: Settings) => {
    for (const name of [...CI_VARIABLES, 'VITEST', 'UPDATE_SNAPSHOTS']) {
      if (values[name] === undefined) delete process.env[name]
      else process.env[name] = values[name]
    }
  }
  const before = { ...process.env }
  set(settings)
  try {
    return code()
  } finally {
    set(before)
  }
}

/** Runs code as one attempt at a test under a runner plugin, and returns the error that it fails with. */
export function attempt(code: () => unknown, mode?: Mode): Error | undefined {
  let failure: Error | undefined
  const run = { name: 'a test', outcome: () => (failure === undefined ? 'passed' : 'decided') } as const
  const tracker = new Tracker(
    () => run,
    () => mode,
  )
  const uninstall = tracker.install()
  try {
    tracker.begin(run)
    try {
      code()
    } catch (error) {
      failure = error as Error
    }
    void tracker.end(run, error => (failure ??= error))
  } finally {
    uninstall()
  }
  return failure
}

/** Runs code beside the state that Jest or Vitest keeps of its own snapshots. */
export function beside<Result>(runner: 'Jest' | 'Vitest', writes: 'all' | 'new' | 'none', code: () => Result): Result {
  const [key, state] =
    runner === 'Jest'
      ? [Symbol.for('$$jest-matchers-object'), { state: { snapshotState: { _updateSnapshot: writes } } }]
      : ['__vitest_worker__', { config: { snapshotOptions: { updateSnapshot: writes } } }]
  // Another spec may have loaded Jest's expect, whose state can be changed but not replaced.
  const earlier = Reflect.get(globalThis, key)
  const before = { ...earlier }
  if (earlier) Object.assign(earlier, state)
  else Reflect.set(globalThis, key, state)
  try {
    return code()
  } finally {
    if (earlier) Object.assign(earlier, before)
    else Reflect.deleteProperty(globalThis, key)
  }
}

/** As a new process would. */
export const forgetRun = (): boolean => Reflect.deleteProperty(globalThis, Symbol.for('must-satisfy.snapshots'))

/** A spec in a folder of its own. Its code sees the library's exports, and `x`, the value that it is run with. */
export class Spec {
  readonly folder = newFolder()
  readonly file = join(this.folder, 'a.spec.js')

  constructor(source: string | Buffer, files: Record<string, string | Buffer> = {}) {
    for (const [name, content] of Object.entries({ 'a.spec.js': source, ...files })) this.write(content, name)
  }

  read(name = 'a.spec.js'): string {
    return readFileSync(join(this.folder, name), 'utf8')
  }

  write(content: string | Buffer, name = 'a.spec.js'): void {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true })
    writeFileSync(join(this.folder, name), content)
  }

  /** Compiles the file as it is now, or other code in its name. */
  load(code = this.read()): (x?: unknown, settings?: Settings) => any {
    const compiled = compileFunction(code, ['x'], {
      filename: this.file,
      contextExtensions: [{ ...library, ...snapshots }],
    })
    return (x, settings = {}) => withSettings(settings, () => compiled(x))
  }

  /** A new run of the file. */
  run(x?: unknown, settings?: Settings): any {
    forgetRun()
    return this.load()(x, settings)
  }
}

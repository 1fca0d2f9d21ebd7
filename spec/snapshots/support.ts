import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { compileFunction } from 'node:vm'
import * as library from '../../lib'
import '../../lib/snapshots'

type Settings = { CI?: string; UPDATE_SNAPSHOTS?: string }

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
    for (const name of ['CI', 'UPDATE_SNAPSHOTS'] as const) {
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
    const compiled = compileFunction(code, ['x'], { filename: this.file, contextExtensions: [{ ...library }] })
    return (x, settings = {}) => withSettings(settings, () => compiled(x))
  }

  /** A new run of the file. */
  run(x?: unknown, settings?: Settings): any {
    forgetRun()
    return this.load()(x, settings)
  }
}

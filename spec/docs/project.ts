import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { type Example, read, root } from './pages'

const compilerOptions = {
  target: 'es2022',
  lib: ['es2023', 'dom', 'dom.iterable'],
  module: 'nodenext',
  types: ['node', 'mocha'],
  strict: true,
  skipLibCheck: true,
}

const stem = ({ name }: Example) => name.replace(/\W+/g, '-')
/** A merge reaches every file that imports the same copy of the package, so an example that merges gets its own. */
const folderOf = (example: Example) => (/^declare module /m.test(example.code.body) ? stem(example) : 'shared')
const sourceOf = (example: Example) => `${folderOf(example)}/${stem(example)}.mts`

/** Examples as a user's project outside the checkout, with the built package installed. */
export class Project {
  private readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'must-satisfy-docs-')))

  constructor(private readonly examples: Example[]) {
    symlinkSync(join(root, 'node_modules'), join(this.folder, 'node_modules'), 'junction')
    for (const [index, name] of [...new Set(examples.map(folderOf))].entries()) this.install(name, `0.0.${index}`)
    // Blank lines above the code make the compiler's line numbers those of the page.
    for (const each of examples) this.write(sourceOf(each), '\n'.repeat(each.code.line) + each.code.body)
    this.write('tsconfig.json', JSON.stringify({ compilerOptions, files: examples.map(sourceOf) }))
  }

  private write(path: string, text: string) {
    writeFileSync(join(this.folder, path), text)
  }

  /** The compiler takes two copies of one version for the same package. */
  private install(name: string, version: string) {
    const target = join(name, 'node_modules/must-satisfy')
    mkdirSync(join(this.folder, target), { recursive: true })
    cpSync(join(root, 'dist'), join(this.folder, target, 'dist'), { recursive: true })
    this.write(join(target, 'package.json'), JSON.stringify({ ...JSON.parse(read('package.json')), version }))
  }

  /** Compiles all examples in one run, and returns the compiler's complaints. */
  compile(): string {
    const tsc = join(root, 'node_modules/typescript-7/bin/tsc')
    const run = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd: this.folder, encoding: 'utf8' })
    const complaints = this.examples.reduce(
      (text, example) => text.replaceAll(sourceOf(example), example.page),
      run.stdout + run.stderr,
    )
    return complaints || (run.status === 0 ? '' : `the compiler ended with ${run.status ?? run.signal}`)
  }

  /** Runs a compiled example in a thread of its own, so that its settings and extensions reach no other. */
  async run(example: Example): Promise<{ thrown: string; printed: string }> {
    const file = join(this.folder, sourceOf(example).replace(/ts$/, 'js'))
    const usesMocha = /(?<![\w.])(?:describe|it|before|after|beforeEach|afterEach)\(/.test(example.code.body)
    const options = { workerData: { file, usesMocha }, stdout: true, execArgv: [] }
    const worker = new Worker(join(__dirname, 'run-example.mjs'), options)
    const errors: string[] = []
    worker.on('message', error => errors.push(error)).on('error', error => errors.push(String(error)))
    const timer = setTimeout(() => {
      errors.push('Error: the example never ended')
      void worker.terminate()
    }, 15_000)
    const [chunks, code] = await Promise.all([worker.stdout.toArray(), new Promise(end => worker.on('exit', end))])
    clearTimeout(timer)
    if (code !== 0 && errors.length === 0) errors.push(`Error: the example ended with exit code ${code}`)
    const isLocation = (line: string) => line.includes(`${stem(example)}.mjs:`)
    const lines = errors.join('\n\n').split('\n')
    return { thrown: lines.filter(line => !isLocation(line)).join('\n'), printed: chunks.join('').trimEnd() }
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true })
  }
}

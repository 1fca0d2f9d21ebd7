import { rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { compile } from '../support/compilers'
import { install, scratchFolder } from '../support/installed'
import type { Example } from './pages'

const USUAL = {
  target: 'es2022',
  lib: ['es2023', 'dom', 'dom.iterable'],
  module: 'nodenext',
  types: ['node', 'mocha'],
  strict: true,
  jsx: 'react-jsx',
  skipLibCheck: true,
}

const stem = ({ name }: Example) => name.replace(/\W+/g, '-')
/** A merge reaches every file that imports the same copy of the package, so an example that merges gets its own. */
const folderOf = (example: Example) => (/^declare module /m.test(example.code.body) ? stem(example) : 'shared')
const hasJsx = (example: Example) => example.code.language === 'tsx'
const sourceOf = (example: Example) => `${folderOf(example)}/${stem(example)}.${hasJsx(example) ? 'tsx' : 'mts'}`

/** Examples as a user's project outside the checkout, with the built package installed. */
export class Project {
  private readonly folder = scratchFolder()

  constructor(private readonly examples: Example[]) {
    for (const [index, name] of [...new Set(examples.map(folderOf))].entries())
      install(join(this.folder, name), `0.0.${index}`)
    this.write('package.json', '{ "type": "module" }')
    // Blank lines above the code make the compiler's line numbers those of the page.
    for (const each of examples) this.write(sourceOf(each), '\n'.repeat(each.code.line) + each.code.body)
  }

  private write(path: string, text: string) {
    writeFileSync(join(this.folder, path), text)
  }

  /** Compiles all examples in one run, and returns the compiler's complaints. */
  async compile(compiler = 'typescript-7', compilerOptions: object = USUAL): Promise<string> {
    this.write('tsconfig.json', JSON.stringify({ compilerOptions, files: this.examples.map(sourceOf) }))
    const complaints = await compile(compiler, [], this.folder)
    return this.examples.reduce((text, example) => text.replaceAll(sourceOf(example), example.page), complaints)
  }

  /** Runs a compiled example in a thread of its own, so that its settings and extensions reach no other. */
  async run(example: Example): Promise<{ thrown: string; printed: string }> {
    const file = join(this.folder, sourceOf(example).replace(/tsx?$/, 'js'))
    const usesMocha = /(?<![\w.])(?:describe|it|before|after|beforeEach|afterEach)\(/.test(example.code.body)
    const options = { workerData: { file, usesMocha, usesDom: hasJsx(example) }, stdout: true, execArgv: [] }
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
    const isLocation = (line: string) => line.includes(`${basename(file)}:`)
    const lines = errors.join('\n\n').split('\n')
    return { thrown: lines.filter(line => !isLocation(line)).join('\n'), printed: chunks.join('').trimEnd() }
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true })
  }
}

import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { compileFunction } from 'node:vm'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import type TypeScript from 'typescript'

interface Output {
  readonly outputText: string
  readonly sourceMapText?: string
}

interface Compiled {
  readonly code: string
  readonly map: TraceMap
  version?: string
  run?: ReturnType<typeof compileFunction>
}

const cache = join(__dirname, 'transpiled')
const compiled = new Map<string, Compiled>()
let mutant: string | undefined
const load = createRequire(__filename)

/** By TypeScript, as under ts-node: some specs compare the text of functions, which esbuild rewrites. */
function transpile(file: string): Output {
  const source = readFileSync(file, 'utf8')
  const saved = join(cache, createHash('sha256').update(source).digest('hex'))
  if (existsSync(saved)) return JSON.parse(readFileSync(saved, 'utf8')) as Output

  const { transpileModule, ModuleKind, ScriptTarget } = load('typescript') as typeof TypeScript
  const compilerOptions = {
    module: ModuleKind.CommonJS,
    target: ScriptTarget.ES2022,
    useDefineForClassFields: false,
    sourceMap: true,
  }
  const output = transpileModule(source, { compilerOptions })
  mkdirSync(cache, { recursive: true })
  writeFileSync(`${saved}.${process.pid}`, JSON.stringify(output))
  renameSync(`${saved}.${process.pid}`, saved)
  return output
}

function frameText(site: NodeJS.CallSite): string {
  const map = compiled.get(site.getFileName() ?? '')?.map
  const text = `\n    at ${String(site)}`
  if (map === undefined) return text
  const generated = { line: site.getLineNumber() ?? 1, column: (site.getColumnNumber() ?? 1) - 1 }
  const { line, column } = originalPositionFor(map, generated)
  return line === null ? text : text.replace(/:\d+:\d+(\)?)$/, `:${line}:${column + 1}$1`)
}

/** Instrumented code is many times slower, so the other mutants' switches and all counters become constants. */
const withOnly = (switchOn: string, code: string): string =>
  code.replace(/stry(?:MutAct|Cov)_\w+\("[\d", ]+\)/g, call => (call === switchOn ? call : 'false'.padEnd(call.length)))

function runnable(file: string): NonNullable<Compiled['run']> {
  let entry = compiled.get(file)
  if (entry === undefined) {
    const { outputText, sourceMapText = '' } = transpile(file)
    compiled.set(file, (entry = { code: outputText, map: new TraceMap(sourceMapText) }))
  }
  const switchOn = `stryMutAct_9fa48("${mutant}")`
  const version = mutant === undefined ? 'instrumented' : entry.code.includes(switchOn) ? switchOn : 'plain'
  if (entry.run === undefined || entry.version !== version) {
    const code = mutant === undefined ? entry.code : withOnly(switchOn, entry.code)
    entry.run = compileFunction(code, ['exports', 'require', '__filename', '__dirname'], { filename: file })
    entry.version = version
  }
  return entry.run
}

/** Lets `require` load TypeScript. Compiled files are kept, so that loading them again costs almost nothing. */
export function loadTypeScript(): void {
  load.extensions['.ts'] = (module, file) => runnable(file)(module.exports, createRequire(file), file, dirname(file))
  Error.prepareStackTrace = (error, sites) => Error.prototype.toString.call(error) + sites.map(frameText).join('')
}

/** The next `require` runs the library, with this mutant, and the specs anew. */
export function reloadWith(id: string): void {
  mutant = id
  for (const file of compiled.keys()) delete load.cache[file]
}

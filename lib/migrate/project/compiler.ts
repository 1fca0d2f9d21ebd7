import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import type ts from 'typescript'
import { isTypeScript } from '../../syntax'
import { addTo } from '../lists'
import { DeclaredTypes } from '../operands/declared-types'
import { UNKNOWN } from '../operands/static-type'
import type { AskCompiler } from '../operands/written-types'
import { foldersAbove, namesIn } from './packages'

export interface CompileError {
  readonly offset: number
  readonly code: number
  readonly message: string
}

/** The project's TypeScript, if it has one that offers a JavaScript API. */
function compilerFor(path: string): typeof ts | undefined {
  try {
    const compiler = createRequire(path)('typescript') as typeof ts
    return typeof compiler.createProgram === 'function' ? compiler : undefined
  } catch {
    return undefined
  }
}

/** Our own declarations, for a project that has not installed the package yet. */
function ownDeclarations(): ts.MapLike<string[]> {
  const folder = join(__dirname, 'types')
  if (!existsSync(folder)) return {}
  return { 'must-satisfy': [join(folder, 'index.d.ts')], 'must-satisfy/*': [join(folder, '*', 'index.d.ts')] }
}

/** The files of one `tsconfig.json`, as they were and with new texts for some of them. */
export class Compilation {
  private readonly included: ReadonlySet<string>
  private readonly texts = new Map<string, string>()
  private readonly sources = new Map<string, ts.SourceFile | undefined>()
  private original: { readonly program: ts.Program; readonly types: DeclaredTypes } | undefined
  private latest: ts.Program | undefined
  private isStale = true

  constructor(
    private readonly compiler: typeof ts,
    private readonly config: ts.ParsedCommandLine,
  ) {
    this.included = new Set(config.fileNames.map(name => resolve(name)))
  }

  get version(): string {
    return this.compiler.version
  }

  /** Whether this compiler can read our declarations. */
  get isRecent(): boolean {
    const [major, minor] = this.version.split('.').map(Number)
    return major > 5 || (major === 5 && minor >= 4)
  }

  includes(path: string): boolean {
    return this.included.has(path)
  }

  get checksJavaScript(): boolean {
    return this.config.options.checkJs === true
  }

  setText(path: string, text: string): void {
    if (this.texts.get(path) === text) return
    this.texts.set(path, text)
    this.sources.delete(path)
    this.isStale = true
  }

  /** The types in a file. The first call takes the texts as they are then for the original ones. */
  typesIn(path: string): AskCompiler {
    this.original ??= { program: this.current(), types: new DeclaredTypes(this.compiler, this.current()) }
    const { program, types } = this.original
    const source = program.getSourceFile(path)!
    // The innermost node for each range.
    const nodes = new Map<string, ts.Node>()
    const add = (node: ts.Node): void => {
      if (this.compiler.isExpression(node)) nodes.set(`${node.getStart(source)} ${node.end}`, node)
      node.forEachChild(add)
    }
    add(source)
    return ({ start, end }) => {
      const node = nodes.get(`${start} ${end}`)
      return node ? types.of(node) : UNKNOWN
    }
  }

  /** The errors that a file did not have at first. Only a file with errors is checked in its old text too. */
  newErrorsIn(path: string): CompileError[] {
    const errors = this.errorsIn(this.current(), path)
    if (errors.length === 0) return errors
    const old = new Map<string, CompileError[]>()
    for (const error of this.errorsIn(this.original!.program, path)) addTo(old, error.message, error)
    return errors.filter(({ message }) => old.get(message)?.pop() === undefined)
  }

  /** Frees the parsed files. */
  close(): void {
    this.sources.clear()
    this.texts.clear()
    this.original = this.latest = undefined
  }

  private errorsIn(program: ts.Program, path: string): CompileError[] {
    return program.getSemanticDiagnostics(program.getSourceFile(path)).map(({ start = 0, code, messageText }) => ({
      offset: start,
      code,
      message: this.compiler.flattenDiagnosticMessageText(messageText, '\n'),
    }))
  }

  private current(): ts.Program {
    if (this.latest && !this.isStale) return this.latest
    this.isStale = false
    const { compiler, config } = this
    const options = {
      ...config.options,
      noEmit: true,
      noCheck: false,
      paths: { ...ownDeclarations(), ...config.options.paths },
    }
    const host = compiler.createCompilerHost(options, true)
    const { getSourceFile, readFile } = host
    host.readFile = name => this.texts.get(resolve(name)) ?? readFile(name)
    host.getSourceFile = (name, ...rest) => {
      const path = resolve(name)
      if (!this.sources.has(path)) this.sources.set(path, getSourceFile(name, ...rest))
      return this.sources.get(path)
    }
    return (this.latest = compiler.createProgram([...config.fileNames, ...this.texts.keys()], options, host))
  }
}

/** Finds the compilation that each file belongs to. */
export class Compilations {
  private readonly byFolder = new Map<string, Compilation[]>()

  /** The nearest configuration that includes the file. For TypeScript that none includes, the nearest of all. */
  of(path: string): Compilation | undefined {
    const candidates = foldersAbove(path).flatMap(folder => this.in(folder, path))
    const including = candidates.filter(candidate => candidate.includes(path))
    return isTypeScript(path) ? (including[0] ?? candidates[0]) : including.find(each => each.checksJavaScript)
  }

  private in(folder: string, path: string): Compilation[] {
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, this.read(folder, path))
    return this.byFolder.get(folder)!
  }

  private read(folder: string, path: string): Compilation[] {
    const rank = (name: string): number => (/spec|test/.test(name) ? 0 : name === 'tsconfig.json' ? 1 : 2)
    const names = namesIn(folder).filter(name => /^tsconfig.*\.json$/.test(name))
    const compiler = names.length > 0 ? compilerFor(path) : undefined
    if (compiler === undefined) return []
    return names
      .sort((a, b) => rank(a) - rank(b))
      .map(name => join(folder, name))
      .flatMap(name => {
        const { config, error } = compiler.readConfigFile(name, compiler.sys.readFile)
        if (error) return []
        return [
          new Compilation(compiler, compiler.parseJsonConfigFileContent(config, compiler.sys, dirname(name), {}, name)),
        ]
      })
  }
}

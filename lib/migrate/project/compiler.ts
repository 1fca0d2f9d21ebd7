import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import type ts from 'typescript'
import { UNKNOWN } from '../operands/shape'
import type { AskCompiler } from '../operands/shape-of-syntax'
import { TypeShapes } from '../operands/shape-of-type'
import { isTypeScript } from '../syntax/parse'
import { foldersAbove } from './packages'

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

/** The files of one `tsconfig.json`, with new texts for some of them. */
export class Compilation {
  private readonly texts = new Map<string, string>()
  private readonly sources = new Map<string, ts.SourceFile | undefined>()
  private program: ts.Program | undefined

  constructor(
    private readonly compiler: typeof ts,
    private readonly config: ts.ParsedCommandLine,
  ) {}

  get version(): string {
    return this.compiler.version
  }

  /** Whether this compiler can read our declarations. */
  get isRecent(): boolean {
    const [major, minor] = this.version.split('.').map(Number)
    return major > 5 || (major === 5 && minor >= 4)
  }

  includes(path: string): boolean {
    return this.config.fileNames.some(name => resolve(name) === path)
  }

  get checksJavaScript(): boolean {
    return this.config.options.checkJs === true
  }

  setText(path: string, text: string): void {
    if (this.texts.get(path) === text) return
    this.texts.set(path, text)
    this.sources.delete(path)
    this.program = undefined
  }

  /** Answers for the file as it is now. */
  shapesIn(path: string): AskCompiler {
    const program = this.current()
    const source = program.getSourceFile(path)!
    const shapes = new TypeShapes(this.compiler, program)
    return ({ start, end }) => {
      const find = (node: ts.Node): ts.Node | undefined => {
        if (node.pos > start! || node.end < end!) return undefined
        return node.forEachChild(find) ?? (node.end === end && node.getStart(source) === start ? node : undefined)
      }
      const node = find(source)
      return node ? shapes.of(node) : UNKNOWN
    }
  }

  errorsIn(path: string): CompileError[] {
    const program = this.current()
    return program.getSemanticDiagnostics(program.getSourceFile(path)).map(({ start = 0, code, messageText }) => ({
      offset: start,
      code,
      message: this.compiler.flattenDiagnosticMessageText(messageText, '\n'),
    }))
  }

  /** Frees the parsed files. */
  close(): void {
    this.sources.clear()
    this.program = undefined
  }

  private current(): ts.Program {
    if (this.program) return this.program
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
    return (this.program = compiler.createProgram([...config.fileNames, ...this.texts.keys()], options, host))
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
    const names = listing(folder).filter(name => /^tsconfig.*\.json$/.test(name))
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

function listing(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}

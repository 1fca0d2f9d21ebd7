import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { rewrite, type Rewritten } from './edit/rewrite'
import { NeverFails } from './forms/code'
import { Plan } from './plan'
import { isPlainCondition, mend, newErrors, summaryOf } from './project/compile-errors'
import { type Compilation, Compilations, type CompileError } from './project/compiler'
import { packageOf } from './project/packages'
import { ReExports } from './project/re-exports'
import { isTypeScript, parseFile } from './syntax/parse'
import { SourceFile } from './syntax/source-file'
import { dottedName } from './syntax/tree'

export interface Input {
  readonly path: string
  readonly text: string
  /** Whether the user named the file itself, or its path is that of a test. */
  readonly isTest: boolean
}

/** Something to tell the user. */
export interface Note {
  readonly sort: 'left' | 'neverFails' | 'widened' | 'compileError'
  /** The line in the new text. */
  readonly line: number
  /** The line in the old text, which a dry run lists. A new compile error has none. */
  readonly oldLine?: number
  readonly reason: string
}

export interface Outcome {
  readonly path: string
  readonly text: string
  readonly ported: number
  readonly notes: readonly Note[]
  /** Why the file was left alone. */
  readonly problem?: string
  /** Why the ports of a TypeScript file were not compiled. */
  readonly unchecked?: string
}

/** Each round compiles the files that the last one changed. */
const MAX_ROUNDS = 12

function readSnapshots(path: string): string {
  return readFileSync(join(dirname(path), '__snapshots__', `${basename(path)}.snap`), 'utf8')
}

function usesImports({ path, tree }: SourceFile, isModulePackage: boolean): boolean {
  if (tree.program.body.some(node => /^(Import|Export)/.test(node.type)) || isTypeScript(path)) return true
  const requires = tree.nodes.some(node => node.type === 'CallExpression' && dottedName(node.callee) === 'require')
  return path.endsWith('.mjs') || (isModulePackage && !requires && !path.endsWith('.cjs'))
}

const declaresTests = ({ tree }: SourceFile): boolean =>
  tree.nodes.some(node => node.type === 'CallExpression' && /^(describe|it|test|suite)\b/.test(dottedName(node.callee)))

/** One file on its way. */
class Migration {
  readonly plan: Plan
  rewritten: Rewritten
  errors: CompileError[] = []
  private readonly isModule: boolean

  constructor({ path, text, isTest }: Input, reExports: ReExports, compilation: Compilation | undefined) {
    const file = new SourceFile(path, text)
    const { dependencies, isModule } = packageOf(path)
    this.isModule = usesImports(file, isModule)
    this.plan = new Plan(file, {
      dependencies,
      follow: reExports.follow,
      isTest: isTest || declaresTests(file),
      askCompiler: compilation?.shapesIn(path),
      readSnapshots: () => readSnapshots(path),
    })
    // Without the compiler, nothing tells whether later code relies on what `assert(x)` narrows.
    if (isTypeScript(path) && !compilation?.isRecent) {
      for (const decision of this.plan.decisions) decision.narrows = isPlainCondition(decision)
    }
    this.rewritten = this.rewrite()
  }

  rewrite(): Rewritten {
    return (this.rewritten = rewrite(this.plan, this.isModule))
  }

  outcome(unchecked: string | undefined): Outcome {
    const { file, decisions } = this.plan
    const { text, placed, offsetOf } = this.rewritten
    if (placed.length > 0) parseFile(text, file.path)
    const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length
    const notes = decisions.flatMap(({ assertion, left, widened }): Note[] => {
      const reason = left?.message ?? widened?.error
      const sort = left instanceof NeverFails ? 'neverFails' : left ? 'left' : 'widened'
      return reason === undefined
        ? []
        : [{ sort, reason, line: lineAt(offsetOf(assertion.node.start!)), oldLine: assertion.node.loc!.start.line }]
    })
    for (const error of this.errors)
      notes.push({ sort: 'compileError', line: lineAt(error.offset), reason: summaryOf(error) })
    const ported = decisions.filter(decision => decision.port).length
    return {
      path: file.path,
      text,
      ported,
      notes,
      unchecked: ported > 0 && isTypeScript(file.path) ? unchecked : undefined,
    }
  }
}

/** Compiles the ports, and mends or takes back those that draw a new error. */
function compile(migrations: readonly Migration[], compilation: Compilation, progress: Progress): void {
  const pathOf = ({ plan }: Migration): string => plan.file.path
  let open = migrations.filter(({ rewritten }) => rewritten.placed.length > 0)
  const before = new Map(open.map(migration => [migration, compilation.errorsIn(pathOf(migration))]))
  for (let round = 1; open.length > 0; round++) {
    for (const migration of open) compilation.setText(pathOf(migration), migration.rewritten.text)
    open = open.filter((migration, index, all) => {
      progress(`compiling, round ${round}`, index + 1, all.length)
      migration.errors = newErrors(before.get(migration)!, compilation.errorsIn(pathOf(migration)))
      return round < MAX_ROUNDS && mend(migration.plan, migration.rewritten, migration.errors)
    })
    for (const migration of open) migration.rewrite()
  }
}

export type Progress = (phase: string, done: number, total: number) => void

const failed = ({ path, text }: Pick<Input, 'path' | 'text'>, problem: string): Outcome => ({
  path,
  text,
  ported: 0,
  notes: [],
  problem,
})

/** Works out the new text of each file. It writes nothing. */
export function migrate(inputs: readonly Input[], progress: Progress = () => {}): Outcome[] {
  const compilations = new Compilations()
  const reExports = new ReExports()
  const groups = new Map<Compilation | undefined, Input[]>()
  for (const input of inputs) {
    const compilation = /expect|assert|should/.test(input.text) ? compilations.of(input.path) : undefined
    compilation?.setText(input.path, input.text)
    groups.set(compilation, [...(groups.get(compilation) ?? []), input])
  }
  const outcomes = new Map<string, Outcome>()
  let done = 0
  for (const [compilation, group] of groups) {
    const migrations = group.flatMap(input => {
      progress('reading', ++done, inputs.length)
      try {
        return [new Migration(input, reExports, compilation)]
      } catch (error) {
        const { message } = error as Error
        outcomes.set(
          input.path,
          failed(
            input,
            error instanceof SyntaxError ? `it does not parse: ${message}` : `migrate failed on it: ${message}`,
          ),
        )
        return []
      }
    })
    if (compilation?.isRecent) compile(migrations, compilation, progress)
    compilation?.close()
    for (const migration of migrations) {
      const { file } = migration.plan
      try {
        outcomes.set(file.path, migration.outcome(whyUnchecked(compilation)))
      } catch (error) {
        outcomes.set(file.path, failed(file, `migrate failed on it: ${(error as Error).message}`))
      }
    }
  }
  return inputs.map(({ path }) => outcomes.get(path)!)
}

function whyUnchecked(compilation: Compilation | undefined): string | undefined {
  if (compilation === undefined) return 'no tsconfig.json or no TypeScript with a JavaScript API was found'
  return compilation.isRecent ? undefined : `our types need TypeScript 5.4, and the project has ${compilation.version}`
}

import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { rewrite, type Rewritten } from './edit/rewrite'
import { Left, NeverFails } from './forms/code'
import { Plan } from './plan'
import { isPlainCondition, summaryOf } from './project/compile-errors'
import type { Compilation, CompileError } from './project/compiler'
import { packageOf } from './project/packages'
import type { ReExports } from './project/re-exports'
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
  /** Whether it is a TypeScript file whose ports could not be compiled. */
  readonly isUnchecked?: boolean
}

function readSnapshots(path: string): string | undefined {
  const stored = join(dirname(path), '__snapshots__', `${basename(path)}.snap`)
  return existsSync(stored) ? readFileSync(stored, 'utf8') : undefined
}

function usesImports({ path, tree }: SourceFile, isModulePackage: boolean): boolean {
  if (tree.program.body.some(node => /^(Import|Export)/.test(node.type)) || isTypeScript(path)) return true
  const requires = tree.nodes.some(node => node.type === 'CallExpression' && dottedName(node.callee) === 'require')
  return path.endsWith('.mjs') || (isModulePackage && !requires && !path.endsWith('.cjs'))
}

const declaresTests = ({ tree }: SourceFile): boolean =>
  tree.nodes.some(node => node.type === 'CallExpression' && /^(describe|it|test|suite)\b/.test(dottedName(node.callee)))

/** The migration of one file: its plan, and the text that the plan gives. */
export class Migration {
  readonly plan: Plan
  rewritten: Rewritten
  /** The compile errors that only the new text has. */
  errors: CompileError[] = []
  private readonly isModule: boolean
  private readonly isUnchecked: boolean

  constructor({ path, text, isTest }: Input, reExports: ReExports, compilation: Compilation | undefined) {
    const file = new SourceFile(path, text)
    const { dependencies, isModule } = packageOf(path)
    this.isModule = usesImports(file, isModule)
    this.plan = new Plan(file, {
      dependencies,
      follow: reExports.follow,
      isTest: isTest || declaresTests(file),
      askCompiler: compilation?.isRecent ? compilation.shapesIn(path) : undefined,
      readSnapshots: () => readSnapshots(path),
    })
    this.isUnchecked = isTypeScript(path) && compilation === undefined
    for (const decision of this.plan.decisions) {
      // Without the compiler, nothing tells whether later code relies on what `assert(x)` narrows.
      if (this.isUnchecked) decision.narrows = isPlainCondition(decision)
      else if (decision.port && compilation?.isRecent === false) {
        this.plan.leave(decision, new Left(`our types need TypeScript 5.4, and the project has ${compilation.version}`))
      }
    }
    this.rewritten = this.rewrite()
  }

  rewrite(): Rewritten {
    return (this.rewritten = rewrite(this.plan, this.isModule))
  }

  /** Throws if the new text does not parse, so that it is never written. */
  outcome(): Outcome {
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
    for (const error of this.errors) {
      notes.push({ sort: 'compileError', line: lineAt(error.offset), reason: summaryOf(error) })
    }
    const ported = decisions.filter(decision => decision.port).length
    return {
      path: file.path,
      text,
      ported,
      notes,
      isUnchecked: ported > 0 && this.isUnchecked,
    }
  }
}

import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { dottedName, isTypeScript, parseFile } from '../syntax'
import { rewrite, type Rewritten } from './edit/rewrite'
import { NeverFails, NoPort } from './forms/code'
import { firstIndex } from './lists'
import { type Decision, isPlainCondition, Plan } from './plan'
import { summaryOf } from './project/compile-errors'
import type { Compilation, CompileError } from './project/compiler'
import type { Project } from './project/project'
import { type Runner, runnerOf, SetUp, type SetUpName, withoutCommentLines } from './project/set-up'
import { SourceFile } from './source-file'

export interface Input {
  readonly path: string
  readonly text: string
  /** Whether the user named the file itself, or its path is that of a test. */
  readonly isTest: boolean
}

/** Something to tell the user. The reason of a `foreign` assertion is the name of its package. */
export interface Note {
  readonly sort: 'left' | 'neverFails' | 'remark' | 'widened' | 'compileError' | 'foreign'
  /** The line in the new text. */
  readonly line: number
  /** The line in the old text, which a dry run lists. A new compile error has none. */
  readonly oldLine?: number
  readonly reason: string
}

/** What became of a file. */
export interface Outcome {
  readonly path: string
  readonly ported: number
  readonly notes: readonly Note[]
  /** Why the file was left alone. */
  readonly problem?: string
  /** Whether it is a TypeScript file whose ports could not be compiled. */
  readonly isUnchecked?: boolean
  /** The missing set-up on which the verdict of a port depends. */
  readonly needs?: readonly SetUpName[]
  /** Its runner, if it has ports and the plugin is missing. */
  readonly lacksPluginFor?: Runner
}

function readSnapshots(path: string): string | undefined {
  const stored = join(dirname(path), '__snapshots__', `${basename(path)}.snap`)
  return existsSync(stored) ? readFileSync(stored, 'utf8') : undefined
}

function usesImports({ path, program, calls }: SourceFile, isModulePackage: boolean): boolean {
  if (program.body.some(node => /^(Import|Export)/.test(node.type)) || isTypeScript(path)) return true
  const requires = calls.some(call => dottedName(call.callee) === 'require')
  return path.endsWith('.mjs') || (isModulePackage && !requires && !path.endsWith('.cjs'))
}

const declaresTests = ({ calls }: SourceFile): boolean =>
  calls.some(call => /^(describe|it|test|suite)\b/.test(dottedName(call.callee)))

function notesOn({ assertion, left, port, widened }: Decision): Pick<Note, 'sort' | 'reason'>[] {
  if (left) {
    const sort = assertion.start.style === 'foreign' ? 'foreign' : left instanceof NeverFails ? 'neverFails' : 'left'
    return [{ sort, reason: left.message }]
  }
  const remarks = [port!, ...port!.checks].flatMap(({ remark }) => remark ?? [])
  return [
    ...remarks.map(reason => ({ sort: 'remark' as const, reason })),
    ...(widened ? [{ sort: 'widened' as const, reason: widened.error }] : []),
  ]
}

/** The migration of one file: its plan, and the text that the plan gives. */
export class Migration {
  readonly plan: Plan
  rewritten: Rewritten
  /** The compile errors that only the new text has. */
  errors: CompileError[] = []
  private readonly isModule: boolean
  private readonly isUnchecked: boolean
  private readonly runner: Runner | undefined
  private readonly setUp: SetUp

  constructor({ path, text, isTest }: Input, project: Project, compilation: Compilation | undefined) {
    const file = new SourceFile(path, text)
    const { dependencies, isModule, setUpTexts, versionOf } = project.folderOf(path)
    this.isModule = usesImports(file, isModule)
    this.runner = runnerOf(file.modules, dependencies)
    this.setUp = new SetUp([withoutCommentLines(text), ...setUpTexts], project.promisesSetUp)
    this.plan = new Plan(file, {
      dependencies: new Set([...dependencies, ...file.modules]),
      runner: this.runner,
      setUp: this.setUp,
      versionOf,
      follow: project.reExports.follow,
      isTest: isTest || declaresTests(file),
      askCompiler: compilation?.isRecent ? compilation.typesIn(path) : undefined,
      readSnapshots: () => readSnapshots(path),
    })
    this.isUnchecked = isTypeScript(path) && compilation === undefined
    for (const decision of this.plan.decisions) {
      // Without the compiler, nothing tells whether later code relies on what `assert(x)` narrows.
      if (this.isUnchecked) decision.narrows = isPlainCondition(decision)
      else if (decision.port && compilation?.isRecent === false) {
        const reason = `our types need TypeScript 5.4, and the project has ${compilation.version}`
        this.plan.leave(decision, new NoPort(reason))
      }
    }
    this.rewritten = this.rewrite()
  }

  rewrite(): Rewritten {
    return (this.rewritten = rewrite(this.plan, this.isModule))
  }

  /** Throws if the new text does not parse, so that it is never written. */
  outcome(): Outcome {
    const { runner, setUp } = this
    const { file, decisions } = this.plan
    const { text, placed, offsetOf } = this.rewritten
    if (placed.length > 0) parseFile(text, file.path)
    const lineEnds = Array.from(text.matchAll(/\n/g), match => match.index)
    const lineAt = (offset: number): number => firstIndex(lineEnds, end => end >= offset) + 1
    const notes = decisions.flatMap((decision): Note[] => {
      const { start, loc } = decision.assertion.node
      return notesOn(decision).map(note => ({ ...note, line: lineAt(offsetOf(start!)), oldLine: loc!.start.line }))
    })
    for (const error of this.errors) {
      notes.push({ sort: 'compileError', line: lineAt(error.offset), reason: summaryOf(error) })
    }
    const ported = decisions.filter(decision => decision.port).length
    return {
      path: file.path,
      ported,
      notes,
      isUnchecked: ported > 0 && this.isUnchecked,
      needs: [...setUp.needed],
      lacksPluginFor: ported > 0 && runner && !setUp.has(runner) ? runner : undefined,
    }
  }
}

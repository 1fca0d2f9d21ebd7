import { addTo } from './lists'
import { type Input, Migration, type Outcome } from './migration'
import { widenOrTakeBack } from './project/compile-errors'
import { type Compilation, Compilations } from './project/compiler'
import { Project } from './project/project'

export type Progress = (phase: string, done: number, total: number) => void

export interface Job {
  readonly files: readonly Omit<Input, 'text'>[]
  readonly read: (path: string) => string
  readonly write: (path: string, text: string) => void
  /** Whether the user will add the set-up lines that the ports need. */
  readonly promisesSetUp?: boolean
  readonly progress?: Progress
}

/** Each round compiles the files that the last one changed. */
const MAX_ROUNDS = 12

export const mayAssert = (text: string): boolean => /expect|assert|should|chai/.test(text)

/** Compiles the ports, and widens or takes back those that draw a new error. */
function compile(migrations: readonly Migration[], compilation: Compilation, progress?: Progress): void {
  const pathOf = ({ plan }: Migration): string => plan.file.path
  let open = migrations.filter(({ rewritten }) => rewritten.placed.length > 0)
  for (let round = 1; open.length > 0; round++) {
    for (const migration of open) compilation.setText(pathOf(migration), migration.rewritten.text)
    open = open.filter((migration, index, all) => {
      progress?.(`compiling, round ${round}`, index + 1, all.length)
      migration.errors = compilation.newErrorsIn(pathOf(migration))
      return round < MAX_ROUNDS && widenOrTakeBack(migration.plan, migration.rewritten, migration.errors)
    })
    for (const migration of open) migration.rewrite()
  }
}

function problemWith(step: string, { name, message }: Error): string {
  if (name === 'RangeError') return 'its code is nested too deeply. Move a part of it into a variable.'
  return `${step}: ${message}`
}

/** One run over the files of a job. */
class Run {
  readonly outcomes = new Map<string, Outcome>()
  private readonly project: Project
  private done = 0

  constructor(private readonly job: Job) {
    this.project = new Project(job.promisesSetUp ?? false)
  }

  /** A file without types is finished at once, so that its tree is let go. The others are compiled together. */
  all(): void {
    const compilations = new Compilations()
    const typed = new Map<Compilation, Input[]>()
    for (const { path, isTest } of this.job.files) {
      const text = this.attempt(path, 'it cannot be read', () => this.job.read(path))
      const input = text !== undefined && mayAssert(text) ? { path, text, isTest } : undefined
      const compilation = input && compilations.of(path)
      if (compilation) addTo(typed, compilation, input)
      else for (const migration of this.start(input, undefined)) this.finish(migration)
    }
    for (const [compilation, inputs] of typed) {
      for (const { path, text } of inputs) compilation.setText(path, text)
      const migrations = inputs.flatMap(input => this.start(input, compilation))
      if (compilation.isRecent) compile(migrations, compilation, this.job.progress)
      compilation.close()
      for (const migration of migrations) this.finish(migration)
    }
  }

  private start(input: Input | undefined, compilation: Compilation | undefined): Migration[] {
    this.job.progress?.('reading', ++this.done, this.job.files.length)
    if (input === undefined) return []
    const step = (error: Error): string => (error instanceof SyntaxError ? 'it does not parse' : 'migrate failed on it')
    const migration = this.attempt(input.path, step, () => new Migration(input, this.project, compilation))
    return migration ? [migration] : []
  }

  private finish(migration: Migration): void {
    const { path } = migration.plan.file
    const outcome = this.attempt(path, 'migrate failed on it', () => migration.outcome())
    if (outcome === undefined) return
    this.outcomes.set(path, outcome)
    if (outcome.ported > 0)
      this.attempt(path, 'it cannot be written', () => this.job.write(path, migration.rewritten.text))
  }

  /** If the work throws, the file is left alone. */
  private attempt<Result>(
    path: string,
    step: string | ((error: Error) => string),
    work: () => Result,
  ): Result | undefined {
    try {
      return work()
    } catch (thrown) {
      const error = thrown as Error
      const problem = problemWith(typeof step === 'string' ? step : step(error), error)
      this.outcomes.set(path, { path, ported: 0, notes: [], problem })
      return undefined
    }
  }
}

/** Ports the files of a job. A file that holds no assertion may have no outcome. */
export function migrate(job: Job): Outcome[] {
  const run = new Run(job)
  run.all()
  return job.files.flatMap(({ path }) => run.outcomes.get(path) ?? [])
}

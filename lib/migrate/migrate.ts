import { type Input, Migration, type Outcome } from './migration'
import { widenOrTakeBack, newErrors } from './project/compile-errors'
import { type Compilation, Compilations } from './project/compiler'
import { ReExports } from './project/re-exports'

export type Progress = (phase: string, done: number, total: number) => void

/** Each round compiles the files that the last one changed. */
const MAX_ROUNDS = 12

/** Compiles the ports, and widens or takes back those that draw a new error. */
function compile(migrations: readonly Migration[], compilation: Compilation, progress: Progress): void {
  const pathOf = ({ plan }: Migration): string => plan.file.path
  let open = migrations.filter(({ rewritten }) => rewritten.placed.length > 0)
  const before = new Map(open.map(migration => [migration, compilation.errorsIn(pathOf(migration))]))
  for (let round = 1; open.length > 0; round++) {
    for (const migration of open) compilation.setText(pathOf(migration), migration.rewritten.text)
    open = open.filter((migration, index, all) => {
      progress(`compiling, round ${round}`, index + 1, all.length)
      migration.errors = newErrors(before.get(migration)!, compilation.errorsIn(pathOf(migration)))
      return round < MAX_ROUNDS && widenOrTakeBack(migration.plan, migration.rewritten, migration.errors)
    })
    for (const migration of open) migration.rewrite()
  }
}

/** The outcome for a file on which a step has thrown. */
export const leftAlone = (path: string, problem: string, error: unknown): Outcome => ({
  path,
  text: '',
  ported: 0,
  notes: [],
  problem: `${problem}: ${(error as Error).message}`,
})

function byCompilation(inputs: readonly Input[]): Map<Compilation | undefined, Input[]> {
  const compilations = new Compilations()
  const groups = new Map<Compilation | undefined, Input[]>()
  for (const input of inputs) {
    const compilation = /expect|assert|should/.test(input.text) ? compilations.of(input.path) : undefined
    compilation?.setText(input.path, input.text)
    groups.set(compilation, [...(groups.get(compilation) ?? []), input])
  }
  return groups
}

/** Works out the new text of each file. It writes nothing. */
export function migrate(inputs: readonly Input[], progress: Progress = () => {}): Outcome[] {
  const reExports = new ReExports()
  const outcomes = new Map<string, Outcome>()
  let done = 0
  for (const [compilation, group] of byCompilation(inputs)) {
    const migrations: Migration[] = []
    for (const input of group) {
      progress('reading', ++done, inputs.length)
      try {
        migrations.push(new Migration(input, reExports, compilation))
      } catch (error) {
        const problem = error instanceof SyntaxError ? 'it does not parse' : 'migrate failed on it'
        outcomes.set(input.path, leftAlone(input.path, problem, error))
      }
    }
    if (compilation?.isRecent) compile(migrations, compilation, progress)
    compilation?.close()
    for (const migration of migrations) {
      const { path } = migration.plan.file
      try {
        outcomes.set(path, migration.outcome())
      } catch (error) {
        outcomes.set(path, leftAlone(path, 'migrate failed on it', error))
      }
    }
  }
  return inputs.map(({ path }) => outcomes.get(path)!)
}

// A test runner for Stryker. Its own for mocha runs one loaded suite again and again, and there a spec that defines
// a method fails the second time, whatever the mutant. This one loads the library and the specs anew for each.
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join, resolve } from 'node:path'
import type FastCheck from 'fast-check'
import Mocha from 'mocha'
import { loadTypeScript, reloadWith } from './modules'

/** What the instrumented code reads and writes. */
interface Instruments {
  activeMutant?: string
  currentTestId?: string
  mutantCoverage?: unknown
  hitCount?: number
  hitLimit?: number
}

interface TestResult {
  readonly id: string
  readonly name: string
  readonly fileName: string
  readonly timeSpentMs: number
  readonly status: typeof PASSED | typeof FAILED
  readonly failureMessage?: string
}

interface Options {
  /** Paths from the root, where `*.spec.ts` stands for a folder's specs less the slow ones. */
  readonly specs: readonly string[]
  /** For some specs, the names of the only files whose mutants they are run for. */
  readonly reserved: Record<string, string[] | undefined>
}

interface MutantRun {
  readonly activeMutant: { readonly id: string; readonly fileName: string }
  readonly testFilter?: readonly string[]
  readonly hitLimit?: number
}

const PASSED = 0
const FAILED = 1
const MAX_CASES = 30
const instruments = ((globalThis as { __stryker__?: Instruments }).__stryker__ ??= {})

function expand(spec: string): string[] {
  if (basename(spec) !== '*.spec.ts') return [spec]
  const names = readdirSync(dirname(spec)).filter(name => /(?<!\.slow)\.spec\.ts$/.test(name))
  return names.map(name => join(dirname(spec), name))
}

/** Property tests are seeded, so their first cases are some of those that `npm test` runs. */
function shortenPropertyTests(): void {
  const library = createRequire(__filename)('fast-check') as { default: typeof FastCheck }
  const { assert } = library.default
  const shortened = (property: never, { numRuns = MAX_CASES, ...rest }: { numRuns?: number } = {}): unknown =>
    assert(property, { ...rest, numRuns: Math.min(numRuns, MAX_CASES), endOnFailure: true })
  library.default = { ...library.default, assert: shortened as typeof assert }
}

/** Runs the chosen tests of a file, up to the first that fails. */
async function runFile(file: string, chosen: Set<string> | undefined, timeout: number): Promise<TestResult[]> {
  const results: TestResult[] = []
  const idOf = (name: string): string => `${file} ${name}`
  const note = (name: string, timeSpentMs = 0, failureMessage?: string): void => {
    const status = failureMessage === undefined ? PASSED : FAILED
    results.push({ id: idOf(name), name, fileName: resolve(file), timeSpentMs, status, failureMessage })
  }
  const mocha = new Mocha({ bail: true, timeout, reporter: class {} as never })
  mocha.addFile(file)
  if (chosen !== undefined) mocha.grep(Object.assign(/chosen/, { test: (name: string) => chosen.has(idOf(name)) }))
  // The library raises an unawaited failure sooner in a worker, and the specs expect a main process.
  const { send } = process
  process.send = undefined
  try {
    await new Promise(done =>
      mocha
        .run(done)
        .on('test', test => (instruments.currentTestId = idOf(test.fullTitle())))
        .on('pass', test => note(test.fullTitle(), test.duration))
        .on('fail', (test, error: Error) => note(test.fullTitle(), test.duration, String(error.message))),
    )
    mocha.dispose()
  } catch (error) {
    note('loads', 0, String(error))
  }
  process.send = send
  instruments.currentTestId = undefined
  return results
}

const failureIn = (results: TestResult[]): TestResult | undefined => results.find(({ status }) => status === FAILED)

class FreshMocha {
  static readonly inject = ['options']
  private readonly files: string[]
  private readonly reserved: Options['reserved']

  constructor({ freshMocha }: { freshMocha: Options }) {
    this.files = [...new Set(freshMocha.specs.flatMap(expand))]
    this.reserved = freshMocha.reserved
    loadTypeScript()
    shortenPropertyTests()
    // A mutant may leave an exception behind that comes after its run.
    process.on('uncaughtException', () => {}).setMaxListeners(0)
  }

  capabilities(): object {
    return { reloadEnvironment: true }
  }

  async dryRun(): Promise<object> {
    const tests: TestResult[] = []
    for (const file of this.files) tests.push(...(await runFile(file, undefined, 20_000)))
    return { status: 'complete', tests, mutantCoverage: instruments.mutantCoverage }
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }: MutantRun): Promise<object> {
    const chosen = testFilter && new Set(testFilter)
    const reset = (): void => {
      reloadWith(activeMutant.id)
      Object.assign(instruments, { activeMutant: activeMutant.id, hitLimit, hitCount: hitLimit && 0 })
    }
    let nrOfTests = 0
    reset()
    for (const file of this.files.filter(file => testFilter?.some(id => id.startsWith(file)) ?? true)) {
      if (this.reserved[file]?.includes(basename(activeMutant.fileName)) === false) continue
      const results = await runFile(file, chosen, 2000)
      nrOfTests += results.length
      if ((instruments.hitCount ?? 0) > (hitLimit ?? Infinity)) return { status: 'timeout', reason: 'An endless loop' }
      const suspect = failureIn(results)
      if (suspect === undefined) continue
      // A failure has to repeat, so that a busy machine or the previous mutant's leftovers kill nothing.
      const again = async (tests: typeof chosen): Promise<TestResult | undefined> => {
        reset()
        return failureIn(await runFile(file, tests, 2000))
      }
      const failure = (await again(new Set([suspect.id]))) ?? (await again(chosen))
      if (failure === undefined) continue
      return { status: 'killed', killedBy: [failure.id], failureMessage: failure.failureMessage, nrOfTests }
    }
    return { status: 'survived', nrOfTests }
  }
}

export const strykerPlugins = [{ kind: 'TestRunner', name: 'fresh-mocha', injectableClass: FreshMocha }]

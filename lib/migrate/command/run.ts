import { parseArgs } from 'node:util'
import { leftAlone, migrate, type Progress } from '../migrate'
import type { Input, Outcome } from '../migration'
import { filesOf, readText, writeText } from './files'
import { summary } from './summary'

const HELP = `Usage: must-satisfy migrate <files or folders> [--dry-run]

Rewrites the assertions of chai (expect, assert, chai-as-promised, sinon-chai), Jest, Vitest and node:assert
to assertThat, in place, with their imports. A ported assertion is never weaker than the original. What cannot
be ported with that certainty stays as it is and is listed, as is every assertion that could never fail.

Options:
  --dry-run   List and count, but write no file.
  -h, --help  Show this text.

Exit code: 0, or 1 if a file could not be read, parsed or written, or 2 if the arguments are wrong.
`

export interface Terminal {
  readonly cwd: string
  readonly stdout: { write(text: string): unknown }
  readonly stderr: { write(text: string): unknown; readonly isTTY?: boolean }
}

/** A suite of fewer files is done before progress would help. */
const MANY_FILES = 20

/** One line that is overwritten on a terminal, and a line for each quarter in a log. */
const progressOn =
  ({ stderr }: Terminal): Progress =>
  (phase, done, total) => {
    if (total < MANY_FILES) return
    const text = `${phase}: ${done} of ${total} files`
    if (stderr.isTTY) stderr.write(`\r\x1B[K${done === total ? '' : text}`)
    else if (done === total || done % Math.ceil(total / 4) === 0) stderr.write(`${text}\n`)
  }

function migrateFiles(files: ReadonlyMap<string, boolean>, isDryRun: boolean, terminal: Terminal): Outcome[] {
  const unreadable: Outcome[] = []
  const inputs = [...files].flatMap(([path, isTest]): Input[] => {
    try {
      return [{ path, isTest, text: readText(path) }]
    } catch (error) {
      unreadable.push(leftAlone(path, 'it cannot be read', error))
      return []
    }
  })
  const outcomes = migrate(inputs, progressOn(terminal)).map(outcome => {
    try {
      if (outcome.ported > 0 && !isDryRun) writeText(outcome.path, outcome.text)
      return outcome
    } catch (error) {
      return leftAlone(outcome.path, 'it cannot be written', error)
    }
  })
  return [...outcomes, ...unreadable]
}

function requestOf(args: string[], cwd: string): { files: Map<string, boolean>; isDryRun: boolean } | 'help' {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { 'dry-run': { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
  })
  const [command, ...names] = positionals
  if (values.help) return 'help'
  if (command !== 'migrate') throw new Error(command ? `There is no command ${command}.` : 'Name a command.')
  if (names.length === 0) throw new Error('Name the files or folders to migrate.')
  const files = filesOf(names, cwd)
  if (files.size === 0) throw new Error(`There is no JavaScript or TypeScript file in ${names.join(', ')}.`)
  return { files, isDryRun: values['dry-run'] === true }
}

/** Runs the command line, and returns the exit code. */
export function run(args: string[], terminal: Terminal): number {
  let request: ReturnType<typeof requestOf>
  try {
    request = requestOf(args, terminal.cwd)
  } catch (error) {
    terminal.stderr.write(`${(error as Error).message}\n${HELP.split('\n')[0]}\n`)
    return 2
  }
  if (request === 'help') {
    terminal.stdout.write(HELP)
    return 0
  }
  const outcomes = migrateFiles(request.files, request.isDryRun, terminal)
  terminal.stdout.write(summary(outcomes, terminal.cwd, request.isDryRun))
  return outcomes.some(outcome => outcome.problem) ? 1 : 0
}

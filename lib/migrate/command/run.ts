import { parseArgs } from 'node:util'
import { writeText } from '../../syntax/disk'
import { migrate, type Progress } from '../migrate'
import { Files, readSource } from './files'
import { summary } from './summary'

const HELP = `Usage: must-satisfy migrate <files or folders> [--dry-run] [--with-plugin]
       must-satisfy audit [--json] -- <test command>

migrate rewrites the assertions of chai, Jest, Vitest, jest-dom, node:assert and node:test to assertThat, in
place, with their imports. What has no port with the same verdict stays as it is and is listed, as is every
assertion that could never fail. It ends with the set-up lines that the ported suite needs.

Options:
  --dry-run      List and count, but write no file.
  --with-plugin  Also port what works only with those set-up lines: tests that count their assertions,
                 and custom matchers. Without this, they are ported if the project has the lines.
  -h, --help     Show this text.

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

interface Request {
  readonly files: Files
  readonly isDryRun: boolean
  readonly promisesSetUp: boolean
}

function requestOf(args: string[], cwd: string): Request | 'help' {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      'dry-run': { type: 'boolean' },
      'with-plugin': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  const [command, ...names] = positionals
  if (values.help) return 'help'
  if (command !== 'migrate') throw new Error(command ? `There is no command ${command}.` : 'Name a command.')
  if (names.length === 0) throw new Error('Name the files or folders to migrate.')
  const files = new Files(names, cwd)
  if (files.sources.size + files.passedOver.size + files.unreadable.size === 0) {
    throw new Error(`There is no JavaScript or TypeScript file in ${names.join(', ')}.`)
  }
  return { files, isDryRun: values['dry-run'] === true, promisesSetUp: values['with-plugin'] === true }
}

/** Runs the command line, and returns the exit code. */
export function run(args: string[], terminal: Terminal): number {
  let request: ReturnType<typeof requestOf>
  try {
    request = requestOf(args, terminal.cwd)
  } catch (error) {
    terminal.stderr.write(`${(error as Error).message}\n${HELP.split('\n\n')[0]}\n`)
    return 2
  }
  if (request === 'help') {
    terminal.stdout.write(HELP)
    return 0
  }
  const { files, isDryRun, promisesSetUp } = request
  const outcomes = migrate({
    files: Array.from(files.sources, ([path, isTest]) => ({ path, isTest })),
    read: readSource,
    write: isDryRun ? () => {} : writeText,
    promisesSetUp,
    progress: progressOn(terminal),
  })
  for (const [path, problem] of files.unreadable) outcomes.push({ path, problem, ported: 0, notes: [] })
  terminal.stdout.write(summary(outcomes, { ...request, passedOver: files.passedOver, cwd: terminal.cwd }))
  return outcomes.some(outcome => outcome.problem) ? 1 : 0
}

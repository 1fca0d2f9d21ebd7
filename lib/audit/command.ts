import { realpathSync } from 'node:fs'
import type { Terminal } from '../migrate/command/run'
import { audit } from './audit'
import { listingText } from './listing-text'
import { type Outcome, recordedRun } from './recorded-run'

const AUDIT_USAGE = 'must-satisfy audit [--json] -- <test command>'

const HELP = `Usage: ${AUDIT_USAGE}

Runs the tests once, and lists what their green result hides: checks that never ran, checks that held but
hardly could have failed, and snapshot files that nothing read. A comment // audit-ok: reason silences an entry.

Options:
  --json      Print the list as JSON. The command's own output then goes to standard error.
  -h, --help  Show this text.

Exit code: 0 if nothing is listed, 1 if something is, 2 if the run cannot be audited, or that of a failed command.
`

const NO_CHECK = `The command passed, but ran no check of must-satisfy, so there is nothing to audit.
The tests have to run on Node, use this version of the package, and inherit the environment.`

function complaintAbout(outcome: Exclude<Outcome, { type: 'passed' }>, program: string): [string, code: number] {
  if (outcome.type === 'stopped')
    return [`The command was stopped by ${outcome.signal}. Nothing is listed.`, outcome.code]
  if (outcome.type === 'failed') {
    return [`The command failed with exit code ${outcome.code}. Only a green run can be audited.`, outcome.code]
  }
  if (outcome.error.code !== 'ENOENT') return [`${program} could not be started: ${outcome.error.message}`, 126]
  return [`There is no command ${program}.${program.includes(' ') ? ' Give its words without quotes.' : ''}`, 127]
}

/** Runs `must-satisfy audit` with the arguments after that word, and gives the exit code. */
export async function runAudit(args: readonly string[], { cwd, stdout, stderr }: Terminal): Promise<number> {
  const refuse = (message: string, code: number): number => (stderr.write(`${message}\n`), code)
  // npx may swallow the --, so the command also starts at the first word that is no option.
  const end = args.findIndex(word => word === '--' || !word.startsWith('-'))
  const options = end === -1 ? args : args.slice(0, end)
  const command = end === -1 ? [] : args.slice(args[end] === '--' ? end + 1 : end)
  if (options.includes('--help') || options.includes('-h')) return (stdout.write(HELP), 0)
  const stray = options.find(option => option !== '--json')
  if (stray !== undefined) return refuse(`There is no option ${stray}.\nUsage: ${AUDIT_USAGE}`, 2)
  if (!command[0]) return refuse(`Name the command that runs the tests, such as npm test.\nUsage: ${AUDIT_USAGE}`, 2)

  const isJson = options.includes('--json')
  const startedAt = Date.now()
  const outcome = await recordedRun(command, cwd, isJson ? 'stderr' : 'stdout')
  if (outcome.type !== 'passed') return refuse(...complaintAbout(outcome, command[0]))
  const { record } = outcome
  if ([...record.files.values()].every(calls => calls.length === 0)) return refuse(NO_CHECK, 2)
  const listing = audit({ record, command, cwd: realpathSync(cwd), startedAt })
  stdout.write(isJson ? `${JSON.stringify(listing, undefined, 2)}\n` : listingText(listing))
  return listing.problems.length > 0 ? 2 : listing.entries.length > 0 ? 1 : 0
}

import { spawnSync } from 'node:child_process'
import { stripVTControlCharacters } from 'node:util'

export interface Run {
  readonly status: number | null
  /** Both streams, without colours. */
  readonly output: string
}

/** What would make a child behave as part of this test run, or of the script that started it. */
const INHERITED = /^(NODE_OPTIONS|NODE_V8_COVERAGE|NODE_PATH|FORCE_COLOR|TS_NODE_|MOCHA_|GITHUB_ACTIONS|npm_package_)/

export function run(cwd: string, command: string, args: readonly string[], env: Record<string, string> = {}): Run {
  const own = Object.entries(process.env).filter(([name]) => !INHERITED.test(name))
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...Object.fromEntries(own), NO_COLOR: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    timeout: 540_000,
  })
  if (error !== undefined) throw error
  return { status, output: stripVTControlCharacters(stdout + stderr) }
}

/** The output of a command that has to succeed. */
export function succeed(...call: Parameters<typeof run>): string {
  const { status, output } = run(...call)
  if (status !== 0) throw new Error(`${[call[1], ...call[2]].join(' ')} ended with ${status}:\n${output}`)
  return output
}

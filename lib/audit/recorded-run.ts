import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { constants, tmpdir } from 'node:os'
import { join } from 'node:path'
import { NOTES_FOLDER } from './notes'
import { mergeNotes, readNotes, type RunRecord } from './record'

export type Outcome =
  | { readonly type: 'passed'; readonly record: RunRecord }
  | { readonly type: 'failed'; readonly code: number }
  | { readonly type: 'stopped'; readonly code: number; readonly signal: NodeJS.Signals }
  | { readonly type: 'not started'; readonly error: NodeJS.ErrnoException }

const INTERRUPTS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP']

/**
 * Runs a command with recording on. An interrupt is passed on to it, and the notes are removed however it ends.
 *
 * @param output Where the command's standard output goes.
 */
export async function recordedRun(
  command: readonly string[],
  cwd: string,
  output: 'stdout' | 'stderr',
): Promise<Outcome> {
  const folder = mkdtempSync(join(tmpdir(), 'must-satisfy-audit-'))
  let interrupt: NodeJS.Signals | undefined
  const passOn = (signal: NodeJS.Signals): void => void child.kill((interrupt = signal))
  for (const signal of INTERRUPTS) process.on(signal, passOn)
  // On Windows, npm and the runners are batch files, which only a shell starts.
  const shell = process.platform === 'win32'
  const [program, ...args] = shell ? command.map(word => (/[\s&|<>^]/.test(word) ? `"${word}"` : word)) : command
  const env = { ...process.env, [NOTES_FOLDER]: folder }
  const child = spawn(program, args, { cwd, env, shell, stdio: ['inherit', process[output], 'inherit'] })
  try {
    const [code, killedBy] = await new Promise<[number | null, NodeJS.Signals | null]>((resolve, reject) => {
      child.once('error', reject).once('exit', (...ending) => resolve(ending))
    })
    const signal = interrupt ?? killedBy
    if (signal !== null) return { type: 'stopped', signal, code: 128 + constants.signals[signal] }
    return code === 0 ? { type: 'passed', record: mergeNotes(readNotes(folder)) } : { type: 'failed', code: code! }
  } catch (error) {
    if (child.pid !== undefined) throw error
    return { type: 'not started', error: error as NodeJS.ErrnoException }
  } finally {
    // A worker that outlives the command may still be adding a file.
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
    for (const signal of INTERRUPTS) process.off(signal, passOn)
  }
}

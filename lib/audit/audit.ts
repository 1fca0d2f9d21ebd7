import { readFileSync, statSync } from 'node:fs'
import { relative } from 'node:path'
import { AuditedFile } from './audited-file'
import type { Entry, Listing } from './entry'
import type { RecordedCall, RunRecord } from './record'
import { unreadSnapshots } from './unread-snapshots'

export interface Run {
  readonly record: RunRecord
  readonly command: readonly string[]
  readonly cwd: string
  /** In milliseconds since 1970. */
  readonly startedAt: number
}

/** The runners' options that choose tests by name. */
const NAME_FILTER = /^(?:-[gft]|--(?:f?grep|testNamePattern|test-(?:name|skip)-pattern))(?:=|$)/

/** Nothing for a file that was loaded but has nothing to do with this library. Throws what keeps it from being audited. */
function open(path: string, calls: readonly RecordedCall[], startedAt: number): AuditedFile | undefined {
  const text = readFileSync(path, 'utf8').replace(/^\ufeff/, '')
  if (calls.length === 0 && !/assertThat|mustSatisfy|must-satisfy/.test(text)) return undefined
  const file = new AuditedFile(path, text, calls)
  if (file.strays > 0 && Math.floor(statSync(path).mtimeMs) > startedAt)
    throw new Error('It changed during the run. Run again.')
  // A call through `call` or `apply` is a stray too, so a few prove nothing.
  if (file.strays <= calls.length / 10) return file
  throw new Error(
    'The positions in its stack traces are not those of its source. Turn source maps on, in tsconfig.json or with node --enable-source-maps.',
  )
}

const byPlace = (a: Entry, b: Entry): number =>
  a.file === b.file ? a.line! - b.line! || a.column! - b.column! : a.file < b.file ? -1 : 1

/** Sets the checks in the source against those that a run has made. Paths are relative to its working folder. */
export function audit({ record, command, cwd, startedAt }: Run): Listing {
  const shown = (path: string): string => relative(cwd, path).replaceAll('\\', '/')
  const problems: string[] = []
  const files = new Map<string, AuditedFile>()
  for (const [path, calls] of record.files) {
    try {
      const file = open(path, calls, startedAt)
      if (file !== undefined) files.set(path, file)
    } catch (error) {
      problems.push(`${shown(path)} could not be audited. ${(error as Error).message}`)
    }
  }

  const focused = [...files].find(([, { tests }]) => tests.focused !== undefined)?.[0]
  const narrowing = command.find(word => NAME_FILTER.test(word)) ?? (focused && `an only in ${shown(focused)}`)
  const results = [...files.values()].map(file => file.entries(narrowing !== undefined))
  const snapshots = narrowing === undefined ? unreadSnapshots(record.snapshots) : []
  const leftOut = 'so tests in which no check ran, and unread snapshots, are not listed.'
  return {
    checksRun: [...files.values()].reduce((sum, file) => sum + file.checksRun, 0),
    entries: [...results.flatMap(({ listed }) => listed), ...snapshots]
      .map(entry => ({ ...entry, file: shown(entry.file) }))
      .sort(byPlace),
    silenced: results.reduce((sum, { silenced }) => sum + silenced, 0),
    notes: narrowing === undefined ? [] : [`The run was narrowed by ${narrowing}, ${leftOut}`],
    problems,
  }
}

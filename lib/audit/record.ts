import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Weakness } from '../strict/audit'
import type { CallSite, Note } from './notes'
import { Originals } from './originals'

/** A call that ran, with its weakness if every run of it had that. */
export interface RecordedCall extends CallSite {
  readonly weakness: Weakness | undefined
}

/** What all processes of a run have noted. */
export interface RunRecord {
  /** For each file that is known to have run, the calls that it made. */
  readonly files: ReadonlyMap<string, readonly RecordedCall[]>
  readonly snapshots: ReadonlySet<string>
}

/** A process that was killed while it wrote leaves a last line with no end. */
export const readNotes = (folder: string): Note[] =>
  readdirSync(folder).flatMap(name =>
    readFileSync(join(folder, name), 'utf8')
      .split('\n')
      .slice(0, -1)
      .map(line => JSON.parse(line) as Note),
  )

/** Joins the notes on each place in the user's source. Other packages' checks are left out. */
export function mergeNotes(notes: readonly Note[]): RunRecord {
  const originals = new Originals()
  const files = new Map<string, RecordedCall[]>()
  const snapshots = new Set<string>()
  const calls = new Map<string, { site: CallSite; verdicts: (Weakness | undefined)[] }>()
  for (const note of notes) {
    if (note.type === 'snapshot') snapshots.add(note.path)
    else if (note.type === 'loaded') for (const path of originals.sourcesOf(note.path)) files.set(path, [])
    else {
      const site = originals.siteOf(note.site)
      if (site === undefined) continue
      const key = JSON.stringify([site.file, site.line, site.column, site.name])
      const call = calls.get(key) ?? { site, verdicts: [] }
      calls.set(key, call)
      if (note.type !== 'ran') call.verdicts.push(note.type === 'weak' ? note.weakness : undefined)
    }
  }
  for (const { site, verdicts } of calls.values()) {
    const isAlwaysWeak = verdicts.every(each => each !== undefined && each.kind === verdicts[0]?.kind)
    if (!files.has(site.file)) files.set(site.file, [])
    files.get(site.file)?.push({ ...site, weakness: isAlwaysWeak ? verdicts[0] : undefined })
  }
  return { files, snapshots }
}

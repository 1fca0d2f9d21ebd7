import type { Entry, Kind, Listing } from './entry'

const HEADINGS: Readonly<Record<Kind, string>> = {
  'never-ran': 'Checks that never ran',
  'near-miss': 'Negative checks that a near miss satisfied',
  'nothing-on-either-side': 'Comparisons with nothing on either side',
  'nothing-to-judge': 'Checks with nothing to judge',
  'anything-would-do': 'Checks that any function or any error would pass',
  'loose-bound': 'Bounds that hold for anything near',
  'unread-snapshot': 'Snapshot files that nothing read',
}

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`

/** Source text may hold what a terminal would obey. */
const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]/gu, control => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`)

function entryText({ file, line, column, source, message }: Entry): string {
  const lines =
    line === undefined ? [file, `  ${message}`] : [`${file}:${line}:${column}`, `  ${source}`, `  ${message}`]
  return lines.map(each => `  ${each}`).join('\n')
}

function summary({ checksRun, entries, silenced, problems }: Listing): string {
  const nothing = problems.length === 0 ? 'Nothing to list' : 'The audit is incomplete'
  const found = entries.length === 0 ? nothing : counted(entries.length, 'entry', 'entries')
  const quiet = silenced === 0 ? '' : `, and ${silenced} silenced`
  const hint = entries.some(({ line }) => line !== undefined)
    ? ' To keep a check as it is, add // audit-ok: reason'
    : ''
  return `${found}${quiet}. ${counted(checksRun, 'check', 'checks')} ran.${hint}`
}

export function listingText(listing: Listing): string {
  const sections = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const entries = listing.entries.filter(entry => entry.kind === kind)
    return entries.length === 0 ? [] : [`${heading} (${entries.length})`, ...entries.map(entryText)]
  })
  return printable(`\n${[...sections, ...listing.notes, ...listing.problems, summary(listing)].join('\n\n')}\n`)
}

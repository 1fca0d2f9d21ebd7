import { relative } from 'node:path'
import type { Note, Outcome } from '../migration'

const HEADINGS: Record<Note['sort'], string> = {
  left: 'Left as they are',
  neverFails: 'Could never fail, and left for you to fix',
  widened: 'Ported with <unknown> or <any>, since the types do not fit. Each may be a slip in the test',
  compileError: 'New compile errors',
}

const UNCHECKED =
  'Some TypeScript files were not compiled: no tsconfig.json or no TypeScript with a JavaScript API was found.'

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`

const section = (heading: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : [`${heading}:`, ...lines.map(line => `  ${line}`), '']

function tally(reasons: readonly string[]): string[] {
  const counts = new Map<string, number>()
  for (const reason of reasons) counts.set(reason, (counts.get(reason) ?? 0) + 1)
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([reason, number]) => `  ${String(number).padStart(4)}  ${reason}`)
}

/** What the command prints at its end: the lists first, so that the counts stay on the screen. */
export function summary(outcomes: readonly Outcome[], cwd: string, isDryRun: boolean): string {
  const notes = outcomes.flatMap(({ path, notes }) => notes.map(note => ({ ...note, file: relative(cwd, path) })))
  const of = (sort: string): typeof notes => notes.filter(note => note.sort === sort)
  const problems = outcomes.flatMap(({ path, problem }) => (problem ? [`${relative(cwd, path)}: ${problem}`] : []))
  const ported = outcomes.reduce((sum, outcome) => sum + outcome.ported, 0)
  const total = ported + of('left').length + of('neverFails').length
  const share = total === 0 ? '' : ` (${Math.floor((ported / total) * 1000) / 10}%)`
  const files = count(outcomes.filter(outcome => outcome.ported > 0).length, 'file')

  return [
    ...Object.entries(HEADINGS).flatMap(([sort, heading]) =>
      section(
        heading,
        of(sort).map(({ file, line, oldLine = line, reason }) => `${file}:${isDryRun ? oldLine : line}: ${reason}`),
      ),
    ),
    ...section('Files left alone', problems),
    `${isDryRun ? 'Would port' : 'Ported'} ${ported} of ${count(total, 'assertion')}${share} in ${files}.`,
    `Left: ${of('left').length}`,
    ...tally(of('left').map(({ reason }) => reason.replace(/ \(TS\d+.*/, ''))),
    `Could never fail: ${of('neverFails').length}`,
    ...(of('widened').length > 0 ? [`Ported with a wider type: ${of('widened').length}`] : []),
    ...(of('compileError').length > 0 ? [`New compile errors: ${of('compileError').length}`] : []),
    ...(problems.length > 0 ? [`Files left alone: ${problems.length}`] : []),
    ...(outcomes.some(outcome => outcome.isUnchecked) ? [UNCHECKED] : []),
    ...(isDryRun ? ['No file was written.'] : ported > 0 ? ['Now run your formatter and your tests.'] : []),
    '',
  ].join('\n')
}

import { relative } from 'node:path'
import type { Note, Outcome } from '../migration'
import { SET_UPS } from '../project/set-up'

export interface Circumstances {
  readonly cwd: string
  readonly isDryRun: boolean
  readonly promisesSetUp: boolean
  /** The files that were not read, and why. */
  readonly passedOver: ReadonlyMap<string, string>
}

const HEADINGS: Partial<Record<Note['sort'], string>> = {
  left: 'Left as they are',
  neverFails: 'Could never fail, and left for you to fix',
  remark: 'Ported, with a remark',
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

function setUpLines(outcomes: readonly Outcome[], promisesSetUp: boolean): string[] {
  const needed = new Set(outcomes.flatMap(({ needs = [] }) => needs))
  const advised = new Set(outcomes.flatMap(({ lacksPluginFor }) => lacksPluginFor ?? []))
  const lines = (names: Iterable<keyof typeof SET_UPS>): string[] =>
    [...names].flatMap(name => [`${SET_UPS[name].place}:`, ...SET_UPS[name].lines.map(line => `  ${line}`)])
  return [
    ...section(
      promisesSetUp ? 'The ported tests need this set-up' : 'To port more, add this set-up and run migrate again',
      lines(needed),
    ),
    ...section(
      'To have tests fail that would pass by accident, add this set-up',
      lines([...advised].filter(name => !needed.has(name))),
    ),
  ]
}

const NEXT_STEPS = [
  'Now run your formatter and your tests. Then see what a green run hides:',
  '  npx must-satisfy audit -- <test command>',
]

/** What the command prints at its end: the lists first, so that the counts and the next steps stay on the screen. */
export function summary(outcomes: readonly Outcome[], circumstances: Circumstances): string {
  const { cwd, isDryRun, promisesSetUp, passedOver } = circumstances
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
    ...section(
      'Files passed over',
      Array.from(passedOver, ([path, reason]) => `${relative(cwd, path)}: ${reason}`),
    ),
    `${isDryRun ? 'Would port' : 'Ported'} ${ported} of ${count(total, 'assertion')}${share} in ${files}.`,
    `Left: ${of('left').length}`,
    ...tally(of('left').map(({ reason }) => reason.replace(/ \(TS\d+.*/, ''))),
    `Could never fail: ${of('neverFails').length}`,
    ...(of('widened').length > 0 ? [`Ported with a wider type: ${of('widened').length}`] : []),
    ...(of('compileError').length > 0 ? [`New compile errors: ${of('compileError').length}`] : []),
    ...(problems.length > 0 ? [`Files left alone: ${problems.length}`] : []),
    ...(passedOver.size > 0 ? [`Files passed over: ${passedOver.size}`] : []),
    ...(of('foreign').length > 0 ? ['Not counted, since their expect is that of another package:'] : []),
    ...tally(of('foreign').map(({ reason }) => reason)),
    ...(outcomes.some(outcome => outcome.isUnchecked) ? [UNCHECKED] : []),
    '',
    ...setUpLines(outcomes, promisesSetUp),
    ...(isDryRun ? ['No file was written.'] : ported > 0 ? NEXT_STEPS : []),
  ]
    .join('\n')
    .trimEnd()
    .concat('\n')
}

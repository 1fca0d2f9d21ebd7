import { type Diff, sideLimit } from '../differences/sides'
import { pathFrom, withoutDot } from '../path'
import { clip } from '../text'
import type { Section } from './sections'

/** mocha cuts longer sides before it compares them, and may then find no difference. */
const MAX_FOR_RUNNER = 8192

/** The fields of an error that give a runner or an IDE the two sides. */
export interface DiffFields {
  readonly actual?: string
  readonly expected?: string
  readonly showDiff: boolean
}

/** The diffs of all comparisons, each under its number in the report, while there is room. */
export function diffFields(sections: readonly Section[], total: number): DiffFields {
  const diffs = sections.flatMap(({ members }, index) =>
    members.flatMap(({ judgement }): Diff[] => {
      const { diff } = judgement.wording().explanation
      if (diff === undefined || judgement.place.format !== undefined) return []
      const number = members.length === total ? '' : `${index + 1})`
      const heading = total === 1 ? '' : `${`${number} ${withoutDot(pathFrom(judgement.place))}`.trim()}\n`
      // The report has told the failures of several elements in one section, which a diff of each would undo.
      const isShown = diff.isShown === true || members.length > 1
      return [{ actual: heading + diff.actual, expected: heading + diff.expected, isShown }]
    }),
  )
  if (diffs.length === 0) return { showDiff: false }
  let room = sideLimit()
  const kept = diffs.filter(
    (diff, index) => (room -= Math.max(diff.actual.length, diff.expected.length) + 1) >= 0 || index === 0,
  )
  const sides = (['actual', 'expected'] as const).map(side =>
    clip(kept.map(diff => diff[side]).join('\n'), sideLimit() - 1),
  )
  // A line differ takes a last line without its line feed for another line. A text that the report compares stays as it is.
  const needsEnd = sides.some(side => side.includes('\n')) && !(total === 1 && kept[0].isShown)
  const [actual, expected] = sides.map(side => (needsEnd ? `${side}\n` : side))
  const isUseful = actual !== expected && Math.max(actual.length, expected.length) <= MAX_FOR_RUNNER
  return { actual, expected, showDiff: isUseful && !kept.every(diff => diff.isShown) }
}

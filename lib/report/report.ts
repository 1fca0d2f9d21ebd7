import type { Place } from '../values/place'
import { AssertionError, defineQuietly, type Failure } from './assertion-error'
import { subjectName } from '../source/call-site'
import type { Diff, Judgement } from './judgement'
import { type Item, layOut, safeLine } from './layout'
import { labelText, pathFrom, withoutDot } from './path'
import { printThrown } from './print'
import { settings } from './settings'
import { locationOf, type Trace, userFrames } from '../source/stack'
import { clip, indent } from './text'
import { thrownLines } from './thrown'

/** The call that a root subject came from, which is where its name is written. */
export interface Call {
  readonly trace: Trace
  readonly entry: string
}

/** Everything that failed in an outermost block. */
export interface FailedBlock {
  readonly judgements: readonly Judgement[]
  readonly failed: number
  readonly calls: ReadonlyMap<Place, Call> | undefined
}

function itemsOf({ judgements, calls }: FailedBlock): Item[] {
  const { phrases } = settings()
  const names = new Map<Place, string | undefined>()
  const roots = judgements.map(judgement => judgement.place.lineage()[0])
  const isAlone = roots.every(root => root === roots[0])
  return judgements.map((judgement, index) => {
    const root = roots[index]
    const call = calls?.get(root)
    if (!names.has(root)) names.set(root, call && subjectName(call.trace, call.entry))
    const name = names.get(root)
    const { label, containers } = judgement.wording()
    return {
      subject: isAlone ? (root.name ?? name) : undefined,
      sentence: judgement.sentence(labelText(label, name)),
      details: judgement.details(),
      clues: judgement.clues,
      location: locationOf(judgement.trace ?? call?.trace),
      containers: containers.map(each => phrases.container(labelText(each.label, name), each.view)),
    }
  })
}

function failuresFrom(judgements: readonly Judgement[], items: readonly Item[]): Failure[] {
  return items.map(({ sentence, details, clues, location }, index) => ({
    path: withoutDot(pathFrom(judgements[index].place)),
    message: clip([sentence, ...indent(details)].map(safeLine).join('\n'), settings().maxReportLength),
    clues: clues.map(clue => clue.text),
    location,
  }))
}

export const listFailures = (block: FailedBlock): Failure[] => failuresFrom(block.judgements, itemsOf(block))

/** The diffs of all comparisons, each under its number in the report, while there is room. */
function joinDiffs({ judgements, failed }: FailedBlock): Diff | undefined {
  const room = settings().maxReportLength
  let joined: Diff | undefined
  for (const [index, judgement] of judgements.entries()) {
    const { diff } = judgement.wording().explanation
    if (diff === undefined || judgement.place.format !== undefined) continue
    const heading = failed === 1 ? '' : `${`${index + 1}) ${withoutDot(pathFrom(judgement.place))}`.trim()}\n`
    const side = (key: keyof Diff): string => (joined === undefined ? '' : `${joined[key]}\n`) + heading + diff[key]
    const next = { actual: side('actual'), expected: side('expected') }
    if (joined !== undefined && Math.max(next.actual.length, next.expected.length) > room / 4) break
    joined = { actual: clip(next.actual, room - 1), expected: clip(next.expected, room - 1) }
  }
  // A line differ takes a last line without its line feed for another line.
  if (joined === undefined || !(joined.actual + joined.expected).includes('\n')) return joined
  return { actual: `${joined.actual}\n`, expected: `${joined.expected}\n` }
}

/** `thrown` is an exception that ended the block after the failures. */
export function buildReport(block: FailedBlock, thrown?: { readonly error: unknown }): AssertionError {
  const { judgements, failed, calls } = block
  const items = itemsOf(block)
  const ending = thrown && [
    settings().phrases.thenThrew(printThrown(thrown.error)),
    ...indent(thrownLines(thrown.error)),
  ]
  const message = layOut(items, failed, ending ?? [])
  const caused = judgements.map(each => each.wording().explanation).find(each => each.cause !== undefined)
  const error = new AssertionError(message, thrown ? { cause: thrown.error } : caused && { cause: caused.cause })
  const diff = joinDiffs(block)
  const frames = userFrames(judgements[0].trace ?? calls?.get(judgements[0].place.lineage()[0])?.trace)
  defineQuietly(error, {
    name: error.name,
    failures: failuresFrom(judgements, items),
    ...diff,
    // With a diff to show, mocha cuts such a message at its first colon.
    showDiff: diff !== undefined && diff.actual !== diff.expected && !/^[^:]+: expected/.test(message),
    ...(frames.length > 0 && { stack: [`AssertionError: ${message}`, ...frames].join('\n') }),
  })
  return error
}

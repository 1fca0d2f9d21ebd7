import { subjectName } from '../source/call-site'
import { locationOf, type Trace } from '../source/stack'
import type { Place } from '../values/place'
import { AssertionError, defineQuietly, type Failure } from './assertion-error'
import type { Judgement } from './judgement'
import { callersOf, stackFrames } from './layout/callers'
import { diffFields } from './layout/diffs'
import { sectionsOf, type WordedFailure } from './layout/sections'
import { layOut, plainLine } from './layout/layout'
import { labelText, pathFrom, withoutDot } from './path'
import { printThrown } from './print'
import { settings } from './settings'
import { clip, indent } from './text'
import { dropOwnFrames, thrownLines } from './thrown'

/** The call that a root subject came from, which is where its name is written. */
export interface EntryCall {
  readonly trace: Trace
  readonly entry: string
}

/** Everything that failed in an outermost block. */
export interface FailedBlock {
  readonly judgements: readonly Judgement[]
  readonly failed: number
  readonly calls: Pick<ReadonlyMap<Place, EntryCall>, 'get'> | undefined
}

const rootOf = (judgement: Judgement): Place => judgement.place.lineage()[0]

/** The failures in words, and the name of their subject if they all have the same. */
function wordFailures({ judgements, calls }: FailedBlock): { items: WordedFailure[]; subject: string | undefined } {
  const { phrases } = settings()
  const roots = [...new Set(judgements.map(rootOf))]
  const names = new Map(
    roots.map(root => {
      const call = calls?.get(root)
      return [root, call && subjectName(call.trace, call.entry)]
    }),
  )
  const items = judgements.map((judgement): WordedFailure => {
    const [call, name] = [calls?.get(rootOf(judgement)), names.get(rootOf(judgement))]
    const { label, containers, values } = judgement.wording()
    const text = labelText(label, name)
    return {
      judgement,
      label: text,
      sentence: judgement.sentence(text),
      details: judgement.details(),
      values: [...values.expected, ...values.actual],
      clues: judgement.clues,
      location: locationOf(judgement.trace ?? call?.trace),
      callers: [...new Set([...callersOf(judgement.trace), ...callersOf(call?.trace)])],
      containers: containers.map(each => phrases.container(labelText(each.label, name), each.text)),
    }
  })
  return { items, subject: roots.length === 1 ? (roots[0].name ?? names.get(roots[0])) : undefined }
}

function failureOf({ judgement, sentence, details, values, clues, location }: WordedFailure): Failure {
  const { maxReportLength } = settings()
  const lines = [sentence, ...indent([...details, ...values])].map(line => plainLine(clip(line, maxReportLength)))
  return {
    path: withoutDot(pathFrom(judgement.place)),
    message: clip(lines.join('\n'), maxReportLength),
    clues: clues.map(clue => clue.text),
    location,
  }
}

export const listFailures = (block: FailedBlock): Failure[] => wordFailures(block).items.map(failureOf)

/** `thrown` is an exception that ended the block after the failures. */
export function buildReport(block: FailedBlock, thrown?: { readonly error: unknown }): AssertionError {
  const { judgements, failed, calls } = block
  const { items, subject } = wordFailures(block)
  const sections = sectionsOf(items)
  const ending = thrown
    ? [settings().phrases.thenThrew(printThrown(thrown.error)), ...indent(thrownLines(thrown.error))]
    : []
  const frames = stackFrames(judgements[0].trace ?? calls?.get(rootOf(judgements[0]))?.trace)
  const message = layOut({ sections, total: failed, subject, ending, hasStack: frames.length > 0 })
  const caused = judgements.map(each => each.wording().explanation).find(each => each.cause !== undefined)
  const error = new AssertionError(message, thrown ? { cause: thrown.error } : caused && { cause: caused.cause })
  dropOwnFrames(error.cause)
  const diff = diffFields(sections, failed)
  defineQuietly(error, {
    name: error.name,
    failures: items.map(failureOf),
    ...diff,
    // With a diff to show, mocha cuts such a message at its first colon.
    showDiff: diff.showDiff && !/^[^:]+: expected/.test(message),
  })
  // Redefining the property would make the engine write the stack that it replaces.
  if (frames.length > 0) error.stack = [`AssertionError: ${message}`, ...frames].join('\n')
  return error
}

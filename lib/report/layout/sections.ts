import { groupAlike, joinPaths } from '../differences/alike'
import { unmarked } from '../colors'
import { type Clue, type Judgement, someLines } from '../judgement'
import { settings } from '../settings'
import { indent } from '../text'

/** A failure in its final words. */
export interface WordedFailure {
  readonly judgement: Judgement
  /** What the sentence calls the value that failed. */
  readonly label: string | undefined
  readonly sentence: string
  readonly details: readonly string[]
  /** The values that the sentence had no room for. */
  readonly values: readonly string[]
  readonly clues: readonly Clue[]
  readonly location: string | undefined
  /** The calls that led to a helper in which the check is. */
  readonly callers: readonly string[]
  /** The values that hold the subject, as text, innermost first. */
  readonly containers: readonly string[]
}

/** What gets a number in the report: one failure, or the same failure of several elements. */
export interface Section extends WordedFailure {
  readonly members: readonly WordedFailure[]
}

const MAX_EXAMPLES = 3

/** The same for the failures of one check with one claim. */
function claimKey({ judgement, location, callers, clues }: WordedFailure): string {
  return JSON.stringify([location, callers, clues, unmarked(judgement.wording().explanation.claim)])
}

/** Whether the value that failed is the element itself, whose container is then the same for all. */
const isElement = ({ label }: WordedFailure): boolean => label?.endsWith(']') === true

function joined(members: readonly WordedFailure[]): WordedFailure {
  const { phrases } = settings()
  const [first] = members
  const label = joinPaths(members.map(item => item.label ?? ''))
  const wordsOf = ({ judgement, details, values }: WordedFailure): string =>
    [judgement.sentence(''), ...details, ...values].join('\n')
  if (members.every(item => wordsOf(item) === wordsOf(first))) {
    const containers = members
      .slice(0, isElement(first) ? 1 : MAX_EXAMPLES)
      .flatMap(item => item.containers.slice(0, 1))
    return { ...first, sentence: first.judgement.sentence(label), containers }
  }
  const { explanation } = first.judgement.wording()
  const subject = joinPaths(members.map(item => withoutPart(item)))
  const details = someLines(members, item => {
    const { actual } = item.judgement.wording()
    const head = actual === undefined ? item.sentence : phrases.valueOfPath(item.label ?? '', actual)
    const record = isElement(item) ? [] : item.containers.slice(0, 1)
    return [head, ...indent([...item.details, ...item.values, ...record])]
  })
  const sentence = explanation.verbatim
    ? first.judgement.sentence(subject)
    : phrases.sentence(subject, explanation.claim, phrases.failedFor(members.length))
  return { ...first, sentence, details, values: [], containers: [] }
}

/** The label of the value that was checked, which is what the claim is about. */
function withoutPart({ label = '', judgement }: WordedFailure): string {
  const { partPath } = judgement.wording()
  return partPath !== '' && label.endsWith(partPath) ? label.slice(0, -partPath.length) : label
}

/** The failures as the report numbers them. */
export function sectionsOf(items: readonly WordedFailure[]): Section[] {
  return groupAlike(items, item => item.label ?? '', claimKey).map(members => ({
    ...(members.length === 1 ? members[0] : joined(members)),
    members,
  }))
}

import { judge, splitCounts, UsageError } from '../index'
import {
  Comparer,
  type Counts,
  type Diff,
  explainMismatch,
  type Explanation,
  fitsCounts,
  forWholeValues,
  indent,
  indexesOf,
  type It,
  linesWith,
  misuse,
  NearestMisses,
  nearMissLines,
  needs,
  noteComparer,
  print,
  roomFor,
  rulesOf,
  rulesText,
  type Writer,
} from '../internal'
import { argumentListsOf } from './recorded'

const MAX_LISTED = 10
const ONCE_OR_MORE = { least: 1, most: Infinity }

/** A printed list, as the arguments of a call. */
const inParentheses = (list: string): string => `(${list.slice(1, -1)})`

const argumentsText = (writer: Writer, args: readonly unknown[]): string =>
  args.length > MAX_LISTED ? inParentheses(print(args)) : `(${Array.from(args, arg => writer.print(arg)).join(', ')})`

/** The calls in their order. If there are too many, those that match are the ones to keep. */
function callLines(
  { phrases }: Writer,
  calls: readonly unknown[][],
  matching: ReadonlySet<number> = new Set(),
): string[] {
  const shown = [...new Set([...matching, ...calls.slice(0, MAX_LISTED).keys()])].slice(0, MAX_LISTED)
  // Half of the report is left for the nearest miss.
  const room = roomFor(1) / (2 * shown.length)
  const lines = shown
    .sort((a, b) => a - b)
    .flatMap(index => {
      const phrase = matching.has(index) ? phrases.matchingCall : phrases.call
      return linesWith(calls[index], list => phrase(`[${index}]`, inParentheses(list)), room)
    })
  return calls.length > shown.length ? [...lines, phrases.andMore(calls.length - shown.length)] : lines
}

/** The call that comes closest without matching, and how it differs. With nothing in common, that is the latest. */
function nearestMiss(
  { phrases }: Writer,
  comparer: Comparer,
  calls: readonly unknown[][],
  matching: ReadonlySet<number>,
  expected: readonly unknown[],
): Pick<Explanation, 'details' | 'diff'> {
  const misses = [...calls.keys()].filter(index => !matching.has(index))
  const nearest = new NearestMisses(comparer).find(expected, calls, misses, comparer.cursor)
  const call = calls[nearest === -1 ? misses[misses.length - 1] : nearest]
  const { diff } = explainMismatch(comparer, call, expected)
  if (nearest === -1 && calls.length > 1) return { diff }
  const heading = nearest === -1 ? [] : [phrases.nearestMiss(print(call), `[${nearest}]`)]
  return { details: [...heading, ...indent(nearMissLines(comparer, call, expected, roomFor(4)))], diff }
}

/** The two sides for a runner's diff, when the number of calls is what is wrong. */
const countDiff = ({ phrases, not }: Writer, found: number, { least, most }: Counts): Diff => ({
  actual: String(found),
  expected: not + (least === most ? String(least) : phrases.howOften(least, most)),
  isShown: true,
})

/** What the arguments of `wasCalled` come to. */
function countsOf(given: readonly unknown[]): Counts | undefined {
  const [times] = given
  if (typeof times === 'number' && given.length === 1) {
    if (!Number.isSafeInteger(times) || times < 0) throw needs('a whole number of 0 or more', times)
    return { least: times, most: times }
  }
  const { counts, others } = splitCounts(given)
  if (others.length === 0) return counts
  throw misuse(
    `takes one number, or counts such as atLeast(2), but was given ${print(others[0])}${given.length > 1 ? ' and more' : ''}. ` +
      'For arguments, use wasCalledWith.',
  )
}

export function wasCalled(it: It, ...given: unknown[]): void {
  const counts = countsOf(given)
  const calls = argumentListsOf(it.content)
  judge(it, fitsCounts(calls.length, counts), writer => ({
    claim: writer.phrases.beCalled(writer.not, counts && writer.phrases.howOften(counts.least, counts.most)),
    but: writer.phrases.wasCalled(calls.length),
    details: callLines(writer, calls),
    diff: countDiff(writer, calls.length, counts ?? ONCE_OR_MORE),
  }))
}

export function wasCalledWith(it: It, expected: unknown, ...tags: unknown[]): void {
  if (!Array.isArray(expected)) {
    throw new UsageError("wasCalledWith needs the arguments in one array, as in wasCalledWith(['ann', 2]).")
  }
  const { counts, others } = splitCounts(tags)
  const { least, most } = counts ?? ONCE_OR_MORE
  const calls = argumentListsOf(it.content)
  const comparer = noteComparer(it, new Comparer(forWholeValues(rulesOf(others))))
  const matching = new Set(indexesOf(comparer, calls, expected))
  const holds = fitsCounts(matching.size, counts)
  const { unreadable } = comparer
  // A call that cannot be compared matters unless enough others match and there is no upper bound.
  const isOpen = unreadable !== undefined && !(holds && most === Infinity)
  judge(it, isOpen ? undefined : holds, writer => {
    const { phrases, not } = writer
    const hasMiss = matching.size < Math.min(least, calls.length)
    const { details = [], diff } = hasMiss ? nearestMiss(writer, comparer, calls, matching, expected) : {}
    const claim = phrases.beCalledWith(not, argumentsText(writer, expected), counts && phrases.howOften(least, most))
    return {
      claim: claim + rulesText(comparer.cursor.rules),
      but: calls.length === 0 ? phrases.wasCalled(0) : phrases.hadMatchingCalls(matching.size, calls.length),
      details: [...callLines(writer, calls, matching), ...details],
      diff: diff ?? countDiff(writer, matching.size, { least, most }),
      cause: isOpen ? unreadable.error : undefined,
    }
  })
}

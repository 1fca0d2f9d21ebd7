import type { Comparer } from '../compare/comparer'
import { type Difference, type Differences, differences, MAX_COUNTED } from '../compare/differences/differences'
import { isObject, kindOf } from '../values/kinds'
import type { Place } from '../values/place'
import { holdsRequest } from '../values/responses'
import { marked } from './colors'
import { groupAlike, groupBy, joinPaths, patternOf } from './differences/alike'
import { linesOf, type Framing } from './differences/describe'
import { typeName } from './differences/notes'
import { pathFrom } from './path'
import { printIfShort } from './print'
import { textOfBytes } from './printing/bytes'
import { displayOf } from './printing/appearance'
import { settings } from './settings'
import { indent, lengthOf } from './text'
import { containerText } from './writer'

export { typeName }

/** Buffers of text differ as texts, and instances as their displays if those tell them apart. */
function isOneValue(actual: object, expected: object): boolean {
  const differ = (textOf: (value: object) => string | undefined): boolean => {
    const text = textOf(actual)
    return text !== undefined && ![undefined, text].includes(textOf(expected))
  }
  return differ(displayOf) || differ(textOfBytes)
}

/** All differences of a pair, up to the limit of the search. */
export const findDifferences = (comparer: Comparer, actual: unknown, expected: unknown): Differences =>
  differences(comparer, actual, expected, MAX_COUNTED, isOneValue)

export function framingFor(comparer: Comparer, room: number): Framing {
  const partLines = ({ kind, actual, expected }: Difference): string[] => {
    if (kind !== 'value' || displayOf(actual) === undefined || typeName(actual) !== typeName(expected)) return []
    // A display accounts for one difference. If there are more, it may be hiding some.
    const found = differences(comparer, actual, expected, MAX_COUNTED)
    return found.count > 1 ? differenceLines(found, { ...framing, partLines: () => [] }, 5) : []
  }
  const framing = { rules: comparer.cursor.rules, room, partLines }
  return framing
}

/** With more differences than this, the record around each shows little more than what identifies it. */
const FEW = 5
const WIDTHS = { few: 200, many: 24 }

interface Located {
  readonly difference: Difference
  readonly path: string
}

/** The same for two differences that would be told in the same words. */
function wordingKey({ difference: { kind, actual, expected, outcome, isOpened } }: Located): string | undefined {
  if (isOpened) return `${typeName(actual)} ${typeName(expected)}`
  const values = [actual, expected].map(value => printIfShort(value, 80))
  const isTold = typeof outcome !== 'object' && kind !== 'unreadable' && !values.includes(undefined)
  return isTold ? `${kind} ${values.join('\n')}` : undefined
}

/** The first of each pattern before the second of any, so that many of one sort cannot hide one of another. */
function mostTelling(groups: Located[][], limit: number): Set<Located[]> {
  const ranked = groupBy(groups, ([{ path }]) => patternOf(path)).flatMap(sort => [...sort.entries()])
  return new Set(
    ranked
      .sort(([a], [b]) => a - b)
      .slice(0, limit)
      .map(([, group]) => group),
  )
}

/**
 * The nearest element of a list that holds a difference, if it is a record: its index alone does not say which. Inside
 * a DOM node, it is the nearest one with markup.
 */
export function recordAround({ place, kind, isOpened }: Difference, root: Place): Place | undefined {
  if (place === root) return undefined
  const holders = (kind.endsWith('Member') || isOpened ? place : place.parent)?.lineage(root) ?? []
  const hasMarkup = ({ value }: Place): boolean => kindOf(value) === 'node' && 'outerHTML' in (value as object)
  const isRecord = ({ segment, value }: Place): boolean =>
    typeof segment === 'number' && ['plain', 'instance'].includes(kindOf(value) ?? '')
  return [root, ...holders].findLast(hasMarkup) ?? holders.findLast(isRecord)
}

/** A response's status and body tell why a part of it is wrong. */
const responsesAround = ({ place }: Difference, root: Place): Place[] =>
  [root, ...place.lineage(root)].slice(0, -1).filter(({ value }) => holdsRequest(value))

function restLine(hidden: readonly Located[], uncounted: number): string[] {
  const { phrases } = settings()
  if (hidden.length + uncounted === 0) return []
  const sorts = groupBy(
    hidden.map(each => each.path),
    patternOf,
  )
  if (uncounted > 0 || sorts.length > 3 || sorts[0][0] === '') return [phrases.andMore(hidden.length + uncounted)]
  return [phrases.andMoreAt(hidden.length, sorts.map(joinPaths).join(', '))]
}

/** A line or a few for each of up to `limit` differences, by its path after `prefix`, and a count of the rest. */
export function differenceLines(found: Differences, framing: Framing, limit: number, prefix = ''): string[] {
  const { phrases } = settings()
  const { listed, root, count } = found
  const located = listed.map(difference => ({ difference, path: prefix + pathFrom(difference.place, root) }))
  const groups = groupAlike(located, each => each.path, wordingKey)
  const telling = mostTelling(groups, limit)
  const shown = groups.filter(group => telling.has(group))
  const write = (group: Located[], room: number): string[] =>
    linesOf(group[0].difference, joinPaths(group.map(each => each.path)), { ...framing, room })
  // Each gets an equal share first. Those that filled theirs then divide what the others left.
  const share = Math.max(100, framing.room / shown.length)
  const drafts = shown.map(group => write(group, share))
  const isCut = drafts.map(lines => lines.some(line => line.includes('…')))
  const spare = framing.room - lengthOf(drafts.filter((_, at) => !isCut[at]).flat())
  const larger = spare / isCut.filter(Boolean).length
  const records = shown.map(([{ difference }, other]) => {
    if (!framing.showsRecords || other !== undefined) return undefined
    // Where the expected value names only some fields, one that is missing may be there under another name.
    const isMisnamed = framing.rules.partial && difference.kind === 'missing'
    return recordAround(difference, root) ?? (isMisnamed ? difference.place.parent : undefined)
  })
  const width = shown.length > FEW ? WIDTHS.many : WIDTHS.few
  const containerLine = (place: Place): string =>
    marked(
      'aside',
      phrases.container(
        prefix + pathFrom(place, root) || undefined,
        containerText(place, holdsRequest(place.value) ? WIDTHS.few : width, []),
      ),
    )
  const lines = shown.flatMap((group, at) => {
    const own = isCut[at] && larger > share * 1.2 ? write(group, larger) : drafts[at]
    const record = records[at]
    if (record === undefined || record === records[at + 1] || !isObject(record.value)) return own
    return [...own, ...indent([containerLine(record)])]
  })
  const responses = framing.showsRecords ? shown.flatMap(([{ difference }]) => responsesAround(difference, root)) : []
  return [
    ...lines,
    ...restLine(groups.filter(group => !telling.has(group)).flat(), count - listed.length),
    ...[...new Set(responses)].filter(place => !records.includes(place)).map(containerLine),
  ]
}

import type { Difference, Differences } from '../../compare/differences/differences'
import { isObject } from '../../values/kinds'
import type { Place, Segment } from '../../values/place'
import { pathFrom, withoutDot } from '../path'
import { print } from '../print'
import type { PartList } from '../printing/appearance'
import { keyText } from '../printing/keys'
import { Outliner } from '../printing/outline'
import { asRow, inBrackets, spread } from '../printing/spread'
import { settings } from '../settings'
import { escapeText, lengthOf } from '../text'
import { textDifference } from '../text-difference'
import { blamesExpected, textsOf, typeName } from './notes'
import { type Diff, isTooLong, sideLimit, sidesOf, wholeSide } from './sides'
import type { Side } from './text-places'

// The two sides for a runner's diff. Both are the subject as it prints; the expected side has the differences put right.

const MAX_DEPTH = { whole: 40, abridged: 8 }
/** The fields that an abridged record shows besides those that differ. */
const MAX_CONTEXT = 8
const LINE_WIDTH = 100
/** Where the subject is one text, its surroundings are the lines around a change. */
const LINES_AROUND = 4
const NO_PARTS: PartList = { kind: 'fields', count: 0, keys: [], at: key => ({ key, value: undefined }) }

/** A container on the way to some differences. */
interface Branch {
  readonly place: Place
  readonly changes: Change[]
  /** The expected value, if it is of another class. */
  other?: unknown
}

interface Change {
  readonly segment: Segment | undefined
  readonly content: Branch | Difference
}

/** A side that lacks the part has no lines. */
type SideLines = Record<Side, string[]>

class TooLarge {}

function treeOf({ root, listed }: Differences, maxDepth: number): Branch {
  const branches = new Map<Place, Branch>([[root, { place: root, changes: [] }]])
  const branchOf = (place: Place): Branch => {
    let branch = branches.get(place)
    if (branch === undefined) {
      branches.set(place, (branch = { place, changes: [] }))
      branchOf(place.parent as Place).changes.push({ segment: place.segment, content: branch })
    }
    return branch
  }
  for (const content of listed) {
    const { place, kind } = content
    const add = (holder: Place, segment?: Segment): unknown => branchOf(holder).changes.push({ segment, content })
    if (place.lineage(root).length > maxDepth) add(root, { text: withoutDot(pathFrom(place, root)) })
    else if (content.isOpened) branchOf(place).other = content.expected
    else if (kind.endsWith('Member') || place === root) add(place, content.position)
    else add(place.parent as Place, content.position ?? place.segment)
  }
  return branchOf(root)
}

function rowLabel(segment: Segment | undefined): string {
  if (segment === undefined || typeof segment === 'number') return ''
  if (typeof segment !== 'object') return `${keyText(segment)}: `
  return 'text' in segment ? `${segment.text}: ` : `${print(segment.mapKey)} => `
}

const bySide = (lines: (side: Side) => string[]): SideLines => ({
  actual: lines('actual'),
  expected: lines('expected'),
})
const omitted = (count: number): SideLines[] => (count > 0 ? [bySide(() => [`… +${count}`])] : [])

function leaf(difference: Difference, isWhole: boolean): SideLines {
  const { kind, actual, expected, lacking } = difference
  const texts = isWhole ? undefined : textsOf(actual, expected)
  const excerpt = texts && textDifference(...texts, false, 1, 0).excerpt
  return bySide(side => {
    if (lacking === side || kind.startsWith(side === 'actual' ? 'missing' : 'unexpected')) return []
    // Even if both sides throw alike, they are to show as different.
    if (side === 'actual' && kind === 'unreadable' && !lacking && !blamesExpected(difference)) {
      return [settings().phrases.unprintable('…')]
    }
    const lines =
      excerpt?.[side].split('\n') ?? (isWhole ? wholeSide(difference[side]) : [print(difference[side], 200)])
    if (lines === undefined) throw new TooLarge()
    return lines
  })
}

class SideWriter {
  private room = sideLimit()

  constructor(private readonly isWhole: boolean) {}

  write(content: Branch | Difference): SideLines {
    if ('kind' in content) return this.spend(leaf(content, this.isWhole))
    const { place, changes, other = place.value } = content
    const { parts = NO_PARTS } = new Outliner().appearance(place.value)
    const rest = new Set(changes)
    const rows =
      parts.kind === 'fields' || parts.kind === 'entries' ? this.byKey(parts, rest) : this.byIndex(parts, rest)
    for (const change of rest) rows.push(this.changed(change))
    return bySide(side => {
      const name = escapeText(typeName(side === 'actual' ? place.value : other))
      const inner = rows.flatMap(row => row[side])
      return inBrackets(
        name === 'Object' || name === 'Array' ? '' : name,
        parts.kind === 'elements' ? '[]' : '{}',
        inner,
      )
    })
  }

  /** It takes the changes that it has placed out of `rest`. */
  private byIndex(parts: PartList, rest: Set<Change>): SideLines[] {
    if (this.isWhole && isTooLong(parts, LINE_WIDTH)) throw new TooLarge()
    const rows: SideLines[] = []
    let next = 0
    const skipTo = (end: number): void => {
      if (!this.isWhole && end - next > 3) {
        if (next > 0) rows.push(this.unchanged(parts, next++))
        const resume = end < parts.count ? end - 1 : end
        rows.push(...omitted(resume - next))
        next = resume
      }
      while (next < Math.min(end, parts.count)) rows.push(this.unchanged(parts, next++))
    }
    const placed = [...rest].filter(({ segment }) => typeof segment === 'number')
    for (const change of placed.sort((a, b) => Number(a.segment) - Number(b.segment))) {
      skipTo(Number(change.segment))
      rows.push(this.changed(change))
      rest.delete(change)
      if (!('kind' in change.content && change.content.kind === 'missing')) next = Number(change.segment) + 1
    }
    skipTo(parts.count)
    return rows
  }

  private byKey(parts: PartList, rest: Set<Change>): SideLines[] {
    const keyOf = ({ segment }: Change): unknown =>
      isObject(segment) && 'mapKey' in segment ? segment.mapKey : segment
    const changes = new Map([...rest].map(change => [keyOf(change), change]))
    const most = this.isWhole ? Infinity : MAX_CONTEXT
    const rows: SideLines[] = []
    let context = 0
    for (let index = 0; index < parts.count; index++) {
      const change = changes.get(parts.keys?.[index] ?? parts.at(index).key)
      if (change !== undefined && rest.delete(change)) rows.push(this.changed(change))
      else if (context++ < most) rows.push(this.unchanged(parts, index))
    }
    return [...rows, ...omitted(context - most)]
  }

  private changed({ segment, content }: Change): SideLines {
    const lines = this.write(content)
    return bySide(side => asRow(rowLabel(segment), lines[side]))
  }

  private unchanged(parts: PartList, index: number): SideLines {
    const { key, value } = parts.at(index)
    const outline = this.isWhole ? new Outliner().whole(value, this.room) : new Outliner().fitted(value, 60)
    if (outline === undefined) throw new TooLarge()
    const segment = parts.kind === 'entries' ? { mapKey: key } : parts.kind === 'fields' ? (key as string) : undefined
    const lines = asRow(rowLabel(segment), spread(outline, LINE_WIDTH))
    return this.spend({ actual: lines, expected: lines })
  }

  private spend(lines: SideLines): SideLines {
    if (this.isWhole && (this.room -= (lengthOf(lines.actual) + lengthOf(lines.expected)) / 2) < 0) throw new TooLarge()
    return lines
  }
}

function sidesWith(found: Differences, isWhole: boolean): Diff | undefined {
  const [first] = found.listed
  const isOneLeaf = first.place === found.root && !first.kind.endsWith('Member') && !first.isOpened
  try {
    const tree = isOneLeaf ? first : treeOf(found, MAX_DEPTH[isWhole ? 'whole' : 'abridged'])
    const lines = new SideWriter(isWhole).write(tree)
    const [actual, expected] = [lines.actual.join('\n'), lines.expected.join('\n')]
    return isWhole && Math.max(actual.length, expected.length) >= sideLimit() ? undefined : { actual, expected }
  } catch {
    return undefined
  }
}

/**
 * The two sides, whole while they are within the limit, and else the first `shown` differences amid their surroundings.
 * What the rules let pass, and an adjective that held, is the same on both sides.
 */
export function runnerDiff(found: Differences, expected: unknown, shown: number): Diff {
  const { root, listed, count, complete } = found
  const { value: actual } = root
  if (typeof actual === 'string' && typeof expected === 'string' && actual !== expected) {
    return textDifference(actual, expected, false, LINES_AROUND, 0).diff
  }
  if (!complete || count > listed.length) {
    const [left, right] = [wholeSide(actual), wholeSide(expected)]
    if (left && right) return { actual: left.join('\n'), expected: right.join('\n') }
  }
  const whole = complete ? sidesWith(found, true) : undefined
  return whole ?? sidesWith({ ...found, listed: listed.slice(0, shown) }, false) ?? sidesOf(actual, expected)
}

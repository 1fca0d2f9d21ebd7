import type { Difference, Differences } from '../../compare/differences/differences'
import { Anatomy, anatomyOf, readOrThrown } from '../../values/anatomy'
import { isList, kindOf } from '../../values/kinds'
import type { Place, Segment } from '../../values/place'
import { profileOf } from '../../values/profile'
import { pathFrom, withoutDot } from '../path'
import { print } from '../print'
import { keyText } from '../printing/keys'
import { Outliner } from '../printing/outline'
import { spread } from '../printing/spread'
import { settings } from '../settings'
import { escapeText, indent, lengthOf } from '../text'
import { textDifference } from '../text-difference'
import { blamesExpected, textsOf, typeName } from './notes'
import { type Diff, isTooLong, sideLimit, sidesOf, wholeSide } from './sides'
import type { Side } from './text-places'

const MAX_DEPTH = { whole: 40, abridged: 8 }
/** The fields that an abridged record shows besides those that differ. */
const MAX_CONTEXT = 8
const LINE_WIDTH = 100
const LONG_LIST = 10_000
/** Where the subject is one text, its surroundings are the lines around a change. */
const LINES_AROUND = 4

/** A container on the way to some differences. */
interface Branch {
  readonly place: Place
  readonly children: Child[]
  /** The expected value, if it is of another class. */
  other?: unknown
}

interface Child {
  readonly segment: Segment | undefined
  readonly content: Branch | Difference
}

class TooLarge {}

function treeOf({ root, listed }: Differences, maxDepth: number): Branch {
  const branches = new Map<Place, Branch>([[root, { place: root, children: [] }]])
  const branchOf = (place: Place): Branch => {
    let branch = branches.get(place)
    if (branch === undefined) {
      branches.set(place, (branch = { place, children: [] }))
      branchOf(place.parent as Place).children.push({ segment: place.segment, content: branch })
    }
    return branch
  }
  for (const content of listed) {
    const { place, kind } = content
    const add = (holder: Place, segment?: Segment): unknown => branchOf(holder).children.push({ segment, content })
    if (place.lineage(root).length > maxDepth) add(root, { text: withoutDot(pathFrom(place, root)) })
    else if (content.isOpened) branchOf(place).other = content.expected
    else if (kind.endsWith('Member') || place === root) add(place, content.position)
    else add(place.parent as Place, content.position ?? place.segment)
  }
  return branchOf(root)
}

function labelOf(segment: Segment | undefined): string {
  if (segment === undefined || typeof segment === 'number') return ''
  if (typeof segment !== 'object') return `${keyText(segment)}: `
  return 'text' in segment ? `${segment.text}: ` : `${print(segment.mapKey)} => `
}

const keyOf = (segment: Segment | undefined): unknown =>
  typeof segment === 'object' && 'mapKey' in segment ? segment.mapKey : segment

/** Writes both sides at once. What does not differ is printed from the actual value on both, so it never shows up. */
class View {
  readonly sides: Record<Side, string[]> = { actual: [], expected: [] }
  private room = sideLimit()

  constructor(private readonly isWhole: boolean) {}

  branch({ place: { value }, children, other = value }: Branch, label: string, pad: string, comma: string): void {
    // An anatomy lists the keys of a list, which for a long one costs more than all the rest.
    const isLong = isList(value) && value.length > LONG_LIST
    const anatomy = isLong
      ? Object.assign(new Anatomy(profileOf(value), [], {}), { items: value })
      : anatomyOf(value as object)
    const { keys, fields, items, members, entries } = anatomy
    const opening = (each: unknown): string => {
      const name = typeName(each)
      return `${pad}${label}${name === 'Object' || name === 'Array' ? '' : `${name} `}${items ? '[' : '{'}`
    }
    this.add('actual', [opening(value)])
    this.add('expected', [opening(other)])
    const inner = `${pad}  `
    const rest = new Set(children)
    const list = items ?? members
    if (list !== undefined) this.elements(list, rest, inner)
    if (entries !== undefined)
      this.fields(
        [...entries.keys()].map(mapKey => ({ mapKey })),
        key => entries.get(key),
        rest,
        inner,
      )
    this.fields(keys, key => readOrThrown(() => fields[key as PropertyKey]), rest, inner)
    for (const child of rest) this.child(child, inner)
    this.both([`${pad}${items ? ']' : '}'}${comma}`])
  }

  leaf(difference: Difference, label: string, pad: string, comma: string): void {
    const sides = this.leafSides(difference)
    for (const side of ['actual', 'expected'] as const) this.add(side, placed(sides[side] ?? [], label, pad, comma))
  }

  private leafSides(difference: Difference): Partial<Record<Side, string[]>> {
    const { kind, actual, expected, lacking } = difference
    if (kind.startsWith('missing') || lacking === 'actual') return { expected: this.value(expected) }
    if (kind.startsWith('unexpected') || lacking === 'expected') return { actual: this.value(actual) }
    // Even if both sides throw alike, they are to show as different.
    if (kind === 'unreadable' && !blamesExpected(difference)) {
      return { actual: [settings().phrases.unprintable('…')], expected: this.value(expected) }
    }
    const texts = this.isWhole ? undefined : textsOf(actual, expected)
    if (texts === undefined) return { actual: this.value(actual), expected: this.value(expected) }
    const { excerpt } = textDifference(...texts, false, 1, 0)
    return { actual: excerpt.actual.split('\n'), expected: excerpt.expected.split('\n') }
  }

  private value(value: unknown): string[] {
    const lines = this.isWhole ? wholeSide(value) : [print(value, 200)]
    if (lines === undefined) throw new TooLarge()
    return lines
  }

  /** A part that is the same on both sides. */
  private context(value: unknown, label: string, pad: string): void {
    const outline = this.isWhole ? new Outliner().whole(value, this.room) : new Outliner().fitted(value, 60)
    if (outline === undefined) throw new TooLarge()
    this.both(placed(spread(outline, LINE_WIDTH), label, pad, ','))
  }

  private child({ segment, content }: Child, pad: string): void {
    if ('children' in content) this.branch(content, labelOf(segment), pad, ',')
    else this.leaf(content, labelOf(segment), pad, ',')
  }

  private elements(list: ArrayLike<unknown>, children: Set<Child>, pad: string): void {
    if (this.isWhole && isTooLong(list, LINE_WIDTH)) throw new TooLarge()
    let next = 0
    const skipTo = (end: number): void => {
      if (this.isWhole || end - next <= 3) while (next < end) this.context(list[next++], '', pad)
      else {
        const [head, tail] = [Number(next > 0), Number(end < list.length)]
        if (head) this.context(list[next], '', pad)
        this.both([`${pad}… +${end - next - head - tail}`])
        if (tail) this.context(list[end - 1], '', pad)
        next = end
      }
    }
    const placedChildren = [...children].filter(child => typeof child.segment === 'number')
    for (const child of placedChildren.sort((a, b) => Number(a.segment) - Number(b.segment))) {
      skipTo(Number(child.segment))
      this.child(child, pad)
      children.delete(child)
      if (!('kind' in child.content && child.content.kind === 'missing')) next = Number(child.segment) + 1
    }
    skipTo(list.length)
  }

  private fields(
    segments: readonly Segment[],
    read: (key: unknown) => unknown,
    children: Set<Child>,
    pad: string,
  ): void {
    const byKey = new Map([...children].map(child => [keyOf(child.segment), child]))
    const most = this.isWhole ? Infinity : MAX_CONTEXT
    let context = 0
    for (const segment of segments) {
      const child = byKey.get(keyOf(segment))
      if (child !== undefined && children.delete(child)) this.child(child, pad)
      else if (context++ < most) this.context(read(keyOf(segment)), labelOf(segment), pad)
    }
    if (context > most) this.both([`${pad}… +${context - most}`])
  }

  private add(side: Side, lines: readonly string[]): void {
    for (const line of lines) this.sides[side].push(escapeText(line))
    if (this.isWhole && (this.room -= lengthOf(lines) / 2) < 0) throw new TooLarge()
  }

  private both(lines: readonly string[]): void {
    this.add('actual', lines)
    this.add('expected', lines)
  }
}

const placed = (lines: readonly string[], label: string, pad: string, comma: string): string[] =>
  indent(
    lines.map((line, at) => (at === 0 ? label : '') + line + (at === lines.length - 1 ? comma : '')),
    pad,
  )

function viewOf(found: Differences, isWhole: boolean): Diff | undefined {
  const view = new View(isWhole)
  const [first] = found.listed
  try {
    const isOneLeaf = first.place === found.root && !first.kind.endsWith('Member') && !first.isOpened
    if (isOneLeaf) view.leaf(first, '', '', '')
    else view.branch(treeOf(found, MAX_DEPTH[isWhole ? 'whole' : 'abridged']), '', '', '')
  } catch {
    return undefined
  }
  const [actual, expected] = [view.sides.actual.join('\n'), view.sides.expected.join('\n')]
  return isWhole && Math.max(actual.length, expected.length) >= sideLimit() ? undefined : { actual, expected }
}

/**
 * The two sides for a runner's diff: whole while they are within the limit, and else the first `shown` differences
 * amid their surroundings. What the rules let pass, and an adjective that held, is the same on both sides.
 */
export function diffView(found: Differences, expected: unknown, shown: number): Diff {
  const { root, listed, count, complete } = found
  const texts = kindOf(root.value) === undefined ? textsOf(root.value, expected) : undefined
  if (texts !== undefined && typeof expected === 'string') return textDifference(...texts, false, LINES_AROUND, 0).diff
  if (!complete || count > listed.length) {
    const [left, right] = [wholeSide(root.value), wholeSide(expected)]
    if (left && right) return { actual: left.join('\n'), expected: right.join('\n') }
  }
  const whole = complete ? viewOf(found, true) : undefined
  return whole ?? viewOf({ ...found, listed: listed.slice(0, shown) }, false) ?? sidesOf(root.value, expected)
}

import type { Difference, Differences } from '../compare/differences/differences'
import { keysOf } from '../values/anatomy'
import { isList, kindOf } from '../values/kinds'
import type { Place, Segment } from '../values/place'
import { blamesExpected, textOf, typeName } from './difference-lines'
import type { Diff } from './judgement'
import { pathFrom, withoutDot } from './path'
import { print, printKey } from './print'
import { settings } from './settings'
import { escapeText, indent } from './text'
import { SHORT_TEXT, textDifference } from './text-difference'

const MAX_DEPTH = 8
const MAX_CONTEXT = 8
/** Where the subject is one text, its surroundings are the lines around a change. The report shows one of them. */
const LINES_AROUND = 4

/** A container on the way to some differences. */
interface Branch {
  readonly place: Place
  readonly children: Child[]
}

interface Child {
  readonly segment: Segment | undefined
  readonly content: Branch | Difference
}

function treeOf({ root, listed }: Differences): Branch {
  const branches = new Map<Place, Branch>([[root, { place: root, children: [] }]])
  const branchOf = (place: Place): Branch => {
    let branch = branches.get(place)
    if (branch === undefined) {
      branches.set(place, (branch = { place, children: [] }))
      branchOf(place.parent as Place).children.push({ segment: place.segment, content: branch })
    }
    return branch
  }
  for (const difference of listed) {
    const { place, kind } = difference
    const [holder, segment] =
      place.lineage(root).length > MAX_DEPTH
        ? [root, { text: withoutDot(pathFrom(place, root)) }]
        : kind.endsWith('Member') || place === root
          ? [place, undefined]
          : [place.parent as Place, place.segment]
    branchOf(holder).children.push({ segment, content: difference })
  }
  return branchOf(root)
}

function labelOf(segment: Segment | undefined): string {
  if (segment === undefined || typeof segment === 'number') return ''
  if (typeof segment !== 'object') return `${printKey(segment)}: `
  return 'text' in segment ? `${segment.text}: ` : `${print(segment.mapKey, 40)} => `
}

function sidesOf(difference: Difference): { actual?: string; expected?: string } {
  const { kind, place, actual, expected, lacking } = difference
  if (kind.startsWith('missing') || lacking === 'actual') return { expected: print(expected) }
  if (kind.startsWith('unexpected') || lacking === 'expected') return { actual: print(actual) }
  if (kind === 'unreadable') {
    // Even if both sides throw alike, they are to show as different.
    const shown = blamesExpected(difference) ? print(actual) : settings().phrases.unprintable('…')
    return { actual: shown, expected: print(expected) }
  }
  const [text, other] = [textOf(actual), textOf(expected)]
  if (text !== undefined && other !== undefined && typeName(actual) === typeName(expected)) {
    if (typeof actual === 'string' || Math.max(text.length, other.length) > SHORT_TEXT)
      return textDifference(text, other, false, place.parent === undefined ? LINES_AROUND : 1).diff
  }
  return { actual: print(actual), expected: print(expected) }
}

/** Writes both sides at once. What does not differ is printed from the actual value on both, so it never shows up. */
class View {
  readonly actual: string[] = []
  readonly expected: string[] = []

  branch({ place: { value }, children }: Branch, label: string, pad: string, comma: string): void {
    const list = isList(value)
    const name = typeName(value)
    this.both(`${pad}${label}${name === 'Object' || name === 'Array' ? '' : `${name} `}${list ? '[' : '{'}`)
    const kind = kindOf(value)
    if (list) this.elements(value, children, `${pad}  `)
    else if (kind === 'plain' || kind === 'instance') this.fields(value as object, children, `${pad}  `)
    else for (const child of children) this.child(child, `${pad}  `)
    this.both(`${pad}${list ? ']' : '}'}${comma}`)
  }

  leaf(difference: Difference, label: string, pad: string, comma: string): void {
    const sides = sidesOf(difference)
    for (const side of ['actual', 'expected'] as const) {
      const lines = sides[side]?.split('\n') ?? []
      if (lines.length > 1 && label !== '') this[side].push(pad + label.trimEnd(), ...indent(lines, `${pad}  `))
      else this[side].push(...lines.map(line => pad + label + line + comma))
    }
  }

  private child({ segment, content }: Child, pad: string): void {
    if ('children' in content) this.branch(content, labelOf(segment), pad, ',')
    else this.leaf(content, labelOf(segment), pad, ',')
  }

  private elements(list: ArrayLike<unknown>, children: Child[], pad: string): void {
    let next = 0
    const skipTo = (end: number): void => {
      const near = (index: number): void => this.both(`${pad}${this.context(list, index)},`)
      if (end - next <= 3) while (next < end) near(next++)
      else {
        const [head, tail] = [Number(next > 0), Number(end < list.length)]
        if (head) near(next)
        this.both(`${pad}… +${end - next - head - tail}`)
        if (tail) near(end - 1)
        next = end
      }
    }
    const position = ({ segment }: Child): number => (typeof segment === 'number' ? segment : list.length)
    for (const child of [...children].sort((a, b) => position(a) - position(b))) {
      skipTo(position(child))
      this.child(child, pad)
      if (!('kind' in child.content && child.content.kind === 'missing')) next = Math.max(next, position(child) + 1)
    }
    skipTo(list.length)
  }

  private fields(holder: object, children: Child[], pad: string): void {
    const rest = new Set(children)
    const byKey = new Map(children.map(child => [child.segment, child]))
    let context = 0
    for (const key of keysOf(holder)) {
      const child = byKey.get(key)
      if (child !== undefined && rest.delete(child)) this.child(child, pad)
      else if (context++ < MAX_CONTEXT) this.both(`${pad}${printKey(key)}: ${this.context(holder, key)},`)
    }
    for (const child of rest) this.child(child, pad)
    if (context > MAX_CONTEXT) this.both(`${pad}… +${context - MAX_CONTEXT}`)
  }

  private context(holder: object, key: PropertyKey): string {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key)
    return descriptor?.get ? settings().phrases.getter : print(descriptor?.value, 60)
  }

  private both(line: string): void {
    this.actual.push(line)
    this.expected.push(line)
  }
}

/** The two sides for a runner's diff: the report lists the differences, and this shows them in their surroundings. */
export function diffView(found: Differences): Diff {
  const view = new View()
  const [first] = found.listed
  try {
    if (first?.place === found.root && !first.kind.endsWith('Member')) view.leaf(first, '', '', '')
    else view.branch(treeOf(found), '', '', '')
  } catch {
    return { actual: print(found.root.value), expected: print(first?.expected) }
  }
  return { actual: view.actual.map(escapeText).join('\n'), expected: view.expected.map(escapeText).join('\n') }
}

import { Thrown } from '../../values/fields'
import { isObject, isRevoked } from '../../values/kinds'
import { settings } from '../settings'
import { clip, escapeText } from '../text'
import { keyText } from './keys'
import { byRelevance, type Focus, focusOn, neighbourOf } from './relevance'
import { type PartList, type Appearance, appearanceOf } from './appearance'
import { textOutline } from './text-outline'

/** What is printed of a value: all of it on one line, and the pieces to spread over several. */
export interface Outline {
  readonly flat: string
  readonly isWhole: boolean
  /** Of a text: its lines, quoted. */
  readonly lines?: readonly string[]
  /** Of a value with parts: what comes before the opening bracket, and what is in the brackets. */
  readonly head?: Outline
  readonly brackets?: string
  readonly rows?: readonly Row[]
}

export interface Row {
  readonly label: string
  readonly outline: Outline
}

const MAX_DEPTH = 40
/** A part that is no longer than this counts as short, and is kept before long ones. */
const SHORT = 40
/** A list with this much room keeps its last element too. */
const ROOMY = 400

const atom = (flat: string, isWhole = true): Outline => ({ flat, isWhole })
const omitted = (count: number): Row => ({ label: '', outline: atom(`… +${count}`, false) })
const sizeOf = ({ label, outline }: Row): number => label.length + outline.flat.length + 2

function container(head: Outline, { kind }: PartList, rows: readonly Row[]): Outline {
  const brackets = kind === 'elements' ? '[]' : '{}'
  const inner = rows.map(({ label, outline }) => label + outline.flat).join(', ')
  const pad = kind === 'elements' || inner === '' || inner === '…' ? '' : ' '
  const flat = `${head.flat}${head.flat && ' '}${brackets[0]}${pad}${inner}${pad}${brackets[1]}`
  return { flat, isWhole: head.isWhole && rows.every(row => row.outline.isWhole), head, brackets, rows }
}

/** The chosen rows in their order. A list counts what is left out where it is left out, and a record at its end. */
function withOmissions(chosen: ReadonlyMap<number, Row>, { kind, count }: PartList): Row[] {
  const rows: Row[] = []
  let next = 0
  for (const [index, row] of [...chosen].sort(([a], [b]) => a - b)) {
    if (kind === 'elements' && index > next) rows.push(omitted(index - next))
    rows.push(row)
    next = index + 1
  }
  const rest = count - (kind === 'elements' ? next : chosen.size)
  return rest > 0 ? [...rows, omitted(rest)] : rows
}

/** One printing. Its work is bounded by its room, since every part that it looks at takes up some. It never throws. */
export class Outliner {
  private readonly open: unknown[] = []
  private readonly appearances = new Map<unknown, Appearance>()

  /** `root` is the appearance to use for one value, in place of its own. */
  constructor(root?: readonly [value: unknown, appearance: Appearance]) {
    if (root !== undefined) this.appearances.set(...root)
  }

  /** All of a value, or nothing if that takes more room. */
  whole(value: unknown, room: number): Outline | undefined {
    const outline = this.enter(value, appearance => this.wholeAppearance(appearance, room))
    return outline !== undefined && outline.isWhole && outline.flat.length <= room ? outline : undefined
  }

  /** All of a value, or else what matters most, in about that room. */
  fitted(value: unknown, room: number, focus: Focus = {}): Outline {
    return this.whole(value, room + 4) ?? this.enter(value, appearance => this.abridged(appearance, room, focus))
  }

  appearance(value: unknown): Appearance {
    const appearance = this.appearances.get(value) ?? appearanceOf(value, part => this.fitted(part, 1000).flat)
    if (isObject(value)) this.appearances.set(value, appearance)
    return appearance
  }

  private enter<Result>(value: unknown, visit: (appearance: Appearance) => Result): Result | Outline {
    const { phrases } = settings()
    if (!isObject(value) && typeof value !== 'function') return visit(this.appearance(value))
    if (isRevoked(value)) return atom(phrases.revokedProxy)
    if (this.open.includes(value)) return atom(phrases.circular)
    if (this.open.length >= MAX_DEPTH) return atom('…', false)
    this.open.push(value)
    try {
      return value instanceof Thrown ? this.unprintable(value.error) : visit(this.appearance(value))
    } catch (error) {
      return this.unprintable(error)
    } finally {
      this.open.pop()
    }
  }

  private unprintable(error: unknown): Outline {
    const inner = this.enter(error, appearance => this.head(appearance, 200).flat)
    return atom(settings().phrases.unprintable(clip(typeof inner === 'string' ? inner : inner.flat, 220)))
  }

  private head({ name, text }: Appearance, room: number): Outline {
    if (text !== undefined) return textOutline(escapeText(name), text, room)
    const width = Math.max(room, SHORT)
    return atom(escapeText(clip(name, width)), name.length <= width)
  }

  private label({ kind }: PartList, key: unknown, room: number): string {
    if (kind === 'entries') return `${this.fitted(key, room).flat} => `
    return kind === 'fields' ? `${keyText(key as PropertyKey, Math.max(room, 60))}: ` : ''
  }

  private wholeAppearance(appearance: Appearance, room: number): Outline | undefined {
    const { name, text = '', parts } = appearance
    if (name.length + text.length + 2 * (parts?.count ?? 0) > room) return undefined
    const head = this.head(appearance, room)
    if (parts === undefined) return head
    const rows: Row[] = []
    for (let index = 0, left = room - head.flat.length; index < parts.count; index++) {
      const { key, value } = parts.at(index)
      // A map's key may be a whole value of its own.
      const keyOutline = parts.kind === 'entries' ? this.whole(key, left) : atom('')
      if (keyOutline === undefined) return undefined
      const label = parts.kind === 'entries' ? `${keyOutline.flat} => ` : this.label(parts, key, left)
      const outline = this.whole(value, left - label.length - 2)
      if (outline === undefined) return undefined
      left -= sizeOf(rows[rows.push({ label, outline }) - 1])
    }
    return container(head, parts, rows)
  }

  private abridged(appearance: Appearance, room: number, focus: Focus): Outline {
    const { parts } = appearance
    const head = this.head(appearance, parts === undefined ? room : Math.max(SHORT, room * 0.7))
    if (parts === undefined) return head
    if (parts.count === 0) return container(head, parts, [])
    const left = room - head.flat.length - 4
    if (left < 6 && this.open.length > 1) return container(head, parts, [{ label: '', outline: atom('…', false) }])
    const chosen = this.someParts(parts, left, focus)
    return container(head, parts, withOmissions(chosen, parts))
  }

  private row(parts: PartList, index: number, room: number, focus: Focus): Row {
    const { key, value } = parts.at(index)
    const label = this.label(parts, key, Math.min(room / 2, 100))
    const inner = { ...focusOn(focus, key), neighbour: neighbourOf(parts, index) }
    return { label, outline: this.fitted(value, room - label.length, inner) }
  }

  /** The parts to keep, by index. Those in focus come first. */
  private someParts(parts: PartList, room: number, focus: Focus): Map<number, Row> {
    const { inFocus, others } = byRelevance(parts, focus)
    const chosen = new Map<number, Row>()
    let left = room
    const take = (index: number, share: number): void => {
      const row = this.row(parts, index, share, focus)
      chosen.set(index, row)
      left -= sizeOf(row)
    }
    const fits = (index: number, width: number): boolean => this.whole(parts.at(index).value, width) !== undefined
    for (const index of inFocus) if (left > 0) take(index, Math.max(SHORT, (room * 0.7) / inFocus.length))
    if (parts.kind === 'fields') {
      // The short fields go before the long ones, which share what is left.
      const long: number[] = []
      for (const index of others) {
        if (chosen.size > 0 && left < 4) break
        if (fits(index, SHORT)) take(index, 3 * SHORT)
        else long.push(index)
      }
      for (const [position, index] of long.entries()) {
        if (chosen.size > 0 && left < SHORT / 2) break
        take(index, Math.min(left, Math.max(SHORT, left / (long.length - position))))
      }
    } else if (inFocus.length === 0) {
      const share = Math.max(SHORT, room / Math.min(parts.count, room > ROOMY ? 4 : 2))
      if (room > ROOMY && parts.kind === 'elements') take(parts.count - 1, share)
      for (let index = 0; index < parts.count && !chosen.has(index); index++) {
        if (index > 0 && left < share / 2 && !fits(index, left)) break
        take(index, Math.min(left, share))
      }
    }
    return chosen
  }
}

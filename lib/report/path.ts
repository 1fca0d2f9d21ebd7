import { isView } from '../values/views'
import type { Place, Role, Segment } from '../values/place'
import { isPostfixChain } from '../source/tokens'
import { print } from './print'
import { isIdentifier } from './printing/keys'
import { settings } from './settings'
import { clip, escapeText } from './text'

const MAX_NAME = 400

/** A longer path shows this many segments at each end. */
const ENDS = 10

export function segmentText(segment: Segment | undefined): string {
  if (segment === undefined) return ''
  if (typeof segment === 'object') return 'text' in segment ? segment.text : `.get(${print(segment.mapKey)})`
  if (isView(segment)) return `.${(segment as symbol).description}`
  return typeof segment === 'string' && segment.length < 80 && isIdentifier(segment)
    ? `.${segment}`
    : `[${print(segment, 200)}]`
}

function joinSegments(places: readonly Place[]): string {
  const join = (some: readonly Place[]): string => some.map(place => segmentText(place.segment)).join('')
  if (places.length <= 3 * ENDS) return join(places)
  return `${join(places.slice(0, ENDS))} …(${places.length - 2 * ENDS})… ${join(places.slice(-ENDS))}`
}

/** The way from `base`, or from the root, to a place: `.lines[1].sku`. */
export const pathFrom = (place: Place, base?: Place): string => joinSegments(place.lineage(base))

export const withoutDot = (path: string): string => path.replace(/^\./, '')

/** A place's label as it stands now, all but the name of the root, which only the end of its block can tell. */
export interface Label {
  readonly name: string | undefined
  readonly path: string
  /** For what came out of a function or a promise: how, and out of what. */
  readonly source?: { readonly role: Role; readonly label: Label }
}

export function labelOf(place: Place): Label {
  const lineage = place.lineage()
  const start = lineage.findLastIndex(each => (each.name ?? each.role) !== undefined)
  const { name, role, parent } = lineage[start] ?? {}
  const source = role === undefined || parent === undefined ? undefined : { role, label: labelOf(parent) }
  return { name, path: joinSegments(lineage.slice(start + 1)), source }
}

/** Nothing, if neither a name nor a path tells the subject. */
export function labelText({ name, path, source }: Label, expression: string | undefined): string | undefined {
  if (name !== undefined) return escapeText(clip(name, MAX_NAME)) + path
  if (source !== undefined) {
    const { phrases } = settings()
    const whole = phrases[source.role](labelText(source.label, expression?.replace(/^(?:async )?\(\) => (?!\{)/, '')))
    return path === '' ? whole : phrases.partOf(withoutDot(path), whole)
  }
  if (expression === undefined) return withoutDot(path) || undefined
  return path === '' || isPostfixChain(expression) ? expression + path : `(${expression})${path}`
}

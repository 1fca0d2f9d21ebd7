import { adjectiveOf, RuntimeAdjective } from '../../compare/adjective'
import { print } from '../../report/print'
import { isMap, isObject, isPlain } from '../../values/kinds'
import { impossibleMatch } from '../impossible-match'
import type { HeldCheck } from '../inspection'
import { fitting, type Search, searchOf } from '../search'
import type { Audit } from './weakness'

const isLiteral = (value: unknown): value is object =>
  (isPlain(value) || Array.isArray(value)) && adjectiveOf(value) === undefined

/** Slips are typed by hand, so they are not deep. The limit also ends a cycle. */
const MAX_DEPTH = 4

/** An entry in which a number also stands for its text, and the other way round. */
function loosened(entry: unknown, depth = 0): unknown {
  const isScalar = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number'
  if (isScalar(entry)) return new RuntimeAdjective('', 'word', value => isScalar(value) && `${value}` === `${entry}`)
  if (!isLiteral(entry) || depth === MAX_DEPTH) return entry
  if (Array.isArray(entry)) return entry.map(part => loosened(part, depth + 1))
  return Object.fromEntries(Object.entries(entry).map(([key, part]) => [key, loosened(part, depth + 1)]))
}

function widerRecord({ values, entries, rules }: Search): string | undefined {
  const records = entries.filter(entry => isPlain(entry) && Object.keys(entry).length > 0)
  const near = fitting(values, records, { ...rules, partial: true })
  const advice = 'To rule out whatever has those fields, wrap them in withFields(…).'
  return near && `held only because ${print(near.value)} has further fields. ${advice}`
}

/** As with a call that had one more argument. */
function longerList({ values, entries: [entry], rules }: Search): string | undefined {
  if (!Array.isArray(entry) || entry.length === 0) return undefined
  const near = values.find(value => Array.isArray(value) && fitting([value.slice(0, entry.length)], [entry], rules))
  const advice = 'Expect the whole list, with Anything for what does not matter.'
  return near === undefined ? undefined : `held only because ${print(near)} has further elements. ${advice}`
}

function textForNumber({ values, entries, rules }: Search): string | undefined {
  const loose = entries.filter(isLiteral).map(entry => loosened(entry))
  const near = fitting(values, loose, rules)
  const advice = 'Expect the type that the value has.'
  return near && `held only because ${print(near.value)} has text for a number, or a number for text. ${advice}`
}

function keyInOtherCase({ asks, args: [key], place: { value } }: HeldCheck): string | undefined {
  if ((asks !== 'key' && asks !== 'property') || typeof key !== 'string' || !isObject(value)) return undefined
  const keys = asks === 'key' && isMap(value) ? [...value.keys()] : Object.keys(value)
  const near = keys.find(each => typeof each === 'string' && each !== key && each.toLowerCase() === key.toLowerCase())
  const advice = 'Spell the key as the subject does.'
  return near === undefined ? undefined : `found no ${print(key)}, but ${print(near)} is there. ${advice}`
}

function longerText({ asks, args, elements }: HeldCheck): string | undefined {
  const part = args.at(-1)
  if (asks !== 'text' || typeof part !== 'string' || part === '') return undefined
  const near = elements().find(text => typeof text === 'string' && text.includes(part))
  const advice = 'To rule out a part of it, wrap that in containing(…).'
  return near === undefined ? undefined : `held only because the whole text is ${print(near)}. ${advice}`
}

function nearValue(check: HeldCheck): string | undefined {
  const search = isObject(check.args[0]) ? searchOf(check) : undefined
  // A match by the usual rules means that a tag such as ByIdentity has made the difference, on purpose.
  if (search === undefined || fitting(search.values, search.entries, search.rules)) return undefined
  const isSearch = check.asks === 'element' || check.asks === 'any element'
  return (isSearch ? (widerRecord(search) ?? longerList(search)) : undefined) ?? textForNumber(search)
}

/** A negative check that has held although nearly what it rules out is there. */
export const nearMiss: Audit = check => {
  if (!check.negated) return undefined
  // Strict mode refuses the last kind, but it may be off.
  const complaint = keyInOtherCase(check) ?? longerText(check) ?? nearValue(check) ?? impossibleMatch(check)?.complaint
  return complaint === undefined ? undefined : { kind: 'near-miss', complaint }
}

import { adjectiveOf, RuntimeAdjective } from '../compare/adjective'
import { DEFAULT_RULES } from '../compare/rules'
import { print } from '../report/print'
import { isObject, isPlain, isRegExp, kindOf } from '../values/kinds'
import type { Inspection } from './inspection'
import { partsOf } from './parts'
import { fitting, type Search, searchOf } from './search'

const hasPart = (entry: unknown, test: (part: unknown) => boolean): boolean =>
  partsOf(entry).some(({ value }) => test(value))

const isClassInstance = (value: unknown): boolean => kindOf(value) === 'instance' || kindOf(value) === 'error'

/** An entry in which each RegExp stands for the texts that it is found in. */
function withPatterns(entry: unknown): unknown {
  if (isRegExp(entry))
    return new RuntimeAdjective('', 'word', text => typeof text === 'string' && text.search(entry) >= 0)
  if (!hasPart(entry, isRegExp)) return entry
  if (Array.isArray(entry)) return entry.map(withPatterns)
  return Object.fromEntries(Object.entries(entry as object).map(([key, part]) => [key, withPatterns(part)]))
}

function patternForText({ values, entries, rules }: Search): string | undefined {
  const near = fitting(values, entries.filter(entry => hasPart(entry, isRegExp)).map(withPatterns), rules)
  const advice = 'Wrap it in matching(…). If the RegExp itself is meant, wrap it in sameAs(…).'
  return near && `compares a RegExp with text, which it never equals, though it matches ${print(near.value)}. ${advice}`
}

/** A function that has no name was written in the call, so it is certainly not in the collection. */
function predicateForValue({ values, entries }: Search): string | undefined {
  const [predicate] = entries.filter(entry => typeof entry === 'function')
  if (predicate === undefined || values.length === 0 || values.some(value => typeof value === 'function'))
    return undefined
  if (predicate.name !== '' && !values.every(value => ['string', 'number'].includes(typeof value))) return undefined
  const advice =
    'For a condition, use satisfying(it => it.has(…)). If the function itself is meant, wrap it in sameAs(…).'
  return `compares a function with values that are no functions, so it could never fail. ${advice}`
}

function literalForInstance({ values, entries, rules }: Search): string | undefined {
  const isLiteral = (entry: unknown): boolean =>
    (isPlain(entry) || Array.isArray(entry)) && !hasPart(entry, part => !adjectiveOf(part) && isClassInstance(part))
  const literals = entries.filter(isLiteral)
  const patterns = values.every(isClassInstance)
    ? literals.filter(entry => Object.keys(entry as object).length > 0)
    : []
  const near =
    fitting(values, literals, { ...rules, ignoreClass: true }) ?? fitting(values, patterns, { ...rules, partial: true })
  const advice = 'Expect withFields({…}) or an instance. If the class is the point, check it with isOfType.'
  return near && `compares a literal with ${print(near.value)}, whose class keeps it from ever matching. ${advice}`
}

function listForElement({ values, entries: [entry] }: Search): string | undefined {
  const near = Array.isArray(entry) && !values.some(isObject) ? fitting(values, entry, DEFAULT_RULES) : undefined
  const advice =
    'For several entries, use containsNoneOf. If a nested list is meant, use none(it => it.isOfType(Array)).'
  return near && `looks for a list as one element, though its entry ${print(near.value)} is there. ${advice}`
}

/** As with a number that has come from a URL or a form. */
function textForNumber({ values, entries }: Search): string | undefined {
  const [type, ...otherTypes] = new Set(values.map(value => typeof value))
  if (otherTypes.length > 0 || (type !== 'number' && type !== 'string')) return undefined
  const texts = new Set(entries.filter(entry => typeof entry === (type === 'number' ? 'string' : 'number')).map(String))
  const near = texts.size === 0 ? undefined : values.find(value => texts.has(String(value)))
  if (near === undefined) return undefined
  const advice = 'Convert one side. If the type is the point, use each(it => it.isOfType(…)).'
  return `compares text with numbers, so it could never fail, though ${print(near)} is there. ${advice}`
}

/** A negative check whose expected value could never match, though something close to it is there. */
export const impossibleMatch: Inspection = check => {
  const isMembership = check.asks === 'element' || check.asks === 'any element' || check.asks === 'key'
  const search = check.negated && (isMembership || isObject(check.args[0])) ? searchOf(check) : undefined
  if (search === undefined) return undefined
  const complaint =
    patternForText(search) ??
    literalForInstance(search) ??
    (isMembership ? (predicateForValue(search) ?? textForNumber(search)) : undefined) ??
    (check.asks === 'element' ? listForElement(search) : undefined)
  // A match by the usual rules means that a tag such as ByIdentity has made the difference, on purpose.
  return complaint === undefined || fitting(search.values, search.entries, search.rules) ? undefined : { complaint }
}

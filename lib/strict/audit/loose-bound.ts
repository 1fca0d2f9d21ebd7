import { print } from '../../report/print'
import { isRegExp } from '../../values/kinds'
import type { HeldCheck } from '../inspection'
import type { Audit } from './weakness'

/** `/^$/` and `/^\s*$/` ask for blank text on purpose. */
function patternForNothing({ asks, args: [pattern], place: { value } }: HeldCheck): string | undefined {
  if (asks !== 'pattern' || !isRegExp(pattern)) return undefined
  const isFoundIn = (text: string): boolean => text.search(pattern) >= 0
  if (!isFoundIn('') || (String(value).trim() === '' && !isFoundIn('\0'))) return undefined
  return `was given ${print(pattern)}, which also matches ''. Look for a * or a ? that lets it match nothing, or a stray |.`
}

/** Around 0 every tolerance is larger than the value. */
function wideTolerance({ asks, args: [value, tolerance] }: HeldCheck): string | undefined {
  if (asks !== 'closeness' || typeof value !== 'number' || typeof tolerance !== 'number') return undefined
  if (value === 0 || tolerance <= Math.abs(value)) return undefined
  const advice = 'The second argument is a distance, not a number of digits. Make it smaller.'
  return `allows ${print(value)} to be off by ${print(tolerance)}, so 0 would do too. ${advice}`
}

/** A pattern or a tolerance that rules out next to nothing. */
export const looseBound: Audit = check => {
  const complaint = check.negated ? undefined : (patternForNothing(check) ?? wideTolerance(check))
  return complaint === undefined ? undefined : { kind: 'loose-bound', complaint }
}

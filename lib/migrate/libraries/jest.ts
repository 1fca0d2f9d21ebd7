import { expectArity } from '../forms/claim'
import { type Check, check, Left, NeverFails, ours, quoted } from '../forms/code'
import { rejecting, resolving } from '../forms/errors'
import { type Shape, UNKNOWN } from '../operands/shape'
import type { Word } from './chai'
import { expectedByJest, JEST_FORMS, type JestClaim } from './jest-forms'
import { SNAPSHOT_FORMS, type StoredSnapshot, snapshotChecks } from './snapshots'

const MODIFIERS = ['not', 'resolves', 'rejects']

export const isJestChain = (words: readonly Word[]): boolean => {
  const name = words.find(word => !MODIFIERS.includes(word.name))?.name
  return name === undefined ? words.some(word => word.name !== 'not') : /^to[A-Z]/.test(name) || JEST_FORMS.has(name)
}

/** The checks for the words after `expect(subject)`. */
export function jestChecks(subject: Shape, words: readonly Word[], isVitest: boolean, stored: StoredSnapshot): Check[] {
  const index = words.findIndex(word => !MODIFIERS.includes(word.name))
  if (index === -1) throw new NeverFails('it has no matcher')
  const { name, args } = words[index]
  const modifiers = words.slice(0, index).map(word => word.name)
  if (!/^((resolves|rejects)(,not)?|not|)$/.test(modifiers.join())) throw new Left('its modifiers are out of order')
  const form = JEST_FORMS.get(name)
  if (args === undefined) throw new NeverFails(`${name} is not called`)
  if (form === undefined && !SNAPSHOT_FORMS.has(name)) throw new Left(`we have no port for ${name}`)
  if (index < words.length - 1) throw new Left('its result is used')
  const [settles] = modifiers.filter(modifier => modifier !== 'not')
  const claim: JestClaim = { subject: settles ? UNKNOWN : subject, negated: modifiers.includes('not'), isVitest }
  if (form) expectArity(name, form.arity, args)
  if (settles && name.startsWith('toThrow')) {
    if (settles === 'resolves' && claim.negated && form) {
      // Jest takes an error that the promise resolves to for thrown, and both call a function.
      return resolving([check('isNotOfType', 'Error'), check('isNotOfType', quoted('function'))])
    }
    if (settles === 'resolves' || claim.negated) throw new Left(`${modifiers.join('.')}.${name} is not ported`)
    if (form === undefined) return rejecting({ checks: snapshotChecks(name, claim, args, stored).slice(1) })
    return rejecting(args.length === 0 ? { checks: [] } : expectedByJest(claim, args[0]))
  }
  const checks = form ? form.port(claim, ...args) : snapshotChecks(name, claim, args, stored)
  if (settles === 'rejects') return rejecting({ type: ours('Anything'), checks })
  return settles ? resolving(checks) : checks
}

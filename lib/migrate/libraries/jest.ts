import { expectArity, type Form } from '../forms/claim'
import { asyncCheck, block, type Check, NeverFails, NoPort } from '../forms/code'
import { rejecting, rejectingWithAny, resolving } from '../forms/errors'
import type { Operand } from '../operands/operand'
import { type StaticType, UNKNOWN } from '../operands/static-type'
import type { Word } from './chai'
import { expectedByJest, JEST_FORMS, type JestClaim } from './jest-forms'
import { SNAPSHOT_FORMS, type StoredSnapshot, snapshotChecks, thrownSnapshot } from './snapshots'

/** What the project decides about the matchers of an `expect`. */
export interface Dialect extends Pick<JestClaim, 'isVitest' | 'version'> {
  /** The form of a matcher that the project adds to its runner's. */
  readonly added: (name: string) => Form | undefined
  readonly stored: StoredSnapshot
}

const MODIFIERS = ['not', 'resolves', 'rejects']

export const isJestChain = (words: readonly Word[]): boolean => {
  const name = words.find(word => !MODIFIERS.includes(word.name))?.name
  return name === undefined ? words.some(word => word.name !== 'not') : /^to[A-Z]/.test(name) || JEST_FORMS.has(name)
}

/** `resolves` or `rejects`, followed by one of the matchers for exceptions. */
function settledThrowing(
  settles: string,
  name: string,
  claim: JestClaim,
  args: readonly Operand[],
  { stored }: Dialect,
): Check[] {
  const isSnapshot = SNAPSHOT_FORMS.has(name)
  if (settles === 'resolves' && claim.negated && !isSnapshot) return resolving([])
  if (settles === 'resolves' || claim.negated) {
    throw new NoPort(`${settles}${claim.negated ? '.not' : ''}.${name} is not ported`)
  }
  return rejecting(isSnapshot ? thrownSnapshot(name, claim, args, stored) : expectedByJest(claim, args[0]))
}

/** The checks for the words after `expect(subject)`. */
export function jestChecks(subject: StaticType, words: readonly Word[], dialect: Dialect): Check[] {
  const index = words.findIndex(word => !MODIFIERS.includes(word.name))
  if (index === -1) throw new NeverFails('it has no matcher')
  const { name, args } = words[index]
  const modifiers = words.slice(0, index).map(word => word.name)
  if (!/^((resolves|rejects)(,not)?|not|)$/.test(modifiers.join())) throw new NoPort('its modifiers are out of order')
  if (args === undefined) throw new NeverFails(`${name} is not called`)
  const added = dialect.added(name)
  const form = added ?? JEST_FORMS.get(name)
  if (form === undefined && !SNAPSHOT_FORMS.has(name)) throw new NoPort(`we have no port for ${name}`)
  if (index < words.length - 1) throw new NoPort('its result is used')
  if (form) expectArity(name, form.arity, args)
  const [settles] = modifiers.filter(modifier => modifier !== 'not')
  const settled = (settles === 'resolves' && subject.is('promise') && subject.details.result) || UNKNOWN
  const claim: JestClaim = { ...dialect, subject: settles ? settled : subject, negated: modifiers.includes('not') }
  if (settles && !added && name.startsWith('toThrow')) return settledThrowing(settles, name, claim, args, dialect)
  const checks = form ? form.port(claim, ...args) : snapshotChecks(name, claim, args, dialect.stored)
  if (settles === 'rejects') return rejectingWithAny(checks)
  return settles ? resolving(checks) : checks
}

/** Vitest's `expect.poll`. */
export function polling(checks: readonly Check[], options: Operand | undefined): Check[] {
  if (options && !options.fields?.every(({ key }) => key === 'timeout' || key === 'interval')) {
    throw new NoPort('expect.poll is ported only with a timeout and an interval that are written out')
  }
  if (checks.some(check => check.isAsync)) throw new NoPort('its matcher is async')
  return [asyncCheck('eventually', block('value', checks), ...(options ? [options] : []))]
}

import { expectArity } from '../forms/claim'
import { block, type Check, check, NoPort, NeverFails } from '../forms/code'
import { rejecting, rejectingWithAny, resolving } from '../forms/errors'
import { expectWholeSpy } from '../forms/spies'
import { typeNamed } from '../forms/types'
import type { Operand } from '../operands/operand'
import { holding, type StaticType, UNKNOWN } from '../operands/static-type'
import { CHAI_METHODS, CHAI_PROPERTIES, type ChaiClaim, expectedByChai } from './chai-forms'
import type { Port } from './port'
import { SINON_METHODS, SINON_PROPERTIES } from './sinon-chai'

/** A word of a chain, with its arguments if it is called. */
export interface Word {
  readonly name: string
  readonly args?: readonly Operand[]
}

const FILLER = /^(should|to|be|been|is|that|which|and|has|have|with|at|of|same|but|does|still|also|a|an)$/
const FLAGS = new Map([
  ...['not', 'deep', 'nested', 'own', 'ordered', 'any', 'all', 'eventually'].map(flag => [flag, flag] as const),
  ...['include', 'includes', 'contain', 'contains'].map(word => [word, 'include'] as const),
  ...['length', 'lengthOf'].map(word => [word, 'length'] as const),
])
const SETTLING = /^(fulfilled|rejected|rejectedWith|become)$/
/** After these two, chai's chain speaks of another value. */
const PROPERTY = /^(property|ownProperty|haveOwnProperty)$/
const THROW = /^(throws?|Throw)$/
/** After these, ours does. */
const STEPS = /^(property|its|keys|values|calls|message)$/

/** The checks in a form after which the chain is still on its subject. */
const staying = (name: string, checks: readonly Check[]): readonly Check[] =>
  checks.some(({ method }) => STEPS.test(method)) ? [check('all', block(name, checks))] : checks

interface Flagged extends Word {
  readonly flags: ReadonlySet<string>
}

/** Whether a word can follow `should`. Other code has properties of that name too. */
export const isChaiWord = (name: string): boolean =>
  FILLER.test(name) || SETTLING.test(name) || [FLAGS, CHAI_METHODS, CHAI_PROPERTIES].some(words => words.has(name))

/** The words that assert something. A flag holds for the rest of its chain. */
function assertionsOf(words: readonly Word[]): Flagged[] {
  const flags = new Set<string>()
  const assertions: Flagged[] = []
  for (const { name, args } of words) {
    if (args || !(FILLER.test(name) || FLAGS.has(name))) assertions.push({ name, args, flags: new Set(flags) })
    if (FLAGS.has(name)) flags.add(FLAGS.get(name)!)
    if (name === 'all') flags.delete('any')
    if (THROW.test(name)) flags.add('thrown')
  }
  if (assertions.length === 0) throw new NeverFails('its chain asserts nothing')
  return assertions
}

/** Whether an assertion is sure to fail on `undefined`. */
const needsValue = (word: Flagged | undefined): boolean =>
  word !== undefined &&
  !word.flags.has('not') &&
  !/^(undefined|oneOf|satisf\w+)$/.test(word.name) &&
  (word.args ?? []).every(arg => !arg.mayBe('undefined') && arg.string !== 'undefined')

class Chain {
  clue: Operand | undefined

  /** `callsProperties` is for dirty-chai, with which `to.be.true` is written `to.be.true()`. */
  constructor(private readonly callsProperties: boolean) {}

  checks(subject: StaticType, [first, ...rest]: readonly Flagged[]): Check[] {
    if (first === undefined) return []
    const { flags } = first
    if (SETTLING.test(first.name) || flags.has('eventually')) {
      return this.settled((subject.is('promise') && subject.details.result) || UNKNOWN, first, rest)
    }
    const claim = {
      subject,
      negated: flags.has('not'),
      flags,
      continues: rest.length > 0,
      needsValue: needsValue(rest[0]),
    }
    const checks = this.port(claim, first)
    if (rest.length === 0) return checks
    if (PROPERTY.test(first.name)) return [...checks, ...this.checks(UNKNOWN, rest)]
    if (THROW.test(first.name)) {
      return [...checks, ...this.checks(holding('error', [UNKNOWN]), rest)]
    }
    const isTypeTest = /^(an?|instance[oO]f)$/.test(first.name) && !claim.negated
    const next = (isTypeTest && typeNamed(first.args![0])) || subject
    return [...staying('value', checks), ...this.checks(next, rest)]
  }

  /** chai-as-promised */
  private settled(result: StaticType, first: Flagged, rest: readonly Flagged[]): Check[] {
    const plain = (words: readonly Flagged[]): Flagged[] =>
      words.map(word => ({ ...word, flags: new Set([...word.flags].filter(flag => flag !== 'eventually')) }))
    if (!SETTLING.test(first.name)) return resolving(this.checks(result, plain([first, ...rest])))
    const { name, flags } = first
    const args = name === 'become' || name === 'rejectedWith' ? first.args : this.noArguments(first)
    if (args === undefined) throw new NeverFails(`${name} is not called`)
    // Without `eventually`, what follows is applied to the promise itself.
    if (rest.some(word => !word.flags.has('eventually') || word.flags.has('not') !== flags.has('not'))) {
      throw new NoPort(`what follows ${name} is not ported`)
    }
    if (name === 'become') return resolving(this.checks(result, plain([{ name: 'eql', args, flags }, ...rest])))
    if (flags.has('not') && (rest.length > 0 || args.length > 0))
      throw new NoPort(`not.${name} is ported only on its own`)
    if (flags.has('not') !== (name === 'fulfilled')) return resolving(this.checks(result, plain(rest)))
    expectArity(name, [0, 2], args)
    const checks = this.checks(UNKNOWN, plain(rest))
    if (args.length === 0 && checks.length > 0) return rejectingWithAny(checks)
    return rejecting({ ...expectedByChai(...args), checks })
  }

  private noArguments({ name, args }: Word): [] {
    if (args && !this.callsProperties) throw new NoPort(`${name} is a property, and calling it throws`)
    expectArity(name, [0, 1], args ?? [])
    this.clue = args?.[0] ?? this.clue
    return []
  }

  private port(claim: ChaiClaim, word: Word): Check[] {
    const { name, args } = word
    const isSpy = SINON_PROPERTIES.has(name) || SINON_METHODS.has(name)
    if (isSpy) expectWholeSpy(claim)
    const property = CHAI_PROPERTIES.get(name) ?? SINON_PROPERTIES.get(name)
    if (property) return property(claim, ...this.noArguments(word))
    const method = CHAI_METHODS.get(name) ?? SINON_METHODS.get(name)
    if (method === undefined) throw new NoPort(`we have no port for ${name}`)
    if (args === undefined) throw new NeverFails(`${name} is not called`)
    const [least, most] = method.arity
    expectArity(name, [least, isSpy ? most : most + 1], args)
    this.clue = args[most] ?? this.clue
    return method.port(claim, ...args.slice(0, most))
  }
}

/** Ports the words after `expect(subject, clue)`. A message among their arguments takes the place of the clue. */
export function portChai(
  subject: StaticType,
  clue: Operand | undefined,
  words: readonly Word[],
  callsProperties: boolean,
): Omit<Port, 'subject'> {
  const chain = new Chain(callsProperties)
  const checks = chain.checks(subject, assertionsOf(words))
  return { clue: chain.clue ?? clue, checks }
}

import { print } from '../../report/print'
import { capture, framesOf, type Position, positionOf, userFrames } from '../../source/stack'
import { fileSystem } from '../../host'
import { isObject } from '../../values/kinds'
import { UsageError } from '../../values/usage-error'
import { Chain } from '../chain'
import { createMethod } from './dispatch'
import { ADDED, type Implementation, type ContextDefinition, type Method, type StepTraits } from './method'
import { expectVerdict } from '../misuse'
import type { ContextName, Methods, Step } from '../types'

/** Where a user defined something, and when that file was last modified. Nothing for a built-in. */
interface DefinitionSite {
  readonly position: Position | undefined
  readonly modified: number | undefined
  readonly isOurs: boolean
}

interface Registered {
  readonly context: ContextDefinition
  readonly site: DefinitionSite | undefined
  readonly order: number
  readonly defined: Map<string, { implementation: Implementation; site: DefinitionSite | undefined }>
}

class StepDefinition {
  constructor(
    readonly run: Implementation['run'],
    readonly traits: StepTraits,
  ) {}
}

type Run = (it: never, ...args: never[]) => unknown

const RESERVED = /^(?:content|not|then|constructor|__proto__|_(?:scope|place|state|followUp|base))$/

/** Recognises the subjects of a context of ours that is for all values, `null` and `undefined` included. */
export const anyValue = (): boolean => true

const contexts = new Map<string, Registered>([
  ['any', { context: { name: 'any', recognises: undefined }, site: undefined, order: 0, defined: new Map() }],
])
const methods = new Map<string, Method>()
let sealed = false

/** Whatever is defined from here on is a user's. */
export function sealBuiltIns(): void {
  sealed = true
}

function siteOf(boundary: (...args: never[]) => unknown): DefinitionSite | undefined {
  if (!sealed) return undefined
  const trace = capture(boundary)
  const [frame] = framesOf(trace)
  const [position, isOurs] = [positionOf(frame), frame !== userFrames(trace)[0]]
  try {
    return { position, isOurs, modified: position && fileSystem()?.statSync(position.file).mtimeMs }
  } catch {
    return { position, isOurs, modified: undefined }
  }
}

const originOf = (site: DefinitionSite | undefined): ContextDefinition['origin'] =>
  site && (site.isOurs ? 'entry point' : 'user')

/** A reload runs the same line again, or a file that has been edited, in which the line may have moved. */
function isReload(earlier: DefinitionSite | undefined, later: DefinitionSite | undefined): boolean {
  const [a, b] = [earlier?.position, later?.position]
  if (a === undefined || b === undefined || a.file !== b.file) return false
  return (a.line === b.line && a.column === b.column) || earlier?.modified !== later?.modified
}

/**
 * Users' contexts come first, then their methods on built-in contexts, then built-ins, and last those added since the
 * first release. Among equals, the latest comes first.
 */
function rank({ context, builtIn }: Implementation): number {
  const { site, order } = contexts.get(context.name) as Registered
  const builtInTier = context.name.startsWith(ADDED) ? 0 : 1
  return (site !== undefined ? 3 : builtIn ? builtInTier : 2) * contexts.size + order
}

function install(name: string, implementation: Implementation, replaced: Implementation | undefined): void {
  let method = methods.get(name)
  if (method === undefined) {
    methods.set(name, (method = createMethod(name)))
    Object.defineProperty(Chain.prototype, name, { value: method.call })
  }
  const { implementations } = method
  if (replaced !== undefined) implementations.splice(implementations.indexOf(replaced), 1)
  implementations.push(implementation)
  implementations.sort((a, b) => rank(b) - rank(a))
}

function validated(
  caller: string,
  registered: Registered,
  given: unknown,
  site: DefinitionSite | undefined,
): [string, Implementation][] {
  if (!isObject(given)) throw new UsageError(`${caller} needs an object of methods, but was given ${print(given)}.`)
  const { context } = registered
  return Object.entries(given).map(([name, definition]) => {
    if (RESERVED.test(name)) throw new UsageError(`A context cannot have a method named ${name}. Choose another name.`)
    const earlier = registered.defined.get(name)
    if (earlier !== undefined && !isReload(earlier.site, site)) {
      throw new UsageError(`The context ${context.name} already has a method named ${name}. Choose another name.`)
    }
    const isStep = definition instanceof StepDefinition
    if (!isStep && typeof definition !== 'function') {
      throw new UsageError(`${caller} needs a function or a step(…) as ${name}, but was given ${print(definition)}.`)
    }
    const run = isStep ? definition.run : (definition as Implementation['run'])
    const { narrows, async = false, negated } = isStep ? definition.traits : {}
    const builtIn = site === undefined
    return [
      name,
      { context, run, isStep, builtIn, arity: builtIn ? run.length - 1 : Infinity, narrows, async, negated },
    ]
  })
}

function addMethods(caller: string, registered: Registered, given: unknown, site: DefinitionSite | undefined): void {
  const implementations = validated(caller, registered, given, site)
  contexts.set(registered.context.name, registered)
  for (const [name, implementation] of implementations) {
    install(name, implementation, registered.defined.get(name)?.implementation)
    registered.defined.set(name, { implementation, site })
  }
}

/**
 * Implements methods that were merged into a context's interface. Negation, paths and soft failure come with them.
 * Defining a name twice for one context is a `UsageError`, unless it is a reload of the same file.
 *
 * @example extend('number', { isMultipleOf: (it, base) => it.check('be a multiple of', n => n % base === 0, base) })
 */
export function extend<Name extends ContextName>(name: Name, implementations: NoInfer<Partial<Methods<Name>>>): void {
  const registered = contexts.get(name)
  if (registered === undefined) {
    const known = [...contexts.keys()].join(', ')
    throw new UsageError(`extend knows no context ${print(name)}. Use defineContext for a new one, or one of ${known}.`)
  }
  addMethods('extend', registered, implementations, siteOf(extend))
}

/**
 * Implements a context that was merged into `Contexts`. `recognises` is never handed `null` or `undefined`.
 * Where two contexts with one method name both fit a subject, a user's wins, the latest first.
 *
 * @example defineContext('invoice', value => value instanceof Invoice, { isPaidBy: (it, name) => … })
 */
export function defineContext<Name extends ContextName>(
  name: Name,
  recognises: (value: unknown) => boolean,
  implementations: NoInfer<Methods<Name>>,
): void
/** @internal The further entry points merge methods into built-in contexts that they implement themselves. */
export function defineContext<Name extends 'string' | 'collection'>(
  name: Name,
  recognises: (value: unknown) => boolean,
  implementations: NoInfer<Partial<Methods<Name>>>,
): void
export function defineContext(name: string, recognises: (value: unknown) => boolean, implementations: unknown): void {
  if (typeof name !== 'string' || name === '' || typeof recognises !== 'function') {
    throw new UsageError('defineContext needs a name, a function that recognises its subjects, and its methods.')
  }
  const site = name.startsWith(ADDED) ? undefined : siteOf(defineContext)
  const earlier = contexts.get(name)
  // One of our entry points may be loaded again, by a runner that resets its modules.
  if (earlier !== undefined && name.startsWith(ADDED)) return
  if (earlier !== undefined && !isReload(earlier.site, site)) {
    throw new UsageError(`There is already a context named ${name}. Add to it with extend, or choose another name.`)
  }
  const context = { name, recognises: recognises === anyValue ? undefined : recognises, origin: originOf(site) }
  const registered = { context, order: contexts.size, defined: new Map(), ...earlier, site }
  addMethods('defineContext', registered, implementations, site)
  if (site === undefined) return
  const label = `The function that recognises ${name}`
  registered.context.recognises = value => expectVerdict(recognises(value), label)
}

/** Makes it a misuse, not a failure, to call a context's methods on a subject of another context. */
export function demandSubject(name: ContextName, demand: (subject: unknown) => string): void {
  const { context } = contexts.get(name) as Registered
  context.demand = demand
}

/**
 * Marks an implementation as a step: the chain moves to the context that it returns.
 *
 * @example extend('result', { okValue: step(it => it.is(Ok).property('value')) })
 */
export function step<Definition extends Run>(implementation: Definition): Step<Definition> {
  if (typeof implementation !== 'function') {
    throw new UsageError(`step needs a function that returns a context, but was given ${print(implementation)}.`)
  }
  return new StepDefinition(implementation as never, {}) as never
}

/** A step with traits that the core has to know even when it skips the step. */
export function stepWith<Definition extends Run>(traits: StepTraits, implementation: Definition): Step<Definition> {
  return new StepDefinition(implementation as never, traits) as never
}

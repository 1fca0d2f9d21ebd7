import { print } from '../report/print'
import { capture, framesOf, type Position, positionOf } from '../report/stack'
import { fileSystem } from '../values/host'
import { isObject } from '../values/kinds'
import { UsageError } from '../values/usage-error'
import { Chain } from './chain'
import { ensurePrepared } from './first-use'
import { createMethod, type Implementation, type Kind, type Method, type Traits } from './methods'
import { expectVerdict } from './misuse'
import type { ContextName, Methods, Step } from './types'

/** Where a user defined something, and the state of that file then. Nothing for a built-in. */
interface Origin {
  readonly position: Position | undefined
  readonly modified: number | undefined
}

interface Entry {
  readonly kind: Kind
  readonly origin: Origin | undefined
  readonly order: number
  readonly defined: Map<string, { implementation: Implementation; origin: Origin | undefined }>
}

class StepDefinition {
  constructor(
    readonly run: Implementation['run'],
    readonly traits: Traits,
  ) {}
}

type Run = (it: never, ...args: never[]) => unknown

const RESERVED = /^(?:content|not|then|constructor|__proto__|_(?:scope|place|state|sequel|base))$/

const contexts = new Map<string, Entry>([
  ['any', { kind: { name: 'any', recognises: undefined }, origin: undefined, order: 0, defined: new Map() }],
])
const methods = new Map<string, Method>()
const yielders = new WeakSet<object>()
let sealed = false

/** Whatever is defined from here on is a user's. */
export function sealBuiltIns(): void {
  sealed = true
}

function originOf(boundary: (...args: never[]) => unknown): Origin | undefined {
  if (!sealed) return undefined
  const position = positionOf(framesOf(capture(boundary))[0])
  try {
    return { position, modified: position && fileSystem()?.statSync(position.file).mtimeMs }
  } catch {
    return { position, modified: undefined }
  }
}

/** A reload runs the same line again, or a file that has been edited, in which the line may have moved. */
function isReload(earlier: Origin | undefined, later: Origin | undefined): boolean {
  const [a, b] = [earlier?.position, later?.position]
  if (a === undefined || b === undefined || a.file !== b.file) return false
  return (a.line === b.line && a.column === b.column) || earlier?.modified !== later?.modified
}

/** Users' contexts come first, then their methods on built-in contexts, then built-ins; the latest of each first. */
function rank({ kind, builtIn }: Implementation): number {
  const { origin, order } = contexts.get(kind.name) as Entry
  return (origin !== undefined ? 2 : builtIn ? 0 : 1) * contexts.size + order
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
  entry: Entry,
  given: unknown,
  origin: Origin | undefined,
): [string, Implementation][] {
  if (!isObject(given)) throw new UsageError(`${caller} needs an object of methods, but was given ${print(given)}.`)
  const { kind } = entry
  return Object.entries(given).map(([name, definition]) => {
    if (RESERVED.test(name)) throw new UsageError(`A context cannot have a method named ${name}. Choose another name.`)
    const earlier = entry.defined.get(name)
    if (earlier !== undefined && !yielders.has(earlier.implementation.run) && !isReload(earlier.origin, origin)) {
      throw new UsageError(`The context ${kind.name} already has a method named ${name}. Choose another name.`)
    }
    const isStep = definition instanceof StepDefinition
    if (!isStep && typeof definition !== 'function') {
      throw new UsageError(`${caller} needs a function or a step(…) as ${name}, but was given ${print(definition)}.`)
    }
    const run = isStep ? definition.run : (definition as Implementation['run'])
    const { narrows, async = false } = isStep ? definition.traits : {}
    const builtIn = origin === undefined
    return [name, { kind, run, isStep, builtIn, arity: builtIn ? run.length - 1 : Infinity, narrows, async }]
  })
}

function addMethods(caller: string, entry: Entry, given: unknown, origin: Origin | undefined): void {
  const implementations = validated(caller, entry, given, origin)
  contexts.set(entry.kind.name, entry)
  for (const [name, implementation] of implementations) {
    install(name, implementation, entry.defined.get(name)?.implementation)
    entry.defined.set(name, { implementation, origin })
  }
}

/**
 * Implements methods that were merged into a context's interface. Negation, paths and soft failure come with them.
 * Defining a name twice for one context is a `UsageError`, unless it is a reload of the same file.
 *
 * @example extend('number', { isMultipleOf: (it, base) => it.check('be a multiple of', n => n % base === 0, base) })
 */
export function extend<Name extends ContextName>(name: Name, implementations: NoInfer<Partial<Methods<Name>>>): void {
  ensurePrepared()
  const entry = contexts.get(name)
  if (entry === undefined) {
    const known = [...contexts.keys()].join(', ')
    throw new UsageError(`extend knows no context ${print(name)}. Use defineContext for a new one, or one of ${known}.`)
  }
  addMethods('extend', entry, implementations, originOf(extend))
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
  ensurePrepared()
  const origin = originOf(defineContext)
  const earlier = contexts.get(name)
  if (earlier !== undefined && !isReload(earlier.origin, origin)) {
    throw new UsageError(`There is already a context named ${name}. Add to it with extend, or choose another name.`)
  }
  const entry = { kind: { name, recognises }, order: contexts.size, defined: new Map(), ...earlier, origin }
  addMethods('defineContext', entry, implementations, origin)
  if (origin === undefined) return
  const label = `The function that recognises ${name}`
  entry.kind.recognises = value => expectVerdict(recognises(value), label)
}

/** Makes it a misuse, not a failure, to call a context's methods on a subject of another kind. */
export function demandKind(name: ContextName, demand: (subject: unknown) => string): void {
  const { kind } = contexts.get(name) as Entry
  kind.demand = demand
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
export function stepWith<Definition extends Run>(traits: Traits, implementation: Definition): Step<Definition> {
  return new StepDefinition(implementation as never, traits) as never
}

/** Marks a built-in that is newer than the first release: a user's method of its name replaces it. */
export function yielding<Definition extends Run>(implementation: Definition): Definition {
  yielders.add(implementation)
  return implementation
}

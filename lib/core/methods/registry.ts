import { print } from '../../report/print'
import { isObject } from '../../values/kinds'
import { UsageError } from '../../values/usage-error'
import { Chain } from '../chain'
import { createMethod } from './dispatch'
import { Definition, type StepTraits } from './definition'
import { type DefinitionSite, isReload, siteOf } from './definition-site'
import { type ContextDefinition, type Implementation, type Method, methods } from './method'
import { expectVerdict } from '../misuse'
import type { ContextName, Methods } from '../types'

interface Defined {
  readonly implementation: Implementation
  /** Nothing for a built-in. */
  readonly site: DefinitionSite | undefined
}

interface Registered {
  readonly context: ContextDefinition
  readonly site: DefinitionSite | undefined
  readonly order: number
  /** A user's method stands beside ours of the same name, and outranks it. */
  readonly ours: Map<string, Defined>
  readonly users: Map<string, Defined>
}

/** With every trait in its place, all implementations have one shape, which the engine reads fastest. */
const NO_TRAITS: Record<keyof StepTraits, undefined> = {
  arity: undefined,
  advice: undefined,
  asks: undefined,
  among: undefined,
  opposite: undefined,
  givesWay: undefined,
  narrows: undefined,
  async: undefined,
  negated: undefined,
  insteadOfNot: undefined,
}

const RESERVED = /^(?:content|not|then|constructor|__proto__|_(?:scope|place|state|followUp|base))$/

/** Recognises the subjects of a context of ours that is for all values, `null` and `undefined` included. */
export const anyValue = (): boolean => true

const contexts = new Map<string, Registered>()
/** The same methods without what users have added to them. */
const builtInMethods = new Map<string, Method>()

/** Users' contexts come first, then their methods on our contexts, then ours. Among equals, the latest context is first. */
function rank({ context, builtIn }: Implementation): number {
  const { order } = contexts.get(context.name) as Registered
  return (builtIn ? 0 : context.builtIn ? 1 : 2) * contexts.size + order
}

const definedBy = ({ ours, users }: Registered, site: DefinitionSite | undefined): Map<string, Defined> =>
  site === undefined ? ours : users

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
  if (implementation.builtIn) builtInMethods.delete(name)
}

/** Calls our own method of a name, even on a subject for which a user has defined another. */
export function invokeBuiltIn(it: unknown, name: string, args: readonly unknown[]): unknown {
  let method = builtInMethods.get(name)
  if (method === undefined) {
    builtInMethods.set(name, (method = createMethod(name)))
    method.implementations.push(...(methods.get(name) as Method).implementations.filter(each => each.builtIn))
  }
  return method.call.call(it as Chain, ...args)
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
    const earlier = definedBy(registered, site).get(name)
    if (earlier !== undefined && !isReload(earlier.site, site)) {
      throw new UsageError(`The context ${context.name} already has a method named ${name}. Choose another name.`)
    }
    if (!(definition instanceof Definition) && typeof definition !== 'function') {
      throw new UsageError(`${caller} needs a function or a step(…) as ${name}, but was given ${print(definition)}.`)
    }
    const { run, isStep, traits } =
      definition instanceof Definition ? definition : new Definition(definition as never, false, {})
    const builtIn = site === undefined
    const arity = traits.arity ?? (builtIn ? run.length - 1 : Infinity)
    return [name, { ...NO_TRAITS, ...traits, context, run, isStep, builtIn, arity }]
  })
}

function addMethods(caller: string, registered: Registered, given: unknown, site: DefinitionSite | undefined): void {
  const implementations = validated(caller, registered, given, site)
  contexts.set(registered.context.name, registered)
  for (const [name, implementation] of implementations) {
    install(name, implementation, definedBy(registered, site).get(name)?.implementation)
    definedBy(registered, site).set(name, { implementation, site })
  }
}

/**
 * Implements methods that were merged into a context's interface. Negation, paths and soft failure come with them.
 * Yours wins over a built-in method of its name. Defining a name twice for one context is a `UsageError`, unless it is
 * a reload of the same file.
 *
 * @example extend('number', { isMultipleOf: (it, base) => it.check('be a multiple of', n => n % base === 0, base) })
 */
export function extend<Name extends ContextName>(name: Name, implementations: NoInfer<Partial<Methods<Name>>>): void {
  addMethods('extend', registeredAs(name), implementations, siteOf(extend))
}

function registeredAs(name: string): Registered {
  const registered = contexts.get(name)
  if (registered === undefined) {
    const known = [...contexts.keys()].join(', ')
    throw new UsageError(`extend knows no context ${print(name)}. Use defineContext for a new one, or one of ${known}.`)
  }
  return registered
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
): void {
  if (typeof name !== 'string' || name.length === 0 || typeof recognises !== 'function') {
    throw new UsageError('defineContext needs a name, a function that recognises its subjects, and its methods.')
  }
  define(name, recognises, implementations, siteOf(defineContext))
}

function define(
  name: string,
  recognises: (value: unknown) => boolean,
  implementations: unknown,
  site: DefinitionSite | undefined,
): void {
  const earlier = contexts.get(name)
  if (earlier !== undefined && !isReload(earlier.site, site)) {
    throw new UsageError(`There is already a context named ${name}. Add to it with extend, or choose another name.`)
  }
  const context = { name, recognises: recognises === anyValue ? undefined : recognises, builtIn: site === undefined }
  const registered = { context, order: contexts.size, ours: new Map(), users: new Map(), ...earlier, site }
  addMethods('defineContext', registered, implementations, site)
  if (site === undefined) return
  const label = `The function that recognises ${name}`
  registered.context.recognises = value => expectVerdict(recognises(value), label)
}

/** `defineContext` for a context of ours. Where two of ours fit a subject and share a method, the later one wins. */
export function defineBuiltIn<Name extends ContextName>(
  name: Name,
  recognises: (value: unknown) => boolean,
  implementations: NoInfer<Partial<Methods<Name>>>,
): void {
  define(name, recognises, implementations, undefined)
}

/** `extend` for methods of ours, which give way to a user's. */
export function extendBuiltIn<Name extends ContextName>(
  name: Name,
  implementations: NoInfer<Partial<Methods<Name>>>,
): void {
  addMethods('extend', registeredAs(name), implementations, undefined)
}

/** Makes it a misuse, not a failure, to call a context's methods on a subject of another context. */
export function demandSubject(name: ContextName, demand: (subject: unknown) => string): void {
  const { context } = contexts.get(name) as Registered
  context.demand = demand
}

define('any', anyValue, {}, undefined)

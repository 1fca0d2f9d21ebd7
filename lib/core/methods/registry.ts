import { print } from '../../report/print'
import { capture, framesOf, type Position, positionOf, userFrames } from '../../source/stack'
import { fileSystem } from '../../host'
import { isObject } from '../../values/kinds'
import { UsageError } from '../../values/usage-error'
import { Chain } from '../chain'
import { createMethod } from './dispatch'
import { Definition } from './definition'
import { type ContextDefinition, type Implementation, type Method, methods } from './method'
import { expectVerdict } from '../misuse'
import type { ContextName, Methods } from '../types'

/** Where a user defined something, and when that file was last modified. Nothing for a built-in. */
interface DefinitionSite {
  readonly position: Position | undefined
  readonly modified: number | undefined
  readonly isOurs: boolean
}

interface Defined {
  readonly implementation: Implementation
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

const ADDED = 'must-satisfy:'
const RESERVED = /^(?:content|not|then|constructor|__proto__|_(?:scope|place|state|followUp|base))$/

/** Recognises the subjects of a context of ours that is for all values, `null` and `undefined` included. */
export const anyValue = (): boolean => true

const contexts = new Map<string, Registered>()
/** The same methods without what users have added to them. */
const builtInMethods = new Map<string, Method>()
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

/** A reload runs the same line again, or a file that has been edited, in which the line may have moved. */
function isReload(earlier: DefinitionSite | undefined, later: DefinitionSite | undefined): boolean {
  // One of our entry points may be loaded again, by a runner that resets its modules.
  if (earlier === undefined && later === undefined) return true
  const [a, b] = [earlier?.position, later?.position]
  if (a === undefined || b === undefined || a.file !== b.file) return false
  return (a.line === b.line && a.column === b.column) || earlier?.modified !== later?.modified
}

/** Users' contexts come first, then their methods on our contexts, then ours. Among equals, the latest context is first. */
function rank({ context, builtIn }: Implementation): number {
  const { order } = contexts.get(context.name) as Registered
  const builtInTier = addedByPrefix.has(context.name) ? 0 : 1
  return (builtIn ? builtInTier : context.builtIn ? 2 : 3) * contexts.size + order
}

const addedByPrefix = new Set<string>()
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
    const { advice, asks, among, opposite, givesWay, narrows, async = false, negated } = traits
    const isOurs = site?.isOurs === true
    return [
      name,
      {
        context,
        run,
        isStep,
        builtIn,
        isOurs,
        arity,
        advice,
        asks,
        among,
        opposite,
        givesWay,
        narrows,
        async,
        negated,
      },
    ]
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
  if (name.startsWith(ADDED)) addedByPrefix.add(name)
  define(name, recognises, implementations, name.startsWith(ADDED) ? undefined : siteOf(defineContext))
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

import {
  type Block,
  checkWith,
  type Context,
  defineBuiltIn,
  expectFunction,
  moveTo,
  needs,
  oppositeOf,
  placeOf,
  step,
  visit,
} from '../../core'
import { adjectiveOf } from '../../compare/adjective'
import { kindOf } from '../../values/kinds'
import { asMap, type KeyChecks } from './keys'

export interface NamedValuesChecks<Value> extends KeyChecks<string, string> {
  /**
   * Moves the chain to what `get` returns for a name: its first value, or all those of a header. An absent name fails.
   *
   * @example it.valueAt('Content-Type').startsWith('text/')
   */
  valueAt(name: string): Context<Value>
  /** Runs a block on the value of a name. */
  valueAt(name: string, block: Block<Value>): this
}

/**
 * Checks on `Headers`, `URLSearchParams` and `FormData`. The name of a header may be given in any case, and `keys`
 * lists it in lower case.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface NamedValuesContext<Value> extends NamedValuesChecks<Value> {}

interface NamedValues {
  append(name: string, value: never): unknown
  get(name: string): unknown
  has(name: string): boolean
}

export type GottenFrom<T> = T extends { get(name: string): infer Value } ? NonNullable<Value> : never

declare module '../../index' {
  interface Contexts<T> {
    'must-satisfy:namedValues': { subject: NamedValues; context: NamedValuesContext<GottenFrom<T>> }
  }
}

const isNamedValues = (value: unknown): boolean => kindOf(value) === 'headers' || kindOf(value) === 'pairs'

const namesOf = (values: unknown): string[] => [...(values as { keys(): Iterable<string> }).keys()]

/** A name as `keys` lists it. */
function listedName(values: NamedValues, name: unknown): string {
  if (typeof name !== 'string') throw needs('a name', name)
  if (kindOf(values) !== 'headers') return name
  try {
    values.has(name)
  } catch {
    throw needs('a name that a header can have', name)
  }
  return name.toLowerCase()
}

defineBuiltIn('must-satisfy:namedValues', isNamedValues, {
  containsKey: checkWith({ arity: Infinity, asks: 'key' }, (it, name, ...tags) =>
    asMap(it, namesOf(it.content)).containsKey(adjectiveOf(name) ?? listedName(it.content, name), ...tags),
  ),
  doesntContainKey: oppositeOf('containsKey'),
  keys: step((it, block) => moveTo(it, namesOf(it.content), { label: '.keys()', block })),
  valueAt: step((it, name, block) => {
    if (block !== undefined) expectFunction(block)
    const values = it.content
    const listed = listedName(values, name)
    if (!values.has(listed)) return asMap(it, namesOf(values)).valueAt(listed) as never
    return visit(it, placeOf(it).into({ mapKey: name }, values.get(listed)), block)
  }),
})

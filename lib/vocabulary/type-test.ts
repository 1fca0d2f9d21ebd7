import { needs } from '../core'
import { clip } from '../report/text'
import { type Constructor, isInstance } from '../values/kinds'

/** The types that `typeof` names. */
export interface TypeNames {
  string: string
  number: number
  bigint: bigint
  boolean: boolean
  symbol: symbol
  undefined: undefined
  object: object
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a function of unknown parameters must stay callable
  function: (...args: any[]) => unknown
}

/** A class, also an abstract one or one with a private constructor, or a `typeof` name. */
export type Type = keyof TypeNames | ((CallableFunction | NewableFunction) & { readonly prototype: unknown })

/** The values that are of a `Type`. */
export type InstanceOf<Of> = Of extends keyof TypeNames
  ? TypeNames[Of]
  : Of extends StringConstructor
    ? string
    : Of extends NumberConstructor
      ? number
      : Of extends BooleanConstructor
        ? boolean
        : Of extends { asIntN: unknown }
          ? bigint
          : Of extends SymbolConstructor
            ? symbol
            : Of extends { readonly prototype: infer Prototype }
              ? unknown extends Prototype
                ? Of extends abstract new (...args: never[]) => infer Instance
                  ? Instance
                  : unknown
                : Prototype
              : never

const TYPE_NAMES: readonly unknown[] = [
  'string',
  'number',
  'bigint',
  'boolean',
  'symbol',
  'undefined',
  'object',
  'function',
]

export const isType = (type: unknown): type is string | Constructor =>
  typeof type === 'function'
    ? type.prototype !== undefined || Object.hasOwn(type, Symbol.hasInstance)
    : TYPE_NAMES.includes(type)

export function expectType(type: unknown): string | Constructor {
  if (!isType(type)) throw needs("a class, or a typeof name such as 'string'", type)
  return type
}

/** `null` is of no type, whatever `typeof` says. */
export const hasType = (value: unknown, type: string | Constructor): boolean =>
  typeof type === 'string' ? typeof value === type && value !== null : isInstance(value, type)

export const nameOfType = (type: string | Constructor): string =>
  typeof type === 'string' ? type : clip(String(type.name) || 'class', 60)

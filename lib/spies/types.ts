/* eslint-disable @typescript-eslint/no-explicit-any -- the arguments and the results of `any` are `any` */

/** A method that was replaced by a spy keeps its type, and what `spyOn` returns is not always typed as callable. */
export type Spied =
  | ((...args: never) => unknown)
  | (abstract new (...args: never) => unknown)
  | { readonly mock: { readonly calls: readonly unknown[] } }

export type ArgumentsOf<T> = 0 extends 1 & T
  ? any[]
  : T extends { readonly mock: { readonly calls: readonly (infer Args extends readonly unknown[])[] } }
    ? Args
    : T extends (...args: infer Args) => unknown
      ? Args
      : T extends abstract new (...args: infer Args) => unknown
        ? Args
        : unknown[]

type Returned<Result> = Result extends { readonly type: 'return'; readonly value: infer Value } ? Value : never

export type ResultOf<T> = 0 extends 1 & T
  ? any
  : T extends (...args: never) => infer Result
    ? Result
    : T extends { readonly mock: { readonly results: readonly (infer Result)[] } }
      ? Returned<Result>
      : unknown

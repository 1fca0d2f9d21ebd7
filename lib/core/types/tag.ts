declare const sort: unique symbol
declare const paths: unique symbol

/** A value that qualifies a check. Its sort decides which checks take it. */
export interface Tag<Sort extends string> {
  readonly [sort]: Sort
}

/** The tag that `excluding` returns. */
export interface Excluding<Path extends string> {
  readonly [paths]: Path
}

declare const sort: unique symbol

/** A value that qualifies a check. Its sort decides which checks take it. */
export interface Tag<Sort extends string> {
  readonly [sort]: Sort
}

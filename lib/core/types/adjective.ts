declare const accepts: unique symbol
declare const narrows: unique symbol

/** A named condition on values of a type, for `is`, `isNot` and any place that takes an expected value. */
export interface Adjective<in Subject> {
  readonly name: string
  readonly [accepts]: (subject: Subject) => void
}

/** An adjective that tells the compiler more: `is` narrows to `Yes`, and `isNot` rules out `No`. */
export interface NarrowingAdjective<in Subject, out Yes, out No = Yes> extends Adjective<Subject> {
  readonly [narrows]: { readonly yes: Yes; readonly no: No }
}

declare const accepts: unique symbol
declare const narrows: unique symbol

// In `and` and `or`, the second type of `other` is what tells `satisfying` or `withFields` the type of their subject.

/** A named condition on values of a type, for `is`, `isNot` and any place that takes an expected value. */
export interface Adjective<in Subject> {
  readonly name: string
  readonly [accepts]: (subject: Subject) => void
  /**
   * Both adjectives hold. The second is asked only if the first holds, so it may rely on what the first narrows to.
   *
   * @example it.is(ofType(Number).and(Positive))
   */
  and<Self, First, Second = First, SecondYes = unknown>(
    this: Self & Part<First, unknown, unknown>,
    other: Part<Second, SecondYes, unknown> | Adjective<NoInfer<First & YesOf<Self>>>,
  ): Combined<After<First, YesOf<Self>, Second>, YesOf<Self> & SecondYes, never>
  /**
   * One of the adjectives holds, even if the other does not apply. The second is asked only if the first does not hold.
   *
   * @example it.is(Null.or(Positive))
   */
  or<First, Second = First, FirstYes = unknown, SecondYes = unknown, FirstNo = never, SecondNo = never>(
    this: Part<First, FirstYes, FirstNo>,
    other: Part<Second, SecondYes, SecondNo> | Adjective<NoInfer<First>>,
  ): Combined<First & Second, FirstYes | SecondYes, FirstNo | SecondNo>
}

/** An adjective that tells the compiler more: `is` narrows to `Yes`, and `isNot` rules out `No`. */
export interface NarrowingAdjective<in Subject, out Yes, out No = Yes> extends Adjective<Subject> {
  readonly [narrows]: { readonly yes: Yes; readonly no: No }
}

/** An adjective in the place of an expected value. It has no named members, which an editor would offer as fields. */
export interface AdjectiveFor<in Subject> {
  readonly [accepts]: (subject: Subject) => void
}

/** An adjective that may or may not narrow. */
export interface Part<in Subject, out Yes, out No> {
  readonly [accepts]: (subject: Subject) => void
  readonly [narrows]?: { readonly yes: Yes; readonly no: No }
}

type YesOf<Given> = Given extends { readonly [narrows]: { readonly yes: infer Yes } } ? Yes : unknown

/** What `and` accepts: all that its first part does, if the second takes whatever the first narrows to. */
type After<First, FirstYes, Second> = unknown extends FirstYes
  ? First & Second
  : [FirstYes] extends [Second]
    ? First
    : First & Second

/** A plain adjective, unless `Yes` or `No` tells the compiler something. */
export type Combined<Subject, Yes, No> = unknown extends Yes
  ? [No] extends [never]
    ? Adjective<Subject>
    : NarrowingAdjective<Subject, Yes, No>
  : NarrowingAdjective<Subject, Yes, No>

/** The values that remain when `No` is ruled out. Only `Undefined` leaves `null` among them. */
export type Remaining<Subject, No> = [No] extends [never]
  ? unknown
  : [No] extends [undefined]
    ? NonNullable<unknown> | null
    : Exclude<NonNullable<Subject>, No>

/** What `not` makes of an adjective. */
export type Opposite<Subject, No> = Combined<Subject, Remaining<Subject, No>, never>

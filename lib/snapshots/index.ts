import type { Adjective } from '../index'
import type { Children } from '../core/types/paths'
import { anyValue, checkWith, defineBuiltIn, stepWith } from '../internal'
import { matchFile } from './file'
import { matchInline } from './inline'
import { masking } from './masking'

export { defineSnapshot } from './defined'

/** A tuple has a type for each index. */
type Part<T, Key extends string> = T extends readonly unknown[]
  ? Key extends keyof T & `${number}`
    ? T[Key]
    : Children<T, Key>
  : Children<T, Key>

/** The type at a dotted path. */
type At<T, Path> = unknown extends T
  ? unknown
  : Path extends `**.${string}`
    ? unknown
    : Path extends `${infer Key}.${infer Rest}`
      ? At<Part<T, Key>, Rest>
      : Part<T, Path & string>

type MaskOf<Value, Path> = [Value] extends [never]
  ? { 'no such path': Path }
  : Adjective<unknown extends Value ? never : NonNullable<Value>>

/** A context that does not follow `not`. */
export interface NotNegated {
  readonly not: unknown
}

/**
 * Checks against a stored text. A missing snapshot is written and the check holds, unless the run is in CI.
 * `UPDATE_SNAPSHOTS=1`, or with a plugin the runner's update flag, rewrites those that differ.
 * Under `not`, and in a block that only tries a value, such as that of
 * `some` or `eventually`, they are a `UsageError`.
 */
export interface SnapshotContext {
  /**
   * The subject prints as the snapshot in this call. Leave the argument out, and the first run writes it.
   *
   * @example it.matchesSnapshot(`"paid"`)
   */
  matchesSnapshot(this: NotNegated, snapshot?: string): this
  /**
   * The subject prints as the snapshot in a file, whose path starts at the folder of the file with this call.
   * A string is stored as it is.
   *
   * @example it.matchesSnapshotFile('snapshots/invoice.html')
   */
  matchesSnapshotFile(this: NotNegated, path: string): this
  /**
   * Checks the values at these paths, and has the snapshot that follows in the chain store each as its adjective's name.
   * `*` stands for any key or index, and `**` for any depth.
   *
   * @example it.masking({ id: Positive, 'lines.*.at': ofType(Date) }).matchesSnapshot()
   */
  masking<T, Path extends string>(
    this: NotNegated & { readonly content: T },
    masks: { readonly [Each in Path]: NoInfer<string extends Each ? Adjective<never> : MaskOf<At<T, Each>, Each>> },
  ): this
}

declare module '../index' {
  interface Contexts<T> {
    'must-satisfy:snapshot': { subject: unknown; context: SnapshotContext }
  }
}

const traits = { advice: 'A snapshot has no name and no matchers. To leave a part open, use masking.', givesWay: true }

defineBuiltIn('must-satisfy:snapshot', anyValue, {
  matchesSnapshot: checkWith(traits, (it, snapshot) => matchInline(it, snapshot, it.matchesSnapshot)),
  matchesSnapshotFile: checkWith(traits, (it, path) => matchFile(it, path, it.matchesSnapshotFile)),
  // Its type returns `this`, as that of a check does.
  masking: stepWith({ givesWay: true }, masking) as never,
})

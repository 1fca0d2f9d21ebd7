import { expectNoMore, extend, judge, misuse, needs, placeOf, silence, visit } from '../../core'
import { Thrown } from '../../values/anatomy'
import { isMap, isObject, isThenable } from '../../values/kinds'
import type { Place } from '../../values/place'
import { refuseUnawaited } from '../support/arguments'

/** A validator that follows Standard Schema, version 1, as those of zod, valibot and arktype do. */
export interface Schema {
  readonly '~standard': { readonly vendor: string; readonly validate: (value: unknown) => unknown }
}

interface Issue {
  readonly message: string
  readonly path?: Iterable<unknown>
}

declare module '../../index' {
  interface AnyContext<T> {
    /**
     * A Standard Schema validator finds no issue. Each issue is a failure at its path. An async one is a `UsageError`.
     *
     * @example it.matchesSchema(z.object({ id: z.number() }))
     */
    matchesSchema(schema: Schema): this
  }
}

/** The place that an issue's path leads to, or the last one on the way that a path can name and read. */
function placeAt(root: Place, path: Iterable<unknown>): Place {
  let place = root
  for (const segment of path) {
    const key = isObject(segment) && 'key' in segment ? segment.key : segment
    const { value } = place
    if (isMap(value)) place = place.into({ mapKey: key }, value.get(key))
    else if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'symbol') break
    else {
      try {
        place = place.into(key, Reflect.get(Object(value), key))
      } catch (error) {
        return place.into(key, new Thrown(error))
      }
    }
  }
  return place
}

extend('any', {
  matchesSchema: (it, schema, ...rest) => {
    expectNoMore(rest)
    const standard = (schema as Partial<Schema> | undefined)?.['~standard']
    if (typeof standard?.validate !== 'function') throw needs('a Standard Schema validator', schema)
    refuseUnawaited(it)
    const result = standard.validate(it.content)
    if (isThenable(result)) {
      silence(result)
      throw misuse("was given an async validator. Await schema['~standard'].validate(value), and check its issues.")
    }
    if (!isObject(result) || !(result.issues || 'value' in result))
      throw needs('a validator that returns a result', schema)
    const issues = Array.from((result.issues || []) as Iterable<Issue>)
    const vendor = String(standard.vendor)
    if (issues.length === 0)
      judge(it, !result.issues, ({ phrases, not }) => ({ claim: phrases.matchSchema(not, vendor) }))
    for (const { path = [], message } of issues) {
      const part = visit(it, placeAt(placeOf(it), path), undefined)
      judge(part, false, ({ phrases, not }) => ({
        claim: phrases.matchSchema(not, vendor),
        details: [String(message)],
      }))
    }
  },
})

import { extendBuiltIn, isAbandoned, type It, misuse, silence, stepWith } from '../../core'
import { isError, isThenable } from '../../values/kinds'
import { refuseUnawaited } from '../support/arguments'
import { expectSchema, judgeResult, type Schema } from './standard-schema'

export interface SchemaChecks {
  /**
   * A Standard Schema validator finds no issue. Each issue is a failure at its path. An async one needs `conformsTo`.
   *
   * @example it.matchesSchema(z.object({ id: z.number() }))
   */
  matchesSchema(schema: Schema): this
  /**
   * A Standard Schema validator, async or not, finds no issue. Each issue is a failure at its path. It ends the
   * chain: await it.
   *
   * @example await it.conformsTo(yup.object({ id: yup.number().required() }).strict())
   */
  conformsTo(schema: Schema): Promise<void>
}

/** zod also answers with a promise when a refinement throws. Its synchronous parser throws that error at once. */
function throwZodsError(schema: Schema, subject: unknown): void {
  const { safeParse } = schema as { safeParse?: unknown }
  if (schema['~standard'].vendor !== 'zod' || typeof safeParse !== 'function') return
  try {
    safeParse.call(schema, subject)
  } catch (error) {
    const isAboutAsync = isError(error) && error.message.includes('during synchronous parse')
    if (!isAboutAsync) throw error
  }
}

const conforming =
  (wanted: boolean) =>
  (it: It, schema: Schema): Promise<void> => {
    expectSchema(schema)
    refuseUnawaited(it)
    return Promise.resolve(schema['~standard'].validate(it.content)).then(result => {
      if (!isAbandoned(it)) judgeResult(it, schema, result, wanted)
    })
  }

extendBuiltIn('any', {
  matchesSchema: (it, schema) => {
    expectSchema(schema)
    refuseUnawaited(it)
    const result = schema['~standard'].validate(it.content)
    if (!isThenable(result)) return judgeResult(it, schema, result, true)
    silence(result)
    throwZodsError(schema, it.content)
    throw misuse('was given an async validator. Use await it.conformsTo(schema).')
  },
  conformsTo: stepWith({ async: true, givesWay: true, negated: conforming(false) }, conforming(true)),
})

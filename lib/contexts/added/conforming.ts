import { anyValue, defineContext, isAbandoned, type It, stepWith } from '../../core'
import { refuseUnawaited } from '../support/arguments'
import { expectSchema, judgeResult, type Schema } from './standard-schema'

/** The check against a schema that may be async. */
export interface ConformingContext {
  /**
   * A Standard Schema validator, async or not, finds no issue. Each issue is a failure at its path. It ends the
   * chain: await it.
   *
   * @example await it.conformsTo(yup.object({ id: yup.number().required() }).strict())
   */
  conformsTo(schema: Schema): Promise<void>
}

declare module '../../index' {
  interface Contexts<T> {
    'must-satisfy:conforming': { subject: unknown; context: ConformingContext }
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

defineContext('must-satisfy:conforming', anyValue, {
  conformsTo: stepWith({ async: true, negated: conforming(false) }, conforming(true)),
})

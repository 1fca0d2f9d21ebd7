import { adjective, type Context, defineContext, step } from 'must-satisfy'
import { Err, Ok, type Result } from 'neverthrow'

type AnyResult = Result<unknown, unknown>
type ValueOf<T> = T extends Ok<infer Value, unknown> ? Value : never
type ErrorOf<T> = T extends Err<unknown, infer Failure> ? Failure : never

interface ResultContext<T> {
  /** The result is an Ok, and the chain moves to its value. */
  okValue(): Context<ValueOf<T>>
  /** The result is an Err, and the chain moves to its error. */
  errValue(): Context<ErrorOf<T>>
}

declare module 'must-satisfy' {
  interface Contexts<T> {
    result: { subject: AnyResult; context: ResultContext<T> }
  }
}

const AnOk = adjective('an Ok', (result: AnyResult): result is Ok<unknown, unknown> => result.isOk())
const AnErr = adjective('an Err', (result: AnyResult): result is Err<unknown, unknown> => result.isErr())

defineContext('result', value => value instanceof Ok || value instanceof Err, {
  okValue: step(it => it.is(AnOk).property('value')),
  errValue: step(it => it.is(AnErr).property('error')),
})

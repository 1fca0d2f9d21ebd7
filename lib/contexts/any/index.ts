import './states'
import './equality'
import './parts'
import './composition'
import './expression'
import './schema'
import type { CompositionChecks } from './composition'
import type { EqualityChecks } from './equality'
import type { PredicateChecks } from './expression'
import type { PartChecks } from './parts'
import type { SchemaChecks } from './schema'
import type { StateChecks } from './states'

export interface AnyChecks<T>
  extends StateChecks<T>, EqualityChecks<T>, PartChecks<T>, CompositionChecks<T>, PredicateChecks<T>, SchemaChecks {}

declare module '../../index' {
  interface AnyContext<T> extends AnyChecks<T> {}
}

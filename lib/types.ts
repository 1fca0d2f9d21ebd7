// The entry point `must-satisfy/types`: what the compiler may have to name in a user's declaration file, when it
// writes down the type of an exported helper. Those files are published too, so a name stays here once it is listed.
export type { Box, ContextOf, Except, GenericChecks, Negated, Only, Proven, Root, Step } from './core/types'
export type { IfFails, IfHolds, Narrowing } from './contexts/any/states'
export type { ElementOf } from './contexts/collection/collection'
export type { ElementAt } from './contexts/collection/list'
export type { OrderContext } from './contexts/collection/membership'
export type { EntryOf } from './contexts/object'
export type { Accepted } from './contexts/function/calling'
export type { InstanceOf } from './contexts/support/type-test'
export type { Counts, Excluding } from './vocabulary/tags'

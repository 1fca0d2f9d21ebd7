export * from './adjective'
export { outside } from './async/ambient'
export { type AnyBlock, attempt, attemptLater, isAbandoned, isAsyncFunction, runLater, runOn, runUnder } from './blocks'
export { assertThat } from './entry/assert-that'
export type { It } from './chain'
export { failuresOf, group, mustSatisfy } from './entry/must-satisfy'
export { isTrial, isUnderNegation, judge, noteComparer, noteError, notePlace, passes } from './judge'
export { expectFunction, expectNoMore, expectVerdict, misuse, misuseAt, needs, silence } from './misuse'
export { type Move, moveTo, narrowed, placeOf, followUpOf, visit, withFollowUp } from './move'
export { must } from './entry/must'
export { inSentence, recordingLines, recordingOf } from './recording'
export { checkWith, oppositeOf, step, stepWith } from './methods/definition'
export {
  anyValue,
  invokeBuiltIn,
  defineBuiltIn,
  defineContext,
  demandSubject,
  extend,
  extendBuiltIn,
} from './methods/registry'
export { type AsyncCheck, installed, type Plugin, type TestListener, type UnfinishedChains } from './plugin'
export { observeCalls, type ObservedCall, type Observer } from './observer'
export { noteCaught } from './retries'
export { refusalsOf } from './unfinished'
export { atExit } from './async/process'
export { afterRealTime, timersAreFake } from './async/timers'
export type {
  Adjective,
  AnyContext,
  Block,
  Context,
  Contexts,
  Except,
  Narrowed,
  NarrowingAdjective,
  Only,
} from './types'

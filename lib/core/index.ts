export { adjective, builtInAdjective, Condition, satisfying } from './adjective'
export { outside } from './ambient'
export { type AnyBlock, attempt, attemptLater, isAbandoned, isAsyncFunction, runLater, runOn, runUnder } from './blocks'
export type { It } from './chain'
export { failuresOf, group, mustSatisfy } from './entry-points'
export { beforeFirstUse } from './first-use'
export { isUnderNegation, judge, passes } from './judge'
export { expectFunction, expectNoMore, expectVerdict, misuse, needs, silence } from './misuse'
export { type Move, moveTo, narrowed, placeOf, sequelOf, visit, withSequel } from './move'
export { must } from './must'
export { inSentence, recordingLines, recordingOf } from './recording'
export { defineContext, demandKind, extend, sealBuiltIns, step, stepWith, yielding } from './registry'
export { afterRealTime, timersAreFake } from './timers'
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

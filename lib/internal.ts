// What our further entry points may use besides the public list. It is not part of the package's API.
export { adjectiveOf, type RuntimeAdjective } from './compare/adjective'
export { Comparer } from './compare/comparer'
export { NearestMisses } from './compare/differences/nearest'
export { withoutAnsi } from './compare/primitives'
export { forWholeValues } from './compare/rules'
export { indexesOf } from './compare/unordered/search'
export { expectExpectedText, isExpectedText, matchText } from './contexts/string/expected-text'
export { atExit } from './core/async/process'
export { afterRealTime } from './core/async/timers'
export { isContext, type It } from './core/chain'
export { isTrial, noteComparer } from './core/judge'
export { checkWith, stepWith } from './core/methods/definition'
export { callText } from './core/methods/negation'
export { anyValue, defineBuiltIn, extendBuiltIn } from './core/methods/registry'
export { expectFunction, misuse, misuseAt, needs } from './core/misuse'
export { placeOf } from './core/move'
export {
  type AsyncCheck,
  currentTest,
  installed,
  type Plugin,
  type TestListener,
  type UnfinishedChains,
} from './core/plugin'
export { refusalsOf } from './core/unfinished'
export { explainMismatch, nearMissLines, rulesText } from './report/comparison'
export { type Diff } from './report/differences/sides'
export { type Explanation } from './report/judgement'
export { linesWith, print, printThrown, roomFor } from './report/print'
export { configureDefaults, settings } from './report/settings'
export { indent } from './report/text'
export { textDifference } from './report/text-difference'
export { type Writer } from './report/writer'
export { noteRewrite } from './source/source-file'
export { capture, locationOf, type Position, positionOf, type Trace, userFrames } from './source/stack'
export { Anatomy, anatomyOf } from './values/anatomy'
export { type Fields, HOLE, isEnumerable, Thrown } from './values/fields'
export { isDate, isError, isObject, isRegExp, isThenable } from './values/kinds'
export { unseenFieldsOf } from './values/private-state'
export { profileOf } from './values/profile'
export { fetchedBodies, isResponse, responseView, type ResponseView } from './values/responses'
export { INSPECT, isView, showPublicFace } from './values/views'
export { type Counts, fitsCounts, rulesOf } from './vocabulary/tags'

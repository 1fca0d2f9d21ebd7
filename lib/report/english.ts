const count = (n: number, one: string, many = `${one}s`): string => `${n} ${n === 1 ? one : many}`
const times = (n: number): string => ['once', 'twice'][n - 1] ?? `${n} times`
const either = (words: readonly string[]): string =>
  words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words[words.length - 1]}`

type Phrase<Args extends unknown[] = []> = (...args: Args) => string
/** What a subject should do. `not` is the table's own `not` in a negated check, and otherwise empty. */
type Claim<Args extends unknown[] = []> = (not: string, ...args: Args) => string

const claim =
  (words: string): Claim<[expected: string]> =>
  (not, expected) =>
    `${not}${words} ${expected}`

/** Values reach a phrase already printed. */
export const english = {
  // The frame of a report
  not: 'not ',
  theValue: 'the value',
  theCondition: 'the condition',
  it: 'it',
  anElement: 'an element',
  thrown: (source: string | undefined): string => (source ? `the error thrown by ${source}` : 'the thrown error'),
  result: (source: string | undefined): string => (source ? `the result of ${source}` : 'the result'),
  rejection: (source: string | undefined): string => (source ? `the rejection of ${source}` : 'the rejection'),
  partOf: (path: string, whole: string): string => `${path} of ${whole}`,
  sentence: (subject: string, claim: string, outcome: string): string => `${subject} should ${claim}, ${outcome}`,
  held: (subject: string, claim: string): string => `held: ${subject} should ${claim}`,
  checksFailed: (n: number, subject: string | undefined): string =>
    `${count(n, 'check')} failed${subject === undefined ? '' : ` on ${subject}`}`,
  moreFailures: (n: number): string => `… and ${count(n, 'more failure')}`,
  moreLines: (n: number): string => `… and ${count(n, 'more line')}`,
  andMore: (n: number): string => `… and ${n} more`,
  because: (reason: string): string => `because ${reason}`,
  within: (clue: string): string => `in: ${clue}`,
  container: (subject: string | undefined, view: string): string =>
    subject === undefined ? `in ${view}` : `in ${subject} = ${view}`,
  thenThrew: (error: string): string => `then the block threw ${error}`,
  unexplained: (error: string): string => `a check failed, and looking for the reason threw ${error}`,
  neverAwaited: (location: string | undefined): string =>
    `must-satisfy: the process ended before an async check${location === undefined ? '' : ` (${location})`} was awaited. Add the missing await.`,
  thrownFrom: (frame: string): string => `thrown from ${frame}`,
  calledFrom: (frame: string): string => `called from ${frame}`,
  causedBy: (error: string): string => `caused by ${error}`,

  // Printed values
  getter: '<getter>',
  circular: '<circular>',
  hole: '<hole>',
  revokedProxy: '<revoked proxy>',
  unprintable: (error: string): string => `<threw ${error}>`,
  invalidDate: 'Invalid Date',
  adjectives: {
    null: 'null',
    undefined: 'undefined',
    nullish: 'null or undefined',
    truthy: 'truthy',
    falsy: 'falsy',
    anything: 'anything',
    positive: 'positive',
    negative: 'negative',
    zero: 'zero',
    odd: 'odd',
    even: 'even',
    integer: 'an integer',
    finite: 'finite',
    notANumber: 'NaN',
    empty: 'empty',
    blank: 'blank',
    distinct: 'free of duplicates',
    sorted: 'sorted',
    validDate: 'a valid date',
  },
  kinds: {
    number: 'a number',
    bigint: 'a bigint',
    string: 'a string',
    date: 'a date',
    collection: 'a collection',
    list: 'a list',
    set: 'a set',
    map: 'a map',
    object: 'an object',
    error: 'an error',
    function: 'a function',
    promise: 'a promise',
    asyncFunction: 'a function',
    sequel: 'a collection',
    json: 'a JSON document',
    spy: 'a spy',
  },

  // Tags
  ignoringCase: 'ignoring case',
  ignoringOrder: 'ignoring order',
  usingEquals: 'using equals',
  withTolerance: (tolerance: string): string => `within ${tolerance}`,
  excluding: (paths: string): string => `excluding ${paths}`,
  /** How often something should occur; `most` may be `Infinity`. */
  howOften: (least: number, most: number): string => {
    if (least === most) return `exactly ${times(least)}`
    if (most === Infinity) return `at least ${times(least)}`
    return least === 0 ? `at most ${times(most)}` : `${least} to ${most} times`
  },

  // Claims
  custom: ((not, phrase) => `${not}${phrase}`) as Claim<[phrase: string]>,
  be: claim('be'),
  beKindFor: (kinds: readonly string[], call: string): string => `be ${either(kinds)} for ${call}`,
  beTrue: ((not): string => `${not}be true`) as Claim,
  equal: claim('equal'),
  beEquivalentTo: claim('be equivalent to'),
  beSameAs: claim('be the same instance or value as'),
  beOneOf: claim('be one of'),
  beOfType: claim('be of type'),
  satisfy: claim('satisfy'),
  satisfyAny: ((not, n) => `${not}satisfy any of ${count(n, 'alternative')}`) as Claim<[n: number]>,
  satisfyBlock: ((not): string => `${not}satisfy the block`) as Claim,
  matchSchema: ((not, vendor) => `${not}match the ${vendor} schema`) as Claim<[vendor: string]>,
  offer: claim('have a readable'),
  beGreaterThan: claim('be greater than'),
  beAtLeast: claim('be greater than or equal to'),
  beLessThan: claim('be less than'),
  beAtMost: claim('be less than or equal to'),
  beBetween: ((not, low, high, exclusive) =>
    `${not}be ${exclusive ? 'strictly ' : ''}between ${low} and ${high}`) as Claim<[string, string, boolean]>,
  beCloseTo: ((not, value, tolerance) => `${not}be within ${tolerance} of ${value}`) as Claim<[string, string]>,
  beBefore: claim('be before'),
  beAfter: claim('be after'),
  haveLength: claim('have length'),
  haveSize: claim('have size'),
  startWith: claim('start with'),
  endWith: claim('end with'),
  match: claim('match'),
  contain: claim('contain'),
  containOften: ((not, entry, often) => `${not}contain ${entry} ${often}`) as Claim<[entry: string, often: string]>,
  containAllOf: claim('contain all of'),
  containAnyOf: claim('contain any of'),
  containOnly: claim('contain only'),
  containExactly: claim('contain exactly'),
  containInOrder: claim('contain, in this order,'),
  containSubList: claim('contain the run'),
  beInOrder: claim('be in the order'),
  beSortedBy: claim('be sorted by'),
  haveOnlyElements: claim('have only elements that satisfy'),
  haveAnElement: claim('have an element that satisfies'),
  haveElements: ((not): string => `${not}have an element`) as Claim,
  haveOneElement: ((not): string => `${not}have exactly one element`) as Claim,
  haveIndex: claim('have an element at index'),
  beSubsetOf: claim('be a subset of'),
  beSupersetOf: claim('be a superset of'),
  beDisjointFrom: claim('be disjoint from'),
  containKey: claim('contain the key'),
  haveProperty: claim('have the property'),
  haveFields: claim('have the fields'),
  haveMessage: claim('have the message'),
  haveMessageMatching: claim('have a message that matches'),
  haveCause: ((not, type) => `${not}have a cause${type === undefined ? '' : ` of type ${type}`}`) as Claim<[string?]>,
  throw: ((not, type) => `${not}throw${type === undefined ? '' : ` ${type}`}`) as Claim<[type?: string]>,
  return: ((not): string => `${not}return`) as Claim,
  resolve: ((not): string => `${not}resolve`) as Claim,
  reject: ((not): string => `${not}reject`) as Claim,
  rejectWith: claim('reject with'),
  satisfyWithin: ((not, ms) => `${not}satisfy the block within ${ms} ms`) as Claim<[milliseconds: number]>,
  beJson: ((not): string => `${not}be JSON`) as Claim,
  haveOneMatch: claim('have exactly one match for'),
  haveAMatch: claim('have a match for'),
  beCalled: ((not, often) => `${not}have been called${often === undefined ? '' : ` ${often}`}`) as Claim<[string?]>,
  beCalledWith: ((not, args, often) =>
    `${not}have been called with ${args}${often === undefined ? '' : ` ${often}`}`) as Claim<[string, string?]>,

  // What happened instead
  was: (actual: string): string => `but was ${actual}`,
  did: 'but did',
  wasFalse: 'but was false',
  wasEmpty: 'but was empty',
  doesNotApply: (actual: string): string => `but that does not apply to ${actual}`,
  differs: (n: number, complete: boolean): string =>
    `but ${complete ? '' : 'at least '}${count(n, 'part')} ${n === 1 ? 'differs' : 'differ'}`,
  differsAt: (path: string): string => `but differs at ${path}`,
  wasOffBy: (actual: string, distance: string): string => `but was ${actual}, which is ${distance} away`,
  hadLength: (n: number, actual: string): string => `but had length ${n}: ${actual}`,
  hadSize: (n: number, actual: string): string => `but had size ${n}: ${actual}`,
  hadMessage: (message: string): string => `but had the message ${message}`,
  hadCause: (cause: string): string => `but its cause was ${cause}`,
  hadNoCause: (actual: string): string => `but ${actual} had none`,
  hadKeys: (keys: string): string => `but its keys were ${keys}`,
  wasOfType: (type: string, actual: string): string => `but was of type ${type}: ${actual}`,
  occurred: (n: number, actual: string): string => `but it occurs ${times(n)} in ${actual}`,
  hadOtherOrder: (actual: string): string => `but had the right elements in another order: ${actual}`,
  threw: (error: string): string => `but threw ${error}`,
  readingThrew: (error: string): string => `but reading it threw ${error}`,
  threwBeforePromise: (error: string): string => `but threw ${error} before it returned a promise`,
  returned: (value: string): string => `but returned ${value}`,
  resolved: (value: string): string => `but resolved to ${value}`,
  rejected: (error: string): string => `but rejected with ${error}`,
  failedAttempts: (n: number): string => `but did not in ${count(n, 'attempt')}`,
  otherAssertion: (message: string): string => `but another assertion failed: ${message}`,
  brokeAt: (character: string, line: number, column: number): string =>
    `but had an unexpected ${character} at line ${line}, column ${column}`,
  endedAt: (line: number, column: number): string => `but ended too soon, at line ${line}, column ${column}`,
  hadMatches: (n: number): string => (n === 0 ? 'but had none' : `but had ${n}`),
  wasCalled: (n: number): string => (n === 0 ? 'but was never called' : `but was called ${times(n)}`),
  hadMatchingCalls: (matching: number, n: number): string =>
    n === 1
      ? `but its only call ${matching === 0 ? 'did not match' : 'matched'}`
      : `but ${matching === 0 ? 'none' : matching} of its ${n} calls matched`,

  // Details
  missing: (entry: string): string => `missing:    ${entry}`,
  missingTimes: (entry: string, wanted: number, found: number): string =>
    `missing:    ${entry}, wanted ${times(wanted)} and ${found === 0 ? 'not found' : `found ${times(found)}`}`,
  unexpected: (element: string, position: string): string => `unexpected: ${element} at ${position}`,
  unexpectedTimes: (element: string, position: string, wanted: number, found: number): string =>
    `unexpected: ${element} at ${position}, wanted ${times(wanted)} and found ${times(found)}`,
  found: (element: string, position: string): string => `found: ${element} at ${position}`,
  nearestMiss: (element: string, position: string): string => `nearest miss: ${element} at ${position}`,
  notFoundAfter: (entry: string, position: string): string => `missing:    ${entry} after ${position}`,
  longestRun: (n: number, position: string): string =>
    `the first ${n === 1 ? 'entry fits' : `${n} entries fit`} from ${position}`,
  outOfOrder: (first: string, at: string, second: string, secondAt: string): string =>
    `${first} at ${at} comes before ${second} at ${secondAt}`,
  unordered: (first: string, at: string, second: string, secondAt: string): string =>
    `${first} at ${at} and ${second} at ${secondAt} have no order`,
  duplicate: (element: string, positions: string): string => `${element} is at ${positions}`,
  partMissing: (path: string, expected: string): string => `${path} is missing, and should be ${expected}`,
  partUnexpected: (path: string, actual: string): string => `${path} is unexpected: ${actual}`,
  memberMissing: (path: string, expected: string): string => `${path} lacks ${expected}`,
  memberUnexpected: (path: string, actual: string): string => `${path} should not have ${actual}`,
  expectedUnreadable: (path: string, error: string): string =>
    `the expected value${path && ` at ${path}`} could not be read: it threw ${error}`,
  partUnreadable: (path: string, error: string): string => `${path} could not be read: it threw ${error}`,
  otherClass: (actual: string, expected: string): string => `the class is ${actual}, not ${expected}`,
  classesCount: 'isEquivalentTo compares without regard to classes',
  classesOfOneName: (name: string): string => `these are two different classes, both named ${name}`,
  otherInstance: 'these are two different instances',
  onlyItself: (name: string): string =>
    `a ${name} is equal only to itself, unless defineEquality says how to compare its class`,
  hiddenState: (name: string): string =>
    `${name} shows none of its state, so two instances differ; say how to compare them with defineEquality`,
  ownEquality: (name: string): string => `they differ by the equality that ${name} defines`,
  unicodeForm: 'the texts differ only in Unicode form (composed and decomposed characters)',
  otherCharacter: (index: number, actual: string, expected: string): string =>
    `the character at index ${index} is ${actual}, not ${expected}`,
  firstDiffersAt: (index: number): string => `the texts first differ at index ${index}`,
  linesDiffer: 'the lines differ (+ expected, - actual)',
  expectedText: 'expected:',
  actualText: 'actual:  ',
  notAwaited: 'the subject is a promise: is an await missing?',
  alternative: (n: number): string => `alternative ${n}:`,
  alternativeHeld: (n: number): string => `alternative ${n} held`,
  lastAttempt: 'the last attempt:',
  attemptHung: 'the last attempt had not finished when time ran out',
  lastFinishedAttempt: 'the last one that finished:',
  fakeTimers: 'fake timers are installed, but eventually runs on real time and does not advance them',
  valueOfPath: (path: string, value: string): string => `${path} was ${value}`,
  sidesDiffer: (source: string): string => `the sides of ${source} differ (actual on the left):`,
  queryStopped: (query: string, value: string): string => `it got as far as ${query}, which was ${value}`,
  queryStoppedAtSeveral: (query: string, n: number): string => `it got as far as ${query}, which had ${n} matches`,
  itsKeys: (keys: string): string => `its keys were ${keys}`,
  looksLikeUtf16: 'the text looks like UTF-16 that was read as UTF-8',
  call: (position: string, args: string): string => `call ${position}: ${args}`,
  matchingCall: (position: string, args: string): string => `call ${position}: ${args} (matches)`,
} satisfies Record<string, string | Phrase<never[]> | Record<string, string>>

type Table = typeof english

/**
 * The words of a report. A phrase that takes `not` first is a claim, and places that negation where it belongs.
 * New checks bring new phrases, so type a table of your own as `Partial<Phrases>`.
 */
export type Phrases = { readonly [Key in keyof Table]: Table[Key] }

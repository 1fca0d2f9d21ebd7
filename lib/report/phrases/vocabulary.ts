import { type Claim, claim } from './grammar'

const before =
  (words: string) =>
  (value: string): string =>
    `${words} ${value}`

/** The phrases of adjectives, tags and checks that a user's table may leave out. */
export const vocabulary = {
  // The names of adjectives, which read after "should be"
  andAdjective: (first: string, second: string): string => `${first} and ${second}`,
  orAdjective: (first: string, second: string): string => `${first} or ${second}`,
  notAdjective: before('not'),
  ofType: before('of type'),
  withFields: before('an object with'),
  containing: before('containing'),
  containingAllOf: before('containing all of'),
  matching: before('matching'),
  oneOf: before('one of'),
  sameAs: before('the same as'),
  greaterThan: before('greater than'),
  lessThan: before('less than'),
  between: (low: string, high: string, exclusive: boolean): string =>
    `${exclusive ? 'strictly ' : ''}between ${low} and ${high}`,
  closeTo: (value: string, tolerance: string): string => `within ${tolerance} of ${value}`,

  // An expected error, which reads after "should throw"
  withMessage: (type: string, message: string): string => `${type} with the message ${message}`,
  withMessageMatching: (type: string, pattern: string): string => `${type} with a message that matches ${pattern}`,

  // Tags
  ignoringUndefined: 'ignoring undefined',
  ignoringWhitespace: 'ignoring white space',
  byIdentity: 'by identity',
  pedantically: 'pedantically',

  // Claims
  beVariant: claim('be the variant'),
  beOnOrBefore: claim('be on or before'),
  beOnOrAfter: claim('be on or after'),
  yieldToTheEnd: ((not): string => `${not}be readable to its end`) as Claim,
  resolveTo: claim('resolve to'),
  satisfyThroughout: ((not, ms) => `${not}satisfy the block for ${ms} ms`) as Claim<[milliseconds: number]>,
  beCalledBefore: claim('have been called before'),
  haveReturned: ((not): string => `${not}have returned from every call`) as Claim,

  // What happened instead
  hadEntry: (key: string, value: string): string => `but was the entry ${key} => ${value}`,
  failedAtAttempt: (n: number): string => `but did not at attempt ${n}`,
  calledFirst: 'but was called first',
  calledLater: 'but the other was called first',
  otherNeverCalled: 'but the other was never called',
  callThrew: (position: string, error: string): string => `but call ${position} threw ${error}`,
  callUnfinished: (position: string): string => `but call ${position} did not return`,

  // Details
  failedPart: (claim: string): string => `failed: it should ${claim}`,
  partAt: (part: string, position: string): string => `${part} at ${position}`,
  insideAt: (path: string): string => `the validator places this inside it, at ${path}`,
  fakeTime: (ms: number): string => `the fake clock had moved on by ${ms} ms`,
  onlyAPart: 'a string has to be the whole text: for a part, use containing(…) or a pattern',
  yieldedBefore: (elements: string): string => `until then it gave ${elements}`,
}

/** What the subject of each newer context is called, by its key in `Contexts`. */
export const kinds = {
  'must-satisfy:ordered': 'another value with an order',
  'must-satisfy:time': 'a point in time',
  'must-satisfy:record': 'a plain object',
  'must-satisfy:namedValues': 'a table of headers or parameters',
  'must-satisfy:asyncIterable': 'an async iterable or a stream',
  'must-satisfy:spy': 'a spy',
  'must-satisfy:json': 'a JSON document',
}

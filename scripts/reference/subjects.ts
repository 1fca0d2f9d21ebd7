// The sections of the reference, one for each kind of subject.

export interface Subject {
  readonly title: string
  readonly about: string
  /** The entry point that brings it. The section then has all that this one adds. */
  readonly entry?: string
  /** For the main entry point: the keys in `Contexts` whose methods are described here. */
  readonly keys?: readonly string[]
  /** Keys whose methods it has too, and which another section describes. */
  readonly also?: readonly string[]
  readonly adjectives?: string
}

const ORDER = 'greaterThan lessThan between'
const MEMBERS = 'Empty Distinct Sorted containing containingAllOf'

export const SUBJECTS: readonly Subject[] = [
  {
    title: 'Any value',
    about: 'Every subject has these, besides those of its kind.',
    keys: ['any'],
    adjectives: 'Null Undefined Nullish Truthy Falsy Anything ofType oneOf sameAs satisfying not adjective',
  },
  {
    title: 'Text',
    about:
      "Looking for `''`, which is in every text, is a `UsageError` without `AllowingEmpty`. Text can also be read as [JSON](#json), or as the path of a [file](#files).",
    keys: ['string'],
    adjectives: `Empty Blank containing containingAllOf matching ${ORDER}`,
  },
  {
    title: 'Numbers',
    about: 'A bigint has all of these but those of closeness. Order and closeness do not apply to `NaN`.',
    keys: ['number', 'bigint'],
    adjectives: `Positive Negative Zero Odd Even Integer Finite NotANumber ${ORDER} closeTo`,
  },
  {
    title: 'Dates',
    about:
      'None applies to an invalid date. A point in time of the Temporal API has the first four, and two different Temporal classes have no order.',
    keys: ['must-satisfy:time', 'date'],
    adjectives: `ValidDate ${ORDER} closeTo`,
  },
  {
    title: 'Other values with an order',
    about: 'Temporal values, and objects with `compareTo`, `comparedTo` or `cmp`, such as decimals.',
    keys: ['must-satisfy:ordered'],
    adjectives: ORDER,
  },
  {
    title: 'Lists',
    about:
      'Arrays and typed arrays. An **element** is in the subject. An **entry** is an expected value or an adjective, which an element may fit. They compare as in `isEqualTo`, with its [tags](#tags).',
    keys: ['collection', 'sequel', 'list'],
    also: ['object'],
    adjectives: MEMBERS,
  },
  {
    title: 'Sets',
    about: 'Elements compare by content, not by identity.',
    keys: ['set'],
    also: ['collection', 'object'],
    adjectives: MEMBERS,
  },
  {
    title: 'Maps',
    about: 'Keys compare by content, not by identity. The elements of a map are its `[key, value]` pairs.',
    keys: ['map'],
    also: ['collection', 'object'],
    adjectives: 'Empty',
  },
  {
    title: 'Other iterables',
    about: 'A one-shot iterator, such as a generator, is read once and remembered.',
    also: ['collection', 'object'],
    adjectives: MEMBERS,
  },
  { title: 'Objects', about: 'Any object, of any class.', keys: ['object'], adjectives: 'withFields' },
  {
    title: 'Plain objects',
    about: 'A plain object is also a table of its own enumerable keys. These do not apply to an instance of a class.',
    keys: ['must-satisfy:record'],
    also: ['object'],
    adjectives: 'Empty withFields',
  },
  {
    title: 'Headers and parameters',
    about:
      '`Headers`, `URLSearchParams` and `FormData`. The name of a header may be given in any case, and `keys` lists it in lower case.',
    keys: ['must-satisfy:namedValues'],
    also: ['collection', 'object'],
  },
  { title: 'Errors', about: '`throws` and `rejects` lead to one.', keys: ['error'], also: ['object'] },
  {
    title: 'Functions',
    about:
      'These call the function with no arguments; a method reached by `property` is called on its owner. An assertion inside the function is its exception, not a failure of the block. A function that returns a promise has the checks of [promises](#promises).',
    keys: ['function'],
  },
  {
    title: 'Promises',
    about:
      'A promise, any thenable, or a function that returns one. These end the chain: put further checks in their block, and await them. See [Async checks](../async.md).',
    keys: ['promise', 'asyncFunction'],
  },
  {
    title: 'Streams',
    about: 'Async iterables, and the streams of Node and the web.',
    keys: ['must-satisfy:asyncIterable'],
  },
  { title: 'Spies', about: 'See [Spies](../spies.md).', entry: 'spies' },
  {
    title: 'JSON',
    about: '`asJson` is for text, and the others are for what it parses to. See [JSON](../json.md).',
    entry: 'json',
  },
  { title: 'Snapshots', about: 'For any value. See [Snapshots](../snapshots.md).', entry: 'snapshots' },
  { title: 'DOM nodes', about: '`Empty` applies to an element too. See [DOM](../dom.md).', entry: 'dom' },
  {
    title: 'HTTP responses',
    about: "Those of `fetch`, supertest, axios and Fastify's `inject`. See [HTTP](../http.md).",
    entry: 'http',
  },
  { title: 'Files', about: 'The subject is a path or a file URL. See [Files](../files.md).', entry: 'files' },
  { title: 'Jest matchers', about: 'See [Matchers](../matchers.md).', entry: 'matchers' },
  { title: 'German', about: 'See [Languages](../languages.md).', entry: 'de' },
]

// What the rules know of the API. spec/eslint/methods.spec.ts compares these tables with its declarations.

const table = <T>(entries: Record<string, T>): ReadonlyMap<string | undefined, T> => new Map(Object.entries(entries))
const names = (...entries: string[]): ReadonlySet<string | undefined> => new Set(entries)

/** For each built-in method that takes a block or a list of blocks, the arguments where it may stand. */
export const blockPositions = table<number[]>({
  all: [0, 1],
  allAtPath: [1],
  any: [0, 1],
  asFile: [0],
  asFolder: [0],
  asJson: [0],
  at: [1],
  atPath: [1],
  because: [1],
  body: [0],
  calls: [0],
  cause: [0],
  consistently: [0],
  each: [0],
  entries: [0],
  eventually: [0],
  filter: [1],
  find: [1],
  first: [0],
  has: [1],
  hasCause: [1],
  is: [1],
  isNot: [1],
  isOfType: [1],
  isVariant: [1],
  its: [1],
  keys: [0],
  last: [0],
  lastCall: [0],
  lines: [0],
  map: [1],
  message: [0],
  none: [0],
  property: [1],
  query: [1],
  queryAll: [1],
  rejects: [0, 1, 2],
  resolves: [0],
  results: [0],
  returns: [0],
  rootCause: [0],
  single: [0],
  some: [0],
  throws: [0, 1, 2],
  valueAt: [1],
  values: [0],
  yields: [0],
})

/** The same for the exported functions. */
export const exportBlockPositions = table<number[]>({
  failuresOf: [1],
  group: [0, 1],
  mustSatisfy: [1],
  satisfying: [0],
})

/** Steps that check nothing unless they are given a block. */
export const stepsWithoutCheck = names(
  ...['body', 'calls', 'entries', 'filter', 'its', 'keys', 'lines', 'map', 'message', 'property', 'queryAll'],
  ...['results', 'values'],
)

/** Methods that only change how a report reads. */
export const labels = names('describedAs', 'displayedAs')

/** Blocks that share the subject of the block around them, so that its `it` checks for them too. */
export const sharedBlocks = names('all', 'because', 'group')

/** Methods that end a chain with a promise. They wait for an async block. */
export const asyncMethods = names(
  ...['conformsTo', 'consistently', 'eventually', 'rejects', 'resolves', 'resolvesTo', 'yields'],
)

/** Exports that return a promise if their block does. */
export const asyncExports = names('failuresOf', 'group', 'mustSatisfy')

/** Exports whose call is a check by itself. */
export const checkingExports = names('group', 'must', 'mustSatisfy')

/** Exports that are functions and return an adjective. */
export const adjectiveFunctions = names(
  ...['adjective', 'between', 'closeTo', 'containing', 'containingAllOf', 'greaterThan', 'lessThan', 'matching'],
  ...['not', 'ofType', 'oneOf', 'sameAs', 'satisfying', 'withFields', 'withText'],
)

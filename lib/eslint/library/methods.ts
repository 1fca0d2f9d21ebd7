const table = <T>(entries: Record<string, T>): ReadonlyMap<string | undefined, T> => new Map(Object.entries(entries))
const names = (...entries: string[]): ReadonlySet<string | undefined> => new Set(entries)

/** For each built-in method that takes a block, the arguments where it may stand. */
export const blockPositions = table<number[]>({
  all: [0, 1],
  allAtPath: [1],
  asJson: [0],
  at: [1],
  atPath: [1],
  because: [1],
  calls: [0],
  cause: [0],
  each: [0],
  entries: [0],
  eventually: [0],
  filter: [1],
  first: [0],
  hasCause: [1],
  is: [1],
  isNot: [1],
  isOfType: [1],
  its: [1],
  keys: [0],
  last: [0],
  map: [1],
  message: [0],
  none: [0],
  property: [1],
  rejects: [0, 1],
  resolves: [0],
  returns: [0],
  rootCause: [0],
  single: [0],
  some: [0],
  throws: [0, 1],
  valueAt: [1],
  values: [0],
})

/** The same for the exported functions. */
export const entryBlockPositions = table<number[]>({
  failuresOf: [1],
  group: [0, 1],
  mustSatisfy: [1],
  satisfying: [0],
})

/** Steps that judge nothing unless they are given a block. */
export const plainSteps = names('entries', 'filter', 'its', 'keys', 'map', 'message', 'property', 'values')

/** Methods that only change how a report reads. */
export const labels = names('describedAs', 'displayedAs')

/** Blocks that share the subject of the block around them, so that its `it` checks for them too. */
export const sharedBlocks = names('all', 'because', 'group')

/** Methods that end a chain with a promise. */
export const asyncChecks = names('eventually', 'rejects', 'resolves')

/** What can wait for an async block. */
export const asyncBlockTakers = names('eventually', 'failuresOf', 'group', 'mustSatisfy', 'rejects', 'resolves')

/** Exports whose call counts as a check of the block around it. */
export const assertions = names('group', 'must', 'mustSatisfy')

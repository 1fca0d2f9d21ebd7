import { UsageError } from './usage-error'

export const MAX_DEPTH = 1_000_000
export const MAX_ELEMENTS = 10_000_000

export const tooDeep = (): UsageError =>
  new UsageError(
    'The values are nested more than 1,000,000 levels deep. If a getter makes a new object each time it is read, ' +
      'say how its class compares with defineEquality.',
  )

export const tooMany = (): UsageError =>
  new UsageError(
    'The iterator gave more than 10,000,000 elements. If it is endless, take some elements first and check those.',
  )

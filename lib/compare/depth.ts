import { anatomyOf } from '../values/anatomy'
import { MAX_DEPTH, tooDeep } from '../values/limits'
import { UsageError } from '../values/usage-error'

/** Getters that never run out of new objects would fill the memory long before the general limit. */
export const MAX_GETTER_DEPTH = 100_000
const SAMPLE = 32

function isMadeAnew(part: object, holder: object): boolean {
  const { keys, fields, items, members, entries } = anatomyOf(holder)
  return (items ?? members ?? entries) === undefined && keys.every(key => fields[key] !== part)
}

/** For a walk that is past `MAX_GETTER_DEPTH`. `above(n)` is the object `n` levels above the one it has got to. */
export function limitDepth(depth: number, above: (levels: number) => object): void {
  if (depth > MAX_DEPTH) throw tooDeep()
  if (depth !== MAX_GETTER_DEPTH + 1) return
  for (let levels = SAMPLE; levels > 0; levels--) if (!isMadeAnew(above(levels - 1), above(levels))) return
  throw new UsageError(
    'The values are nested more than 100,000 levels deep, through getters that make a new object each time they ' +
      'are read. Say how their class compares with defineEquality.',
  )
}

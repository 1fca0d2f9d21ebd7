import { print } from '../report/print'
import { isObject, isPlain, kindOf } from '../values/kinds'
import type { HeldCheck, Inspection } from './inspection'
import { valueAt } from './parts'

const KEYED = ['map', 'set', 'headers', 'pairs']

/** The object and the key that a check has found no such property of. */
function missingProperty({ asks, negated, args, place }: HeldCheck): [holder: unknown, key: unknown] | undefined {
  const { value, parent, segment } = place
  if (negated && (asks === 'property' || (asks === 'key' && isPlain(value)))) return [value, args[0]]
  return value === undefined && typeof segment === 'string' ? [parent?.value, segment] : undefined
}

/** A check that a property is absent, where the key is that of an entry, or is a path of several keys. */
export const misplacedKey: Inspection = check => {
  const [holder, key] = missingProperty(check) ?? []
  if (!isObject(holder) || (typeof key !== 'string' && typeof key !== 'number') || key in holder) return undefined
  const ifMeant = `If the property is meant, use has(object => !(${print(key)} in object)).`
  const kind = kindOf(holder) as string
  if (KEYED.includes(kind) && (holder as unknown as Set<unknown>).has(key)) {
    const advice = `Use ${kind === 'set' ? 'doesntContain' : 'doesntContainKey'}. ${ifMeant}`
    return { complaint: `found no property ${print(key)}, but there is an entry with that key. ${advice}` }
  }
  const keys = String(key)
    .split(/[.[\]]+/)
    .filter(each => each !== '')
  if (keys.length < 2 || valueAt(holder, keys) === undefined) return undefined
  const advice = `Step to the last object first, with property or its. ${ifMeant}`
  return { complaint: `takes ${print(key)} as one key, but there is a value at that path. ${advice}` }
}

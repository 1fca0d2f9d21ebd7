import { unseenFieldsOf } from '../values/private-state'
import type { Parts } from './pairing/pairing'

/** The name of the pair's class, if it has `#private` fields that the comparison of these parts leaves out. */
export function classWithUnseenState(value: unknown, { actual, expected }: Parts): string | undefined {
  const { profile, defersToEquals } = actual
  if (!profile.hasPrivateFields || defersToEquals || profile !== expected.profile) return undefined
  return unseenFieldsOf(value as object, profile).length > 0 ? profile.name : undefined
}

import { INSTANCE_SET, namesMentionedBy } from '../source/classes'
import type { Fields } from './fields'
import { type Profile, profileOf } from './profile'
import { viewsOf } from './views'

const unseenByClass = new WeakMap<Profile, readonly string[]>()

/** The getters and methods of that name in the object's classes. Reading them runs no code of the user's. */
function membersNamed(value: object, name: string): unknown[] {
  const members: unknown[] = []
  for (let holder = Object.getPrototypeOf(value); holder !== null; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, name)
    members.push(descriptor?.get ?? descriptor?.value)
  }
  return name === 'constructor' ? [] : members.filter(member => typeof member === 'function')
}

function findUnseen(value: object, { getters, sources }: Profile): string[] {
  const reached = new Set([...getters, ...viewsOf(value as Fields).flatMap(([, method]) => namesMentionedBy(method))])
  // A set visits what is added to it on the way.
  for (const name of reached) {
    // A lowered private method lies outside of its class, and may read any field.
    if (INSTANCE_SET.test(name)) return []
    for (const next of membersNamed(value, name).flatMap(namesMentionedBy)) reached.add(next)
    for (const next of sources.flatMap(({ privateMethods }) => privateMethods.get(name) ?? [])) reached.add(next)
  }
  return sources.flatMap(({ privateFields }) => privateFields).filter(field => !reached.has(field))
}

/** The `#private` fields of an object that none of its getters and views reads, directly or through its methods. */
export function unseenFieldsOf(value: object, profile = profileOf(value)): readonly string[] {
  if (!profile.hasPrivateFields) return []
  let unseen = unseenByClass.get(profile)
  if (unseen === undefined) unseenByClass.set(profile, (unseen = findUnseen(value, profile)))
  return unseen
}

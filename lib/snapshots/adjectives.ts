import { configure } from '../index'
import { adjectiveOf, print, type RuntimeAdjective } from '../internal'

/** Another library's matcher prints as the object that it is. */
export function ownAdjectiveOf(value: unknown): RuntimeAdjective | undefined {
  const adjective = adjectiveOf(value)
  return adjective?.naming === 'matcher' ? undefined : adjective
}

/**
 * As in a report, and in English whatever the language of reports is. A name that quotes a block is left out, since
 * that text depends on the compiler.
 */
export function printAdjective(adjective: RuntimeAdjective): string {
  const restore = configure({ phrases: {} })
  try {
    const text = print(adjective, 10_000)
    return text.includes('satisfying(') ? '<satisfying a block>' : text
  } finally {
    restore()
  }
}

/**
 * The first release with snapshots stored an adjective's fields. The groups are their indentation, and the name if that
 * was among them.
 */
const FIELDS = /Combinable \{\n(?:.*"joiner": .*\n)?([ \t]+)"label": (?:"(.*)"|\[Function\]),\n(?:\1.*\n)+[ \t]*\}/g

export const PLACEHOLDER = 'Combinable {}'

/** A stored text with a placeholder for the fields of each adjective, and the name that each had. */
export const withoutAdjectiveFields = (stored: string): { text: string; names: (string | undefined)[] } => ({
  text: stored.replace(FIELDS, PLACEHOLDER),
  names: Array.from(stored.matchAll(FIELDS), ([, , name]) => name),
})

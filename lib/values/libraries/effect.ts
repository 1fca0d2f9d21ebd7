/* eslint-disable @typescript-eslint/no-explicit-any -- the library is never imported, nor are its types */
import type { Content, Library, MarkedLibrary } from './library'

const items = (value: any): Content => ({ items: value })
const members = (value: any): Content => ({ members: value })
const entries = (value: any): Content => ({ entries: value })

const NANOS_PER_MILLI = 1_000_000n

/** A duration is kept in milliseconds or in nanoseconds, depending on how it was made. */
function duration({ value: { _tag, millis, nanos } }: any): Content {
  if (_tag !== 'Nanos') return { text: _tag === 'Millis' ? `${millis} millis` : _tag }
  return { text: nanos % NANOS_PER_MILLI === 0n ? `${nanos / NANOS_PER_MILLI} millis` : `${nanos} nanos` }
}

/** What is between the parentheses of `BigDecimal(1.5)`. */
const innerText = (value: any): string => String(value).replace(/^[\w.]+\((.*)\)$/, '$1')

const dateTime = (value: any): Content => ({
  text: innerText(value),
  time: value.epochMilliseconds ?? value.epochMillis,
})

/** Effect 4 marks a type with a text, and Effect 3 with a symbol. */
const type = (name: string, read: Library['read'], more?: Partial<Library>): MarkedLibrary[] =>
  [`~effect/${name}`, Symbol.for(`effect/${name}`)].map(mark => ({ name, marks: [mark], read, ...more }))

/** One case of a type, which is named after the function that makes it. */
function variant(name: string, tag: string, field?: string): MarkedLibrary[] {
  const read = (value: any): Content => ({ fields: field === undefined ? {} : { [field]: value[field] } })
  return type(name.split('.')[0], read).map(row => ({ ...row, name, marks: [...row.marks, ['_tag', tag]] }))
}

export const effectTypes = (): MarkedLibrary[] => [
  ...type('Chunk', items),
  ...type('List', items),
  ...['HashMap', 'MutableHashMap', 'SortedMap', 'Trie'].flatMap(name => type(name, entries)),
  ...['HashSet', 'MutableHashSet', 'SortedSet'].flatMap(name => type(name, members)),
  ...variant('Option.some', 'Some', 'value'),
  ...variant('Option.none', 'None'),
  ...variant('Result.succeed', 'Success', 'success'),
  ...variant('Result.fail', 'Failure', 'failure'),
  ...variant('Either.right', 'Right', 'right'),
  ...variant('Either.left', 'Left', 'left'),
  ...variant('Exit.succeed', 'Success', 'value'),
  ...variant('Exit.failCause', 'Failure', 'cause'),
  ...type('Duration', duration),
  ...type('BigDecimal', value => ({ text: innerText(value), isDecimal: true })),
  ...type('DateTime', dateTime, { name: 'Effect.DateTime' }),
  ...type('Redacted', value => ({ text: String(value) }), { isSecret: true }),
]

// In Effect 4 these two carry their marks themselves.
export const HASH_MAP: Library = { name: 'HashMap', read: entries }
export const HASH_SET: Library = { name: 'HashSet', read: members }

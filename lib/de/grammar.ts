export const count = (n: number, one: string, many: string): string => `${n} ${n === 1 ? one : many}`

export const times = (n: number): string => ['keinmal', 'einmal', 'zweimal'][n] ?? `${n}-mal`

export const either = (words: readonly string[]): string =>
  words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} oder ${words[words.length - 1]}`

/** "nicht positiv", but "keine ganze Zahl": an indefinite article takes the negation in. */
export function negated(not: string, words: string): string {
  if (not === '') return words
  return /^ein(?:e[mnrs]?)? /.test(words) ? `k${words}` : not + words
}

const OWN_NOUN = /^(?:(der Wert|der Fehler|das Ergebnis)|die Ablehnung|die Bedingung)(?= |$)/

/** A subject after "von" or "in". The table's own nouns go into the dative; a name from the source has no case. */
export function dative(preposition: 'von' | 'in', subject: string): string {
  const noun = OWN_NOUN.exec(subject)
  if (noun === null) return `${preposition} ${subject}`
  const contracted = preposition === 'von' ? 'vom' : 'im'
  return (noun[1] === undefined ? `${preposition} der` : contracted) + subject.slice('der'.length)
}

/** "nicht größer als 5 sein": the negation stands before what completes the verb. */
export const predicate =
  (before: string, verb: string) =>
  (not: string, expected: string): string =>
    `${negated(not, `${before} ${expected}`.trimStart())} ${verb}`

/** "den Schlüssel 5 nicht enthalten": the negation stands after a definite object. */
export const object =
  (before: string, verb: string) =>
  (not: string, expected: string): string =>
    `${before} ${expected} ${not}${verb}`.trimStart()

export const fixed =
  (words: string) =>
  (not: string): string =>
    negated(not, words)

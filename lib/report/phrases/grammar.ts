export const count = (n: number, one: string, many = `${one}s`): string => `${n} ${n === 1 ? one : many}`
export const times = (n: number): string => ['once', 'twice'][n - 1] ?? `${n} times`
export const either = (words: readonly string[]): string =>
  words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words[words.length - 1]}`

export type Phrase<Args extends unknown[] = []> = (...args: Args) => string
/** What a subject should do. `not` is the table's own `not` in a negated check, and otherwise empty. */
export type Claim<Args extends unknown[] = []> = (not: string, ...args: Args) => string

export const claim =
  (words: string): Claim<[expected: string]> =>
  (not, expected) =>
    `${not}${words} ${expected}`

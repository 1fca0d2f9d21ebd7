import { configure } from '../../lib'
import { messagesOf } from '../support/verdicts'

/** The lines of the failure of `isEqualTo`, the details without their first indentation. */
export const linesOf = (actual: unknown, expected: unknown, ...tags: unknown[]) =>
  messagesOf(actual, it => it.isEqualTo(expected, ...tags))[0]
    .split('\n')
    .map(line => line.replace(/^ {2}/, ''))

export const detailsOf = (actual: unknown, expected: unknown, ...tags: unknown[]) =>
  linesOf(actual, expected, ...tags).slice(1)

export function configured<Result>(options: Parameters<typeof configure>[0], code: () => Result): Result {
  const restore = configure(options)
  try {
    return code()
  } finally {
    restore()
  }
}

/** A record of six fields, of which the first three are the same in all. */
export const account = (id: number) => ({
  type: 'customer',
  tenant: 'acme-industries',
  region: 'eu-central-1',
  plan: 'business',
  owner: `user${id}@example.com`,
  id,
})

export const accounts = (length: number) => Array.from({ length }, (_, id) => account(id))

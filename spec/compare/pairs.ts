import { expect } from 'chai'
import { messagesOf, verdictOf } from '../support/verdicts'

type Options = { tags?: unknown[]; check?: string }

const PADDING = ['w', 'x', 'y', 'z']

/** A pair's verdict must be the same both ways round, as a field, and among enough members to be hashed. */
function expectPair(verdict: string, a: unknown, b: unknown, { tags = [], check = 'isEqualTo' }: Options) {
  const settings: Record<string, (value: unknown) => unknown> = {
    alone: value => value,
    'as a field': value => ({ value }),
    'in a set': value => new Set([[value], ...PADDING]),
  }
  for (const [setting, wrap] of Object.entries(settings)) {
    expect(
      verdictOf(wrap(a), it => it[check](wrap(b), ...tags)),
      setting,
    ).to.equal(verdict)
    expect(
      verdictOf(wrap(b), it => it[check](wrap(a), ...tags)),
      `${setting}, swapped`,
    ).to.equal(verdict)
  }
}

export const expectEqual = (a: unknown, b: unknown, options: Options = {}) => expectPair('holds', a, b, options)
export const expectUnequal = (a: unknown, b: unknown, options: Options = {}) => expectPair('fails', a, b, options)

/** What `make` gives is equal for one argument and unequal for two. */
export function expectByContent(make: (n: number) => unknown, options: Options = {}) {
  expectEqual(make(1), make(1), options)
  expectUnequal(make(1), make(2), options)
}

/** The message of a block's only failure. */
export function messageOf(subject: unknown, block: (it: any) => unknown): string {
  const messages = messagesOf(subject, block)
  expect(messages).to.have.length(1)
  return messages[0]
}

/** The lines below the first of a block's only failure. */
export const detailsOf = (subject: unknown, block: (it: any) => unknown): string[] =>
  messageOf(subject, block)
    .split('\n')
    .slice(1)
    .map(line => line.trim())

export const unreadable = () => ({
  get a(): number {
    throw new Error('no access')
  },
})

export function revoked(): object {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  return proxy
}

export function nest(depth: number, leaf: unknown, wrap: (inner: any) => unknown): any {
  let value = leaf
  for (let level = 0; level < depth; level++) value = wrap(value)
  return value
}

export const range = (length: number) => Array.from({ length }, (_, index) => index)

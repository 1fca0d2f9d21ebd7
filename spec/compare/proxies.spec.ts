import { expect } from 'chai'
import { IgnoringOrder, IgnoringUndefined, withFields } from '../../lib'
import { expectVerdicts } from '../support/verdicts'
import { messageOf, range } from './pairs'

const supplying = (fields: object) => new Proxy({}, { get: (_, key) => Reflect.get(fields, key) })

describe('fields that a proxy supplies by get alone', () => {
  it('count, at any depth and under tags', () => {
    const table = { holds: [supplying({ theme: 'dark' })], fails: [supplying({ theme: 'light' }), supplying({})] }
    expectVerdicts(it => it.hasFields({ theme: 'dark' }), table)
    expectVerdicts(it => it.hasFields({ theme: 'dark' }, IgnoringUndefined), table)
    expectVerdicts(it => it.hasFields({ ui: { theme: 'dark' } }), {
      holds: table.holds.map(ui => ({ ui })),
      fails: table.fails.map(ui => ({ ui })),
    })
  })

  it('are not undefined, and are not there if they give undefined', () => {
    expectVerdicts(it => it.hasFields({ theme: undefined }, IgnoringUndefined), {
      fails: [supplying({ theme: 'dark' })],
    })
    expectVerdicts(it => it.hasFields({ theme: undefined }), { fails: [supplying({})] })
  })

  it('count in a short list and in one that is indexed', () => {
    for (const ids of [range(2), range(12)]) {
      const rows = ids.map(id => supplying({ id })).reverse()
      expectVerdicts(it => it.containsExactly(ids.map(id => withFields({ id }))), { holds: [rows] })
      expectVerdicts(it => it.hasFields({ rows: ids.map(id => ({ id })) }, IgnoringOrder), { holds: [{ rows }] })
    }
  })

  it('are reported with their value', () =>
    expect(messageOf(supplying({ theme: 'light' }), it => it.hasFields({ theme: 'dark' }))).to.include(
      'subject.theme should be "dark", but was "light"',
    ))

  it('are missing where the proxy throws for an unknown key', () => {
    const guarded = new Proxy(
      { port: 1 },
      { get: (target, key) => (key === 'theme' ? expect.fail() : Reflect.get(target, key)) },
    )
    expectVerdicts(it => it.hasFields({ theme: 'dark' }), { fails: [guarded] })
  })
})

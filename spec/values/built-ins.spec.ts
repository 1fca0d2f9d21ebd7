import { expect } from 'chai'
import { mock } from 'node:test'
import { runInNewContext } from 'node:vm'
import { useFakeTimers } from 'sinon'
import { IgnoringCase, IgnoringOrder, within } from '../../lib'
import { expectByContent, expectEqual, expectUnequal, messageOf } from '../compare/pairs'
import { expectVerdicts, verdictOf } from '../support/verdicts'

const { makers, globalClasses } = require('./fixtures/built-ins.cjs')

const LANGUAGE: Record<string, (n: number) => object> = {
  object: n => ({ a: [n] }),
  array: n => [[n]],
  'key of a map': n => new Map([[{ n }, 0]]),
  'value of a map': n => new Map([['key', { n }]]),
  set: n => new Set([{ n }, 0]),
  date: n => new Date(n),
  'source of a pattern': n => new RegExp(`a{${n}}`),
  'flags of a pattern': n => new RegExp('a', ' gi'[n]),
  message: n => new Error(String(n)),
  name: n => Object.defineProperty(new Error('e'), 'name', { value: `E${n}` }),
  cause: n => new Error('e', { cause: { n } }),
  errors: n => new AggregateError([n], 'e'),
  'field of an error': n => Object.assign(new TypeError('e'), { code: n }),
  'boxed number': n => Object(n),
  'boxed string': n => Object(String(n)),
  'boxed boolean': n => Object(n === 1),
  'boxed bigint': n => Object(BigInt(n)),
  'boxed symbol': n => Object(Symbol.for(String(n))),
  'typed array': n => Float64Array.of(NaN, n),
  'bigint array': n => BigInt64Array.of(BigInt(n)),
  buffer: n => Uint8Array.of(0, n).buffer,
  'shared buffer': n => new Uint8Array(new SharedArrayBuffer(2)).fill(n).buffer,
  view: n => new DataView(Uint8Array.of(0, n).buffer, 1),
}

const PLATFORM: Record<string, (n: number) => object> = {
  Buffer: n => Buffer.from([n]),
  URL: n => new URL(`http://h.test/${n}`),
  URLSearchParams: n => new URLSearchParams(`p=${n}`),
  Headers: n => new Headers({ p: String(n) }),
  cookies: n =>
    new Headers([
      ['set-cookie', String(n)],
      ['set-cookie', 'last'],
    ]),
  FormData: n => {
    const form = new FormData()
    form.append('p', String(n))
    return form
  },
  DOMException: n => new DOMException('e', `Name${n}`),
}

const forwarding = (target: any) =>
  new Proxy(target, {
    get: (_, key) =>
      typeof target[key] === 'function' && key !== 'constructor' ? target[key].bind(target) : target[key],
  })

describe('built-ins that show their content', () => {
  for (const [name, make] of Object.entries({ ...LANGUAGE, ...PLATFORM })) {
    it(`compares by content: ${name}`, () => {
      expectByContent(make)
      expectByContent(make, { check: 'isEquivalentTo' })
      expectUnequal(make(1), {}, { check: 'isEquivalentTo' })
      expectVerdicts(it => it.hasFields({ u: make(1) }), { holds: [{ u: make(1) }], fails: [{ u: make(2) }] })
    })

    it(`sees through a proxy: ${name}`, () => {
      expectEqual(forwarding(make(1)), make(1))
      expectUnequal(forwarding(make(1)), forwarding(make(2)))
    })
  }

  for (const [name, make] of Object.entries(LANGUAGE)) {
    it(`recognises another realm's: ${name}`, () => {
      const foreign = runInNewContext(String(make))
      expectByContent(foreign)
      expectEqual(foreign(1), make(1))
      expectUnequal(foreign(1), make(2))
    })
  }

  it('tells the classes apart', () => {
    expectUnequal(Uint8Array.of(1), Int8Array.of(1))
    expectUnequal(Uint8Array.of(1), Buffer.of(1))
    expectUnequal(Uint8Array.of(1), [1], { check: 'isEquivalentTo' })
    expectUnequal(new TypeError('e'), new RangeError('e'))
    expectUnequal(new Map(), new Set())
    expectUnequal(Object(1), 1)
  })

  it('counts extra keys', () => {
    for (const make of [
      () => [0],
      () => new Map(),
      () => new Date(0),
      () => /a/,
      () => Uint8Array.of(0),
      () => Object('ab'),
      () => new URL('http://h.test'),
    ]) {
      expectByContent(n => Object.assign(make(), { n }))
    }
  })

  it('counts only the symbol keys of a typed array above 65,536 elements', () => {
    const verdict = (length, key) =>
      verdictOf(Object.assign(new Uint8Array(length), { [key]: 1 }), it => it.isEqualTo(new Uint8Array(length)))
    expect([verdict(65_536, 'n'), verdict(65_537, 'n'), verdict(65_537, Symbol())]).to.eql(['fails', 'holds', 'fails'])
  })

  it('leaves out stacks, lastIndex and bytes outside a view', () => {
    expectEqual(Object.defineProperty(new Error('e'), 'stack', { value: 'a', enumerable: true }), new Error('e'))
    expectEqual(Object.assign(/a/g, { lastIndex: 1 }), /a/g)
    expectEqual(new DataView(Uint8Array.of(1, 2, 3).buffer, 1, 1), new DataView(Uint8Array.of(2).buffer))
  })

  it('tells a cause of undefined from none', () => expectUnequal(new Error('e', { cause: undefined }), new Error('e')))

  it('takes two invalid dates for equal', () => {
    expectEqual(new Date(NaN), new Date('never'))
    expectUnequal(new Date(NaN), new Date(0))
  })

  it('takes a detached buffer for empty', () => {
    const buffer = new ArrayBuffer(1)
    structuredClone(buffer, { transfer: [buffer] })
    expectEqual(buffer, new ArrayBuffer(0))
  })

  it('is not deceived by an override', () => {
    class Quiet extends Set {
      override values() {
        return new Set().values()
      }
    }
    expectByContent(n => new Quiet([n]))
  })

  it('gives no verdict on a proxy that cannot reach its target', () => {
    expectVerdicts(it => it.isEqualTo(new Proxy(new Map(), {})), { inapplicable: [new Proxy(new Map([[1, 1]]), {})] })
  })

  it('keeps the order of parameters and bytes, but not of headers', () => {
    expectUnequal(new URLSearchParams('a=1&b=2'), new URLSearchParams('b=2&a=1'))
    expectEqual(new URLSearchParams('a=1&b=2'), new URLSearchParams('b=2&a=1'), { tags: [IgnoringOrder] })
    expectEqual(new Headers({ a: '1', B: '2' }), new Headers({ b: '2', a: '1' }))
    const [up, down] = [Uint8Array.of(1, 2), Uint8Array.of(2, 1)]
    expectEqual(up, down, { tags: [IgnoringOrder] })
    expectUnequal(up.buffer, down.buffer, { tags: [IgnoringOrder] })
    expectUnequal(new DataView(up.buffer), new DataView(down.buffer), { tags: [IgnoringOrder] })
  })

  it('loosens boxed values by tags, but not dates, patterns or URLs', () => {
    expectEqual(Object('a'), Object('A'), { tags: [IgnoringCase] })
    expectUnequal(/a/, /A/, { tags: [IgnoringCase] })
    expectUnequal(new URL('http://h.test/a'), new URL('http://h.test/A'), { tags: [IgnoringCase] })
    expectUnequal(new Date(1), new Date(2), { tags: [within(5)] })
  })
})

describe('the dates of a fake clock', () => {
  const clocks = {
    sinon: () => useFakeTimers({ now: 5, toFake: ['Date'] }).restore,
    'node:test': () => {
      mock.timers.enable({ apis: ['Date'], now: 5 })
      return () => mock.timers.reset()
    },
  }
  for (const [name, install] of Object.entries(clocks)) {
    it(`are dates under ${name}`, () => {
      const real = new Date(5)
      const restore = install()
      let fake
      try {
        fake = new Date()
        expectEqual(fake, real)
        expectByContent(n => new Date(n))
      } finally {
        restore()
      }
      expectEqual(fake, real)
      expectUnequal(fake, new Date(6))
    })
  }

  it('do not swallow a subclass', () => {
    const clock = useFakeTimers({ toFake: ['Date'] })
    class Birthday extends Date {}
    clock.restore()
    expectUnequal(Object.setPrototypeOf(new Date(5), Birthday.prototype), new Date(5))
  })
})

describe('built-ins that hide their state', () => {
  for (const [name, make] of Object.entries<any>(makers)) {
    it(`tells two apart: ${name}`, async () => {
      const [a, b] = await Promise.all(
        [make(1), make(2)].map(async made => [made.pending instanceof Promise ? await made.pending : made]),
      )
      expectVerdicts(it => it.isEqualTo([a[0]]), { holds: [a], fails: [b] })
      expectVerdicts(it => it.isEquivalentTo([a[0]]), { fails: [b, [{}]] })
      expectVerdicts(it => it.hasFields({ part: a[0] }), { holds: [{ part: a[0] }], fails: [{ part: b[0] }] })
    })
  }

  it('takes no global class for an empty object', () => {
    const types = globalClasses()
    const passes = type => verdictOf([Object.create(type.prototype)], it => it.isEquivalentTo([{}])) === 'holds'
    expect(types.length).to.be.above(80)
    expect(types.filter(passes).map(type => type.name)).to.eql([])
  })

  it('finds the same instance among others', () => {
    const blob = new Blob([])
    expectEqual(blob, blob)
    expectUnequal(blob, new Blob([]))
  })

  it('says why they differ', () => {
    expect(messageOf(new WeakMap(), it => it.isEqualTo(new WeakMap()))).to.contain(
      'each WeakMap is equal only to itself',
    )
    expect(
      messageOf(
        () => 1,
        it => it.isEqualTo(() => 1),
      ),
    ).to.contain('but was another <function>')
  })
})

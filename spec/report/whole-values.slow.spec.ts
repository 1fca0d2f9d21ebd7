import { expect } from 'chai'
import fc from 'fast-check'
import { Empty, judge, mustSatisfy, Positive, satisfying, Sorted, Zero } from '../../lib'
import { messagesOf, rejectionOf, reportOn } from '../support/verdicts'
import { account, accounts, configured } from './support'

const LOG = ['starting', 'connecting', 'retrying', 'refused'].map(word => `12:00:01 INFO the server is ${word}`)
const ownersIn = (text: string) => text.match(/user\d+@example\.com/g) ?? []

describe('the offending value', () => {
  it('is summed up in the sentence and whole below it', () => {
    expect(messagesOf(accounts(2), it => it.is(Empty))[0].split('\n')).to.eql([
      'subject should be empty, but was a list with 2 elements',
      '  actual: [',
      ...[0, 1].map(
        id =>
          `    { type: "customer", tenant: "acme-industries", region: "eu-central-1", plan: "business", owner: "user${id}@example.com", id: ${id} },`,
      ),
      '  ]',
    ])
    const [sentence, ...lines] = messagesOf(LOG.join('\n'), it => it.matches(/ready/))[0].split('\n')
    expect(sentence).to.equal('subject should match /ready/, but was a text of 4 lines')
    expect(lines.map((line, index) => line.includes(LOG[index]))).to.eql([true, true, true, true])
  })

  it('is whole while it fits the report, and then keeps its start and its end', () => {
    expect(ownersIn(reportOn(accounts(60), it => it.hasLength(1)).message)).to.have.length(60)
    const { message } = reportOn(accounts(600), it => it.hasLength(1))
    expect(message)
      .to.match(/^subject should have length 1, but had length 600\n/)
      .and.match(/… \+\d+,\n.*id: 599 /)
    expect(ownersIn(message)).to.have.length.within(4, 12)
    const roomy = configured({ maxReportLength: 100_000 }, () => reportOn(accounts(600), it => it.hasLength(1)))
    expect(ownersIn(roomy.message)).to.have.length(600)
    const text = 'x'.repeat(8000)
    expect(reportOn(text, it => it.contains('y')).message).to.include(text)
  })

  it('takes less room where the details name the cause', () => {
    const numbers = Array.from({ length: 1000 }, (_, n) => n).with(500, 0)
    expect(reportOn(numbers, it => it.is(Sorted)).message)
      .to.include('499 at [499] comes before 0')
      .and.have.length.below(2000)
  })

  it('is whole wherever a check shows one', async () => {
    const large = { accounts: accounts(4) }
    const checks: [unknown, (it: any) => unknown][] = [
      [[large], it => it.containsExactly([])],
      [[], it => it.containsExactly([large])],
      [[large], it => it.containsOnly([])],
      [[], it => it.contains(large)],
      [[], it => it.containsAllOf([large])],
      [[], it => it.containsAnyOf([large])],
      [[1], it => it.containsSubList([1, large])],
      [[large], it => it.none((each: any) => each.hasProperty('accounts'))],
      [1, it => it.isOneOf([large])],
      [large, it => it.isNotEqualTo(large)],
      [{ large }, it => it.isEqualTo({ large: Positive })],
      [{ large }, it => it.isEqualTo({ large: satisfying(each => each.is(Empty)) })],
      [() => large, it => it.throws()],
      [large, it => judge(it, false, ({ actual }) => ({ claim: 'do', but: `but gave ${actual}` }))],
    ]
    for (const [subject, check] of checks) {
      expect(new Set(ownersIn(reportOn(subject, check).message)).size, String(check)).to.equal(4)
    }
    const { message } = await rejectionOf(mustSatisfy(Promise.resolve(large), it => it.rejects()))
    expect(ownersIn(message)).to.have.length(4)
  })

  it("is an error's whole message, and that of its cause", () => {
    const text = (word: string) => Array.from({ length: 30 }, (_, line) => `${word} in line ${line}.`).join('\n')
    const error = new Error(text('outer'), { cause: new Error(text('inner')) })
    const fail = () => {
      throw error
    }
    expect(reportOn(fail, it => it.doesntThrow()).message)
      .to.include('outer in line 29.')
      .and.include('inner in line 29.')
    expect(reportOn(error, it => it.hasMessage(/none/)).message).to.include('outer in line 29.')
    expect(reportOn(error, it => it.hasCause(TypeError)).message).to.include('inner in line 29.')
    expect(reportOn(fail, it => it.throws().hasMessage('no')).message).to.match(
      /thrown from .*whole-values\.slow\.spec/,
    )
  })

  it('is the last one that eventually polled, as it was then', async () => {
    const job = { state: 'failed', error: 'disk full' }
    const poll = (block: (it: any) => unknown) =>
      rejectionOf(
        mustSatisfy(
          () => job,
          it => it.eventually(block, { timeout: 5, interval: 1000 }),
        ),
      )
    expect((await poll(it => it.property('state').isEqualTo('done'))).message.split('\n')).to.eql([
      '() => job should satisfy the block within 5 ms, but did not in 1 attempt: .state should equal "done", but was "failed"',
      '  the value was { state: "failed", error: "disk full" }',
    ])
    const { message } = await poll(it => [it.hasProperty('a'), it.hasProperty('b')])
    expect(message).to.include('the last attempt:').and.include('disk full')
    expect((await poll(it => it.is(Empty))).message.split('disk full')).to.have.length(2)
  })
})

describe('a container that has to be abridged', () => {
  const filler = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`field${n}`, 'the same']))

  it('keeps the way to the failure, and what tells a record from its neighbours', () => {
    const rows = [1, 2, 0].map(qty => ({ ...filler, sku: `A-${qty}`, qty }))
    const lines = reportOn({ ...filler, rows }, it =>
      it
        .property('rows')
        .last()
        .its((row: any) => row.qty)
        .is(Positive),
    ).message.split('\n')
    expect(lines[1]).to.match(/^ {2}in subject.rows\[2\] = \{ .*sku: "A-0", qty: 0, … \+\d+ \}$/)
    expect(lines[2]).to.match(/^ {2}in subject.rows = \[… \+2, \{ .*qty: 0/)
    expect(lines[3]).to.include('rows: [… +2, {')
    const map = new Map(rows.map(row => [row.sku, row]))
    expect(reportOn(map, it => it.valueAt('A-0').property('qty').is(Positive)).message).to.match(
      /in subject = Map \{ "A-0" => .*qty: 0/,
    )
  })

  it('keeps its short fields beside a huge one', () => {
    expect(reportOn({ body: 'x'.repeat(100_000), status: 500 }, it => it.is(Empty)).message).to.include('status: 500')
  })
})

describe('the nearest miss', () => {
  const events = [
    { type: 'placed', amount: 1 },
    { type: 'paid', amount: 7 },
    { type: 'sent', amount: 2 },
  ]
  const missesIn = (subject: unknown, block: (it: any) => unknown) =>
    [...messagesOf(subject, block)[0].matchAll(/nearest miss: .* at \[(\d+)\]/g)].map(([, index]) => Number(index))

  it('is the element with the fewest differences', () => {
    const paidFive = (event: any) => event.hasFields({ type: 'paid', amount: 5 })
    expect(missesIn(events, it => it.some(paidFive))).to.eql([1])
    expect(missesIn(events, it => it.contains(satisfying(paidFive)))).to.eql([1])
  })

  it('is each of a few that are as near, and the first of many', () => {
    expect(missesIn(events, it => it.some((event: any) => event.hasFields({ type: 'paid', amount: 1 })))).to.eql([0, 1])
    expect(missesIn(events, it => it.contains({ type: 'paid', amount: 1 }))).to.eql([0, 1])
    expect(missesIn(accounts(9), it => it.contains(account(99)))).to.eql([0])
    expect(missesIn([1, 2, 3, 4, 5], it => it.some((n: any) => n.is(Zero)))).to.eql([0])
  })

  it('may be a long text that is mostly the same, and then shows where it differs', () => {
    const text = (word: string) => `${'x'.repeat(20_000)}${word}${'y'.repeat(20_000)}`
    expect(reportOn(['other', text('cat')], it => it.containsExactly(['other', text('cut')])).message).to.match(
      /xcuty.*but was.*xcaty/,
    )
    expect(missesIn(['users:read'], it => it.contains('users:write'))).to.eql([])
  })
})

describe('the report on a value with one to three changes', () => {
  /** A tree of the size of an API response, whose leaves are numbered in order. */
  const { tree } = fc.letrec<{ tree: unknown; node: unknown }>(tie => {
    const keys = fc.constantFrom('id', 'name', 'address', 'lines', 'created at', 'meta', 'tags', 'total', 'x', 'y')
    const containers = [
      fc.array(tie('node'), { minLength: 1, maxLength: 8 }),
      fc.dictionary(keys, tie('node'), { minKeys: 1, noNullPrototype: true }),
      fc
        .array(tie('node'), { minLength: 1, maxLength: 4 })
        .map(values => new Map(values.map((value, n) => [`k${n}`, value]))),
      fc.array(tie('node'), { minLength: 1, maxLength: 3 }).map(values => new Set(values.map(value => [value]))),
    ]
    const leaf = fc.constantFrom('number', 'word', 'sentence', 'lines', 'date', 'bigint')
    return {
      tree: fc.oneof(...containers),
      node: fc.oneof({ maxDepth: 3, depthSize: 'small' }, { arbitrary: leaf, weight: 6 }, ...containers),
    }
  })

  /** Each leaf has a serial number that no other has, and that the report can be searched for. */
  const LEAVES: Record<string, (serial: number) => unknown> = {
    number: serial => serial,
    bigint: serial => BigInt(serial),
    word: serial => `w${serial}`,
    sentence: serial => `${'lorem ipsum '.repeat(8)}${serial}${' dolor sit'.repeat(6)}`,
    lines: serial => `first line\nsecond line\nline ${serial}\nlast line`,
    date: serial => new Date(serial * 1000),
  }
  const signOf = (kind: string, serial: number) =>
    kind === 'date' ? new Date(serial * 1000).toISOString() : `${serial}`

  function build(node: any, leaf: (kind: string) => unknown): unknown {
    if (typeof node === 'string') return leaf(node)
    if (Array.isArray(node)) return node.map(each => build(each, leaf))
    if (node instanceof Set) return new Set([...node].map(each => build(each, leaf)))
    const entries = (node instanceof Map ? [...node] : Object.entries(node)).map(
      ([key, each]) => [key, build(each, leaf)] as const,
    )
    return node instanceof Map ? new Map(entries) : Object.fromEntries(entries)
  }

  const checks: Record<string, (actual: unknown, expected: unknown) => string> = {
    isEqualTo: (actual, expected) => reportOn(actual, it => it.isEqualTo(expected)).message,
    'isEqualTo, in colour': (actual, expected) =>
      // eslint-disable-next-line no-control-regex
      configured({ colors: true }, () => checks.isEqualTo(actual, expected)).replace(/\u001b\[[\d;]+m/g, ''),
    hasFields: (actual, expected) => reportOn({ actual }, it => it.hasFields({ actual: expected })).message,
    containsExactly: (actual, expected) =>
      reportOn([0, [1, actual]], it => it.containsExactly([[1, expected], 0])).message,
  }

  for (const [name, reportFor] of Object.entries(checks)) {
    it(`has the old and the new value of every changed leaf: ${name}`, () => {
      const changes = fc.array(
        fc.record({ at: fc.nat(), kind: fc.option(fc.constantFrom(...Object.keys(LEAVES)), { freq: 2 }) }),
        { minLength: 1, maxLength: 3 },
      )
      const property = fc.property(tree, changes, (shape, picked) => {
        let count = 0
        const expected = build(shape, kind => LEAVES[kind](7_000_000 + count++))
        const signs: string[] = []
        let index = -1
        const actual = build(shape, kind => {
          const change = picked.find(({ at }) => at % count === index + 1)
          const serial = 7_000_000 + ++index
          if (change === undefined) return LEAVES[kind](serial)
          signs.push(signOf(kind, serial), signOf(change.kind ?? kind, serial + 1_111_111))
          return LEAVES[change.kind ?? kind](serial + 1_111_111)
        })
        const report = reportFor(actual, expected)
        expect(
          signs.filter(sign => !report.includes(sign)),
          report,
        ).to.eql([])
      })
      fc.assert(property, { seed: 16, numRuns: 100 })
    })
  }
})

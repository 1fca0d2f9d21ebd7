import { expect } from 'chai'
import '../../lib/json'
import { Empty, mustSatisfy, Null, Positive } from '../../lib'
import { expectMisuse, expectVerdicts, messagesOf, reportOn } from '../support/verdicts'

const order = {
  id: 7,
  note: null,
  'ship to': { city: 'Bern' },
  lines: [
    { sku: 'A-1', qty: 2 },
    { sku: 'A-22', qty: -1 },
    { sku: 12, qty: 0 },
  ],
}

function matchesOf(query: string, document: unknown = order) {
  let matches: unknown
  mustSatisfy(document as object, it => void (matches = it.allAtPath(query).content))
  return matches
}

const pathsOf = (subject: unknown, block: (it: any) => unknown) =>
  reportOn(subject, block).failures.map(failure => failure.path)

describe('atPath', () => {
  it('applies only where there is exactly one match', () => {
    expectVerdicts(it => it.atPath('$.a[*]').isEqualTo(1), {
      holds: [{ a: [1] }, { a: { b: 1 } }],
      fails: [{ a: [2] }, { a: [null] }],
      inapplicable: [{ a: [] }, { a: [1, 1] }, {}, { a: 1 }, '{"a":[1]}', null, Promise.resolve({ a: [1] })],
    })
  })

  it('matches a document that is one value, null too', () => {
    expectVerdicts(it => it.asJson().atPath('$').is(Null), { holds: ['null'], fails: ['0', '""', 'false', '{}'] })
    expectVerdicts(it => it.asJson().allAtPath('$').isEqualTo([null]), { holds: ['null'], fails: ['1'] })
    expectVerdicts(it => it.allAtPath('$[*]').is(Empty), { holds: [[]], inapplicable: [null, undefined] })
    expectVerdicts(it => it.atPath('$').isNot(Positive), { holds: [0], inapplicable: [undefined] })
  })

  it('tells null from absent, and sees nothing inherited', () => {
    expectVerdicts(it => it.atPath('$.note').is(Null), { holds: [order], inapplicable: [{}] })
    expectVerdicts(it => it.atPath('$.constructor'), { inapplicable: [{}] })
    expectVerdicts(it => it.atPath('$.length'), { inapplicable: [[1], 'a'] })
  })

  it('takes $ for the whole document', () => {
    expectVerdicts(it => it.asJson().atPath('$').isEqualTo(4), { holds: ['4'], fails: ['[4]'] })
  })

  it('gives failures the path of the match, not of the query', () => {
    const paths = pathsOf(JSON.stringify(order), it => {
      it.asJson().atPath('$.lines[?@.sku == "A-22"].qty').is(Positive)
      it.asJson().atPath('$.lines[-1]').atPath('$.qty').is(Positive)
      it.asJson().atPath('$..city', (city: any) => city.is(Empty))
    })
    expect(paths).to.deep.equal(['asJson().lines[1].qty', 'asJson().lines[2].qty', 'asJson()["ship to"].city'])
  })

  it('stays on the document when it is given a block', () => {
    const check = (it: any) => it.atPath('$.id', (id: any) => id.is(Positive)).hasProperty('lines')
    expectVerdicts(check, { holds: [order], fails: [{ id: 1 }, { id: 0, lines: [] }], inapplicable: [{ lines: [] }] })
  })

  it('says how far a query got', () => {
    expect(messagesOf(order, it => it.atPath('$["ship to"].zip.code'))).to.deep.equal([
      'subject should have exactly one match for $["ship to"].zip.code, but had none\n' +
        `  it got as far as $['ship to'], which was { city: "Bern" }`,
    ])
    expect(messagesOf(order, it => it.atPath('$.note.a'))[0]).to.include('as far as $.note, which was null')
    expect(
      messagesOf(order, it => it.atPath('$.lines[:2].price'))[0]
        .split('\n')
        .slice(2),
    ).to.deep.equal([
      '    found: { sku: "A-1", qty: 2 } at $.lines[0]',
      '    found: { sku: "A-22", qty: -1 } at $.lines[1]',
    ])
  })

  it('lists the keys of an object that is too big to show', () => {
    const wide = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`key${index}`, 'x'.repeat(50)]))
    expect(messagesOf(wide, it => it.atPath('$.g'))[0]).to.include('its keys were ["key0", "key1", "key2"')
  })

  it('lists the first of several matches', () => {
    const lines = messagesOf({ 'a b': Array(12).fill(0) }, it => it.atPath('$.*.*'))[0].split('\n')
    expect(lines[0]).to.equal('subject should have exactly one match for $.*.*, but had 12')
    expect(lines.slice(-2)).to.deep.equal(['  found: 0 at $["a b"][9]', '  … and 2 more'])
  })

  it('fails on a getter that throws, and keeps its error', () => {
    const cause = new Error('closed')
    const subject = {
      get a() {
        throw cause
      },
    }
    const error = reportOn(subject, it => it.atPath('$.a'))
    expect(error.message).to.include('but reading it threw Error("closed")')
    expect(error.cause).to.equal(cause)
  })
})

describe('allAtPath', () => {
  it('moves to the matches in the order of the query', () => {
    expect(matchesOf('$.lines[*].qty')).to.deep.equal([2, -1, 0])
    expect(matchesOf('$.lines[::-1].qty')).to.deep.equal([0, -1, 2])
    expect(matchesOf('$.lines[0,0].qty')).to.deep.equal([2, 2])
    expect(matchesOf('$[?count(@.*) == 3]..sku')).to.deep.equal(['A-1', 'A-22', 12])
  })

  it('gives each match its own path', () => {
    const paths = pathsOf(order, it => {
      it.allAtPath('$..qty').each((qty: any) => qty.is(Positive))
      it.allAtPath('$.lines[1:]', (lines: any) => lines.first().property('qty').is(Positive))
      it.allAtPath('$.id').hasSize(2)
    })
    expect(paths).to.deep.equal(['lines[1].qty', 'lines[2].qty', 'lines[1].qty', 'allAtPath("$.id")'])
  })

  it('is empty where a filter, a wildcard, a slice or a search selects nothing', () => {
    for (const query of ['$.lines[?@.qty > 9].sku', '$.lines[5:]', '$..password']) {
      expect(matchesOf(query), query).to.deep.equal([])
    }
    expect(matchesOf('$.lines[*].sku', { lines: [] })).to.deep.equal([])
  })

  it('does not apply where a part that the query names is absent, so a typo cannot pass', () => {
    for (const query of ['$.lins[*]', '$.lines[*].skuu', '$.lines[3]', '$.note[*]', '$.id[?@ > 1]']) {
      expectVerdicts(it => it.allAtPath(query).is(Empty), { inapplicable: [order] })
    }
    expect(messagesOf(order, it => it.allAtPath('$.id.x'))).to.deep.equal([
      'subject should have a match for $.id.x, but had none\n  it got as far as $.id, which was 7',
    ])
  })

  it('does not apply to what a query cannot look into', () => {
    const secret = { password: 'x' }
    expectVerdicts(it => it.allAtPath('$..password').is(Empty), {
      holds: [{}, []],
      fails: [[secret]],
      inapplicable: [JSON.stringify(secret), Promise.resolve(secret), new Map(Object.entries(secret))],
    })
  })

  it('takes long arrays and deep documents', () => {
    const long = Array(200_000).fill(1)
    expect(matchesOf('$[*]', long)).to.have.length(200_000)
    expect(matchesOf('$[?length(@) > 1]', [long])).to.have.length(1)
    expect(matchesOf('$..x', JSON.parse(`${'['.repeat(999)}{"x":1}${']'.repeat(999)}`))).to.deep.equal([1])
  })

  it('does not pass where json-p3 runs out of stack, as a wildcard inside a filter does on a long array', () => {
    const messages = messagesOf([Array(200_000).fill(1)], it => it.allAtPath('$[?count(@[*]) > 1]').is(Empty))
    expect(messages).to.have.length(1)
  })

  it('refuses to search a cycle or a document past its depth', () => {
    const cycle: any = {}
    cycle.self = cycle
    expectMisuse(cycle, it => it.allAtPath('$..x'), /at most 1000 levels/)
    expectMisuse('['.repeat(5000) + ']'.repeat(5000), it => it.asJson().allAtPath('$..x'), /at most 1000 levels/)
  })
})

describe('a query', () => {
  it('matches whole strings only with match, and any part of one with search', () => {
    const skus = (filter: string) => matchesOf(`$.lines[?${filter}].sku`)
    expect(skus('match(@.sku, "A-[0-9]")')).to.deep.equal(['A-1'])
    expect(skus('match(@.sku, "^A-[0-9]")')).to.deep.equal(['A-1'])
    expect(skus('match(@.sku, "[0-9]+")')).to.deep.equal([])
    expect(skus('search(@.sku, "2")')).to.deep.equal(['A-22'])
    expect(skus('search(@.sku, @.qty)')).to.deep.equal([])
  })

  it('is refused with a pattern that is no I-Regexp, which would match nothing', () => {
    expectMisuse(order, it => it.allAtPath('$.lines[?search(@.sku, "\\\\d")]').is(Empty), /not valid.*\[0-9\]/)
  })

  it('is refused unless it follows the RFC', () => {
    const bad = [
      '',
      'id',
      '$.',
      '$[',
      '$.lines[01]',
      '$.lines[(@.length-1)]',
      '$.~',
      '$[?@.a = 1]',
      '$[?nope(@)]',
      ' $',
    ]
    for (const query of [...bad, 7, undefined]) {
      expectMisuse(order, it => it.atPath(query), /^atPath needs a JSONPath query/)
      expectMisuse(order, it => it.not.all((same: any) => same.allAtPath(query)), /^allAtPath needs a JSONPath query/)
    }
  })

  it('evaluates no code', () => {
    let calls = 0
    expectMisuse([{ run: () => ++calls }], it => it.allAtPath('$[?(@.run())]'), /needs a JSONPath query/)
    expect(calls).to.equal(0)
  })

  it('takes no expected value after it', () => {
    expectMisuse(order, it => it.atPath('$.id', 8), /atPath takes a block or nothing/)
    expectMisuse(order, it => it.allAtPath('$.id', [8]), /allAtPath takes a block or nothing/)
  })
})

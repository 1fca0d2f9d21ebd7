import { Readable } from 'node:stream'
import { expect } from 'chai'
import { AssertionError, assertThat, Empty, mustSatisfy, Positive, UsageError } from '../../lib'
import { expectMisuse, rejectionOf, thrownBy } from '../support/verdicts'

async function* generate(...values: unknown[]) {
  for (const value of values) {
    if (value instanceof Error) throw value
    yield value
  }
}

const webStream = (...values: unknown[]): ReadableStream => (ReadableStream as any).from(generate(...values))

const SOURCES: Record<string, (...values: unknown[]) => unknown> = {
  'an async generator': generate,
  'a Node stream': (...values) => Readable.from(generate(...values), { highWaterMark: 0 }),
  'a web stream': webStream,
  'a web stream that is not iterable': (...values) =>
    Object.defineProperty(webStream(...values), Symbol.asyncIterator, { value: undefined }),
}

const yields = (source: unknown, block: (list: any) => unknown): Promise<unknown> =>
  mustSatisfy(source as any, it => it.yields(block))

describe('yields', () => {
  for (const [name, make] of Object.entries(SOURCES)) {
    describe(`on ${name}`, () => {
      it('hands the block the list, and puts failures at their index', async () => {
        await yields(make(1, 2), list => list.isEqualTo([1, 2]))
        const { failures } = await rejectionOf(yields(make(1, 0), list => list.each((n: any) => n.is(Positive))))
        expect(failures.map((failure: any) => failure.path)).to.deep.equal(['yields()[1]'])
      })

      it('does not let a second check pass on the empty remains', async () => {
        const source = make(1)
        await Promise.all([1, 2].map(() => yields(source, list => list.isEqualTo([1]) && list.content.pop())))
        expect(await rejectionOf(yields(source, list => list.is(Empty)))).to.be.instanceOf(AssertionError)
      })

      it('fails on an error, and shows what came before it', async () => {
        const broken = new Error('reset')
        const error = await rejectionOf(yields(make(1, broken), list => list.contains(1)))
        expect(error.message).to.include('should be readable to its end, but threw Error("reset")')
        expect(error.message).to.include('until then it gave [1]')
        expect(error.cause).to.equal(broken)
      })
    })
  }

  it('reads an iterable anew if that can be read again', async () => {
    const rows = [1]
    const table = { [Symbol.asyncIterator]: () => generate(...rows) }
    await yields(table, list => list.isEqualTo([1]))
    rows.push(2)
    await assertThat(table).yields(async list => list.isEqualTo(await Promise.resolve([1, 2])))
  })

  it('fails on a stream that someone else is reading', async () => {
    const locked = webStream(1)
    locked.getReader()
    expect((await rejectionOf(yields(locked, list => list.is(Empty)))).message).to.include('locked')
  })

  it('refuses a stream that someone else has read to its end', async () => {
    const stream = Readable.from([1])
    await stream.toArray()
    expectMisuse(stream, it => it.yields(chunks => chunks.is(Empty)), /already been read/)
  })

  it('fails on anything else', async () => {
    for (const subject of [[1], null, generate]) {
      const error = await rejectionOf((async () => yields(subject, list => list.is(Empty)))())
      expect(error.message).to.include('should be an async iterable or a stream for yields(')
    }
  })

  it('stops reading once nobody waits for it', async () => {
    let close: () => void
    const closed = new Promise<void>(resolve => (close = resolve))
    async function* endless() {
      try {
        for (;;) yield await new Promise(setImmediate)
      } finally {
        close()
      }
    }
    const error = thrownBy(() => mustSatisfy(endless(), it => void it.yields(list => list.is(Empty))))
    expect(error).to.be.instanceOf(UsageError)
    await closed
  })

  it('needs a block that checks something', async () => {
    expectMisuse(generate(), it => it.yields([1]), /^yields needs a block/)
    expect((await rejectionOf(yields(generate(), () => {}))).message).to.include('ran no check')
  })
})

import { expect } from 'chai'
import { Distinct, excluding, IgnoringOrder, UsingEquals } from '../../../lib'
import { print } from '../../../lib/report/print'
import { expectEqual, expectUnequal } from '../../compare/pairs'
import { expectVerdicts, verdictOf } from '../../support/verdicts'

describe('mongoose documents', () => {
  const { Mongoose, Schema, Types } = require('mongoose')
  const mongoose = new Mongoose()
  const Book = mongoose.model(
    'Book',
    new Schema(
      {
        title: String,
        size: { width: Number },
        chapters: [new Schema({ pages: Number }, { _id: false })],
        prices: { type: Map, of: Number },
        cover: Buffer,
        sequel: { type: Schema.Types.ObjectId, ref: 'Book' },
      },
      { toObject: { virtuals: true, transform: () => ({}) } },
    ),
  )
  const _id = new Types.ObjectId()
  const data = () => ({
    _id,
    title: 'Emma',
    size: { width: 12 },
    chapters: [{ pages: 9 }, { pages: 4 }],
    prices: new Map([['CHF', 19]]),
  })

  it('compares by its data, whatever was done to it and whatever its schema shows', () => {
    const edited = new Book({ ...data(), title: 'Draft', chapters: [{ pages: 9 }] })
    edited.title = 'Emma'
    edited.chapters.push({ pages: 4 })
    for (const twin of [edited, Book.hydrate(data()), data()]) expectEqual(new Book(data()), twin)
    for (const change of [{ title: 'Emmy' }, { _id: new Types.ObjectId() }, { chapters: [] }, { prices: { CHF: 91 } }])
      expectUnequal(new Book(data()), new Book({ ...data(), ...change }))
  })

  it('compares its parts with plain values', () => {
    const book = new Book({ ...data(), cover: Buffer.of(1, 2) })
    expectEqual(book.size, { width: 12 })
    expectEqual(new Book().size, {})
    expectEqual(book.chapters, data().chapters)
    expectEqual(book.prices, data().prices)
    expectEqual(book.cover, Buffer.of(1, 2))
    expectUnequal(book.cover, Buffer.of(1, 3))
    expectVerdicts(it => it.hasFields({ size: { width: 12 }, chapters: [{ pages: 9 }, { pages: 4 }] }), {
      holds: [book],
    })
  })

  it('finds a subdocument by a literal', () => {
    const { chapters } = new Book({ chapters: [1, 2, 3, 4, 9].map(pages => ({ pages })) })
    expectVerdicts(it => it.doesntContain({ pages: 9 }), { fails: [chapters] })
    expectVerdicts(it => it.doesntContain({ pages: 8 }), { holds: [chapters] })
    for (const tags of [[], [UsingEquals]])
      expectVerdicts(
        it =>
          it.containsExactly(
            [9, 4, 3, 2, 1].map(pages => ({ pages })),
            ...tags,
          ),
        { holds: [chapters] },
      )
    expect(verdictOf([...chapters, { pages: 9 }], it => it.is(Distinct))).to.equal('fails')
  })

  it('takes tags', () => {
    const other = new Book({ ...data(), _id: new Types.ObjectId(), chapters: data().chapters.reverse() })
    expectVerdicts(it => it.isEqualTo(other, excluding('_id'), IgnoringOrder), {
      holds: [new Book(data())],
      fails: [new Book({ ...data(), title: 'Emmy' })],
    })
  })

  it('ends on documents that are populated with each other', () => {
    const ring = (title: string) => {
      const [first, second] = [new Book({ _id }), new Book({ _id: 'a'.repeat(24), title })]
      first.sequel = second
      second.sequel = first
      return first
    }
    expectEqual(ring('a'), ring('a'))
    expectUnequal(ring('a'), ring('b'))
  })

  it('is of its model, and no other object is', () =>
    expectVerdicts(it => it.isOfType(Book), { holds: [new Book()], fails: [{}] }))

  it('prints its data', () =>
    expect(print(new Book({ title: 'Emma' })))
      .to.include('title: "Emma"')
      .and.not.include('$__'))
})

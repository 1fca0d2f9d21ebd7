import sinon from 'sinon'
import { ByIdentity, matching, sameAs, satisfying, withFields } from '../../lib'
import '../../lib/spies'
import { accepts, refuses } from './support'

class Line {
  constructor(
    readonly sku: string,
    readonly qty: number,
  ) {}
}

function spyCalledWith(...args: unknown[]) {
  const spy = sinon.spy()
  spy(...args)
  return spy
}

describe('strict mode, on a negative check that could never fail', () => {
  it('refuses a RegExp for a text that it matches', () => {
    const message = /compares a RegExp with text.*Wrap it in matching/
    refuses(['an error'], it => it.doesntContain(/error/g), message)
    refuses(['an error'], it => it.not.contains(/error/), message)
    refuses(new Set(['an error']), it => it.isDisjointFrom([/error/]), message)
    refuses(['an error'], it => it.containsNoneOf(['x', /error/]), message)
    refuses('an error', it => it.isNotEqualTo(/error/), message)
    refuses('an error', it => it.not.isOneOf([/error/]), message)
    refuses({ text: 'an error', id: 1 }, it => it.not.hasFields({ text: /error/ }), message)
    refuses({ text: 'an error' }, it => it.not.isEquivalentTo({ text: /error/ }), message)
    refuses(new Map([['an error', 1]]), it => it.doesntContainKey(/error/), message)
    refuses(spyCalledWith('an error'), it => it.not.wasCalledWith([/error/]), message)
    accepts(
      ['a warning', /other/],
      it => it.doesntContain(/error/),
      it => it.doesntContain(matching(/error/)),
    )
    accepts(['an error'], it => it.doesntContain(sameAs(/error/)))
    accepts('a warning', it => it.doesntContain(/error/))
  })

  it('refuses a function among values that are none', () => {
    const isLong = (text: string) => text.length > 9
    refuses(['a'], it => it.doesntContain(isLong), /compares a function with values.*satisfying/)
    refuses([{ admin: true }], it => it.doesntContain(user => user.admin), /compares a function/)
    accepts([() => {}], it => it.doesntContain(isLong))
    accepts([{ handleEvent: isLong }], it => it.doesntContain(isLong))
    accepts([], it => it.doesntContain(isLong))
    accepts(
      ['a'],
      it => it.doesntContain(satisfying(text => text.has(isLong))),
      it => it.doesntContain(sameAs(isLong)),
    )
  })

  it('refuses a literal for an instance with those fields', () => {
    const line = new Line('A', 1)
    const message = /compares a literal with .*Line.*withFields/
    refuses([line], it => it.doesntContain({ sku: 'A', qty: 1 }), message)
    refuses([line], it => it.doesntContain({ sku: 'A' }), message)
    refuses(line, it => it.isNotEqualTo({ sku: 'A', qty: 1 }), message)
    refuses({ lines: [line] }, it => it.isNotEqualTo({ lines: [{ sku: 'A', qty: 1 }] }), message)
    refuses(spyCalledWith(line), it => it.not.wasCalledWith([{ sku: 'A', qty: 1 }]), message)
    accepts(
      [line],
      it => it.doesntContain({ sku: 'B', qty: 1 }),
      it => it.doesntContain(withFields({ sku: 'B' })),
    )
    accepts(
      line,
      it => it.isNotEqualTo({}),
      it => it.isNotEqualTo(new (class extends Line {})('A', 1)),
    )
    accepts({ line }, it => it.isNotEqualTo({ line: new (class extends Line {})('A', 1) }))
    accepts(
      [{ sku: 'A', qty: 1 }],
      it => it.doesntContain({ sku: 'A' }),
      it => it.doesntContain({ sku: 'A', qty: 1 }, ByIdentity),
    )
  })

  it('refuses a list for an element, and text for a number', () => {
    refuses(['a', 'b'], it => it.doesntContain(['b', 'c']), /looks for a list as one element.*"b".*containsNoneOf/)
    refuses([1, 7], it => it.doesntContain('7'), /compares text with numbers.*7 is there/)
    refuses(['7'], it => it.containsNoneOf([7]), /compares text with numbers/)
    accepts(['a', ['b']], it => it.doesntContain(['a']))
    accepts(
      [1, 7],
      it => it.doesntContain('8'),
      it => it.doesntContain(8),
      it => it.doesntContain([8]),
    )
    accepts([7, 'x'], it => it.doesntContain('7'))
    accepts(7, it => it.isNotEqualTo('7'))
  })
})

describe('strict mode, on a property that is absent only by its spelling', () => {
  it('refuses the key of an entry', () => {
    const message = /no property "token", but there is an entry with that key\. Use doesntContainKey/
    for (const subject of [new Map([['token', 1]]), new Headers({ Token: '1' }), new URLSearchParams('token=1')]) {
      refuses(subject, it => it.not.hasProperty('token'), message)
      refuses(subject, it => it.property('token').isEqualTo(undefined), message)
      accepts(
        subject,
        it => it.not.hasProperty('other'),
        it => it.has(object => !('token' in object)),
      )
    }
    refuses(new Set(['token']), it => it.not.hasProperty('token'), /Use doesntContain\./)
  })

  it('refuses a path that exists', () => {
    const user = { account: { password: 'x' }, roles: [{ id: 1 }], 'a.b': undefined }
    const message = /as one key, but there is a value at that path/
    refuses(user, it => it.not.hasProperty('account.password'), message)
    refuses(user, it => it.not.hasProperty('roles[0].id'), message)
    refuses(user, it => it.doesntContainKey('account.password'), message)
    accepts(
      user,
      it => it.not.hasProperty('account.pin'),
      it => it.not.hasProperty('index.html'),
    )
    accepts(
      user,
      it => it.property('a.b').isEqualTo(undefined),
      it => it.not.hasProperty(Symbol.iterator),
    )
  })
})

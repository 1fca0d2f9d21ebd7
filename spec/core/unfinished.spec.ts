import { expect } from 'chai'
import { assertThat, judge, moveTo, mustSatisfy, Null, Positive, satisfying } from '../../lib'
import { accepts, refuses, strictly } from '../strict/support'
import { messagesOf, thrownBy } from '../support/verdicts'

const lines = [{ qty: 1 }, { qty: 2 }]
const STEP = /checks nothing by itself, and no check follows it/

describe('strict mode, on a chain in a block that ends without a check', () => {
  it('refuses a last step that checks nothing, at its line', () => {
    refuses(lines, it => it.hasLength(2).filter(line => line.qty > 99), /^filter checks nothing/)
    refuses(lines, it => [it.first().property('qty'), it.hasLength(2)], /^property checks nothing/)
    refuses(lines, it => it.hasLength(2).map(String).describedAs('texts'), STEP)
    refuses(lines, it => it.contains(satisfying(line => line.isNot(Null).property('qty'))), STEP)
    const error = strictly(() => thrownBy(() => mustSatisfy(lines, it => it.hasLength(2).map(String))))
    expect(error.stack.split('\n')[1]).to.include('unfinished.spec.ts')
  })

  it('refuses a last not', () => {
    refuses(lines, it => it.hasLength(2).not, /^not is followed by no check/)
    refuses(lines, it => it.hasLength(2).not.contains, /^not is followed by no check/)
  })

  it('accepts a step that checks, has a block, is read, or goes on later', () => {
    accepts(
      lines,
      it => it.first(),
      it => it.describedAs('lines') && it.hasLength(2),
      it =>
        it.map(
          line => line.qty,
          all => all.contains(1),
        ),
      it => it.hasLength(it.filter(() => true).content.length),
      it => it.first().property('qty').not.isEqualTo(2),
      it => judge(it.map(String), true, () => ({ claim: 'hold' })),
      it => moveTo(it.map(String), 1).is(Positive),
      it => {
        const quantities = it.map(line => line.qty)
        it.all(() => quantities.contains(2))
      },
    )
  })

  it('lets a failure come first', () => {
    expect(strictly(() => messagesOf(lines, it => [it.map(String), it.hasLength(3)]))).to.have.length(1)
  })
})

describe('strict mode without a plugin, on a chain of assertThat', () => {
  const typo = () => (undefined as any).id

  it('accepts one that is checked later, since nothing tells when the test ends', () => {
    strictly(() => {
      const quantities = lines.map(line => assertThat(line).property('qty'))
      for (const quantity of quantities) quantity.is(Positive)
    })
  })

  it('accepts one that goes on, is read, is stored or is returned', () => {
    const thrownFrom = (code: () => unknown) => assertThat(code).throws()
    strictly(() => {
      for (const line of lines) assertThat(line).property('qty').not.isEqualTo(0)
      assertThat(typo).throws().hasMessage(/id/)
      expect(assertThat(lines).map(line => line.qty).content).to.eql([1, 2])
      const quantities =
        // Stored.
        assertThat(lines).map(line => line.qty)
      quantities.contains(1)
      thrownFrom(typo).hasMessage(/id/)
      new Function('assertThat', "assertThat({}).property('id')")(assertThat)
    })
  })
})

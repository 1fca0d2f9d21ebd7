import { slip } from '../slip'

export const kind = 'The subject is not the value'

export const slips = [
  slip(
    'a method that is not called, checked for truth',
    `assertThat(new Cart().isEmpty).is(Truthy)`,
    `assertThat(new Cart().isEmpty()).is(true)`,
  ),
  slip(
    'a missing value checked against null',
    `assertThat(checkout().customer).isNot(Null)`,
    `assertThat(checkout().customer).isNot(Nullish)`,
  ),
  slip(
    'a boolean checked for being there',
    `assertThat(checkout().paid).isNot(Undefined)`,
    `assertThat(checkout().paid).is(true)`,
  ),
  slip(
    'an empty list checked for truth',
    `assertThat(search('tea')).is(Truthy)`,
    `assertThat(search('tea')).isNot(Empty)`,
  ),
  slip(
    'a context given as a subject',
    `mustSatisfy(checkout(), it => { assertThat(it.property('customer')).isNot(Nullish) })`,
    `mustSatisfy(checkout(), it => { it.property('customer').isNot(Nullish) })`,
  ),
  slip(
    'a misspelt field of parsed JSON, which is undefined',
    `const body = JSON.parse(responseBody())
    assertThat(body.totl).not.isLessThan(0)`,
    `const body = JSON.parse(responseBody())
    assertThat(body.total).not.isLessThan(0)`,
  ),
  slip(
    "a spy's own flag checked without a call",
    `const send = sinon.spy()
    sendReceipt(send)
    assertThat(send.calledWith).is(Truthy)`,
    `const send = sinon.spy()
    sendReceipt(send)
    assertThat(send).wasCalled()`,
  ),
  slip(
    'instances that differ only in private state',
    `assertThat(new Money(100).plus(new Money(50))).isEqualTo(new Money(150))`,
    `assertThat(new Money(100).plus(new Money(50)).inCents()).isEqualTo(150)`,
  ),
]

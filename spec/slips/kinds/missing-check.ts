import { slip } from '../slip'

export const kind = 'Nothing is checked'

export const slips = [
  slip(
    'a condition given to assertThat, as to assert',
    `assertThat(checkout().total > 0)`,
    `must(checkout().total > 0)`,
  ),
  slip(
    'the expected value given as a second argument',
    `assertThat(checkout().status, 'paid')`,
    `assertThat(checkout().status).isEqualTo('paid')`,
  ),
  slip(
    'a block given to assertThat',
    `assertThat(checkout().total, it => it.is(Positive))`,
    `mustSatisfy(checkout().total, it => it.is(Positive))`,
  ),
  slip(
    'mustSatisfy without its block',
    `mustSatisfy(checkout().paid)`,
    `mustSatisfy(checkout().paid, it => it.is(true))`,
  ),
  slip(
    'a check that is named but not called',
    `assertThat(() => new Cart().pay()).throws`,
    `assertThat(() => new Cart().pay()).throws(RangeError)`,
  ),
  slip(
    "a property of chai's in place of a check",
    `assertThat(checkout().paid).true`,
    `assertThat(checkout().paid).is(true)`,
  ),
  slip(
    'a misspelt check without parentheses, on parsed JSON',
    `const body = JSON.parse(responseBody())
    assertThat(body.total).isPositive`,
    `const body = JSON.parse(responseBody())
    assertThat(body.total).is(Positive)`,
  ),
  slip(
    'property taken for a check that the property is there',
    `assertThat(checkout()).isNot(Null).property('customer')`,
    `assertThat(checkout()).property('customer').isNot(Nullish)`,
  ),
  slip(
    'property given the expected value, as in chai',
    `assertThat(checkout()).property('status', 'paid')`,
    `assertThat(checkout()).property('status').isEqualTo('paid')`,
  ),
  slip(
    'filter taken for a check that some element fits',
    `mustSatisfy(checkout().lines, it => { it.hasLength(2).filter(line => line.qty === 1) })`,
    `mustSatisfy(checkout().lines, it => { it.hasLength(2).some(line => line.hasFields({ qty: 1 })) })`,
  ),
  slip(
    'a predicate given to each',
    `assertThat(checkout().lines).each(line => line.content.qty > 0)`,
    `assertThat(checkout().lines).each(line => line.property('qty').is(Positive))`,
  ),
  slip(
    'a comparison returned after a real check',
    `mustSatisfy(checkout(), it => {
      it.hasFields({ id: 7 })
      return it.content.total > 0
    })`,
    `mustSatisfy(checkout(), it => {
      it.hasFields({ id: 7 })
      it.property('total').is(Positive)
    })`,
  ),
  slip(
    'a comparison as a statement of the test',
    `const order = checkout()
    assertThat(order.id).isEqualTo(7)
    order.total === 30`,
    `const order = checkout()
    assertThat(order.id).isEqualTo(7)
    assertThat(order.total).isEqualTo(30)`,
  ),
  slip(
    'the check was commented out while debugging',
    `const order = checkout()
    void order
    // assertThat(order.total).isEqualTo(30)`,
    `const order = checkout()
    assertThat(order.total).isEqualTo(30)`,
  ),
  slip(
    'a helper that is named but not called',
    `const order = checkout()
    const verifyTotal = () => { assertThat(order.total).isEqualTo(30) }
    verifyTotal`,
    `const order = checkout()
    const verifyTotal = () => { assertThat(order.total).isEqualTo(30) }
    verifyTotal()`,
  ),
]

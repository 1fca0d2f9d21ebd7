import { slip } from '../slip'

export const kind = 'The check is skipped'

export const slips = [
  slip(
    'an if that guards against undefined',
    `const { customer } = checkout()
    if (customer) assertThat(customer.name).isEqualTo('Ada')`,
    `const { customer } = checkout()
    assertThat(customer?.name).isEqualTo('Ada')`,
  ),
  slip(
    'an if that narrows a result',
    `const result = redeem('TEA')
    if (result.ok) {
      assertThat(result.value).isEqualTo(5)
    }`,
    `const result = redeem('TEA')
    must(result.ok)
    assertThat(result.value).isEqualTo(5)`,
  ),
  slip(
    'an if after an unrelated check',
    `const order = checkout()
    assertThat(order.id).isEqualTo(7)
    if (order.tags.length > 0) assertThat(order.tags[0]).isEqualTo('gift')`,
    `const order = checkout()
    assertThat(order.id).isEqualTo(7)
    assertThat(order.tags).first().isEqualTo('gift')`,
  ),
  slip(
    'an early return to please the compiler',
    `const user = await findUser('Ada')
    if (!user) return
    assertThat(user.name).isEqualTo('Ada')`,
    `assertThat(await findUser('Ada')).isNot(Null).property('name').isEqualTo('Ada')`,
  ),
  slip(
    'a loop over no results',
    `for (const hit of search('tea')) assertThat(hit.sku).isEqualTo('tea')`,
    `assertThat(search('tea')).each(hit => hit.hasFields({ sku: 'tea' }))`,
  ),
  slip(
    'a counting loop that runs to the length of the result',
    `const { tags } = checkout()
    const expected = ['gift']
    for (let i = 0; i < tags.length; i++) assertThat(tags[i]).isEqualTo(expected[i])`,
    `assertThat(checkout().tags).isEqualTo(['gift'])`,
  ),
  slip(
    'a counting loop that stops one short',
    `const { lines } = checkout()
    assertThat(lines).hasSize(2)
    for (let i = 0; i < lines.length - 1; i++) assertThat(lines[i].qty).is(Positive)`,
    `assertThat(checkout().lines).each(line => line.property('qty').is(Positive))`,
    'a loop may leave out the last element on purpose',
  ),
  slip(
    'a listener for an event that never comes',
    `const till = new Till()
    till.on('paid', amount => assertThat(amount).isEqualTo(30))
    till.pay()`,
    `const till = new Till()
    const amounts: number[] = []
    till.on('paid', amount => amounts.push(amount))
    till.pay()
    assertThat(amounts).isEqualTo([30])`,
  ),
  slip(
    'a check in a timer',
    `const queue = startQueue()
    setTimeout(() => assertThat(queue).is(Empty), 20)`,
    `const queue = startQueue()
    await new Promise(resolve => setTimeout(resolve, 20))
    assertThat(queue).is(Empty)`,
  ),
  slip(
    'a callback in a test that does not take done',
    `readOrder(7, (error, order) => { assertThat(order.paid).is(true) })`,
    `readOrder(7, (error, order) => { assertThat(order.paid).is(true); done() })`,
  ),
  slip(
    'done called before the callback has run',
    `readOrder(7, (error, order) => { assertThat(order.paid).is(true) })
    done()`,
    `readOrder(7, (error, order) => { assertThat(order.paid).is(true); done() })`,
  ),
  slip(
    'a check in a stub that is never called',
    `sendReceipt(sinon.fake((to: string) => { assertThat(to).isEqualTo('ada@example.com') }))`,
    `const send = sinon.fake((to: string) => to)
    sendReceipt(send)
    assertThat(send).wasCalledWith(['ada@example.com'])`,
  ),
  slip(
    'a check in a visitor that is never called',
    `forEachHit(hit => { assertThat(hit.sku).isEqualTo('tea') })`,
    `const skus: string[] = []
    forEachHit(hit => skus.push(hit.sku))
    assertThat(skus).isEqualTo(['tea'])`,
  ),
]

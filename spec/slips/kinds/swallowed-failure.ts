import { slip } from '../slip'

export const kind = 'The failure is swallowed'

export const slips = [
  slip(
    'a try around the test that only logs',
    `try {
      assertThat(checkout().total).isEqualTo(30)
    } catch (error) {
      console.error(error)
    }`,
    `assertThat(checkout().total).isEqualTo(30)`,
  ),
  slip(
    'a catch after then that only logs',
    `await loadOrder(7).then(order => { assertThat(order.paid).is(true) }).catch(error => console.error(error))`,
    `await loadOrder(7).then(order => { assertThat(order.paid).is(true) })`,
  ),
  slip(
    'done called in finally',
    `loadOrder(7).then(order => { assertThat(order.paid).is(true) }).finally(done)`,
    `loadOrder(7).then(order => { assertThat(order.paid).is(true) }).then(done, done)`,
  ),
  slip(
    'a check in a listener whose exceptions the code ignores',
    `notify(order => { assertThat(order.paid).is(true) })`,
    `const orders: Order[] = []
    notify(order => orders.push(order))
    assertThat(orders).single().hasFields({ paid: true })`,
  ),
  slip(
    'a check in a task whose rejection the code ignores',
    `await withFallback(async order => { assertThat(order.total).is(Positive) })`,
    `let total = 0
    await withFallback(async order => { total = order.total })
    assertThat(total).is(Positive)`,
  ),
  slip(
    'allSettled in place of all',
    `await Promise.allSettled([-1, -2].map(id => assertThat(loadOrder(id)).rejects(RangeError)))`,
    `await Promise.all([-1, -2].map(id => assertThat(loadOrder(id)).rejects(RangeError)))`,
  ),
]

import { slip } from '../slip'

export const kind = 'A promise is not awaited'

export const slips = [
  slip(
    'resolves without await',
    `assertThat(loadOrder(7)).resolves(order => order.hasFields({ paid: true }))`,
    `await assertThat(loadOrder(7)).resolves(order => order.hasFields({ paid: true }))`,
  ),
  slip(
    'rejects without await',
    `assertThat(loadOrder(-1)).rejects(RangeError)`,
    `await assertThat(loadOrder(-1)).rejects(RangeError)`,
  ),
  slip(
    'an async group without await',
    `group(async () => { assertThat(await findUser('Ada')).isNot(Null) })`,
    `await group(async () => { assertThat(await findUser('Ada')).isNot(Null) })`,
  ),
  slip(
    'a block with braces that does not return its async check',
    `await mustSatisfy(loadOrder(-1), it => { it.rejects(RangeError) })`,
    `await mustSatisfy(loadOrder(-1), it => it.rejects(RangeError))`,
  ),
  slip(
    'an async callback of forEach',
    `const names = ['Ada', 'Bob']
    names.forEach(async name => { assertThat(await findUser(name)).isNot(Null) })`,
    `for (const name of ['Ada', 'Bob']) assertThat(await findUser(name)).isNot(Null)`,
  ),
  slip(
    'map awaited without Promise.all',
    `await [-1, -2].map(id => assertThat(loadOrder(id)).rejects(RangeError))`,
    `await Promise.all([-1, -2].map(id => assertThat(loadOrder(id)).rejects(RangeError)))`,
  ),
  slip(
    'Promise.all without await',
    `Promise.all([-1, -2].map(id => assertThat(loadOrder(id)).rejects(RangeError)))`,
    `await Promise.all([-1, -2].map(id => assertThat(loadOrder(id)).rejects(RangeError)))`,
  ),
  slip(
    'a then that is not returned',
    `loadOrder(7).then(order => { assertThat(order.paid).is(true) })`,
    `return loadOrder(7).then(order => { assertThat(order.paid).is(true) })`,
  ),
  slip(
    'an async helper of the same file without await',
    `async function expectUser(name: string) { assertThat(await findUser(name)).isNot(Null) }
    expectUser('Ada')`,
    `async function expectUser(name: string) { assertThat(await findUser(name)).isNot(Null) }
    await expectUser('Ada')`,
  ),
  slip('an async helper of another file without await', `expectPaid(7)`, `await expectPaid(7)`),
  slip(
    'an async block given to each',
    `assertThat(['Ada']).each(async name => { assertThat(await findUser(name.content)).isNot(Null) })`,
    `for (const name of ['Ada']) assertThat(await findUser(name)).isNot(Null)`,
  ),
  slip(
    'a promise checked for not being null',
    `assertThat(findUser('Ada')).isNot(Null)`,
    `assertThat(await findUser('Ada')).isNot(Null)`,
  ),
  slip(
    'a promise as the condition of must',
    `must(findUser('Ada') !== null)`,
    `must((await findUser('Ada')) !== null)`,
  ),
  slip(
    'a promise in a field',
    `const page = { user: findUser('Ada') }
    assertThat(page).property('user').isNot(Null)`,
    `const page = { user: await findUser('Ada') }
    assertThat(page).property('user').isNot(Null)`,
  ),
  slip(
    'a query that is not awaited',
    `assertThat(userQuery('Ada')).is(Truthy)`,
    `assertThat(await userQuery('Ada')).is(Truthy)`,
  ),
  slip(
    'doesntThrow on an async function',
    `assertThat(() => save(checkout())).doesntThrow()`,
    `await assertThat(() => save(checkout())).resolves()`,
  ),
]

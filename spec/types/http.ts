import { assertThat, between, Blank, containing, mustSatisfy, Positive } from 'must-satisfy'
import { readResponse } from 'must-satisfy/http'
import { a, type Order, typeOf } from './support'

mustSatisfy(a<Response>(), it => {
  it.hasStatus(201).not.hasStatus(between(400, 599))
  it.hasHeader('Location').hasHeader('Location', /a/).not.hasHeader('Vary', containing('Origin'))
  it.body().hasFields({ id: Positive })
  it.body().contains('Welcome')
  it.body(body => body.hasLength(2)).hasStatus(200)
  it.body<Order>(order => order.hasFields({ paid: true })).hasStatus(200)
  typeOf(it.body<Order>().property('id').content).is<number>()
  // @ts-expect-error: no such field
  it.body<Order>().hasFields({ payed: true })
  // @ts-expect-error: a status is a number
  it.hasStatus('200')
  // @ts-expect-error: an adjective of text
  it.hasStatus(Blank)
  // @ts-expect-error: a header's value is text
  it.hasHeader('Content-Length', 5)
  // @ts-expect-error: a step takes no expected value
  it.body({ id: 7 })
  // @ts-expect-error: a step cannot be negated
  it.not.body()
})
assertThat(a<Response | undefined>()).hasStatus(200)
// @ts-expect-error: it has to be awaited
assertThat(fetch('/')).hasStatus(200)
// @ts-expect-error: a status alone makes no response
assertThat({ status: 200, headers: {} }).hasStatus(200)

typeOf(readResponse(fetch('/'))).is<Promise<Response>>()
typeOf(readResponse(a<Response>())).is<Promise<Response>>()
// @ts-expect-error: it does not fetch
readResponse('/')

import { slip } from '../slip'

export const kind = 'A negative check could never fail'

export const slips = [
  slip(
    'identity with a new array',
    `assertThat(search('tea')).isNotSameAs([])`,
    `assertThat(search('tea')).isNot(Empty)`,
  ),
  slip(
    'a pattern looked for in a list of lines',
    `assertThat(logOfCheckout()).doesntContain(/error/)`,
    `assertThat(logOfCheckout()).none(line => line.matches(/error/))`,
  ),
  slip(
    'a word looked for in a list of lines',
    `assertThat(logOfCheckout()).doesntContain('error')`,
    `assertThat(logOfCheckout()).none(line => line.contains('error'))`,
    "a list may well hold `'error: \u2026'` and not `'error'`",
  ),
  slip(
    'a predicate given to doesntContain',
    `assertThat(catalogue()).doesntContain((product: Product) => product.hidden)`,
    `assertThat(catalogue()).none(product => product.hasFields({ hidden: true }))`,
  ),
  slip(
    'a literal looked for among instances',
    `assertThat(catalogue()).doesntContain({ sku: 'X-9', hidden: true })`,
    `assertThat(catalogue()).doesntContain(new Product('X-9', true))`,
  ),
  slip(
    'a part of a record looked for among whole ones',
    `assertThat(checkout().lines).doesntContain({ qty: 0 })`,
    `assertThat(checkout().lines).doesntContain(withFields({ qty: 0 }))`,
  ),
  slip(
    'an id as text among numbers, in parsed JSON',
    `assertThat(JSON.parse(responseBody()).ids).doesntContain('7')`,
    `assertThat(JSON.parse(responseBody()).ids).doesntContain(7)`,
  ),
  slip(
    'a key of a Map taken for a property',
    `assertThat(sessionAfterLogout()).not.hasProperty('token')`,
    `assertThat(sessionAfterLogout()).doesntContainKey('token')`,
  ),
  slip(
    'a header taken for a property',
    `assertThat(responseHeaders()).not.hasProperty('x-powered-by')`,
    `assertThat(responseHeaders().has('x-powered-by')).is(false)`,
  ),
  slip(
    'a dotted path given to hasProperty, as in Jest',
    `assertThat(publicProfile()).not.hasProperty('account.password')`,
    `assertThat(publicProfile().account).not.hasProperty('password')`,
  ),
  slip(
    'a misspelt key that should be absent',
    `assertThat(publicProfile().account).not.hasProperty('pasword')`,
    `assertThat(publicProfile().account).not.hasProperty('password')`,
    'any key may be meant',
  ),
  slip(
    'not containsAllOf taken for containsNoneOf',
    `assertThat(idsAfterDelete()).not.containsAllOf([7, 8])`,
    `assertThat(idsAfterDelete()).containsNoneOf([7, 8])`,
    'both are sensible claims',
  ),
]

import { slip } from '../slip'

export const kind = 'An operator does something else'

export const slips = [
  slip(
    '&& between adjectives',
    `assertThat(checkout().total).is(Positive && Even)`,
    `assertThat(checkout().total).is(Positive.and(Even))`,
  ),
  slip(
    '&& between expected values',
    `assertThat(checkout().note).contains('card' && 'paid')`,
    `assertThat(checkout().note).containsAllOf(['card', 'paid'])`,
  ),
  slip(
    '|| between checks that should both hold',
    `mustSatisfy(checkout(), it => it.hasFields({ id: 7 }) || it.hasFields({ paid: true }))`,
    `mustSatisfy(checkout(), it => it.hasFields({ id: 7 }).hasFields({ paid: true }))`,
  ),
  slip(
    '&& between two musts',
    `const order = checkout()
    must(order.id === 7) && must(order.paid)`,
    `const order = checkout()
    must(order.id === 7 && order.paid)`,
  ),
  slip(
    '|| with a bare literal in a condition',
    `must(checkout().status === 'paid' || 'sent')`,
    `assertThat(checkout().status).isOneOf(['paid', 'sent'])`,
  ),
  slip(
    'an assignment in place of a comparison',
    `const order = checkout()
    must(order.paid = true)`,
    `const order = checkout()
    must(order.paid === true)`,
  ),
  slip(
    'a chained comparison',
    `must(0 < checkout().total < 100)`,
    `assertThat(checkout().total).isBetween(0, 100, Exclusive)`,
  ),
  slip(
    'a length that is at least 0',
    `assertThat(search('tea').length).isGreaterThanOrEqualTo(0)`,
    `assertThat(search('tea').length).isGreaterThan(0)`,
  ),
  slip(
    'every on an empty list',
    `must(search('tea').every(hit => hit.qty > 0))`,
    `assertThat(search('tea')).each(hit => hit.property('qty').is(Positive))`,
    '`every` may be meant to hold for no elements',
  ),
]

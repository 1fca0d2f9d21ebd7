import { importing, reports, ts } from './support'

export default {
  rule: 'no-constant-check',
  valid: [
    'const before = []; assertThat(x).isNotSameAs(before)',
    'assertThat(x).isNotEqualTo([]); assertThat(x).doesntContain({ id: 1 })',
    'assertThat(x).isSameAs({}); assertThat(x).not.isNotSameAs({})',
    'class Pool {}\nassertThat(x).isNotSameAs(new Pool())',
    'assertThat(cache.get(1)).isSameAs(cache.get(1)); assertThat(a.total).isSameAs(a.total)',
    'const a = load(); assertThat(a).property("self").isSameAs(a)',
    'const a = load(); assertThat(a).isNotEqualTo(a); assertThat(a).contains(a)',
    'const a = load(); assertThat(list).each(n => n.isSameAs(a))',
    'let a = 1; const first = assertThat(a); a = next(); first.isEqualTo(a)',
    'assertThat(true).is(false); assertThat(x)[name](1); assertThat(x).throws()',
    'const a = load(); must(a !== a); must(a === b); must(a); must(a !== null)',
    'let a = load(); const before = a; a = next(); assertThat(a).isEqualTo(before)',
    'const a = b, b = a; assertThat(a).isEqualTo(c)',
    'assertThat(list.length).isGreaterThanOrEqualTo(1); assertThat(a.total).isGreaterThanOrEqualTo(0)',
    'use(x).isNotSameAs({})',
  ],

  invalid: [
    ...reports(
      'newObject',
      ...['{}', '[1, 2]', '() => {}', '/a/', 'new Date(0)'].map(value => `assertThat(x).isNotSameAs(${value})`),
      'mustSatisfy(x, it => it.not.isSameAs({ id: 1 }))',
      'const cart = assertThat(x); cart.isNotSameAs([])',
      importing('assertThat, ByIdentity', 'assertThat(x).doesntContain({ id: 1 }, ByIdentity)'),
      'must(list !== [])',
    ),
    ...reports(
      'sameValue',
      'const a = load(); assertThat(a).isEqualTo(a)',
      'const a = load(); mustSatisfy(a, it => it.isSameAs(a))',
      'const a = load(); must(a === a)',
      'const a = [], before = a; add(a); assertThat(a).isEqualTo(before)',
      'assertThat(true).is(true)',
    ),
    ...reports('anySize', 'assertThat(list.length).isGreaterThanOrEqualTo(0)', 'must(set.size >= 0)'),
    ...reports('assignment', 'must(order.paid = true)'),
    ...ts(...reports('newObject', 'assertThat(x).isNotSameAs({} as Cart)')),
  ],
}

import { importing, reports, suggestion } from './support'

const withAdjectives = code => importing('assertThat, Even, greaterThan, IgnoringCase, Positive, UsageError', code)
const combines = (written, mended) => ({
  code: withAdjectives(`assertThat(x).is(${written})`),
  errors: [
    { messageId: 'lostOperand', suggestions: [suggestion('useMethod', withAdjectives(`assertThat(x).is(${mended})`))] },
  ],
})

export default {
  rule: 'no-short-circuit',
  valid: [
    'mustSatisfy(x, it => it.is(Odd) && it.is(Positive))',
    'mustSatisfy(x, it => it.content > 3 || it.fail("too small"))',
    'ready && assertThat(x).is(Odd); load() || save()',
    'must(a === 1 || a === 2)',
    'assertThat(a || b).isEqualTo(expected ?? 0)',
    'assertThat(x).is(expected || fallback)',
    'assertThat(x).isEqualTo(Default || Other)',
    'use("a" || "b")',
    ...['custom || Positive', 'Positive.and(Even)', 'UsageError || Error'].map(value =>
      withAdjectives(`use(${value})`),
    ),
  ],

  invalid: [
    ...reports(
      'eitherCheck',
      'mustSatisfy(x, it => it.is(Null) || it.is(Positive))',
      'assertThat(x).isEqualTo(1) || assertThat(x).isEqualTo(2)',
      'const total = assertThat(x); total.is(Null) ?? total.is(Zero)',
      'must(a) || must(b)',
    ),
    ...reports(
      'skippedCheck',
      'must(a) && must(b)',
      'mustSatisfy(a, it => it.is(Odd)) && assertThat(b).is(Odd)',
      'await assertThat(p).resolves() && await assertThat(q).resolves()',
    ),
    ...reports('lostPromise', 'await (assertThat(p).resolves() && assertThat(q).resolves())'),

    combines('Positive && Even', 'Positive.and(Even)'),
    combines('greaterThan(3) || Even', 'greaterThan(3).or(Even)'),
    combines('Paid || Free', 'Paid.or(Free)'),
    combines('Positive.and(Even) || Free', 'Positive.and(Even).or(Free)'),
    ...reports(
      'lostOperand',
      ...[
        'assertThat(x).is((Positive) && Even)',
        'assertThat(x).is(Positive /* why */ && Even)',
        'assertThat(x).hasFields({ id: Positive && Even })',
        'const Big = greaterThan(9); use(Big || Even)',
        'assertThat(x).isEqualTo(y, IgnoringCase && IgnoringOrder)',
        'assertThat(x).isEqualTo(200 || 204)',
        'assertThat(x).contains("a" && "b" && c)',
      ].map(withAdjectives),
    ),
  ],
}

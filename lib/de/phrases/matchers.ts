import type { matchers as english } from '../../report/phrases/matchers'

export const matchers: typeof english = {
  matcherThrew: 'aber der Matcher warf einen Fehler',
}

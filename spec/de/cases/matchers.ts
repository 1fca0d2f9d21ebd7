import { assertThat, extend } from '../../../lib'
import { fromMatchers } from '../../../lib/matchers'

function wirfImmer() {
  throw new Error('k')
}
extend('any', fromMatchers({ wirfImmer }) as object)

export const CASES = [() => (assertThat(1) as any).wirfImmer()]

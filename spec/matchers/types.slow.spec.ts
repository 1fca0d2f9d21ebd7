import { expect } from 'chai'
import { compile, COMPILERS, versionOf } from '../support/compilers'

describe('MatcherChecks', () => {
  for (const compiler of COMPILERS) {
    it(`types the matchers of a user and of two packages under TypeScript ${versionOf(compiler)}`, async () => {
      expect(await compile(compiler, ['--project', 'spec/matchers/fixtures'])).to.equal('')
    }).timeout(120_000)
  }
})

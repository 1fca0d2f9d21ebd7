import { expect } from 'chai'
import { compile } from '../support/compilers'

describe('the types of must-satisfy/http', () => {
  it("fit each client's own, with no DOM lib", async () => {
    const options = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --lib es2023 --types node'
    expect(await compile('typescript-7', [...options.split(' '), 'spec/http/fixtures/clients.mts'])).to.equal('')
  }).timeout(120_000)
})

import { itCompilesUnder } from '../support/compilers'

describe('the published types', () => {
  itCompilesUnder('typescript-5.4')
  itCompilesUnder('typescript')
})

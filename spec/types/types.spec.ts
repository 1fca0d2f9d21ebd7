import { itCompilesUnder } from '../support/compilers'

describe('the published types', () => itCompilesUnder('typescript-7'))

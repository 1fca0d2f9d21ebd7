import { itAgreesWithJest } from './beside-jest'
import { cases as domCases } from './jest-dom-cases'
import { cases as extendedCases } from './jest-extended-cases'

describe('jest-extended, through fromMatchers', () => {
  itAgreesWithJest('extended_', require('jest-extended'), extendedCases)
})

describe('jest-dom, through fromMatchers', () => {
  itAgreesWithJest('dom_', require('@testing-library/jest-dom/matchers'), domCases)
})

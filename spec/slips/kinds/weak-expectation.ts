import { slip } from '../slip'

export const kind = 'The expectation is too weak'

export const slips = [
  slip(
    'the result compared with itself',
    `const vat = vatOf(100)
    assertThat(vat).isEqualTo(vat)`,
    `const vat = vatOf(100)
    assertThat(vat).isEqualTo(25)`,
  ),
  slip(
    'the expected value worked out by the code under test',
    `assertThat(vatOf(100)).isEqualTo(vatOf(100))`,
    `assertThat(vatOf(100)).isEqualTo(25)`,
    'it is a valid test that the function is repeatable',
  ),
  slip(
    'the expected value is the input, which the code changed',
    `const lines = [{ sku: 'A-1', qty: 1 }]
    const before = lines
    addLine(lines, { sku: 'B-2', qty: 1 })
    assertThat(lines).isEqualTo(before)`,
    `const lines = [{ sku: 'A-1', qty: 1 }]
    const before = [...lines]
    addLine(lines, { sku: 'B-2', qty: 1 })
    assertThat(lines).isEqualTo(before)`,
  ),
  slip(
    'an order checked with a check that ignores order',
    `assertThat(sortedPrices([10, 9, 1])).containsExactly([1, 9, 10])`,
    `assertThat(sortedPrices([10, 9, 1])).isEqualTo([1, 9, 10])`,
    'order may not matter',
  ),
  slip(
    'duplicates checked with a check that ignores them',
    `assertThat(withoutDuplicates(['a', 'a', 'b'])).containsOnly(['a', 'b'])`,
    `assertThat(withoutDuplicates(['a', 'a', 'b'])).containsExactly(['a', 'b'])`,
    'duplicates may not matter',
  ),
  slip(
    'a part of the text that the wrong text has too',
    `assertThat(checkout().note).contains('paid')`,
    `assertThat(checkout().note).startsWith('paid')`,
    'any part may be meant',
  ),
  slip(
    'digits given as the tolerance, as in Jest',
    `assertThat(vatOf(1)).isCloseTo(0.25, 2)`,
    `assertThat(vatOf(1)).isCloseTo(0.25, 0.005)`,
    '2 is a valid tolerance',
  ),
  slip(
    'an empty object in hasFields, meant as "is empty"',
    `assertThat(publicProfile()).hasFields({ name: 'Ada', account: {} })`,
    `assertThat(publicProfile()).isEqualTo({ name: 'Ada', account: {} })`,
  ),
  slip(
    'wasCalled where once was meant',
    `const send = sinon.spy()
    remind(send)
    assertThat(send).wasCalled()`,
    `const send = sinon.spy()
    remind(send)
    assertThat(send).wasCalled(exactly(1))`,
    'the count may not matter',
  ),
]

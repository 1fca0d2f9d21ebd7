export interface Row {
  id: number
  name: string
  active: boolean
  tags: string[]
  address: { city: string; zip: string }
}

export const record = (id: number): Row => ({
  id,
  name: `name ${id}`,
  active: id % 2 === 0,
  tags: [`tag ${id % 7}`, `tag ${id % 11}`],
  address: { city: `city ${id % 100}`, zip: String(1000 + id) },
})

/** Records that are all the same but for one nested field, which a shallow hash cannot tell apart. */
export const deepRecord = (id: number): Row => ({ ...record(0), address: { city: 'Bern', zip: String(id) } })

export const sameRecord = (): Row => record(0)

export const many = <Value>(count: number, make: (index: number) => Value): Value[] =>
  Array.from({ length: count }, (_, index) => make(index))

/** A seeded shuffle, so that every run and every library gets the same order. */
export function shuffled<Value>(values: readonly Value[]): Value[] {
  const result = [...values]
  let state = 1
  for (let index = result.length - 1; index > 0; index--) {
    state = (state * 48271) % 2147483647
    const other = state % (index + 1)
    ;[result[index], result[other]] = [result[other], result[index]]
  }
  return result
}

/** The message of what a failing check throws. A check that passes instead spoils the measurement, and says so. */
export function messageOf(check: () => unknown): string {
  try {
    check()
  } catch (error) {
    if (error instanceof Error && (error.name === 'AssertionError' || 'matcherResult' in error)) return error.message
    throw error
  }
  throw new Error('A check that should have failed passed.')
}

import { isDeepStrictEqual } from 'node:util'

export type Library = 'chai' | 'chai assert' | 'Jest' | 'Vitest' | 'jest-dom' | 'node:assert'

/** What a row is tried on. `x` takes each subject of the range, and `y` each other value. */
export type Range = 'values' | 'elements' | 'functions' | 'promises' | 'spies'

/** The ways in which a port can fail where its original passes. The reference lists them by these names. */
export const STRICTER = {
  coercion: 'Nothing is converted: `1` is not `"1"`.',
  class: 'An instance is not taken for a plain object, unless the types show one, and the class of an error counts.',
  kind: 'The check does not apply to such a subject, as `Disabled` to a link, or any predicate to `null`.',
  empty: "An expected `''` or `{}`, with which it could not fail, is refused.",
  async: 'A function that returns a promise is refused, since its rejection would be missed.',
  calls: 'Both spies must have been called, and their first calls count. No call may have thrown.',
}

/** The ways in which it can pass where its original fails, with the subjects on which it may. */
export const LAXER = {
  cause: { how: 'A cause that the test does not mention is not compared.', on: x => x.error?.cause !== undefined },
  last: {
    how: 'An `undefined` at the end of a list counts unless the port has `IgnoringUndefined`. For Vitest it counts, and for Jest it does not.',
    on: x => Array.isArray(x) && (x.at(-1) === undefined || isDeepStrictEqual(x, [1])),
  },
  resolved: { how: 'A promise may resolve to an error.', on: x => x.value instanceof Error },
} satisfies Record<string, { how: string; on: (subject: any) => boolean }>

export interface Row {
  library: Library
  range: Range
  source: string
  /** The kinds of `x` and `y` that the row is meant for. It is tried on these, and on a missing subject. */
  types: string[]
  differences: (keyof typeof STRICTER | keyof typeof LAXER)[]
}

/** One row a line. Before a colon come its types, and after `//` the ways in which its port differs. */
function rows(library: Library, range: Range, table: string): Row[] {
  return table
    .trim()
    .split('\n')
    .map(line => {
      const [, types, source, ways] = /^\s*(?:([\w,]+): )?(.*?)(?: \/\/ (.*))?$/.exec(line)!
      return {
        library,
        range,
        source,
        types: types?.split(',') ?? [],
        differences: (ways?.split(' ') ?? []) as Row['differences'],
      }
    })
}

export const FORMS: Row[] = [
  ...rows(
    'chai',
    'values',
    `
    expect(x).to.equal(1)
    expect(x).to.equal(0)
    expect(x).to.equal(y)
    expect(x).not.to.equal(0)
    expect(x).not.to.equal(y)
    expect(x).to.eql([1, 2])
    expect(x).to.eql([0])
    expect(x).to.deep.equal({ a: 1 })
    expect(x).to.eql(y)
    data,data: expect(x).not.to.eql(y)
    expect(x).to.be.ok
    expect(x).not.to.be.ok
    expect(x).to.be.true
    expect(x).not.to.be.false
    expect(x).to.be.null
    string: expect(x).not.to.be.null
    expect(x).to.be.undefined
    expect(x).to.exist
    expect(x).not.to.exist
    expect(x).to.be.NaN
    expect(x).not.to.be.NaN
    number: expect(x).to.be.finite
    expect(x).to.be.frozen // kind
    expect(x).to.be.sealed // kind
    expect(x).to.be.extensible
    sized: expect(x).to.be.empty
    sized: expect(x).not.to.be.empty
    expect(x).to.be.a('string')
    expect(x).not.to.be.a('string')
    expect(x).to.be.a('function')
    expect(x).to.be.an('array')
    json: expect(x).to.be.an('object')
    expect(x).to.be.an('error')
    expect(x).to.be.instanceOf(Point)
    expect(x).to.be.instanceOf(Object)
    expect(x).not.to.be.instanceOf(String) // kind
    number: expect(x).to.be.above(1)
    number: expect(x).not.to.be.above(1)
    number,number: expect(x).to.be.at.least(y)
    expect(x).to.be.below(new Date(5))
    number: expect(x).to.be.at.most(1)
    number: expect(x).to.be.within(1, 2)
    number: expect(x).to.be.closeTo(1, 0.1)
    sized: expect(x).to.have.lengthOf(2)
    sized: expect(x).not.to.have.lengthOf(2)
    sized: expect(x).to.have.lengthOf.above(1)
    string: expect(x).to.match(/^a/)
    string: expect(x).not.to.match(/^a/) // coercion
    string: expect(x).to.have.string('a')
    string: expect(x).to.include('a')
    string: expect(x).not.to.include('a')
    array: expect(x).to.include(1)
    array,object: expect(x).to.include(y)
    array,object: expect(x).not.to.include(y)
    object: expect(x).to.include({ a: 1 })
    object: expect(x).not.to.include({ a: 1 })
    object: expect(x).to.include({ a: y })
    object: expect(x).to.deep.include({ a: { b: 1 } })
    object: expect(x).to.nested.include({ 'a.b': 1 })
    array: expect(x).to.have.members([1, 2])
    array: expect(x).to.have.members([y])
    array: expect(x).to.have.deep.members([{ a: 1 }]) // class
    array: expect(x).to.have.ordered.members([1, 2])
    array: expect(x).to.have.deep.ordered.members([{ a: 1 }])
    array: expect(x).to.include.members([1, y])
    array: expect(x).to.include.ordered.members([1])
    expect(x).to.be.oneOf([1, 'a'])
    expect(x).not.to.be.oneOf([0, 'a'])
    expect(x).to.be.oneOf([y])
    expect(x).to.have.property('a')
    object: expect(x).not.to.have.property('a')
    expect(x).to.have.property('a', 1)
    expect(x).to.have.property('a', undefined)
    expect(x).to.have.property('a', y)
    expect(x).to.have.deep.property('a', { b: 1 })
    expect(x).to.have.own.property('a')
    expect(x).to.haveOwnProperty('a', 1)
    expect(x).to.have.nested.property('a.b', 1)
    expect(x).to.have.nested.property('a[0]') // kind
    expect(x).to.have.property('a').that.is.above(0)
    object: expect(x).to.have.all.keys('a', 'b')
    object: expect(x).to.include.keys('a', 'b')
    object: expect(x).not.to.include.keys('a')
    object: expect(x).not.to.have.any.keys(['a', 'c'])
    expect(x).to.be.an('array').with.lengthOf(2).that.includes(1)
    expect(x).to.satisfy(Number.isInteger)
    string: expect(x).to.satisfy(s => s.match(/a/))
    object: expect(x).to.containSubset({ a: { b: 1 } })
    list: expect(x).to.containSubset([{ a: 1 }])
    expect(x, 'the total').to.equal(1)
  `,
  ),
  ...rows(
    'chai',
    'functions',
    `
    expect(x).to.throw()
    expect(x).to.throw(RangeError)
    expect(x).to.throw('far')
    expect(x).to.throw('')
    expect(x).to.throw(/^too/)
    expect(x).to.throw(RangeError, 'far')
    expect(x).to.throw('far').with.property('code', 7)
    expect(x).to.throw(RangeError).that.deep.includes({ code: 7 })
    expect(x).to.throw().that.deep.includes({ code: 7 })
    expect(x).not.to.throw() // async
  `,
  ),
  ...rows(
    'chai',
    'promises',
    `
    await expect(x).to.eventually.equal(1)
    await expect(x).to.eventually.have.property('a', 1)
    await expect(x).to.become({ a: 1 })
    await expect(x).to.be.fulfilled
    await expect(x).to.be.rejected
    await expect(x).not.to.be.rejected
    await expect(x).to.be.rejectedWith(RangeError, 'far')
    await expect(x).to.be.rejectedWith(/far/)
    await expect(x).to.be.rejected.and.eventually.have.property('code', 7)
  `,
  ),
  ...rows(
    'chai',
    'spies',
    `
    expect(x).to.have.been.called
    expect(x).not.to.have.been.called
    expect(x).to.have.been.calledOnce
    expect(x).not.to.have.been.calledTwice
    expect(x).to.have.been.calledThrice
    expect(x).to.have.callCount(0)
    expect(x).to.have.been.calledWith(1)
    expect(x).not.to.have.been.calledWith(0)
    expect(x).to.have.been.calledWith({ a: 1 })
    expect(x).to.have.been.calledWithExactly({ a: 1 })
    expect(x).to.have.been.calledOnceWith(1)
    expect(x).to.have.been.calledOnceWithExactly(0)
    expect(x).to.have.been.calledBefore(y) // calls
  `,
  ),
  ...rows(
    'chai assert',
    'values',
    `
    assert(x)
    assert.equal(x, 1) // coercion
    assert.equal(x, null)
    assert.equal(x, y) // coercion
    number,number: assert.notEqual(x, y)
    assert.strictEqual(x, y)
    assert.deepEqual(x, { a: 1 }, 'the result')
    assert.isString(x)
    assert.isNumber(x)
    json: assert.isObject(x)
    assert.isNotArray(x)
    string: assert.include(x, 'a')
    assert.propertyVal(x, 'a', 1)
    array: assert.sameMembers(x, [1, 2])
  `,
  ),
  ...rows(
    'chai assert',
    'functions',
    `
    assert.throws(x, RangeError, 'far')
    assert.throws(x, 'far')
    assert.throws(x, Error, null, 'note')
    assert.doesNotThrow(x) // async
  `,
  ),
  ...rows(
    'chai assert',
    'promises',
    `
    await assert.isRejected(x, RangeError, 'far')
    await assert.becomes(x, { a: 1 })
  `,
  ),
  ...rows(
    'Jest',
    'values',
    `
    expect(x).toBe(1)
    expect(x).toBe(0)
    expect(x).toBe(y)
    expect(x).not.toBe(y)
    expect(x).not.toBe(true)
    expect(x).toEqual([1, 2])
    expect(x).toEqual([1, undefined]) // last
    expect(x).toEqual({ a: 1 })
    expect(x).toEqual(y) // class last
    data,data: expect(x).not.toEqual(y)
    expect(x).toStrictEqual({ a: 1 })
    expect(x).toStrictEqual(y)
    data,data: expect(x).not.toStrictEqual(y)
    expect(x).toEqual(expect.any(Object)) // kind
    expect(x).toEqual({ a: expect.any(Number) })
    expect(x).toEqual({ a: expect.anything() })
    expect(x).toEqual([expect.stringMatching(/^a/)])
    expect(x).toEqual(expect.objectContaining({ a: 1 }))
    array: expect(x).toEqual(expect.arrayContaining([1]))
    expect(x).toBeTruthy()
    expect(x).toBeFalsy()
    expect(x).toBeNull()
    string: expect(x).not.toBeNull()
    expect(x).toBeUndefined()
    expect(x).toBeDefined()
    expect(x).toBeNaN()
    expect(x).toBeInstanceOf(Point)
    expect(x).not.toBeInstanceOf(Point)
    expect(x).toBeInstanceOf(Number)
    expect(x).toBeGreaterThan(1)
    number,number: expect(x).toBeGreaterThanOrEqual(y)
    expect(x).not.toBeLessThan(1)
    bigint: expect(x).toBeLessThanOrEqual(1n)
    number: expect(x).toBeCloseTo(1)
    number: expect(x).toBeCloseTo(1, 0)
    number: expect(x).not.toBeCloseTo(1, 1) // coercion
    number,number: expect(x).toBeCloseTo(y, 1) // coercion
    array: expect(x).toHaveLength(2)
    array: expect(x).not.toHaveLength(0)
    expect(x).toMatch(/^a/)
    string: expect(x).toMatch('a')
    string: expect(x).not.toMatch('a')
    string: expect(x).toContain('a')
    string: expect(x).not.toContain('a')
    array: expect(x).toContain(0)
    array,object: expect(x).toContain(y) // kind
    array,object: expect(x).not.toContain(y) // kind
    array: expect(x).toContainEqual({ a: 1 })
    array: expect(x).toContainEqual(y)
    list,data: expect(x).not.toContainEqual(y)
    object: expect(x).toMatchObject({ a: { b: 1 } })
    object: expect(x).toMatchObject({ a: undefined })
    object: expect(x).toMatchObject(new Point(1))
    object,data: expect(x).toMatchObject(y) // empty
    object: expect(x).not.toMatchObject({ a: 1 }) // kind
    expect(x).toHaveProperty('a')
    object: expect(x).not.toHaveProperty('a')
    data: expect(x).toHaveProperty('a.b', 1)
    expect(x).toHaveProperty(['a', 0]) // kind
    expect(x).toHaveProperty('a', y)
  `,
  ),
  ...rows(
    'Jest',
    'functions',
    `
    expect(x).toThrow()
    expect(x).toThrow(RangeError)
    expect(x).toThrow('far')
    expect(x).toThrow(/^too/)
    expect(x).toThrow(new Error('too far')) // cause
    expect(x).toThrow(new TypeError('too far'))
    expect(x).toThrow(expect.objectContaining({ code: 7 }))
    expect(x).not.toThrow() // async
  `,
  ),
  ...rows(
    'Jest',
    'promises',
    `
    await expect(x).resolves.toBe(1)
    await expect(x).resolves.not.toBe(1)
    await expect(x).resolves.toEqual({ a: 1 })
    await expect(x).resolves.toBeUndefined()
    await expect(x).resolves.toBeTruthy()
    await expect(x).rejects.toBeInstanceOf(RangeError)
    await expect(x).rejects.toEqual(new Error('too far'))
    await expect(x).rejects.toStrictEqual(new TypeError('too far'))
    await expect(x).resolves.not.toThrow() // resolved
    await expect(x).rejects.toThrow()
    await expect(x).rejects.toThrow(RangeError)
    await expect(x).rejects.toThrow('far')
    await expect(x).rejects.toMatchObject({ code: 7 })
  `,
  ),
  ...rows(
    'Jest',
    'spies',
    `
    expect(x).toHaveBeenCalled()
    expect(x).not.toHaveBeenCalled()
    expect(x).toHaveBeenCalledTimes(2)
    expect(x).toHaveBeenCalledWith(1)
    expect(x).not.toHaveBeenCalledWith(0)
    expect(x).toHaveBeenCalledWith({ a: 1 }) // class
    expect(x).toHaveBeenCalledWith(expect.any(Number), 2)
    expect(x).toHaveBeenLastCalledWith(0)
    expect(x).toHaveBeenNthCalledWith(2, 1)
    expect(x).toHaveReturned() // calls
    expect(x).toHaveReturnedTimes(2) // calls
    expect(x).toHaveReturnedWith({ a: 1 })
    expect(x).toHaveLastReturnedWith(1) // calls
  `,
  ),
  ...rows(
    'Vitest',
    'values',
    `
    expect(x, 'the total').toBe(1)
    expect(x).toBeTypeOf('object') // kind
    expect(x).not.toBeTypeOf('string')
    expect(x).toSatisfy(Number.isInteger)
  `,
  ),
  ...rows(
    'Vitest',
    'functions',
    `
    expect(x).toThrowError()
    expect(x).toThrow('')
    expect(x).toThrow(new RangeError('too far'))
  `,
  ),
  ...rows(
    'Vitest',
    'spies',
    `
    expect(x).toHaveBeenCalledOnce()
    expect(x).toHaveBeenCalledExactlyOnceWith(1)
    expect(x).toHaveBeenCalledBefore(y)
  `,
  ),
  ...rows(
    'jest-dom',
    'elements',
    `
    expect(x).toBeInTheDocument()
    expect(x).not.toBeInTheDocument()
    expect(x).toBeVisible()
    expect(x).not.toBeVisible()
    expect(x).toBeDisabled()
    expect(x).toBeEnabled() // kind
    expect(x).toBeChecked()
    expect(x).not.toBeChecked() // kind
    expect(x).toHaveFocus()
    expect(x).toBeRequired()
    expect(x).toBeInvalid()
    expect(x).toBeValid()
    expect(x).toBeEmptyDOMElement() // kind
    expect(x).toHaveTextContent('Pay now')
    expect(x).not.toHaveTextContent('now')
    expect(x).toHaveTextContent(/^Pay$/)
    expect(x).toHaveTextContent('')
    expect(x).toHaveAttribute('href')
    expect(x).toHaveAttribute('href', expect.stringContaining('a'))
    expect(x).not.toHaveAttribute('type', 'number')
    expect(x).toHaveClass('big', 'red')
    expect(x).not.toHaveClass('big')
    expect(x).toHaveValue('a')
    expect(x).toHaveValue(1)
    expect(x).toHaveStyle('display: block')
    expect(x).toHaveStyle({ display: 'none' })
    expect(x).toHaveAccessibleName('Pay')
    expect(x).toHaveAccessibleDescription()
  `,
  ),
  ...rows(
    'node:assert',
    'values',
    `
    assert.ok(x)
    assert.equal(x, 1) // coercion
    assert.equal(x, y) // coercion
    assert.notEqual(x, null)
    number,number: assert.notEqual(x, y)
    assert.strictEqual(x, y, 'the result')
    assert.notStrictEqual(x, y)
    assert.deepEqual(x, y) // coercion
    assert.notDeepEqual(x, ['a'])
    assert.deepStrictEqual(x, { a: 1 })
    assert.deepStrictEqual(x, y)
    data,data: assert.notDeepStrictEqual(x, y)
    assert.strict.equal(x, 0)
    assert.match(x, /^a/)
    assert.doesNotMatch(x, /^a/)
    assert.ifError(x)
    if (!x) assert.fail('nothing came')
  `,
  ),
  ...rows(
    'node:assert',
    'functions',
    `
    assert.throws(x)
    assert.throws(x, RangeError)
    assert.throws(x, /far$/)
    assert.throws(x, /^RangeError: too/)
    assert.throws(x, { code: 7, message: /far/ })
    assert.throws(x, new RangeError('too far'))
    assert.throws(x, error => error.code === 7)
    assert.throws(x, 'it should refuse')
    assert.doesNotThrow(x) // async
  `,
  ),
  ...rows(
    'node:assert',
    'promises',
    `
    await assert.rejects(x, RangeError)
    await assert.rejects(x, { code: 7 })
    await assert.doesNotReject(x)
  `,
  ),
]

const applied = (args: string, names: string, types = '') =>
  names
    .trim()
    .split(/\s+/)
    .map(name => `${types && `${types}: `}assert.${name}(${args})`)
    .join('\n')

/** Forms that the manual does not list one by one: chai defines these methods by the chains above. */
export const MORE_FORMS: Row[] = [
  applied(
    'x',
    `isOk isNotOk isTrue isNotTrue isFalse isNotFalse isNull isNotNull isUndefined isDefined isNaN isNotNaN exists
    notExists isFrozen isNotFrozen isNotString isNotNumber isBoolean isNotBoolean isFunction
    isNotFunction isArray`,
  ),
  applied('x', 'isEmpty isNotEmpty', 'sized'),
  applied('x', 'isFinite', 'number'),
  applied('x, y', 'notStrictEqual notDeepEqual'),
  applied('x, 1', 'isAbove isAtLeast isBelow isAtMost lengthOf'),
  applied('x, 1, 0.1', 'closeTo'),
  applied("x, 'number'", 'typeOf notTypeOf'),
  applied('x, Point', 'instanceOf notInstanceOf'),
  applied("x, 'a'", 'property notProperty ownProperty notOwnProperty'),
  applied("x, 'a'", 'notInclude', 'array'),
  applied('x, { a: 1 }', 'deepInclude notDeepInclude'),
  applied('x, { a: 1 }', 'containSubset', 'object'),
  applied('x, /a/', 'match notMatch'),
  applied("x, 'a', { b: 1 }", 'deepPropertyVal'),
  applied("x, 'a.b'", 'nestedProperty'),
  applied("x, 'a.b', 1", 'nestedPropertyVal'),
  applied("x, ['a', 'b']", 'hasAllKeys containsAllKeys hasAnyKeys doesNotHaveAnyKeys'),
  applied('x, [1, 2]', 'oneOf sameOrderedMembers includeMembers'),
  applied('x, [{ a: 1 }]', 'sameDeepMembers sameDeepOrderedMembers includeDeepMembers'),
]
  .flatMap(table => rows('chai assert', 'values', table))
  .concat(rows('chai assert', 'promises', 'await assert.isFulfilled(x)'))
  .concat(rows('chai', 'values', 'expect(x).to.be.false'))

export type Library = 'chai' | 'chai assert' | 'Jest' | 'Vitest' | 'node:assert'

/** What a row is tried on. `x` takes each subject of the range, and `y` each other value. */
export type Range = 'values' | 'functions' | 'promises' | 'spies'

/** The ways in which a port is stricter than its original. The manual lists them by these names. */
export const STRICTER = {
  zero: 'The two zeros count as different, or under `not` as equal. `!==` between values of unknown type fails on any zero.',
  NaN: 'The check does not apply to `NaN`, which then fails even negated.',
  coercion:
    'Nothing is converted: `1` is not `"1"`, a boxed primitive is no primitive, and only text matches a pattern.',
  depth:
    'Our [equality](equality.md) goes by its own rules for private state, the fields and cause of an error, holes, inherited keys and extra keys on an array.',
  class: 'Classes count where the original ignores them, or the other way round under `not`.',
  kind: 'The subject must be of the kind that the check is made for. A map, a set or a bigint needs a type that says so, a primitive has no properties, and `null` fails.',
  empty: "An expected `''` or `{}`, with which it could not fail, is refused.",
  limit: 'A value right at the limit of the tolerance may fail.',
  error: 'What is thrown must be an `Error`, or at least truthy.',
  any: 'Any exception fails, not only the one named.',
  async: 'A function that returns a promise is refused, since its rejection would be missed.',
  calls: 'Both spies must have been called, and their first calls count. No call may have thrown.',
}

export interface Row {
  library: Library
  range: Range
  source: string
  /** The types of `x` and `y` for which the manual shows the port. */
  types: string[]
  stricter: (keyof typeof STRICTER)[]
}

/** One row a line. Before a colon come its types, and after `//` the ways in which its port is stricter. */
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
        stricter: (ways?.split(' ') ?? []) as Row['stricter'],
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
    expect(x).to.equal(y) // zero
    expect(x).not.to.equal(0)
    expect(x).not.to.equal(y) // zero
    expect(x).to.eql([1, 2]) // depth
    expect(x).to.eql([0])
    expect(x).to.deep.equal({ a: 1 }) // depth
    expect(x).to.eql(y) // depth
    data,data: expect(x).not.to.eql(y) // zero depth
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
    array: expect(x).to.be.empty // kind
    array: expect(x).not.to.be.empty // kind
    expect(x).to.be.a('string') // coercion
    expect(x).not.to.be.a('string')
    expect(x).to.be.a('function')
    expect(x).to.be.an('array')
    expect(x).to.be.an('object')
    expect(x).to.be.an('error')
    expect(x).to.be.instanceOf(Point)
    expect(x).to.be.instanceOf(Object)
    expect(x).not.to.be.instanceOf(String) // kind
    number: expect(x).to.be.above(1) // kind
    number: expect(x).not.to.be.above(1) // NaN kind
    number: expect(x).to.be.at.least(y) // kind
    expect(x).to.be.below(new Date(5))
    number: expect(x).to.be.at.most(1) // kind
    number: expect(x).to.be.within(1, 2) // kind
    number: expect(x).to.be.closeTo(1, 0.1) // limit coercion
    array: expect(x).to.have.lengthOf(2) // kind
    array: expect(x).not.to.have.lengthOf(2) // kind
    array: expect(x).to.have.lengthOf.above(1) // kind
    expect(x).to.match(/^a/) // coercion
    expect(x).not.to.match(/^a/) // coercion
    string: expect(x).to.have.string('a') // coercion
    string: expect(x).to.include('a') // kind
    string: expect(x).not.to.include('a') // kind
    array: expect(x).to.include(1) // kind
    array,object: expect(x).to.include(y) // zero empty kind
    array,object: expect(x).not.to.include(y) // kind
    object: expect(x).to.include({ a: 1 })
    object: expect(x).not.to.include({ a: 1 }) // kind
    object: expect(x).to.include({ a: y }) // zero
    object: expect(x).to.deep.include({ a: { b: 1 } })
    object: expect(x).to.nested.include({ 'a.b': 1 })
    array: expect(x).to.have.members([1, 2]) // kind
    array: expect(x).to.have.members([y]) // zero kind
    array: expect(x).to.have.deep.members([{ a: 1 }]) // class
    array: expect(x).to.have.ordered.members([1, 2]) // kind
    array: expect(x).to.have.deep.ordered.members([{ a: 1 }])
    array: expect(x).to.include.members([1, y]) // kind
    array: expect(x).to.include.ordered.members([1]) // kind
    expect(x).to.be.oneOf([1, 'a'])
    expect(x).not.to.be.oneOf([0, 'a'])
    expect(x).to.be.oneOf([y]) // zero
    expect(x).to.have.property('a')
    expect(x).not.to.have.property('a') // kind
    expect(x).to.have.property('a', 1)
    expect(x).to.have.property('a', undefined)
    expect(x).to.have.property('a', y) // zero
    expect(x).to.have.deep.property('a', { b: 1 })
    expect(x).to.have.own.property('a')
    expect(x).to.haveOwnProperty('a', 1)
    expect(x).to.have.nested.property('a.b', 1)
    expect(x).to.have.nested.property('a[0]') // kind
    expect(x).to.have.property('a').that.is.above(0)
    object: expect(x).to.have.all.keys('a', 'b') // kind
    object: expect(x).to.include.keys('a', 'b') // kind
    object: expect(x).not.to.include.keys('a') // kind
    object: expect(x).not.to.have.any.keys(['a', 'c']) // kind
    expect(x).to.be.an('array').with.lengthOf(2).that.includes(1)
    expect(x).to.satisfy(Number.isInteger)
    expect(x, 'the total').to.equal(1)
  `,
  ),
  ...rows(
    'chai',
    'functions',
    `
    expect(x).to.throw() // error
    expect(x).to.throw(RangeError) // error
    expect(x).to.throw('far') // error
    expect(x).to.throw(/^too/) // error
    expect(x).to.throw(RangeError, 'far') // error
    expect(x).to.throw('far').with.property('code', 7) // error
    expect(x).to.throw(RangeError).that.deep.includes({ code: 7 })
    expect(x).to.throw().that.deep.includes({ code: 7 })
    expect(x).not.to.throw() // async
    expect(x).not.to.throw(RangeError) // any async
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
    await expect(x).to.be.rejectedWith(/far/) // error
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
    expect(x).not.to.have.been.calledWith(0) // zero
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
    assert.equal(x, y) // coercion zero
    number,number: assert.notEqual(x, y) // NaN
    assert.strictEqual(x, y) // zero
    assert.deepEqual(x, { a: 1 }, 'the result') // depth
    assert.isString(x) // coercion
    assert.isNumber(x) // coercion
    assert.isObject(x)
    assert.isNotArray(x)
    string: assert.include(x, 'a') // kind
    assert.propertyVal(x, 'a', 1)
    array: assert.sameMembers(x, [1, 2]) // kind
  `,
  ),
  ...rows(
    'chai assert',
    'functions',
    `
    assert.throws(x, RangeError, 'far') // error
    assert.throws(x, 'far') // error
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
    expect(x).toEqual([1, undefined]) // depth
    expect(x).toEqual({ a: 1 }) // depth
    expect(x).toEqual(y) // depth
    data,data: expect(x).not.toEqual(y) // zero class
    expect(x).toStrictEqual({ a: 1 }) // depth
    expect(x).toStrictEqual(y) // depth
    data,data: expect(x).not.toStrictEqual(y) // zero class
    expect(x).toEqual(expect.any(Object)) // kind
    expect(x).toEqual({ a: expect.any(Number) }) // depth
    expect(x).toEqual({ a: expect.anything() }) // depth
    expect(x).toEqual([expect.stringMatching(/^a/)])
    expect(x).toEqual(expect.objectContaining({ a: 1 }))
    expect(x).toEqual(expect.arrayContaining([1]))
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
    expect(x).toBeGreaterThan(1) // kind
    number: expect(x).toBeGreaterThanOrEqual(y) // kind
    expect(x).not.toBeLessThan(1) // NaN kind
    bigint: expect(x).toBeLessThanOrEqual(1n) // kind
    number: expect(x).toBeCloseTo(1) // limit coercion
    number: expect(x).toBeCloseTo(1, 0) // limit coercion
    number: expect(x).not.toBeCloseTo(1, 1) // NaN limit coercion
    number: expect(x).toBeCloseTo(y, 1) // limit coercion
    array: expect(x).toHaveLength(2) // kind
    array: expect(x).not.toHaveLength(0) // kind
    expect(x).toMatch(/^a/)
    string: expect(x).toMatch('a')
    string: expect(x).not.toMatch('a')
    string: expect(x).toContain('a') // kind
    string: expect(x).not.toContain('a') // kind
    array: expect(x).toContain(0) // coercion
    array,object: expect(x).toContain(y) // zero empty kind
    array,object: expect(x).not.toContain(y) // kind
    array: expect(x).toContainEqual({ a: 1 })
    expect(x).toContainEqual(y) // kind
    list,data: expect(x).not.toContainEqual(y) // zero kind
    object: expect(x).toMatchObject({ a: { b: 1 } })
    object: expect(x).toMatchObject({ a: undefined })
    object: expect(x).toMatchObject(y) // class empty kind
    object: expect(x).not.toMatchObject({ a: 1 }) // kind
    expect(x).toHaveProperty('a')
    expect(x).not.toHaveProperty('a') // kind
    expect(x).toHaveProperty('a.b', 1) // kind
    expect(x).toHaveProperty(['a', 0]) // kind
    expect(x).toHaveProperty('a', y)
  `,
  ),
  ...rows(
    'Jest',
    'functions',
    `
    expect(x).toThrow() // error
    expect(x).toThrow(RangeError)
    expect(x).toThrow('far') // error
    expect(x).toThrow(/^too/) // error
    expect(x).toThrow(new Error('too far')) // error
    expect(x).toThrow(expect.objectContaining({ code: 7 })) // error
    expect(x).not.toThrow() // async
  `,
  ),
  ...rows(
    'Jest',
    'promises',
    `
    await expect(x).resolves.toBe(1)
    await expect(x).resolves.not.toBe(1)
    await expect(x).resolves.not.toThrow() // async
    await expect(x).rejects.toThrow() // error
    await expect(x).rejects.toThrow(RangeError)
    await expect(x).rejects.toThrow('far') // error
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
    expect(x).not.toHaveBeenCalledWith(0) // zero
    expect(x).toHaveBeenCalledWith({ a: 1 })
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
    expect(x).toThrowError() // error
    expect(x).toThrow('') // error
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
    'node:assert',
    'values',
    `
    assert.ok(x)
    assert.equal(x, 1) // coercion
    assert.equal(x, y) // coercion zero
    assert.notEqual(x, null)
    number,number: assert.notEqual(x, y)
    assert.strictEqual(x, y, 'the result')
    assert.notStrictEqual(x, y)
    assert.deepEqual(x, y) // coercion zero depth
    assert.deepStrictEqual(x, { a: 1 })
    assert.deepStrictEqual(x, y) // depth
    data,data: assert.notDeepStrictEqual(x, y) // zero class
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
    assert.throws(x, { code: 7, message: /far/ }) // error
    assert.throws(x, new RangeError('too far')) // error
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
    await assert.rejects(x, { code: 7 }) // error
    await assert.doesNotReject(x)
  `,
  ),
]

const applied = (args: string, names: string) =>
  names
    .trim()
    .split(/\s+/)
    .map(name => `assert.${name}(${args})`)
    .join('\n')

/** Forms that the manual does not list one by one: chai defines these methods by the chains above. */
export const MORE_FORMS: Row[] = [
  applied(
    'x',
    `isOk isNotOk isTrue isNotTrue isFalse isNotFalse isNull isNotNull isUndefined isDefined isNaN isNotNaN exists
    notExists isEmpty isNotEmpty isFinite isFrozen isNotFrozen isNotString isNotNumber isBoolean isNotBoolean isFunction
    isNotFunction isArray`,
  ),
  applied('x, y', 'notStrictEqual notDeepEqual'),
  applied('x, 1', 'isAbove isAtLeast isBelow isAtMost lengthOf'),
  applied('x, 1, 0.1', 'closeTo'),
  applied("x, 'number'", 'typeOf notTypeOf'),
  applied('x, Point', 'instanceOf notInstanceOf'),
  applied("x, 'a'", 'notInclude property notProperty ownProperty notOwnProperty'),
  applied('x, { a: 1 }', 'deepInclude notDeepInclude'),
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

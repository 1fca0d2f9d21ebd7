import { expect } from 'chai'
import { Positive } from '../../lib'
import { Comparer } from '../../lib/compare/comparer'
import { LOOSE } from '../../lib/compare/hash'
import { DEFAULT_RULES } from '../../lib/compare/rules'
import { nest, range, unreadable } from './pairs'

const hashesOf = (values: unknown[]) => [...new Comparer(DEFAULT_RULES).hashes(values, 'expected')]

describe('hashes', () => {
  it('are loose for every node of a cycle that holds an adjective', () => {
    const nodes = range(40).map(id => ({ next: {}, label: [id === 0 ? Positive : id] }))
    nodes.forEach((node, index) => (node.next = nodes[(index + 1) % nodes.length]))
    expect(hashesOf(nodes)).to.eql(nodes.map(() => LOOSE))
  })

  it('are loose for a node that was finished before the adjective in its cycle turned up', () => {
    const child = { parent: {} }
    child.parent = { child, id: Positive }
    expect(hashesOf([nest(20, child.parent, next => ({ next })), child])).to.eql([LOOSE, LOOSE])
  })

  it('are loose for everything that leads to an unreadable part', () => {
    const inner = nest(10, unreadable(), next => ({ next }))
    expect(hashesOf([nest(20, inner, next => ({ next })), inner])).to.eql([LOOSE, LOOSE])
  })

  it('tell apart what differs in any one respect', () => {
    class Cat {}
    class Dog {}
    const looped = (id: number) => {
      const outer = { inner: { id, outer: {} } }
      return (outer.inner.outer = outer)
    }
    const values = [
      ...[1, 2, 0.5, 0.25, 1n, 2n, '1', 'ab', 'ba', true, null, undefined, Symbol(), Symbol(), Math.abs, Math.sign],
      ...[{}, [], new Set(), new Cat(), new Dog(), [1, 2], [2, 1], { a: 1 }, { b: 1 }, { a: 1, b: 2 }, { a: 2, b: 1 }],
      ...[new Set([1]), new Set([2]), new Map([[1, 2]]), new Map([[2, 1]]), new Map([[1, 1]])],
      ...[new Date(1), new Date(2), new WeakMap(), new WeakMap(), looped(1), looped(2)],
    ]
    expect(new Set(hashesOf(values)).size).to.equal(values.length)
  })
})

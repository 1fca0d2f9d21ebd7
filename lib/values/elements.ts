import { MAX_ELEMENTS, tooMany } from './limits'
import { profileOf } from './profile'

/** What a one-shot iterator gave, or what it threw. */
const consumed = new WeakMap<object, { elements: unknown[] } | { error: unknown }>()

function readAll(iterator: Iterator<unknown>, limit: number): unknown[] {
  const elements: unknown[] = []
  for (let step = iterator.next(); !step.done; step = iterator.next()) {
    if (elements.length === limit) {
      iterator.return?.()
      throw tooMany()
    }
    elements.push(step.value)
  }
  return elements
}

/**
 * The elements of an iterable. A one-shot iterator is read once and remembered, so that a second check does not
 * pass on its empty remains.
 */
export function elementsOf(collection: Iterable<unknown>): ArrayLike<unknown> {
  const { kind } = profileOf(collection)
  if (kind === 'array' || kind === 'typedArray') return collection as unknown as ArrayLike<unknown>
  if (kind === 'set' || kind === 'map') return [...collection]
  const iterator = collection[Symbol.iterator]()
  let memory = consumed.get(iterator)
  if (memory === undefined) {
    try {
      memory = { elements: readAll(iterator, MAX_ELEMENTS) }
    } catch (error) {
      memory = { error }
    }
    consumed.set(iterator, memory)
  }
  if ('error' in memory) throw memory.error
  return memory.elements
}

/** The elements of a one-shot iterator that has been read, without reading one that has not. */
export function rememberedElements(iterator: object): unknown[] | undefined {
  const memory = consumed.get(iterator)
  return memory !== undefined && 'elements' in memory ? memory.elements : undefined
}

import {
  type AnyBlock,
  type Block,
  defineBuiltIn,
  expectFunction,
  isAbandoned,
  type It,
  judge,
  misuse,
  outside,
  placeOf,
  runLater,
  stepWith,
} from '../core'
import { printThrown } from '../report/print'
import { isObject } from '../values/kinds'
import { MAX_ELEMENTS, tooMany } from '../values/limits'

export interface AsyncIterableChecks<E> {
  /**
   * Reads to the end, and runs the block, which may be async, on the list of what came. An error on the way fails.
   * A stream or a generator is read once and remembered. It ends the chain: await it.
   *
   * @example await it.yields(rows => rows.hasLength(3))
   */
  yields(block: Block<E[]>): Promise<void>
}

/**
 * Checks on an async iterable or a stream.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface AsyncIterableContext<E> extends AsyncIterableChecks<E> {}

/** A web stream, which is not async iterable in every browser, nor in every project's types. */
interface WebStream {
  getReader(): { read(): Promise<{ done: boolean; value?: unknown }>; releaseLock(): void }
}

export type YieldedBy<T> = 0 extends 1 & T
  ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the elements of `any` are `any`
    any
  : T extends AsyncIterable<infer E>
    ? E
    : T extends { pipeTo(destination: { getWriter(): { write(chunk: infer E): unknown } }): unknown }
      ? Exclude<E, undefined>
      : unknown

declare module '../index' {
  interface Contexts<T> {
    'must-satisfy:asyncIterable': {
      subject: AsyncIterable<unknown> | WebStream
      context: AsyncIterableContext<YieldedBy<T>>
    }
  }
}

type Source = Partial<AsyncIterable<unknown> & WebStream>

interface Reading {
  readonly elements: unknown[]
  readonly thrown?: { readonly error: unknown }
  readonly isEndless?: boolean
}

/** What each one-shot source gave, so that a second check does not pass on its empty remains. */
const readings = new WeakMap<object, Promise<Reading>>()

const hasMethod = (value: unknown, key: PropertyKey): boolean => isObject(value) && typeof value[key] === 'function'

async function* chunksOf(stream: WebStream): AsyncGenerator<unknown> {
  const reader = stream.getReader()
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value
  } finally {
    reader.releaseLock()
  }
}

async function readAll(it: It, iterator: AsyncIterator<unknown>): Promise<Reading> {
  const elements: unknown[] = []
  try {
    for await (const element of { [Symbol.asyncIterator]: () => iterator }) {
      if (elements.length === MAX_ELEMENTS || isAbandoned(it)) return { elements, isEndless: true }
      elements.push(element)
    }
  } catch (error) {
    return { elements, thrown: { error } }
  }
  return { elements }
}

async function read(it: It, source: Source): Promise<Reading> {
  // A stream hands out a new iterator each time, but its chunks only once.
  const isStream = hasMethod(source, 'getReader') || hasMethod(source, 'pipe')
  let reading = isStream ? readings.get(source) : undefined
  if (reading !== undefined) return reading
  const iterator = source[Symbol.asyncIterator]?.() ?? chunksOf(source as WebStream)
  reading = readings.get(iterator) ?? readAll(it, iterator)
  readings.set(isStream ? source : iterator, reading)
  return reading
}

function yields(it: It, block: AnyBlock): Promise<void> {
  expectFunction(block, 'a block, such as list => list.isEqualTo([1, 2])')
  const source = it.content as Source
  if (!readings.has(source) && Reflect.get(source, 'readableEnded') === true) {
    throw misuse(
      'was called on a stream that has already been read to its end, so it would see no chunk. Check it first.',
    )
  }
  return outside(() => read(it, source))
    .catch((error: unknown): Reading => ({ elements: [], thrown: { error } }))
    .then(({ elements, thrown, isEndless }) => {
      if (isAbandoned(it)) return
      if (isEndless) throw tooMany()
      if (thrown === undefined) return runLater(it, placeOf(it).into({ text: '.yields()' }, [...elements]), block)
      judge(it, false, ({ phrases, not, print }) => ({
        claim: phrases.yieldToTheEnd(not),
        but: phrases.threw(printThrown(thrown.error)),
        details: elements.length === 0 ? [] : [phrases.yieldedBefore(print(elements))],
        cause: thrown.error,
      }))
    })
}

defineBuiltIn(
  'must-satisfy:asyncIterable',
  value => hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'getReader'),
  { yields: stepWith({ async: true }, yields) },
)

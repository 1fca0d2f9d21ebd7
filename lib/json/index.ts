/* eslint-disable @typescript-eslint/no-explicit-any -- a document is `any`, as from JSON.parse, so it offers every check */
import { type Block, type Context, judge, moveTo, step, UsageError } from '../index'
import type { Methods } from '../core/types'
import { anyValue, defineBuiltIn, extendBuiltIn } from '../internal'
import { explainNotJson } from './not-json'
import { type Match, Query, type Result } from './query'

/** JSONPath queries (RFC 9535) on an object, an array, or what `asJson` moved to. A bad query is a `UsageError`. */
export interface JsonContext {
  /**
   * Moves the chain to the one match of a query. With none or several it fails, negated too.
   *
   * @example it.atPath('$.lines[0].qty').is(Positive)
   */
  atPath(query: string): Context<any>
  /** Runs a block on the one match of a query. The chain stays where it is. */
  atPath(query: string, block: Block<any>): this
  /**
   * Moves the chain to the list of a query's matches, each of which keeps its path. A filter, wildcard, slice or `..`
   * that selects nothing gives an empty list, but a name or an index that leads nowhere fails, negated too.
   *
   * @example it.allAtPath('$.lines[*].qty').each(qty => qty.is(Positive))
   */
  allAtPath(query: string): Context<any[]>
  /** Runs a block on the list of a query's matches. The chain stays where it is. */
  allAtPath(query: string, block: Block<any[]>): this
}

declare module '../index' {
  interface StringContext {
    /**
     * Moves the chain to what the text parses to; a byte-order mark is ignored. Other text fails, negated too.
     *
     * @example it.asJson().hasFields({ id: 7 })
     */
    asJson(): Context<any>
    /** Runs a block on what the text parses to. The chain stays where it is. */
    asJson(block: Block<any>): this
  }
  interface Contexts<T> {
    json: { subject: object; context: JsonContext }
  }
}

type Caller = keyof JsonContext

const MAX_LISTED = 10

function expectBlock(caller: string, block: unknown): void {
  if (block === undefined || typeof block === 'function') return
  throw new UsageError(`${caller} takes a block or nothing as its last argument. To compare, add .isEqualTo(…).`)
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

const pathOf = ({ location }: Match): string =>
  `$${location.map(key => (/^[a-z_]\w*$/i.test(String(key)) ? `.${key}` : `[${JSON.stringify(key)}]`)).join('')}`

/** Runs a query, and returns its matches if the step can go on with them. Otherwise it does not apply. */
function find(it: Context<object>, caller: Caller, text: string, block: unknown): readonly Match[] | undefined {
  const query = new Query(caller, text)
  expectBlock(caller, block)
  const claim = caller === 'atPath' ? 'haveOneMatch' : 'haveAMatch'
  const document = it.content
  let result: Result
  try {
    result = query.run(document)
  } catch (cause) {
    if (cause instanceof UsageError) throw cause
    judge(it, undefined, ({ phrases, not, print }) => ({
      claim: phrases[claim](not, text),
      but: phrases.readingThrew(print(cause)),
      cause,
    }))
    return undefined
  }
  const { matches, deadEnd } = result
  const found = caller === 'atPath' ? matches.length === 1 : (deadEnd?.choseNothing ?? true)
  judge(it, found || undefined, ({ phrases, not, print }) => {
    const listed = (all: readonly Match[]): string[] => [
      ...all.slice(0, MAX_LISTED).map(match => phrases.found(print(match.value), pathOf(match))),
      ...(all.length > MAX_LISTED ? [phrases.andMore(all.length - MAX_LISTED)] : []),
    ]
    const words = { claim: phrases[claim](not, text), but: phrases.hadMatches(matches.length) }
    if (deadEnd === undefined) return { ...words, details: listed(matches) }
    const { reached } = deadEnd
    const [{ value }] = reached
    const view = print(value)
    // The key that was meant may be among those that the view leaves out.
    const isCut = typeof value === 'object' && !Array.isArray(value) && view.includes('… +')
    const lines =
      reached.length > 1 ? listed(reached) : isCut ? [phrases.itsKeys(print(Object.keys(value as object)))] : []
    const heading =
      reached.length > 1
        ? phrases.queryStoppedAtSeveral(deadEnd.query, reached.length)
        : phrases.queryStopped(deadEnd.query, view)
    return { ...words, details: [heading, ...lines.map(line => `  ${line}`)] }
  })
  return found ? matches : undefined
}

extendBuiltIn('string', {
  asJson: step((it, block) => {
    expectBlock('asJson', block)
    const text = it.content.replace(/^\ufeff/, '')
    const document = parse(text)
    if (document === undefined) return judge(it, undefined, explainNotJson(text))
    judge(it, true, ({ phrases, not }) => ({ claim: phrases.beJson(not) }))
    return moveTo(it, document, { label: '.asJson()', block })
  }),
})

const queries: Methods<'json'> = {
  atPath: step((it, query, block) => {
    const [match] = find(it, 'atPath', query, block) ?? []
    if (match === undefined) return it
    const part = match.location.reduce<Context<any>>((holder, key) => holder.property(key), it as never)
    if (block === undefined) return part
    part.all(block)
    return it
  }),
  allAtPath: step((it, query, block) => {
    const matches = find(it, 'allAtPath', query, block)
    if (matches === undefined) return it as never
    const values = matches.map(match => match.value)
    const label = `.allAtPath(${JSON.stringify(query)})`
    return moveTo(it, values, { label, origin: index => matches[index].location, block })
  }),
}

// A document may be a lone string, a number or `null`, which `$` matches. Only a context for any value is handed `null`.
defineBuiltIn('json', () => true, queries)
defineBuiltIn('must-satisfy:json' as 'json', anyValue, queries)

import {
  type FilterFunction,
  jsonpath,
  JSONPathEnvironment,
  JSONPathError,
  JSONPathNode,
  JSONPathRecursionLimitError,
  type JSONValue,
} from 'json-p3'
import { UsageError } from '../index'

/** A value in a document, and the keys that lead to it. */
export interface Match {
  readonly value: unknown
  readonly location: readonly (string | number)[]
}

/** Where a query came up empty. */
export interface DeadEnd {
  /** The start of the query that still matched, and what it matched. */
  readonly query: string
  readonly reached: readonly Match[]
  /** Whether it looked through arrays or objects and chose nothing, rather than missing a part that it names. */
  readonly choseNothing: boolean
}

export interface Result {
  readonly matches: readonly Match[]
  readonly deadEnd?: DeadEnd
}

const MAX_DEPTH = 1000

const { Match: WholeMatch, Search } = jsonpath.functions
const { IndexSelector, NameSelector } = jsonpath.selectors
const search = new Search({ throwErrors: true })
const wholeMatch = new WholeMatch()

/** The RFC lets a bad pattern match nothing, on which a check for no matches would pass. */
function textFunction(test: (text: string, pattern: string) => boolean): FilterFunction {
  return {
    argTypes: search.argTypes,
    returnType: search.returnType,
    call(text: unknown, pattern: unknown): boolean {
      if (typeof pattern !== 'string') return false
      try {
        search.call('', pattern)
      } catch {
        const advice = 'JSONPath takes I-Regexp (RFC 9485), which has [0-9] for \\d and no lookaround.'
        throw new UsageError(`The pattern ${JSON.stringify(pattern)} in a query is not valid. ${advice}`)
      }
      return typeof text === 'string' && test(text, pattern)
    },
  }
}

const environment = new JSONPathEnvironment({ strict: true, maxRecursionDepth: MAX_DEPTH + 2 })
environment.functionRegister.set(
  'search',
  textFunction((text, pattern) => search.call(text, pattern)),
)
// Without the group, json-p3 matches only a part of the text if the pattern starts with ^ or ends with $.
environment.functionRegister.set(
  'match',
  textFunction((text, pattern) => wholeMatch.call(text, `(${pattern})`)),
)

/** A map or a promise has no members that a query could see, so finding none in it proves nothing. */
const isContainer = ({ value }: Match): boolean =>
  Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]'

const namesAPart = (segment: jsonpath.JSONPathSegment): boolean =>
  !segment.toString().startsWith('..') &&
  segment.selectors.every(selector => selector instanceof NameSelector || selector instanceof IndexSelector)

/** An RFC 9535 query, given to the method `caller`. */
export class Query {
  private readonly segments: readonly jsonpath.JSONPathSegment[]

  constructor(
    private readonly caller: string,
    text: unknown,
  ) {
    const needs = `${caller} needs a JSONPath query, such as '$.lines[0].sku'`
    if (typeof text !== 'string') throw new UsageError(`${needs}, but was given a value of type ${typeof text}.`)
    try {
      this.segments = environment.compile(text).segments
    } catch (error) {
      const reason = error instanceof JSONPathError ? error.message : String(error)
      throw new UsageError(`${needs}, but was given ${JSON.stringify(text)}: ${reason}.`)
    }
  }

  run(document: unknown): Result {
    if (document === undefined) {
      return {
        matches: [],
        deadEnd: { query: '$', reached: [{ value: undefined, location: [] }], choseNothing: false },
      }
    }
    let nodes = [new JSONPathNode(document as JSONValue, [], document as JSONValue)]
    for (const [index, segment] of this.segments.entries()) {
      const next = this.follow(segment, nodes)
      if (next.length === 0) {
        const query = `$${this.segments.slice(0, index).join('')}`
        const choseNothing = !namesAPart(segment) && nodes.some(isContainer)
        return { matches: [], deadEnd: { query, reached: nodes, choseNothing } }
      }
      nodes = next
    }
    return { matches: nodes }
  }

  /** The eager `resolve` overflows the stack on a long array. */
  private follow(segment: jsonpath.JSONPathSegment, nodes: JSONPathNode[]): JSONPathNode[] {
    try {
      return [...segment.lazyResolve(nodes)]
    } catch (error) {
      if (!(error instanceof JSONPathRecursionLimitError)) throw error
      const advice = 'The subject is deeper than that, or has a cycle. Name the path instead.'
      throw new UsageError(`${this.caller} follows .. through at most ${MAX_DEPTH} levels. ${advice}`)
    }
  }
}

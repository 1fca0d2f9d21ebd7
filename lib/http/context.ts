/* eslint-disable @typescript-eslint/no-explicit-any -- a body is `any`, as from JSON.parse, so it offers every check */
import { type Adjective, type Block, type Context, judge, moveTo, step } from '../index'
import {
  checkWith,
  defineBuiltIn,
  expectExpectedText,
  expectFunction,
  type Explanation,
  isExpectedText,
  isRegExp,
  isResponse,
  type It,
  matchText,
  misuse,
  needs,
  print,
  responseView,
  type ResponseView,
  type Writer,
} from '../internal'
import type { HttpResponse } from './types'

export interface ResponseChecks {
  /**
   * The status is this code, or the adjective holds for it.
   *
   * @example it.hasStatus(between(200, 299))
   */
  hasStatus(status: number | Adjective<number>): this
  /**
   * The response has a header, whose name may be in any case; and if a value is given, that is its whole value, a
   * pattern found in it, or an adjective that holds for it. Of several `Set-Cookie` headers one has to match. Other
   * repeated headers are joined by commas.
   *
   * @example it.hasHeader('Location', /^\/orders\/\d+$/)
   */
  hasHeader(name: string, ...value: [] | [value: string | RegExp | Adjective<string>]): this
  /**
   * Moves the chain to the parsed JSON if the content type says JSON, and otherwise to the text, or to the bytes if they
   * are no text. It fails on JSON that does not parse. A response of `fetch` needs `readResponse` first.
   *
   * @example it.body().hasFields({ id: Positive })
   */
  body<Content = any>(): Context<Content>
  /** Runs a block on the body. The chain stays where it is. */
  body<Content = any>(block: NoInfer<Block<Content>>): this
}

/**
 * Checks on an HTTP response.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface ResponseContext extends ResponseChecks {}

declare module '../index' {
  interface Contexts<T> {
    'must-satisfy:response': { subject: HttpResponse; context: ResponseContext }
  }
}

/** Room for a list of validation errors, or the start of a stack trace. */
const BODY_WIDTH = 1000
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/

const viewOf = (it: It): ResponseView => responseView(it.content) as ResponseView

/** What is in the `<body>` of a web page, on one line. The head would only bury the message of an error page. */
function pageContent(text: string): string {
  const start = /<body\b[^<>]*>/i.exec(text)
  if (start === null) return ''
  const [content] = text.slice(start.index + start[0].length).split(/<\/body>/i, 1)
  return content.replace(/\s+/g, ' ').trim()
}

function bodyText({ phrases }: Writer, { headers, body: { kind, value } }: ResponseView): string {
  if (kind === 'unread') return phrases.bodyUnread
  const isPage = kind === 'text' && /^text\/html/i.test(headers.get('content-type')?.[0] ?? '')
  const content = isPage ? pageContent(value) : ''
  if (content !== '') return `…${print(content, BODY_WIDTH)}…`
  return value === '' && kind !== 'json' ? phrases.bodyEmpty : print(value, BODY_WIDTH)
}

/** The lines below every failure of these checks. */
function responseLines(writer: Writer, view: ResponseView): string[] {
  const { status, method, url, headers } = view
  const { phrases } = writer
  const request = [method, url].filter(Boolean).join(' ') || undefined
  const redirects = status >= 300 && status < 400 ? (headers.get('location') ?? []) : []
  return [
    phrases.responseLine(String(status), request),
    ...redirects.map(phrases.responseLocation),
    phrases.responseBody(bodyText(writer, view)),
  ]
}

function judgeResponse(
  it: It,
  view: ResponseView,
  verdict: boolean | undefined,
  explain: (writer: Writer) => Explanation,
): void {
  judge(it, verdict, writer => {
    const words = explain(writer)
    return { ...words, details: [...(words.details ?? []), ...responseLines(writer, view)] }
  })
}

function hasStatus(it: It, expected: unknown): void {
  // The status of a network error or an opaque response is 0.
  const isCode = typeof expected === 'number' && /^(?:0|\d{3})$/.test(String(expected))
  const isAdjective = isExpectedText(expected) && typeof expected !== 'string' && !isRegExp(expected)
  if (!isCode && !isAdjective) throw needs('a status code, such as 200, or an adjective', expected)
  const view = viewOf(it)
  const verdict = isCode ? view.status === expected : matchText(view.status, expected).verdict
  judgeResponse(it, view, verdict, ({ phrases, not, print }) => ({
    claim: phrases.haveStatus(not, print(expected)),
    but: phrases.hadInstead(String(view.status)),
  }))
}

const valuesAskedFor = (response: unknown, [name, ...value]: readonly unknown[]): readonly string[] =>
  (value.length > 0 && responseView(response)?.headers.get(String(name).toLowerCase())) || []

function hasHeader(it: It, name: unknown, ...rest: unknown[]): void {
  if (typeof name !== 'string' || !HEADER_NAME.test(name)) throw needs("a header's name, such as 'Location'", name)
  if (rest.length > 0) expectExpectedText(rest[0])
  const view = viewOf(it)
  const values = view.headers.get(name.toLowerCase()) ?? []
  const matches = rest.length > 0 ? values.map(value => matchText(value, rest[0])) : []
  const found = matches.find(match => match.verdict) ?? matches.find(match => match.verdict === undefined)
  const verdict = rest.length === 0 ? values.length > 0 : found === undefined ? false : found.verdict
  judgeResponse(it, view, verdict, writer => {
    const { phrases, not, print } = writer
    const claim = (value?: string): string => phrases.haveHeader(not, value === undefined ? name : `${name}: ${value}`)
    const only = verdict ? found : matches.length === 1 ? matches[0] : undefined
    if (only !== undefined) {
      const { expected, actual, ...lines } = only.describe(writer, name)
      return { claim: claim(expected), but: phrases.hadInstead(actual), ...lines }
    }
    const whole = claim(rest.length > 0 ? print(rest[0]) : undefined)
    if (values.length > 0)
      return { claim: whole, but: phrases.hadInstead(print(values.length > 1 ? values : values[0])) }
    const names = [...view.headers.keys()].sort().join(', ')
    return { claim: whole, but: phrases.hadNoSuchHeader, details: names === '' ? [] : [phrases.responseHeaders(names)] }
  })
}

defineBuiltIn('must-satisfy:response', isResponse, {
  hasStatus,
  hasHeader: checkWith({ arity: 2, asks: 'text', among: valuesAskedFor }, hasHeader),
  body: step((it, block) => {
    if (block !== undefined) expectFunction(block)
    const view = viewOf(it)
    const { kind, value } = view.body
    if (kind === 'unread') {
      throw misuse(
        'bodyUsed' in it.content
          ? 'needs a body that has been read. Write assertThat(await readResponse(fetch(url))).'
          : 'needs a body that has been read, but the client was told to leave it as a stream or a blob.',
      )
    }
    if (kind !== 'broken') return moveTo(it, value, { label: '.body()', block })
    judgeResponse(it, view, undefined, ({ phrases, print }) => ({
      claim: phrases.haveJsonBody('', print(view.headers.get('content-type')?.[0])),
      but: phrases.bodyDoesNotParse,
    }))
    return it as never
  }),
})

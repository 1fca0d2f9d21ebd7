/* eslint-disable @typescript-eslint/no-explicit-any -- the clients are never imported, nor are their types */

/** What an HTTP client's response says. Of the request it has only the method and the URL. */
export interface ResponseView {
  readonly status: number
  readonly method: string | undefined
  /** Without a user name or a password. */
  readonly url: string | undefined
  /** By name in lower case. The values of a repeated header are joined by commas, but for those of `set-cookie`. */
  readonly headers: ReadonlyMap<string, readonly string[]>
  readonly body: Body
}

/** `broken` is text that the content type calls JSON. `unread` is that of a `fetch` response, or a stream. */
export type Body =
  | { readonly kind: 'json'; readonly value: unknown }
  | { readonly kind: 'text' | 'broken'; readonly value: string }
  | { readonly kind: 'bytes'; readonly value: Uint8Array }
  | { readonly kind: 'unread'; readonly value?: undefined }

/** A body as its client has it: as bytes, as text, parsed, or not yet. */
type Payload = ArrayBuffer | ArrayBufferView | string | { readonly parsed: unknown } | undefined

interface Client {
  readonly recognises: (response: any) => boolean
  readonly request: (response: any) => { method?: string; url?: string }
  readonly payload: (response: any) => Payload
}

/** The bodies of `fetch` responses that `readResponse` has read. */
export const fetchedBodies = new WeakMap<object, ArrayBuffer>()

const isBytes = (value: unknown): value is ArrayBuffer | ArrayBufferView =>
  ArrayBuffer.isView(value) || Object.prototype.toString.call(value) === '[object ArrayBuffer]'

/** axios parses whatever it can, so only the length tells the JSON `"a"` from the text `a`. */
function axiosPayload({ data, config, headers }: any): Payload {
  if (isBytes(data)) return data
  if (['stream', 'blob', 'document'].includes(config.responseType) && typeof data === 'object') return undefined
  if (typeof data !== 'string') return data === undefined ? '' : { parsed: data }
  const wasQuoted = Number(headers['content-length']) === new TextEncoder().encode(JSON.stringify(data)).length
  return wasQuoted && data !== '' ? { parsed: data } : data
}

const CLIENTS: Record<string, Client> = {
  fetch: {
    recognises: response => 'bodyUsed' in response && 'status' in response,
    request: ({ url }) => ({ url }),
    payload: response => fetchedBodies.get(response) ?? (response.body === null ? '' : undefined),
  },
  supertest: {
    recognises: response => 'statusType' in response && 'req' in response,
    request: ({ req, request }) => ({ method: req?.method, url: req?.path ?? request?.url }),
    payload: ({ body, text, buffered }) => (isBytes(body) ? body : buffered === false ? undefined : (text ?? '')),
  },
  axios: {
    recognises: response => 'statusText' in response && 'data' in response && typeof response.config?.url === 'string',
    request: ({ config, request }) => ({
      method: request?.method ?? config.method?.toUpperCase(),
      url: request?.res?.responseUrl ?? request?.responseURL ?? config.url,
    }),
    payload: axiosPayload,
  },
  inject: {
    recognises: response => 'trailers' in response && typeof response.raw?.req === 'object',
    request: ({ raw }) => ({ method: raw.req.method, url: raw.req.url }),
    payload: ({ rawPayload }) => rawPayload,
  },
}

function clientOf(value: any): Client | undefined {
  if (typeof value !== 'object' || value === null || !('headers' in value)) return undefined
  const client = Object.values(CLIENTS).find(({ recognises }) => recognises(value))
  const hasHead =
    client && typeof (value.status ?? value.statusCode) === 'number' && Object(value.headers) === value.headers
  return hasHead ? client : undefined
}

/** Whether a value has the shape of a response of `fetch`, supertest, axios or Fastify's `inject`. */
export const isResponse = (value: unknown): boolean => clientOf(value) !== undefined

/** A request of supertest, superagent or Node, which has its headers among its fields. */
const isRequest = (value: any): boolean =>
  '_header' in value && typeof value.method === 'string' && typeof value.abort === 'function'

export const isAxiosError = (value: any): boolean => 'isAxiosError' in value && 'config' in value

/** Whether a value has, somewhere in its fields, the `Authorization` and the cookies of a request. It never throws. */
export function holdsRequest(value: unknown): boolean {
  try {
    return typeof value === 'object' && value !== null && (isResponse(value) || isRequest(value) || isAxiosError(value))
  } catch {
    return false
  }
}

/** Whether a field of such a value is free of them, or is a response in its turn. */
export const isSafeToShow = (key: PropertyKey): boolean =>
  /^(?:status(?:Code|Text)?|data|body|text|payload|method|name|message|code|response)$/.test(String(key))

export const withoutPassword = (url: string | undefined): string | undefined =>
  url?.replace(/^([a-z]+:)?\/\/[^/?#]*@/i, '$1//') || undefined

function headersOf(given: any): Map<string, string[]> {
  const headers = new Map<string, string[]>()
  for (const [key, value] of Symbol.iterator in given ? given : Object.entries(given)) {
    const name = String(key).toLowerCase()
    const values = [...(headers.get(name) ?? []), ...[value].flat().map(String)]
    headers.set(name, name === 'set-cookie' ? values : [values.join(', ')])
  }
  return headers
}

/** Text in the charset that the content type names, or else in UTF-8. Bytes that are no such text stay bytes. */
function decode(data: ArrayBuffer | ArrayBufferView, type: string): string | Uint8Array {
  const bytes = ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data)
  try {
    return new TextDecoder(/;\s*charset="?([^\s;"]+)/i.exec(type)?.[1], { fatal: true }).decode(bytes)
  } catch {
    return globalThis.Buffer?.from(bytes) ?? bytes
  }
}

function bodyOf(payload: Payload, type: string, mayBeEmpty: boolean): Body {
  if (payload === undefined) return { kind: 'unread' }
  const isJson = /^[^;]*[/+]json\s*(?:;|$)/i.test(type)
  if (typeof payload === 'object' && 'parsed' in payload) {
    return isJson ? { kind: 'json', value: payload.parsed } : { kind: 'text', value: JSON.stringify(payload.parsed) }
  }
  const value = typeof payload === 'string' ? payload : decode(payload, type)
  if (typeof value !== 'string') return { kind: 'bytes', value }
  if (!isJson || (value === '' && mayBeEmpty)) return { kind: 'text', value }
  try {
    return { kind: 'json', value: JSON.parse(value.replace(/^\ufeff/, '')) }
  } catch {
    return { kind: 'broken', value }
  }
}

/** What a response says, or nothing for any other value. The body is decoded and parsed each time it is read. */
export function responseView(value: any): ResponseView | undefined {
  const client = clientOf(value)
  if (client === undefined) return undefined
  const status = value.status ?? value.statusCode
  const { method, url } = client.request(value)
  const headers = headersOf(value.headers)
  return {
    status,
    method,
    url: withoutPassword(url),
    headers,
    get body() {
      const mayBeEmpty = method === 'HEAD' || [204, 205, 304].includes(status)
      return bodyOf(client.payload(value), headers.get('content-type')?.[0] ?? '', mayBeEmpty)
    },
  }
}

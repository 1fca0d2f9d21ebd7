import { UsageError } from '../index'
import { fetchedBodies, print, responseView } from '../internal'
import type { FetchResponse, HttpResponse } from './types'

interface Readable extends FetchResponse {
  readonly body?: object | null
  clone(): Readable
  arrayBuffer(): Promise<ArrayBuffer>
}

/**
 * Reads the body of a `fetch` response, so that `body()` and reports have it. It reads a copy, so the response's own
 * `json()` still works. It returns the response of any other client as it is.
 *
 * @example assertThat(await readResponse(fetch(url))).hasStatus(200).body().contains('Welcome')
 */
export async function readResponse<Response extends HttpResponse>(
  pending: Response | PromiseLike<Response>,
): Promise<Response> {
  const given = await pending
  const view = responseView(given)
  if (view === undefined) {
    throw new UsageError(`readResponse needs an HTTP response or a promise of one, but was given ${print(given)}.`)
  }
  if (!('bodyUsed' in given) || view.body.kind !== 'unread') return given
  const response = given as FetchResponse as Readable
  if (response.bodyUsed) {
    throw new UsageError('readResponse was given a response whose body is used up. Call it before json() or text().')
  }
  // The copy of a Node stream, as in node-fetch, stalls once the unread original's buffer is full.
  const source = response.body && 'pipe' in response.body ? response : response.clone()
  fetchedBodies.set(response, await source.arrayBuffer())
  return given
}

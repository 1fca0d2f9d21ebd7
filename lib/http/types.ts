// Only what tells each client's response from other objects, so that no client's types have to be installed.

export interface FetchResponse {
  readonly status: number
  readonly headers: object
  readonly bodyUsed: boolean
}

interface SupertestResponse {
  readonly status: number
  readonly headers: object
  readonly statusType: number
}

interface AxiosResponse {
  readonly status: number
  readonly headers: object
  readonly statusText: string
  readonly data: unknown
  readonly config: object
}

interface InjectResponse {
  readonly statusCode: number
  readonly headers: object
  readonly rawPayload: object
}

/** A response of `fetch`, supertest, axios or Fastify's `inject`. */
export type HttpResponse = FetchResponse | SupertestResponse | AxiosResponse | InjectResponse

import { type Claim, claim } from './grammar'

/** Phrases for HTTP responses. */
export const http = {
  // Claims
  haveStatus: claim('have the status'),
  haveHeader: claim('have the header'),
  haveJsonBody: ((not, type) => `${not}have JSON as its body, since its content type is ${type}`) as Claim<[string]>,

  // What happened instead
  hadNoSuchHeader: 'but had no such header',
  bodyDoesNotParse: 'but the body does not parse',

  // Details
  responseLine: (status: string, request: string | undefined): string =>
    `response: ${status}${request === undefined ? '' : ` to ${request}`}`,
  responseLocation: (url: string): string => `location: ${url}`,
  responseHeaders: (names: string): string => `headers:  ${names}`,
  responseBody: (body: string): string => `body:     ${body}`,
  bodyEmpty: 'empty',
  bodyUnread: 'not read; await readResponse(response) reads that of fetch',
}

/** What the subject of the context is called, by its key in `Contexts`. */
export const httpKinds = { 'must-satisfy:response': 'an HTTP response' }

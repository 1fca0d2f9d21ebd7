import type { http as english, httpKinds as englishKinds } from '../../report/phrases/http'
import { negated, object, predicate } from '../grammar'

export const http: typeof english = {
  // Claims
  haveStatus: predicate('den Status', 'haben'),
  haveHeader: object('den Header', 'haben'),
  haveJsonBody: (not, type) => `gemäß dem Inhaltstyp ${type} ${negated(not, 'einen Inhalt im Format JSON haben')}`,

  // What happened instead
  hadNoSuchHeader: 'hatte aber keinen solchen Header',
  bodyDoesNotParse: 'aber der Inhalt lässt sich nicht parsen',

  // Details
  responseLine: (status, request) => `Antwort: ${status}${request === undefined ? '' : ` auf ${request}`}`,
  responseLocation: url => `Ziel:    ${url}`,
  responseHeaders: names => `Header:  ${names}`,
  responseBody: body => `Inhalt:  ${body}`,
  bodyEmpty: 'leer',
  bodyUnread: 'noch nicht gelesen; readResponse() liest den von fetch()',
}

export const httpKinds: typeof englishKinds = { 'must-satisfy:response': 'eine HTTP-Antwort' }

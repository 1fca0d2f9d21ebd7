import './context'

export type { ResponseContext } from './context'
export { readResponse } from './read-response'
export type { HttpResponse } from './types'

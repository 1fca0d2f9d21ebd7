/** Phrases for HTTP responses. */
export const http = {}

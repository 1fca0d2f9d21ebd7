/** A pattern with Unicode properties takes about a millisecond to parse, which no passing run should pay at import. */
export function lazyPattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined
  return () => (pattern ??= new RegExp(source, flags))
}

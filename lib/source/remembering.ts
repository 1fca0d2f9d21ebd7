/** `compute`, run once for each text. It forgets all results once it holds `limit` of them. */
export function remembering<Result extends object>(
  limit: number,
  compute: (text: string) => Result,
): (text: string) => Result {
  const results = new Map<string, Result>()
  return text => {
    let result = results.get(text)
    if (result === undefined) {
      if (results.size >= limit) results.clear()
      results.set(text, (result = compute(text)))
    }
    return result
  }
}

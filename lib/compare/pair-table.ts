/** A map from pairs of objects. Nearly every object has one partner, which then needs no inner map. */
export class PairTable<Entry extends { readonly actual: unknown; readonly expected: unknown }> {
  private readonly byActual = new Map<unknown, Entry | Map<unknown, Entry>>()

  get(actual: unknown, expected: unknown): Entry | undefined {
    const found = this.byActual.get(actual)
    if (found instanceof Map) return found.get(expected)
    return found?.expected === expected ? found : undefined
  }

  add(entry: Entry): void {
    const found = this.byActual.get(entry.actual)
    if (found instanceof Map) found.set(entry.expected, entry)
    else if (found === undefined || found.expected === entry.expected) this.byActual.set(entry.actual, entry)
    else this.byActual.set(entry.actual, new Map([found, entry].map(each => [each.expected, each])))
  }
}

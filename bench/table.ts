const round = (value: number): string =>
  Number(value.toPrecision(value >= 100 ? 3 : 2)).toLocaleString('en', { maximumFractionDigits: 4 })

export function duration(nanoseconds: number | undefined): string {
  if (nanoseconds === undefined) return '–'
  const [unit, size] = nanoseconds >= 1e9 ? ['s', 1e9] : nanoseconds >= 1e5 ? ['ms', 1e6] : ['µs', 1e3]
  return `${round(nanoseconds / size)} ${unit}`
}

export const times = (ratio: number): string => `${round(ratio)}×`

export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  console.log([head, head.map(() => '---'), ...rows].map(cells => `| ${cells.join(' | ')} |`).join('\n'), '\n')
}

export const LIBRARIES = ['must-satisfy', 'chai', 'expect', 'earl', 'node:assert', 'fast-equals'] as const
export type Library = (typeof LIBRARIES)[number]
/** Nanoseconds for one piece of work. */
export type Timings = Partial<Record<Library, number>>

/** One row of the comparison. */
export interface Comparison {
  readonly work: string
  readonly measure: () => Promise<Timings>
  /** The peer that our time is compared with: one by name, or the fastest. */
  readonly against: Library | 'best'
}

const share = (ratio: number): string => (ratio <= 0.1 ? `${times(1 / ratio)} faster` : `${times(ratio)} the time`)

export function comparisonRow({ work, against }: Comparison, timings: Timings): string[] {
  const ours = timings['must-satisfy'] as number
  const peers = LIBRARIES.slice(1).filter(name => timings[name] !== undefined)
  const peer = against === 'best' ? peers.reduce((a, b) => (timings[a]! <= timings[b]! ? a : b)) : against
  const ratio = ours / timings[peer]!
  return [work, ...LIBRARIES.map(name => duration(timings[name])), `${share(ratio)} (${peer})`]
}

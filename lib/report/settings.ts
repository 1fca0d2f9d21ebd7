import { isPlain } from '../values/kinds'
import { UsageError } from '../values/usage-error'
import { type AllPhrases, english, type Phrases } from './phrases'

/** What `configure` takes. */
export interface Options {
  /** The most characters that a report may have: 10,000 at first, and never under 200. */
  readonly maxReportLength?: number
  /** The words of reports. A phrase that is left out stays English. */
  readonly phrases?: Partial<Phrases>
  /** Whether reports have terminal colours. Off at first. */
  readonly colors?: boolean
}

interface Settings {
  readonly maxReportLength: number
  readonly phrases: AllPhrases
  readonly colors: boolean
}

let current: Settings | undefined

export const settings = (): Settings => (current ??= { maxReportLength: 10_000, phrases: english, colors: false })

/** How many differences, elements or lines one failure lists. It grows with the room in the report. */
export const listLimit = (): number => Math.max(10, Math.min(1000, Math.floor(settings().maxReportLength / 500)))

function completed(phrases: Partial<Phrases>): AllPhrases {
  if (!isPlain(phrases)) throw new UsageError('configure needs a phrase table as phrases, such as german.')
  for (const [key, phrase] of Object.entries(phrases)) {
    if (!Object.hasOwn(english, key)) throw new UsageError(`configure knows no phrase named ${key}.`)
    const type = typeof english[key as keyof Phrases]
    if (typeof phrase !== type || phrase === null) throw new UsageError(`The phrase ${key} must be of type ${type}.`)
  }
  return { ...english, ...phrases, kinds: { ...english.kinds, ...phrases.kinds } }
}

/**
 * Changes how reports are written, and returns a function that restores the previous settings.
 *
 * @example after(configure({ maxReportLength: 50_000 }))
 */
export function configure(options: Options): () => void {
  if (!isPlain(options as unknown)) throw new UsageError('configure needs an object, such as { colors: true }.')
  const previous = settings()
  const { maxReportLength = previous.maxReportLength, colors = previous.colors, phrases, ...unknown } = options
  const [stray] = Object.keys(unknown)
  if (stray !== undefined) {
    throw new UsageError(`configure has no option ${stray}. It takes maxReportLength, phrases and colors.`)
  }
  if (typeof maxReportLength !== 'number' || !(maxReportLength >= 200)) {
    throw new UsageError('configure needs a number of at least 200 as maxReportLength.')
  }
  if (typeof colors !== 'boolean') throw new UsageError('configure needs true or false as colors.')
  current = { maxReportLength, colors, phrases: phrases === undefined ? previous.phrases : completed(phrases) }
  return () => {
    current = previous
  }
}

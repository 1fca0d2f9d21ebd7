import { isPlain } from '../values/kinds'
import { UsageError } from '../values/usage-error'
import { type AllPhrases, english, type Phrases } from './phrases'

/** What `configure` takes. An option that is left out stays as it is. */
export interface Options {
  /** The most characters that a report may have: 10,000 at first, and never under 200. */
  readonly maxReportLength?: number | undefined
  /** The words of reports. A phrase that is left out stays English. */
  readonly phrases?: Partial<Phrases> | undefined
  /**
   * Whether reports have terminal colours; with `'auto'`, where the output goes to a terminal that has them.
   * Off at first, and `'auto'` with a runner plugin. The variable `NO_COLOR` turns them off in any case.
   */
  readonly colors?: boolean | 'auto' | undefined
  /** Whether to refuse tests that are almost surely slips. Off at first, and on with a runner plugin. */
  readonly strict?: boolean | undefined
  /** Whether a runner plugin fails a test that ran no check of this library. Off at first. */
  readonly requireChecks?: boolean | undefined
}

/** What concerns the whole test run. Jest loads a new copy of this library after `resetModules`, so all share it. */
interface Common {
  plugin: Pick<Options, 'strict' | 'requireChecks' | 'colors'>
  user: Pick<Options, 'strict' | 'requireChecks'>
}

const COMMON = Symbol.for('must-satisfy.settings')
// Jest clears the objects on `globalThis` after each file, unless they are sealed.
const common: Common = Reflect.get(globalThis, COMMON) ?? Object.seal({ plugin: {}, user: {} })
Reflect.defineProperty(globalThis, COMMON, { value: common, configurable: true })

const OPTIONS = ['maxReportLength', 'phrases', 'colors', 'strict', 'requireChecks']

/** What the user has chosen lies over what a runner plugin has asked for, whichever came first. */
class Settings {
  constructor(
    readonly maxReportLength: number,
    readonly phrases: AllPhrases,
    readonly chosenColors?: Options['colors'],
  ) {}

  get colors(): boolean | 'auto' {
    return this.chosenColors ?? common.plugin.colors ?? false
  }

  get strict(): boolean {
    return common.user.strict ?? common.plugin.strict ?? false
  }

  get requireChecks(): boolean {
    return common.user.requireChecks ?? common.plugin.requireChecks ?? false
  }
}

let current = new Settings(10_000, english)

export const settings = (): Settings => current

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

function validate(options: Options): void {
  if (!isPlain(options as unknown)) throw new UsageError('configure needs an object, such as { colors: true }.')
  const stray = Object.keys(options).find(key => !OPTIONS.includes(key))
  if (stray !== undefined) {
    throw new UsageError(
      `configure has no option ${stray}. It takes maxReportLength, phrases, colors, strict and requireChecks.`,
    )
  }
  const { maxReportLength, colors } = options
  if (maxReportLength !== undefined && (typeof maxReportLength !== 'number' || !(maxReportLength >= 200))) {
    throw new UsageError('configure needs a number of at least 200 as maxReportLength.')
  }
  if (![undefined, true, false, 'auto'].includes(colors)) {
    throw new UsageError("configure needs true, false or 'auto' as colors.")
  }
  for (const key of ['strict', 'requireChecks'] as const) {
    if (![undefined, true, false].includes(options[key])) {
      throw new UsageError(`configure needs true or false as ${key}.`)
    }
  }
}

/**
 * Changes how reports are written and how strict checks are, and returns a function that restores the previous
 * settings. It wins over a runner plugin, even one that is loaded later.
 *
 * @example after(configure({ maxReportLength: 50_000 }))
 */
export function configure(options: Options): () => void {
  validate(options)
  const [previous, { user }] = [current, common]
  current = new Settings(
    options.maxReportLength ?? previous.maxReportLength,
    options.phrases === undefined ? previous.phrases : completed(options.phrases),
    options.colors ?? previous.chosenColors,
  )
  common.user = { strict: options.strict ?? user.strict, requireChecks: options.requireChecks ?? user.requireChecks }
  return () => {
    current = previous
    common.user = user
  }
}

/** For a runner plugin: settings that hold unless the user's `configure` says otherwise. Returns the undoing. */
export function configureDefaults(defaults: Common['plugin']): () => void {
  const { plugin } = common
  common.plugin = { ...plugin, ...defaults }
  return () => {
    common.plugin = plugin
  }
}

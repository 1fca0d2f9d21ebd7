import { fileURLToPath } from 'node:url'
import { lineStartsOf } from './lines'

type Formatter = (error: Error, sites: NodeJS.CallSite[]) => unknown

/** The last line of a transformed file that has no source map. It lists `Insertions.lengths`. */
const TABLE = '\n//# insertions='

interface Table {
  readonly lineStarts: readonly number[]
  readonly lengths: readonly number[]
}

/** By file: the code that runs for it, until a trace first needs the table at its end. */
const tables = new Map<string, string | Table>()
const ownFormatters = new WeakSet<Formatter>()

export function attachTable(code: string, lengths: readonly number[]): string {
  return code + TABLE + lengths.join()
}

/** Whether there is a formatter of stack traces to hand corrected columns to. Node has one, unless it was removed. */
export function canCorrectColumns(): boolean {
  return typeof Error.prepareStackTrace === 'function'
}

/** Notes the code with a table that is to run for a file, or that it has none any more. */
export function noteTable(file: string, code: string | undefined): void {
  if (code === undefined) tables.delete(file)
  else tables.set(file, code)
}

/**
 * Has stack traces give the columns that were typed. Node decodes a source map as it loads a file, whereas a table is
 * read only if a trace passes through the file. This is called for every module, since any may bring a new formatter.
 */
export function correctColumns(): void {
  const format = Error.prepareStackTrace as Formatter | undefined
  if (tables.size === 0 || typeof format !== 'function' || ownFormatters.has(format)) return
  const own: Formatter = (error, sites) => format.call(Error, error, sites.map(corrected))
  ownFormatters.add(own)
  Reflect.set(Error, 'prepareStackTrace', own)
}

function corrected(site: NodeJS.CallSite): NodeJS.CallSite {
  const column = typedColumnOf(site)
  if (column === undefined) return site
  const line = site.getLineNumber()
  const end = new RegExp(`:${line}:${site.getColumnNumber()}(?=\\)?$)`)
  return new Proxy(site, {
    get(target, key) {
      if (key === 'getColumnNumber') return () => column
      if (key === 'toString') return () => String(target).replace(end, `:${line}:${column}`)
      const value: unknown = Reflect.get(target, key)
      return typeof value === 'function' ? (value.bind(target) as unknown) : value
    },
  })
}

/** Nothing, if the frame's column is right as it is. */
function typedColumnOf(site: NodeJS.CallSite): number | undefined {
  try {
    const name = site.getFileName() ?? ''
    const table = tableOf(name.startsWith('file:') ? fileURLToPath(name) : name)
    if (table === undefined) return undefined
    const column = site.getColumnNumber() as number
    const position = site.getPosition()
    const lineStart = table.lineStarts[(site.getLineNumber() as number) - 1]
    // Otherwise other code runs under this name, or a formatter further out has been handed the right column already.
    if (lineStart + column - 1 !== position) return undefined
    const inserted = insertedBetween(lineStart, position, table)
    return inserted > 0 ? column - inserted : undefined
  } catch {
    // A frame that some other formatter made up, or a URL that is no path.
    return undefined
  }
}

function tableOf(file: string): Table | undefined {
  const code = tables.get(file)
  if (typeof code !== 'string') return code
  const lengths = code
    .slice(code.lastIndexOf(TABLE) + TABLE.length)
    .split(',')
    .map(Number)
  const table = { lineStarts: lineStartsOf(code), lengths }
  tables.set(file, table)
  return table
}

function insertedBetween(from: number, to: number, { lengths }: Table): number {
  let [inserted, end] = [0, 0]
  for (let index = 0; index < lengths.length && end < to; index += 2) {
    const start = end + lengths[index]
    end = start + lengths[index + 1]
    inserted += Math.max(Math.min(end, to) - Math.max(start, from), 0)
  }
  return inserted
}

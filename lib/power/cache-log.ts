import { appendFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'

/** These frame a record, so that one which was cut short is never taken for whole. */
const START = '\u0000'
const END = '\u0001'

/**
 * Texts by name, in one file that only grows by whole records. Making a file takes far longer than adding to one,
 * and parallel workers can add to it at once. Whatever goes wrong with the file only makes the next run slower.
 */
export class CacheLog {
  private readonly texts = new Map<string, string>()

  /** @param version Records that were written under another one are dropped. */
  constructor(
    private readonly path: string,
    private readonly version: string,
  ) {
    const records = read(path).split(START).slice(1)
    for (const record of records) {
      if (!record.startsWith(`${version}\n`) || !record.endsWith(END)) continue
      const nameEnd = record.indexOf('\n', version.length + 1)
      this.texts.set(record.slice(version.length + 1, nameEnd), record.slice(nameEnd + 1, -1))
    }
    if (records.length > 2 * this.texts.size) this.compact()
  }

  get(name: string): string | undefined {
    return this.texts.get(name)
  }

  add(name: string, text: string): void {
    if (name.includes('\n') || name.includes(END) || text.includes(START) || text.includes(END)) return
    this.texts.set(name, text)
    const record = this.recordOf(name, text)
    if (succeeds(() => appendFileSync(this.path, record))) return
    succeeds(() => {
      mkdirSync(dirname(this.path), { recursive: true })
      appendFileSync(this.path, record)
    })
  }

  private recordOf(name: string, text: string): string {
    return `${START}${this.version}\n${name}\n${text}${END}`
  }

  private compact(): void {
    const draft = `${this.path}.${process.pid}.${Math.random().toString(36).slice(2)}`
    const isReplaced = succeeds(() => {
      writeFileSync(draft, [...this.texts].map(([name, text]) => this.recordOf(name, text)).join(''))
      renameSync(draft, this.path)
    })
    if (!isReplaced) succeeds(() => rmSync(draft))
  }
}

function read(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

function succeeds(action: () => void): boolean {
  try {
    action()
    return true
  } catch {
    return false
  }
}

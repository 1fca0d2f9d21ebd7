import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const root = join(__dirname, '../..')

/** `UPDATE_DOCS=1 npm test` rewrites the reference and the outputs that pages show. It changes no example's verdict. */
export const updating = process.env.UPDATE_DOCS === '1'

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter(name => name.endsWith('.md'))
    .map(name => `docs/${name.replaceAll('\\', '/')}`),
]

export const read = (page: string) => readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n')

export interface Fence {
  language: string
  body: string
  /** The line of the opening fence. */
  line: number
  indent: string
  /** Where the body starts and ends in the page. */
  start: number
  end: number
}

const FENCE = /^( *)(`{3,})(\w*).*\n([^]*?)^ *\2 *$/dgm

export function fencesOf(text: string): Fence[] {
  return [...text.matchAll(FENCE)].map(match => {
    const [, indent, , language, body] = match
    const [start, end] = match.indices![4]
    const line = text.slice(0, match.index).split('\n').length
    return { language, body: body.replace(new RegExp(`^${indent}`, 'gm'), '').trimEnd(), line, indent, start, end }
  })
}

export const withoutFences = (text: string) => text.replace(FENCE, '')

/** The page with new bodies in some of its fences. */
export function withBodies(text: string, bodies: [Fence, string][]): string {
  return bodies
    .toSorted(([a], [b]) => b.start - a.start)
    .reduce(
      (page, [{ start, end, indent }, body]) =>
        `${page.slice(0, start)}${body.replace(/^(?=.)/gm, indent)}\n${page.slice(end)}`,
      text,
    )
}

export interface Example {
  page: string
  name: string
  code: Fence
  /** The next fenced block, if it is `text`. */
  output: Fence | undefined
}

export function examplesOf(page: string, text = read(page)): Example[] {
  return fencesOf(text).flatMap((code, index, fences) => {
    const output = fences[index + 1]?.language === 'text' ? fences[index + 1] : undefined
    return /^tsx?$/.test(code.language) ? [{ page, name: `${page}:${code.line}`, code, output }] : []
  })
}

/** The body rows of every table, each with its column titles and the headings above it. */
export function rowsOf(text: string) {
  const rows: { headings: string[]; titles: string[]; cells: string[] }[] = []
  let headings: string[] = []
  let titles: string[] | undefined
  for (const line of withoutFences(text).split('\n')) {
    const heading = /^(#+) (.*)/.exec(line)
    if (heading) headings = [...headings.slice(0, heading[1].length - 1), heading[2]]
    const cells = line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map(cell => cell.trim().replaceAll('\\|', '|'))
    if (!line.startsWith('|')) titles = undefined
    else if (titles === undefined) titles = cells
    else if (!cells[0].startsWith('---')) rows.push({ headings, titles, cells })
  }
  return rows
}

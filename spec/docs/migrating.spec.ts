import { expect } from 'chai'
import { expect as jestExpect } from 'expect'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as library from '../../lib'
import { useProjects } from '../migrate/support/project'
import { Point, Secret } from '../migrate/support/subjects'
import { formTables } from '../migrate/support/tables'
import { fencesOf, read, root, rowsOf, updating, withBodies } from './pages'

const PAGE = 'docs/reference/ports.md'
const GENERATED = /(?<=<!-- Written by spec\/docs\/migrating\.spec\.ts.*-->\n\n)[^]*/

function verdict(cell: string, subject: string): string {
  const call = cell.slice(1, -1)
  const start = /^\.(not\.)?to[A-Z]/.test(call)
    ? jestExpect
    : /^\.(not\.)?to\./.test(call)
      ? expect
      : library.assertThat
  const scope = { ...library, Point, Secret, expect: jestExpect, start }
  const run = new Function(`{ ${Object.keys(scope)} }`, `start(${subject.slice(1, -1)})${call}`)
  try {
    run(scope)
    return 'passes'
  } catch (error) {
    if (error instanceof library.UsageError) return 'refuses'
    if (error instanceof Error && /AssertionError$/.test(error.constructor.name)) return 'fails'
    throw error
  }
}

describe('the page on migrating', () => {
  const project = useProjects()

  it('shows a real run of the command', () => {
    const page = read('docs/migrating.md')
    const [diff, output] = ['diff', 'text'].map(language => fencesOf(page).find(each => each.language === language)!)
    const without = (sign: string) =>
      diff.body
        .split('\n')
        .flatMap(line => (line.startsWith(sign) ? [] : line.slice(1)))
        .join('\n')
    const files = project({ 'test/cart.test.js': without('+') })
    const printed = files.command(['migrate', 'test']).stdout.trimEnd()
    if (updating) writeFileSync(join(root, 'docs/migrating.md'), withBodies(page, [[output, printed]]))
    else expect(output.body, 'run npm run docs').to.equal(printed)
    expect(files.read('test/cart.test.js')).to.equal(without('-'))
  })
})

describe('the reference of ports', () => {
  it('shows what the command makes of each form', () => {
    const tables = `${formTables()}\n`
    const updated = read(PAGE).replace(GENERATED, () => tables)
    if (updating) writeFileSync(join(root, PAGE), updated)
    expect(GENERATED.exec(read(PAGE))?.[0], 'run npm run docs').to.equal(tables)
  })

  const rowsUnder = (heading: string) => {
    const rows = rowsOf(read(PAGE)).filter(({ headings }) => headings.at(-1) === heading)
    if (rows.length === 0) throw new Error(`There is no table under "${heading}".`)
    return rows.map(({ cells }) => cells)
  }

  for (const [subject, original, obvious, right] of rowsUnder('Where the obvious port is weaker')) {
    it(`on ${subject}, ${obvious} passes where ${original} and ${right} fail`, () => {
      expect([original, obvious, right].map(call => verdict(call, subject))).to.eql(['fails', 'passes', 'fails'])
    })
  }

  for (const [subject, original, obvious, ours] of rowsUnder('Where the obvious port is stricter')) {
    it(`on ${subject}, ${obvious} ${ours} where ${original} passes`, () => {
      expect([original, obvious].map(call => verdict(call, subject))).to.eql(['passes', ours])
    })
  }
})

import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { contextLines, ENTRIES, type Export, exportsOf, type Member, root, type Row, rowsOf } from './reference/api'
import { type Subject, SUBJECTS } from './reference/subjects'

export const PAGE = 'docs/reference/README.md'

const INTRODUCTION = `<!-- Written by scripts/reference.ts from the JSDoc in lib/. Edit that, then run npm run docs. -->

# Reference

Find the kind of your subject below. A **check** gives a verdict. A **step** moves the chain to another subject; given a
block, it runs the block there and the chain stays. An **adjective** goes into \`is\`, or stands for any part of an
expected value. The [guide](../guide.md) shows them at work.`

const LINES = contextLines()
const MAIN = exportsOf('')

const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``)
const link = (title: string): string => `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`
const packageOf = (entry: string): string => (entry === '' ? 'must-satisfy' : `must-satisfy/${entry}`)

function markdownTable(titles: readonly string[], rows: readonly string[][]): string[] {
  const line = (cells: readonly string[]): string =>
    `| ${titles.map((_, at) => cells[at].replaceAll('|', '\\|')).join(' | ')} |`
  return rows.length === 0 ? [] : [[titles, titles.map(() => '---'), ...rows].map(line).join('\n')]
}

function table(title: string, named: readonly (Member | Export)[]): string[] {
  const rows: Row[] = named.flatMap(({ name, symbol }) => rowsOf(name, symbol))
  return markdownTable(
    [title, 'Meaning', ...(rows.some(row => row.example !== undefined) ? ['Example'] : [])],
    rows.map(({ forms, text, example }) => [forms.map(code).join(', '), text, example ? code(example) : '']),
  )
}

/** The methods that an entry point gives some contexts, each once. */
function membersIn(keys: readonly string[], entry: string): Member[] {
  const lines = keys.flatMap(key => LINES.filter(line => line.key === key))
  const members = lines.flatMap(line => line.members).filter(member => member.entry === entry)
  return [...new Map(members.map(member => [member.symbol.declarations?.[0], member])).values()]
}

const exportsNamed = (names = ''): Export[] => names.split(' ').flatMap(name => MAIN.filter(each => each.name === name))
const adjectivesOf = ({ adjectives }: Subject): Export[] => exportsNamed(adjectives)

const isContext = ({ symbol }: Export): boolean => LINES.some(line => line.symbol === symbol)

const TITLES: Record<Export['kind'], string> = {
  Adjectives: 'Adjective',
  Tags: 'Tag',
  Functions: 'Function',
  Values: 'Value',
  Classes: 'Class',
  Types: 'Type',
}

const exportTables = (exported: readonly Export[]): string[] =>
  Object.entries(TITLES).flatMap(([kind, title]) =>
    table(
      title,
      exported.filter(each => each.kind === kind && !isContext(each)),
    ),
  )

function alsoLine(key: string): string {
  const home = SUBJECTS.find(subject => subject.keys?.includes(key)) as Subject
  return `Also, as under ${link(home.title)}: ${membersIn([key], '')
    .map(({ name }) => code(name))
    .join(', ')}.`
}

function subjectSection(subject: Subject): string[] {
  const { title, about, entry, keys = [], also = [] } = subject
  const members =
    entry === undefined
      ? membersIn(keys, '')
      : membersIn(
          LINES.map(line => line.key),
          entry,
        )
  return [
    `## ${title}`,
    entry === undefined ? about : `From ${code(packageOf(entry))}. ${about}`,
    ...table(
      'Check',
      members.filter(member => !member.isStep),
    ),
    ...table(
      'Step',
      members.filter(member => member.isStep),
    ),
    ...(entry === undefined ? table('Adjective', adjectivesOf(subject)) : exportTables(exportsOf(entry))),
    ...also.map(alsoLine),
  ]
}

/** The contexts that a user can merge into, which are those whose interface is exported. */
function contextTable(): string[] {
  const rows = ENTRIES.flatMap(entry =>
    exportsOf(entry).flatMap(({ name, symbol }) => {
      const keys = LINES.filter(line => line.symbol === symbol).map(line => line.key)
      const home = SUBJECTS.find(subject => (entry === '' ? subject.keys?.includes(keys[0]) : subject.entry === entry))
      if (keys.length === 0 || home === undefined) return []
      return [[code(name), code(packageOf(entry)), keys.map(code).join(', '), link(home.title)]]
    }),
  )
  return markdownTable(['Interface', 'In the module', 'Key', 'Its checks'], rows)
}

/** The text of the page. */
export function reference(): string {
  const starters = exportsNamed('mustSatisfy assertThat group must')
  const placed = new Set([...starters, ...SUBJECTS.flatMap(adjectivesOf)])
  const rest = MAIN.filter(each => !placed.has(each))
  const general = [
    [
      '## Tags',
      'A tag follows the expected value, and changes how a check judges.',
      ...table(
        'Tag',
        rest.filter(each => each.kind === 'Tags'),
      ),
    ],
    ['## Other exports', ...exportTables(rest.filter(each => each.kind !== 'Tags'))],
    [
      '## Adding checks of your own',
      'Merge your method into an interface, and implement it with `extend` under the key. See [Extending](../extending.md).',
      ...contextTable(),
    ],
  ]
  const sections = [
    ['## Starting a check', ...table('Function', starters)],
    ...SUBJECTS.map(subjectSection),
    ...general,
  ]
  const contents = sections.map(([heading]) => link(heading.slice('## '.length))).join(' ·\n')
  return `${[INTRODUCTION, contents, ...sections.flat()].join('\n\n')}\n`
}

if (require.main === module) writeFileSync(join(root, PAGE), reference())

import { FORMS, LAXER, type Row, STRICTER } from './forms'
import { portOf } from './porting'
import { KINDS } from './subjects'

const HEADINGS: Record<string, string> = {
  'chai promises': 'chai-as-promised',
  'chai spies': 'sinon-chai',
  chai: "chai's expect",
  'chai assert': "chai's assert",
  Jest: 'Jest and Vitest',
  Vitest: 'Vitest only',
  'jest-dom': 'jest-dom',
  'node:assert': 'node:assert',
}

const cell = (code: string) => `\`${code.replaceAll('|', '\\|')}\``

function lineOf({ library, source, types, differences }: Row): string {
  const known = Object.fromEntries(types.map((type, index) => ['xy'[index], KINDS[type][1]]))
  const { ported, left } = portOf(library, source, known)
  if (ported === undefined) throw new Error(`${source}: ${left!.message}`)
  return `| ${cell(source)} | ${types.map(type => KINDS[type][0]).join(', ')} | ${cell(ported)} | ${differences.join(', ')} |`
}

/** The tables of the reference: what the command makes of each row of the spec. */
export function formTables(): string {
  const headingOf = ({ library, range }: Row) => HEADINGS[`${library} ${range}`] ?? HEADINGS[library]
  const tables = [...new Set(FORMS.map(headingOf))].map(heading => [
    `### ${heading}`,
    '',
    '| Original | Types | Port | Differs |',
    '| --- | --- | --- | --- |',
    ...FORMS.filter(row => headingOf(row) === heading).map(lineOf),
  ])
  const ways = [
    '| Difference | How |',
    '| --- | --- |',
    ...Object.entries(STRICTER).map(([way, how]) => `| ${way} | ${how} |`),
    ...Object.entries(LAXER).map(([way, { how }]) => `| ${way} | ${how} |`),
  ]
  return [ways, ...tables].map(lines => lines.join('\n')).join('\n\n')
}

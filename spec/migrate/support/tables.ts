import { holding, NUMBERS, Shape, UNKNOWN } from '../../../lib/migrate/operands/shape'
import { FORMS, type Row, STRICTER } from './forms'
import { portOf } from './porting'

const NUMBER = new Shape(NUMBERS)

const TYPES: Record<string, [Shape, string]> = {
  number: [NUMBER, 'a number'],
  bigint: [new Shape(['bigint']), 'a bigint'],
  string: [new Shape(['string']), 'a string'],
  array: [holding('array', [UNKNOWN]), 'an array'],
  object: [holding('record', [UNKNOWN]), 'an object'],
  data: [holding('record', [NUMBER]), 'plain data'],
  list: [holding('array', [holding('record', [NUMBER])]), 'an array of plain data'],
}

const HEADINGS: Record<string, string> = {
  'chai promises': 'chai-as-promised',
  'chai spies': 'sinon-chai',
  chai: "chai's expect",
  'chai assert': "chai's assert",
  Jest: 'Jest and Vitest',
  Vitest: 'Vitest only',
  'node:assert': 'node:assert',
}

const cell = (code: string) => `\`${code.replaceAll('|', '\\|')}\``

function lineOf({ library, source, types, stricter }: Row): string {
  const shapes = Object.fromEntries(types.map((type, index) => ['xy'[index], TYPES[type][0]]))
  const { ported, left } = portOf(library, source, shapes)
  if (ported === undefined) throw new Error(`${source}: ${left!.message}`)
  return `| ${cell(source)} | ${types.map(type => TYPES[type][1]).join(', ')} | ${cell(ported)} | ${stricter.join(', ')} |`
}

/** The tables of the manual: what the command makes of each row of the spec. */
export function formTables(): string {
  const headingOf = ({ library, range }: Row) => HEADINGS[`${library} ${range}`] ?? HEADINGS[library]
  const tables = [...new Set(FORMS.map(headingOf))].map(heading => [
    `### ${heading}`,
    '',
    '| Original | Types | Port | Stricter |',
    '| --- | --- | --- | --- |',
    ...FORMS.filter(row => headingOf(row) === heading).map(lineOf),
  ])
  const ways = [
    '| Stricter | How |',
    '| --- | --- |',
    ...Object.entries(STRICTER).map(([way, how]) => `| ${way} | ${how} |`),
  ]
  return [ways, ...tables].map(lines => lines.join('\n')).join('\n\n')
}

import { Distinct, IgnoringOrder, mustSatisfy, Negative, ofType, Positive, withFields, within } from 'must-satisfy'
import { deepRecord, many, messageOf, record, type Row, sameRecord, shuffled } from './records'

type Work = (actual: Row[], expected: Row[]) => unknown

const ordered: Work = (actual, expected) => mustSatisfy(actual, it => it.isEqualTo(expected))
const exactly: Work = (actual, expected) => mustSatisfy(actual, it => it.containsExactly(expected))
const withAdjective: Work = (actual, expected) =>
  mustSatisfy(actual, it => it.containsExactly(expected.map(row => ({ ...row, name: ofType(String) }))))
const byWithFields: Work = (actual, expected) =>
  mustSatisfy(actual, it => it.containsExactly(expected.map(({ id, name }) => withFields({ id, name }))))
const byHasFields: Work = (rows, expected) =>
  mustSatisfy({ rows }, it => it.hasFields({ rows: expected.map(({ id, name }) => ({ id, name })) }, IgnoringOrder))
const closeIds: Work = (actual, expected) =>
  mustSatisfy(
    actual.map(row => row.id / 10),
    it =>
      it.containsExactly(
        expected.map(row => row.id / 10 + 0.001),
        within(0.005),
      ),
  )
const fails =
  (work: Work): Work =>
  (actual, expected) =>
    messageOf(() => work(actual, expected))

const lastWrong = (rows: Row[]): Row[] => rows.with(-1, { ...rows[rows.length - 1], name: 'wrong' })
const allWrong = (rows: Row[]): Row[] => shuffled(rows.map(row => ({ ...row, name: 'wrong' })))

/** The work, how a row is made, and what is done to the expected rows beforehand. */
export const CASES: Record<string, [Work, ((index: number) => Row)?, ((rows: Row[]) => Row[])?]> = {
  'equal, in order': [ordered],
  'equal, `IgnoringOrder`': [(a, b) => mustSatisfy(a, it => it.isEqualTo(b, IgnoringOrder)), record, shuffled],
  '`containsExactly`': [exactly, record, shuffled],
  '… one deep field differs': [exactly, deepRecord, shuffled],
  '… all equal': [exactly, sameRecord],
  '… one wrong, with nearest miss': [fails(exactly), record, rows => shuffled(lastWrong(rows))],
  '… all wrong, with nearest misses': [fails(exactly), record, allWrong],
  '… one field an adjective': [withAdjective, record, shuffled],
  '… as `withFields`': [byWithFields, record, shuffled],
  '… as `withFields`, one wrong': [fails(byWithFields), record, rows => shuffled(lastWrong(rows))],
  '… of numbers `within` a tolerance': [closeIds, record, shuffled],
  '`hasFields`, `IgnoringOrder`': [byHasFields, record, shuffled],
  '`containsAllOf`': [(a, b) => mustSatisfy(a, it => it.containsAllOf(b)), record, shuffled],
  '`Distinct`': [rows => mustSatisfy(rows, it => it.is(Distinct))],
  '`each`, passing': [rows => mustSatisfy(rows, it => it.each(row => row.property('id').isNot(Negative)))],
  '`each`, all failing': [fails(rows => mustSatisfy(rows, it => it.each(row => row.property('id').isNot(Positive))))],
  'report on one difference': [fails(ordered), record, lastWrong],
}

export interface Cost {
  readonly nanoseconds: number
  /** How far the process's peak rose, inputs included. */
  readonly bytes: number
}

function measure(name: string, size: number): Cost {
  const [work, make = record, change = (rows: Row[]): Row[] => rows] = CASES[name]
  const prepare = (count: number): [Row[], Row[]] => {
    const rows = (): Row[] => many(count, index => make(index + 1))
    return [rows(), change(rows())]
  }
  const small = prepare(200)
  for (let round = 0; round < 30; round++) work(...small)
  const before = process.memoryUsage.rss()
  const inputs = prepare(size)
  const start = performance.now()
  work(...inputs)
  return { nanoseconds: (performance.now() - start) * 1e6, bytes: process.resourceUsage().maxRSS * 1024 - before }
}

if (process.argv[2] === '--case') console.log(JSON.stringify(measure(process.argv[3], Number(process.argv[4]))))

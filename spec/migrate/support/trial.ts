import nodeAssert from 'node:assert'
import { pathToFileURL } from 'node:url'
import { inspect } from 'node:util'
import sinon from 'sinon'
import * as ours from '../../../lib'
import * as dom from '../../../lib/dom'
import '../../../lib/spies'
import { LAXER, type Library, type Row } from './forms'
import { portOf } from './porting'
import { elements, functions, KINDS, Point, promises, spies, typeOf, typeOfSpy, values } from './subjects'

const load = (name: string): Promise<any> => import(name)

/** Plugins change chai for good, so they get a copy of their own. */
async function chaiWith(plugins: unknown[]) {
  const chai = await load(`${pathToFileURL(require.resolve('chai'))}?with-plugins`)
  for (const plugin of plugins) chai.use(plugin)
  return { expect: chai.expect, assert: chai.assert }
}

async function loadLibrary(library: Library) {
  if (library === 'node:assert') return { assert: nodeAssert, spy: sinon.spy }
  if (library === 'jest-dom') require('expect').expect.extend(require('@testing-library/jest-dom/matchers'))
  if (library === 'Jest' || library === 'jest-dom')
    return { expect: require('expect').expect, spy: require('jest-mock').fn }
  if (library === 'Vitest') {
    const { JestExtend, JestChaiExpect, JestAsymmetricMatchers, GLOBAL_EXPECT, setState, customMatchers } =
      await load('@vitest/expect')
    const { expect } = await chaiWith([JestExtend, JestChaiExpect, JestAsymmetricMatchers])
    Object.assign(globalThis, { [GLOBAL_EXPECT]: expect })
    setState({}, expect)
    expect.extend(expect, customMatchers)
    return { expect, spy: (await load('@vitest/spy')).fn }
  }
  const plugins = await Promise.all(['chai-as-promised', 'sinon-chai'].map(load))
  return { ...(await chaiWith(plugins.map(plugin => plugin.default))), spy: sinon.spy }
}

const AsyncFunction = (async () => {}).constructor as FunctionConstructor

function compile(source: string, library: object) {
  const scope = { ...ours, ...dom, ...library, Point }
  const run = new AsyncFunction('x', 'y', `{ ${Object.keys(scope)} }`, source)
  return (x: unknown, y: unknown): Promise<boolean> =>
    run(x, y, scope).then(
      () => true,
      (error: unknown) => {
        if (error instanceof ReferenceError) throw error
        return false
      },
    )
}

/** Each subject with itself, with its twin, and with the values that are most like it. */
function pairsOf(subjects: unknown[], twins: unknown[]): [unknown, unknown][] {
  const parts = (x: any) => (x && typeof x === 'object' ? [x.a, x[0], x[1]] : [])
  const withTwinPart = (x: unknown, index: number) => [...parts(x), ...parts(twins[index])]
  return subjects.flatMap((x, index) => {
    const near = twins.slice(Math.max(0, index - 3), index + 4)
    const others = [x, ...near, ...withTwinPart(x, index), 0, 1, 'a', null, {}, { a: 1 }, []]
    return others
      .filter((y, at) => others.findIndex(other => Object.is(other, y)) === at)
      .map(y => [x, y] as [unknown, unknown])
  })
}

export interface Trial {
  /** The cases in which only the port passed. */
  weaker: string[]
  /** Those of them that the row names as a difference. They are not in `weaker`. */
  excused: string[]
  /** The cases in which only the original passed. */
  stricter: string[]
  bothPassed: number
  bothFailed: number
}

/** Runs a row and its port on the real libraries: once ported without types, and once with exact ones. */
export async function trial(row: Row, library: Library = row.library): Promise<Trial> {
  // Most cases fail, and mapping their stacks to the sources would take most of the time.
  const { prepareStackTrace, stackTraceLimit } = Error
  Object.assign(Error, { prepareStackTrace: undefined, stackTraceLimit: 0 })
  try {
    return await compare(row, library)
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  }
}

async function compare({ source, range, types: kinds, differences }: Row, library: Library): Promise<Trial> {
  const real = await loadLibrary(library)
  const subjects = { values, elements, functions, promises, spies: () => spies(real.spy as never) }[range]
  // Without these, a row that names them could never pass.
  const all = [
    ...subjects(),
    ...(/NaN/.test(source) ? [NaN] : /Of\((String|Number)/.test(source) ? [Object('a'), Object(1)] : []),
  ]
  const fits = (value: unknown, kind?: string) => kind === undefined || KINDS[kind][2](value)
  const isExcused = (x: unknown) => differences.some(name => x && LAXER[name as keyof typeof LAXER]?.on(x))
  const hasOther = /\by\b/.test(source)
  const pairs = hasOther ? pairsOf(all, range === 'spies' ? all : subjects()) : all.map(x => [x, undefined])
  const original = compile(source, real)
  const ports = new Map<string, { text: string; run: typeof original } | undefined>()
  const result: Trial = { weaker: [], excused: [], stricter: [], bothPassed: 0, bothFailed: 0 }
  for (const [x, y] of pairs) {
    if (!(x === undefined || x === null || fits(x, kinds[0])) || !fits(y, kinds[1])) continue
    const passed = await original(x, y)
    const tried = new Set<string>()
    const typed = { x: range === 'spies' ? typeOfSpy(x) : typeOf(x), y: typeOf(y) }
    for (const types of [{}, { x: typed.x }, ...(hasOther ? [{ y: typed.y }, typed] : [])]) {
      const key = JSON.stringify(types, (_, value) => (value instanceof Set ? [...value] : value))
      if (!ports.has(key)) {
        const { ported } = portOf(library, source, types as never)
        ports.set(key, ported === undefined ? undefined : { text: ported, run: compile(ported, real) })
      }
      const port = ports.get(key)
      if (port === undefined || tried.has(port.text)) continue
      tried.add(port.text)
      if ((await port.run(x, y)) === passed) result[passed ? 'bothPassed' : 'bothFailed']++
      else {
        const shown = (range === 'spies' ? [all.indexOf(x), all.indexOf(y)] : [x, y]).map(value =>
          inspect(value, { breakLength: Infinity }).replace(/\n\s+at .*/g, ''),
        )
        result[passed ? 'stricter' : isExcused(x) ? 'excused' : 'weaker'].push(
          `x = ${shown[0]}${hasOther ? `, y = ${shown[1]}` : ''}: ${port.text}`,
        )
      }
    }
  }
  return result
}

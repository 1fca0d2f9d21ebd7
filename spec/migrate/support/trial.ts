import { expect as jestExpect } from 'expect'
import { fn as jestFn } from 'jest-mock'
import nodeAssert from 'node:assert'
import { pathToFileURL } from 'node:url'
import { inspect } from 'node:util'
import sinon from 'sinon'
import * as ours from '../../../lib'
import '../../../lib/spies'
import type { Library, Row } from './forms'
import { portOf } from './porting'
import { functions, Point, promises, shapeOf, spies, values } from './subjects'

/** Plugins change chai for good, so each set of them gets a copy of its own. */
async function chaiWith(name: string, plugins: unknown[]) {
  const chai = await import(`${pathToFileURL(require.resolve('chai'))}?${name}`)
  for (const plugin of plugins) chai.use(plugin)
  return chai
}

async function loadLibraries() {
  const load = (name: string): Promise<any> => import(name)
  const [promised, sinonChai, vitest, vitestSpy] = await Promise.all(
    ['chai-as-promised', 'sinon-chai', '@vitest/expect', '@vitest/spy'].map(load),
  )
  const chai = await chaiWith('chai', [promised.default, sinonChai.default])
  const extended = await chaiWith('vitest', [vitest.JestExtend, vitest.JestChaiExpect, vitest.JestAsymmetricMatchers])
  const ofChai = { expect: chai.expect, assert: chai.assert, spy: sinon.spy }
  return {
    chai: ofChai,
    'chai assert': ofChai,
    Jest: { expect: jestExpect, spy: jestFn },
    Vitest: { expect: extended.expect, spy: vitestSpy.fn },
    'node:assert': { assert: nodeAssert, spy: jestFn },
  } satisfies Record<Library, unknown>
}

let libraries: ReturnType<typeof loadLibraries> | undefined

const AsyncFunction = (async () => {}).constructor as FunctionConstructor

function compile(source: string, library: object) {
  const scope = { ...ours, ...library, Point }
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
    const near = twins.slice(Math.max(0, index - 4), index + 5)
    const others = [x, ...near, ...withTwinPart(x, index), 0, -0, 1, 'a', null, {}, { a: 1 }, []]
    return others
      .filter((y, at) => others.findIndex(other => Object.is(other, y)) === at)
      .map(y => [x, y] as [unknown, unknown])
  })
}

export interface Trial {
  /** The cases in which only the port passed. */
  weaker: string[]
  /** The cases in which only the original passed. */
  stricter: string[]
  bothPassed: number
  bothFailed: number
}

/** Runs a row and its port on the real libraries: once ported without types, and once with exact ones. */
export async function trial({ source, range, library: name }: Row, library: Library = name): Promise<Trial> {
  const real = (await (libraries ??= loadLibraries()))[library]
  const subjects = { values, functions, promises, spies: () => spies(real.spy as never) }[range]
  const all = subjects()
  const hasOther = /\by\b/.test(source)
  const pairs = hasOther ? pairsOf(all, range === 'spies' ? all : subjects()) : all.map(x => [x, undefined])
  const original = compile(source, real)
  const ports = new Map<string, { text: string; run: typeof original } | undefined>()
  const result: Trial = { weaker: [], stricter: [], bothPassed: 0, bothFailed: 0 }
  for (const [x, y] of pairs) {
    const passed = await original(x, y)
    const tried = new Set<string>()
    for (const shapes of [
      {},
      { x: shapeOf(x) },
      ...(hasOther ? [{ y: shapeOf(y) }, { x: shapeOf(x), y: shapeOf(y) }] : []),
    ]) {
      const key = JSON.stringify(shapes, (_, value) => (value instanceof Set ? [...value] : value))
      if (!ports.has(key)) {
        const { ported } = portOf(library, source, shapes as never)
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
        result[passed ? 'stricter' : 'weaker'].push(
          `x = ${shown[0]}${hasOther ? `, y = ${shown[1]}` : ''}: ${port.text}`,
        )
      }
    }
  }
  return result
}

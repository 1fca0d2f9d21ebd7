import { mock } from 'node:test'
import * as jest from 'jest-mock'
import sinon from 'sinon'

interface Library {
  /** A spy on a function, or on nothing. */
  create(fn?: (...args: any[]) => unknown): any
  replace(owner: any, name: string): unknown
  clear(spy: any): unknown
}

let vitest: typeof import('@vitest/spy')
let jasmine: any

const jestLike = (api: () => any): Library => ({
  create: fn => api().fn(fn),
  replace: (owner, name) => api().spyOn(owner, name),
  clear: spy => spy.mockClear(),
})

function nothing() {}

export const LIBRARIES: Record<string, Library> = {
  'sinon.spy': {
    create: (fn = nothing) => sinon.spy(fn),
    replace: (o, name) => sinon.spy(o, name),
    clear: s => s.resetHistory(),
  },
  'sinon.stub': {
    create: (fn = nothing) => sinon.stub().callsFake(fn),
    replace: (o, name) => sinon.stub(o, name),
    clear: s => s.resetHistory(),
  },
  'sinon.fake': {
    create: (fn = nothing) => sinon.fake(fn),
    replace: (owner, name) => sinon.replace(owner, name, sinon.fake()),
    clear: spy => spy.resetHistory(),
  },
  'node:test': {
    create: fn => mock.fn(fn),
    replace: (o, name) => mock.method(o, name),
    clear: s => s.mock.resetCalls(),
  },
  Jest: jestLike(() => jest),
  Vitest: jestLike(() => vitest),
  Jasmine: {
    create: (fn = nothing) => jasmine.createSpy().and.callFake(fn),
    replace: (owner, name) => (owner[name] = jasmine.createSpy(name, owner[name])),
    clear: spy => spy.calls.reset(),
  },
}

export function useLibraries() {
  before(async () => {
    vitest = await import('@vitest/spy')
    jasmine = require('jasmine-core').jasmine
  })

  after(() => {
    sinon.restore()
    mock.reset()
  })
}

export function calledWith(spy: any, ...calls: unknown[][]) {
  for (const args of calls) spy(...args)
  return spy
}

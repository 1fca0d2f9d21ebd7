import { mustSatisfy, Positive } from '../../../lib'
import type { Outcome } from '../../../lib/runners/test-record'
import { FakeRunner, quietly } from '../../runners/support'

const scheitern = (x: number) => mustSatisfy(x, x => x.is(Positive))
const warten = (x: Promise<number>) => mustSatisfy(x, x => x.resolves(x => x.is(Positive)))

const imTest = (test: () => void, danach?: () => void, outcome?: () => Outcome) => async () => {
  const runner = new FakeRunner()
  try {
    const error = await runner.run(test, outcome)
    danach?.()
    throw error ?? runner.tracker.takeLateError()
  } finally {
    runner.uninstall()
  }
}

export const CASES = [
  imTest(() => quietly(() => scheitern(-1))),
  imTest(
    () => quietly(() => scheitern(-1)),
    undefined,
    () => 'timed out',
  ),
  imTest(() => void warten(Promise.resolve(-1))),
  imTest(() => void warten(new Promise(() => {}))),
  imTest(
    () => {},
    () => quietly(() => scheitern(-1)),
  ),
]

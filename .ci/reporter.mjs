import { appendFileSync } from 'node:fs'
import Mocha from 'mocha'

/** Mocha's dot reporter, which also adds the run's counts to a file. Its printed ones can be quoted by a failure. */
export default class extends Mocha.reporters.Dot {
  constructor(runner, options) {
    super(runner, options)
    process.once('exit', () => {
      const { passes, failures, pending } = runner.stats
      appendFileSync(options.reporterOption.counts, `${passes} ${failures} ${pending}\n`)
    })
  }
}

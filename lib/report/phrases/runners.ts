/** Phrases for the runner plugins. Most follow a report, and say why the test did not fail by it. */
export const runners = {
  swallowed:
    'This failure was swallowed, by a try/catch or by a promise that nothing awaits. If it is expected, check it with throws or rejects.',
  failedUnawaited: 'Nothing awaited this async check. Add the missing await.',
  failedBeforeTimeout: 'This had failed when the test ran out of time or hung, and may be the reason.',
  failedLate: (test: string): string =>
    `This happened after the test ${test} had ended. Make the test wait for what it starts.`,
  stillRunning:
    'An async check was still running when its test ended. Add the missing await, to the check or to the function around it.',
}

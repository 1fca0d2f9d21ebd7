// Which files a run has loaded. One of them may hold checks and reach none, and then no stack names it.
import { hostModule } from '../host'

const read = (holder: unknown, ...keys: PropertyKey[]): unknown =>
  keys.reduce((value, key) => Reflect.get(Object(value), key), holder)

/** The test file for which Jest or Vitest has loaded this copy of the library. */
export const filesOfSandbox = (): string[] =>
  [
    read(globalThis, Symbol.for('$$jest-matchers-object'), 'state', 'testPath'),
    read(globalThis, '__vitest_worker__', 'filepath'),
  ].filter(path => typeof path === 'string')

/** The user's scripts that this process has compiled, as file URLs. Only the debugger lists ES modules too. */
export function scriptsOfProcess(): string[] {
  const urls: string[] = []
  try {
    const session = new (hostModule<typeof import('node:inspector')>('inspector')!.Session)()
    session.connect()
    session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url))
    session.post('Debugger.enable')
    session.disconnect()
  } catch {
    // A runtime without a debugger tells only of the files that ran a check.
  }
  return urls.filter(url => url.startsWith('file:') && !url.includes('/node_modules/'))
}

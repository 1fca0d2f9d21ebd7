import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { expect } from 'chai'

export const root = join(__dirname, '../..')

export const COMPILERS = ['typescript-5.4', 'typescript', 'typescript-7']

export const versionOf = (compiler: string): string =>
  require(join(root, 'node_modules', compiler, 'package.json')).version

/** Runs one of the installed compilers, and returns its complaints. */
export function compile(compiler: string, args: string[], cwd = root): Promise<string> {
  const command = [join(root, 'node_modules', compiler, 'bin/tsc'), '--pretty', 'false', ...args]
  return new Promise(resolve => {
    execFile(process.execPath, command, { cwd }, (error, stdout, stderr) =>
      resolve(stdout + stderr || (error?.message ?? '')),
    )
  })
}

export function itCompilesUnder(compiler: string) {
  it(`accept and reject what they should under TypeScript ${versionOf(compiler)}`, async () => {
    expect(await compile(compiler, ['--project', 'spec/types'])).to.equal('')
  }).timeout(120_000)
}

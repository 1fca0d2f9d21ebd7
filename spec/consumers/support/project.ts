import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { succeed } from './run'
import { checkout, tool } from './tools'

/** What a consumer has besides this package. Nothing else of the checkout can be resolved from a project. */
const LINKED = [
  '@testing-library/react',
  '@testing-library/user-event',
  '@types/mocha',
  '@types/node',
  'eslint',
  'fast-check',
  'jest-environment-jsdom',
  'jsdom',
  'react',
  'ts-jest',
  'ts-node',
  'tsx',
  'typescript',
  'vite',
  'vitest',
]

function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined
  return () => (made ??= make())
}

export const scratch = once(() => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'must-satisfy-')))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
})

export function write(folder: string, files: Record<string, string | object>): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content))
  }
  return folder
}

export const fixture = (name: string): string => readFileSync(join(__dirname, '../fixtures', name), 'utf8')

/** The packed package. `TARBALL` names one that has been packed already, which saves the build. */
export const tarball = once(() => {
  if (process.env.TARBALL) return resolve(process.env.TARBALL)
  succeed(checkout, 'npm', ['pack', '--pack-destination', scratch()])
  const { name, version } = require(join(checkout, 'package.json'))
  return join(scratch(), `${name}-${version}.tgz`)
})

export function install(folder: string, source: string): string {
  write(folder, { 'package.json': { private: true } })
  succeed(folder, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source])
  return folder
}

function link(name: string, folder: string, target = tool(name)): void {
  const path = join(folder, 'node_modules', name)
  mkdirSync(dirname(path), { recursive: true })
  rmSync(path, { recursive: true, force: true })
  symlinkSync(target, path, 'junction')
}

/** Mocha resolves `--require` from where it really is, so a link would not do. */
function copyMocha(folder: string): void {
  const [original, copy] = [tool('mocha'), join(folder, 'node_modules/mocha')]
  const nested = join(original, 'node_modules')
  cpSync(original, copy, { recursive: true, filter: path => path !== nested })
  for (const name of Object.keys(require('mocha/package.json').dependencies)) {
    link(name, copy, existsSync(join(nested, name)) ? join(nested, name) : join(original, '..', name))
  }
}

/** The folder in which the tarball is installed, outside the checkout. */
export const installation = once(() => {
  const folder = install(join(scratch(), 'packed'), tarball())
  for (const name of LINKED) link(name, folder)
  copyMocha(folder)
  return folder
})

/** An installation of the tarball beside other versions of the runners, which a folder of `fixtures/runners` locks. */
export const lockedInstallation = (name: string) =>
  once(() => {
    const folder = join(scratch(), name)
    cpSync(join(__dirname, '../fixtures/runners', name), folder, { recursive: true })
    succeed(folder, 'npm', ['ci', '--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts'])
    const ours = 'node_modules/must-satisfy'
    cpSync(join(installation(), ours), join(folder, ours), { recursive: true })
    return folder
  })

/** A new project that has the package installed. Its path has what tends to break the reading of a stack. */
export function project(files: Record<string, string | object>, installed = installation): string {
  return write(mkdtempSync(join(installed(), 'my café (1) ')), { 'package.json': {}, ...files })
}

import { readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { manifestIn, namesIn } from './packages'

export type Runner = 'mocha' | 'Jest' | 'Vitest' | 'node:test'

/** A runner's plugin, or matchers as checks. */
export type SetUpName = Runner | 'custom matchers' | 'jest-dom'

interface SetUpLines {
  /** What shows that a project has them. */
  readonly sign: RegExp
  readonly place: string
  readonly lines: readonly string[]
}

const asChecks = (module: string): string[] => [
  "import { extend } from 'must-satisfy'",
  "import { fromMatchers, type MatcherChecks } from 'must-satisfy/matchers'",
  `import * as matchers from '${module}'`,
  "declare module 'must-satisfy' { interface AnyContext<T> extends MatcherChecks<typeof matchers> {} }",
  "extend('any', fromMatchers(matchers))",
]

export const SET_UPS: Record<SetUpName, SetUpLines> = {
  mocha: {
    sign: /must-satisfy\/mocha/,
    place: "The plugin, in mocha's command",
    lines: ['--require must-satisfy/mocha'],
  },
  Jest: {
    sign: /must-satisfy\/jest/,
    place: "The plugin, in Jest's configuration",
    lines: ["setupFilesAfterEnv: ['must-satisfy/jest']"],
  },
  Vitest: {
    sign: /must-satisfy\/vitest/,
    place: "The plugin, in Vitest's configuration",
    lines: ["test: { setupFiles: ['must-satisfy/vitest'] }"],
  },
  'node:test': {
    sign: /must-satisfy\/node-test/,
    place: "The plugin, in Node's command",
    lines: ['node --import must-satisfy/node-test --test'],
  },
  'custom matchers': {
    sign: /\bfromMatchers\(/,
    place: 'What you give to expect.extend, in a set-up file (in JavaScript, without the types)',
    lines: asChecks('<your matchers>'),
  },
  'jest-dom': {
    sign: /^(?=[^]*\bfromMatchers\()[^]*jest-dom\/matchers/,
    place: 'The other matchers of jest-dom, in a set-up file (for two packages, one call with both spread)',
    lines: asChecks('@testing-library/jest-dom/matchers'),
  },
}

/** By the modules that a file loads, or else by the dependencies of its project. */
export function runnerOf(modules: ReadonlySet<string>, dependencies: ReadonlySet<string>): Runner | undefined {
  if (modules.has('node:test')) return 'node:test'
  for (const names of [modules, dependencies]) {
    if (names.has('vitest')) return 'Vitest'
    if (['jest', '@jest/globals', 'react-scripts'].some(name => names.has(name))) return 'Jest'
    if (names.has('mocha')) return 'mocha'
  }
  return undefined
}

const CONFIGURATION = /^((jest|vite|vitest)\.([\w-]+\.)*(config|workspace)\.|\.mocharc\b)/
const FILE_NAME = /[\w./-]+\.([cm]?[jt]sx?|json)\b|\.\.?\/[\w./-]+/g
const ENDINGS = ['', '.ts', '.js']
/** Far enough for a script that names a configuration, which names a set-up file, which imports another. */
const MAX_DEPTH = 3

export const withoutCommentLines = (text: string): string => text.replace(/^[ \t]*(\/\/|#|\/?\*).*/gm, '')

function textAt(path: string): string | undefined {
  try {
    return withoutCommentLines(readFileSync(path, 'utf8'))
  } catch {
    return undefined
  }
}

/** The text that configures the test runners of a folder: its scripts, its configurations, and the files they name. */
export function setUpTextIn(folder: string): string {
  const seen = new Set<string>()
  const read = (path: string, depth: number): string[] => {
    const text = seen.has(path) || path.includes('node_modules') ? undefined : textAt(path)
    seen.add(path)
    return text === undefined ? [] : withNamed(text, dirname(path), depth)
  }
  const withNamed = (text: string, from: string, depth: number): string[] => {
    const names = depth < MAX_DEPTH ? (text.replaceAll('<rootDir>', '.').match(FILE_NAME) ?? []) : []
    const paths = names.flatMap(name =>
      ENDINGS.flatMap(end => [resolve(from, name + end), resolve(folder, name + end)]),
    )
    return [text, ...paths.flatMap(path => read(path, depth + 1))]
  }
  const { scripts = {}, jest, mocha } = manifestIn(folder) ?? {}
  const commands = Object.entries(scripts).filter(entry => /test|spec|jest|mocha/.test(entry.join()))
  return [
    ...namesIn(folder).flatMap(name => (CONFIGURATION.test(name) ? read(join(folder, name), 1) : [])),
    ...withNamed(JSON.stringify([commands, jest, mocha]), folder, 0),
    // Create React App loads this file with no configuration that names it.
    ...ENDINGS.flatMap(ending => read(join(folder, `src/setupTests${ending}`), 2)),
  ].join('\n')
}

/** The set-up of a file's tests, and the lines that it lacks. */
export class SetUp {
  /** Those on which the verdict of a port depends. */
  readonly needed = new Set<SetUpName>()
  private readonly found = new Map<RegExp, boolean>()

  /** @param isPromised Whether the user will add all lines that are needed. */
  constructor(
    private readonly texts: readonly string[],
    private readonly isPromised: boolean,
  ) {}

  shows(sign: RegExp): boolean {
    if (!this.found.has(sign))
      this.found.set(
        sign,
        this.texts.some(text => sign.test(text)),
      )
    return this.found.get(sign)!
  }

  has(name: SetUpName): boolean {
    return this.shows(SET_UPS[name].sign)
  }

  /** Whether a port may rely on these lines. If they are missing, they are noted as needed. */
  allows(name: SetUpName): boolean {
    if (this.has(name)) return true
    this.needed.add(name)
    return this.isPromised
  }
}

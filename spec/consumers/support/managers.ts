import { copyFileSync, mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { scratch, tarball, write } from './project'
import { run, type Run, succeed } from './run'
import { tool } from './tools'

/** A package manager, set to refuse what it would otherwise only warn of. */
export interface Manager {
  readonly name: string
  readonly install: readonly [command: string, ...args: string[]]
  /** What runs a script with the project's packages. */
  readonly node: readonly [command: string, ...args: string[]]
  readonly env?: () => Record<string, string>
  readonly files?: Record<string, string>
}

const { execPath } = process
const yarn = tool('@yarnpkg/cli-dist/bin/yarn.js')

const npmSetting = (name: string): string => succeed(scratch(), 'npm', ['config', 'get', name]).trim()

let yarnSettings: Record<string, string> | undefined

/** Yarn does not read npm's settings, so it is handed the registry and the certificates that npm uses. */
function readYarnSettings(): Record<string, string> {
  const certificates = npmSetting('cafile')
  return {
    YARN_NPM_REGISTRY_SERVER: npmSetting('registry'),
    ...(certificates !== 'null' && { YARN_HTTPS_CA_FILE_PATH: certificates }),
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
    YARN_ENABLE_SCRIPTS: '0',
    YARN_GLOBAL_FOLDER: join(scratch(), 'yarn'),
  }
}

const yarnWith = (name: string, linker: string): Manager => ({
  name,
  install: [execPath, yarn, 'install'],
  node: [execPath, yarn, 'node'],
  env: () => ({ ...(yarnSettings ??= readYarnSettings()), YARN_NODE_LINKER: linker, YARN_PNP_FALLBACK_MODE: 'none' }),
  files: { 'yarn.lock': '' },
})

export const MANAGERS: readonly Manager[] = [
  {
    name: 'npm',
    install: [
      'npm',
      'install',
      '--strict-peer-deps',
      '--ignore-scripts',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
    ],
    node: [execPath],
  },
  {
    name: 'pnpm',
    install: [
      execPath,
      tool('pnpm/bin/pnpm.cjs'),
      'install',
      '--strict-peer-dependencies',
      '--ignore-scripts',
      '--prefer-offline',
    ],
    node: [execPath],
    // With nothing hoisted, a package finds only what it declares.
    files: { '.npmrc': `hoist=false\nupdate-notifier=false\nstore-dir=${join(scratch(), 'pnpm')}\n` },
  },
  yarnWith('Yarn', 'node-modules'),
  yarnWith("Yarn with Plug'n'Play", 'pnp'),
]

export interface Installed {
  readonly folder: string
  /** What the package manager printed. */
  readonly log: string
  node(...args: string[]): Run
}

/** A new project with the packed package and `others`, installed from the registry. */
export function installWith(
  manager: Manager,
  others: Record<string, string>,
  files: Record<string, string>,
): Installed {
  const folder = mkdtempSync(join(scratch(), 'installed-'))
  const devDependencies = { 'must-satisfy': 'file:./packed.tgz', ...others }
  copyFileSync(tarball(), join(folder, 'packed.tgz'))
  write(folder, { 'package.json': { name: 'consumer', private: true, devDependencies }, ...manager.files, ...files })
  const env = { CI: '', ...manager.env?.() }
  const [installer, ...installArgs] = manager.install
  const [command, ...nodeArgs] = manager.node
  const log = succeed(folder, installer, installArgs, env)
  return { folder, log, node: (...args) => run(folder, command, [...nodeArgs, ...args], env) }
}

import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { scratch } from './project'
import type { Runner } from './runners'
import { tool } from './tools'

/** A host's binary: in its package for this platform, or where its install script has moved it. */
function binary(scope: string, path: string, moved: string): string {
  const inPackages = readdirSync(tool(scope)).map(name => tool(join(scope, name)))
  const found = inPackages.map(folder => join(folder, path)).find(existsSync)
  return found ?? tool(moved)
}

/** Neither host may look for updates, report crashes or fetch packages, and their caches are thrown away. */
export const HOSTS = {
  bun: {
    name: 'bun test',
    family: 'bun',
    extension: 'ts',
    command: binary('@oven', 'bin/bun', 'bun/bin/bun.exe'),
    args: ['--no-install', 'test'],
    env: { DO_NOT_TRACK: '1', BUN_ENABLE_CRASH_REPORTING: '0', BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0' },
  },
  deno: {
    name: 'deno test',
    family: 'deno',
    extension: 'ts',
    command: binary('@deno', 'deno', 'deno/deno'),
    args: ['test', '--no-check', '--cached-only', '--no-lock', '--allow-read', '--allow-write', '--allow-env'],
    env: { DENO_NO_UPDATE_CHECK: '1', DENO_NO_PROMPT: '1', DENO_DIR: join(scratch(), 'deno') },
    files: { 'package.json': { type: 'module', dependencies: { 'must-satisfy': '*' } } },
  },
} satisfies Record<string, Runner>

/** Bun with a stack frame for every call, as on the other hosts. */
export const bunWithoutTailCalls: Runner = {
  ...HOSTS.bun,
  name: 'bun test without tail calls',
  env: { ...HOSTS.bun.env, BUN_JSC_useTailCalls: '0' },
}

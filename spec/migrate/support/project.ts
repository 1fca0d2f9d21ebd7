import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { run } from '../../../lib/migrate/command/run'
import { migrate } from '../../../lib/migrate/migrate'

/** Migrates a file that lies in no project. */
export function migrated(text: string, name = 'one.spec.mjs', promisesSetUp = false) {
  const files = [{ path: `/${name}`, isTest: true }]
  const [outcome] = migrate({ files, read: () => text, write: (_, written) => (text = written), promisesSetUp })
  return { ...outcome, text }
}

/** The new text without its imports. */
export const bodyOf = (text: string, name?: string, promisesSetUp?: boolean) =>
  migrated(text, name, promisesSetUp).text.replace(/^(import .*\n)+\n?/, '')

/** Gives the specs of a suite a way to make projects, which are removed after each. */
export function useProjects() {
  const folders: string[] = []
  afterEach(() => folders.splice(0).forEach(folder => rmSync(folder, { recursive: true })))
  return (files: Record<string, string | Buffer>, links: Record<string, string> = {}) => {
    const root = realpathSync(mkdtempSync(join(tmpdir(), 'migrate-')))
    folders.push(root)
    const pathOf = (name: string) => {
      mkdirSync(dirname(join(root, name)), { recursive: true })
      return join(root, name)
    }
    for (const [name, content] of Object.entries({ '.git': '', ...files })) writeFileSync(pathOf(name), content)
    for (const [name, target] of Object.entries(links)) symlinkSync(target, pathOf(name))
    const command = (args: string[], isTTY = false) => {
      const printed = { stdout: '', stderr: '' }
      const stdout = { write: (text: string) => (printed.stdout += text) }
      const stderr = { write: (text: string) => (printed.stderr += text), isTTY }
      const code = run(args, { cwd: root, stdout, stderr })
      return { code, ...printed }
    }
    return { root, command, read: (name: string) => readFileSync(join(root, name), 'utf8') }
  }
}

import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { build, type BuildOptions, type Plugin } from 'esbuild'
import { bundleForNode } from './node-bundle'

const root = resolve(__dirname, '..')
const dist = join(root, 'dist')
const source = (path: string): string => join(root, 'lib', `${path}.ts`)
const write = (name: string, text: string): void => writeFileSync(join(dist, name), text)

/** Entry points that also run in a browser, and their sources. */
const UNIVERSAL = { index: 'index', json: 'json/index', spies: 'spies/index', de: 'de/index' }
/** Entry points for Node alone. What they export by default is also what `require` returns. */
const TOOLS = { eslint: 'eslint/index', vite: 'power/vite', register: 'power/register' }

/** The further entry points share the main one, and with it one table of extensions. */
const shareMainEntry = (main: string): Plugin => ({
  name: 'share the main entry',
  setup: builder =>
    builder.onResolve({ filter: /^\.\.(\/index)?$/ }, ({ resolveDir }) =>
      dirname(resolveDir) === join(root, 'lib') ? { path: main, external: true } : undefined,
    ),
})

/** Node takes several times longer to load this ES module than to read it as part of the hook. */
const WIDTHS = 'get-east-asian-width'
const inlineWidths: Plugin = {
  name: 'include the table of widths',
  setup: builder => builder.onResolve({ filter: new RegExp(`^${WIDTHS}$`) }, () => ({ path: require.resolve(WIDTHS) })),
}

const ownParser: Plugin = {
  name: 'use the copy of meriyah',
  setup: builder => builder.onResolve({ filter: /^meriyah$/ }, () => ({ path: './meriyah.cjs', external: true })),
}

const licenseOf = (name: string, file: string): string =>
  `/*! Includes part of the package ${name}:\n\n${readFileSync(join(root, 'node_modules', name, file), 'utf8')}*/`

/** For `require`, the package resolves to an ES module, which a hook cannot safely load while Node is loading another. */
async function copyParser(): Promise<void> {
  await build({
    stdin: { contents: "export { parse } from 'meriyah'", resolveDir: root },
    outfile: join(dist, 'meriyah.cjs'),
    bundle: true,
    platform: 'node',
    minify: true,
    footer: { js: licenseOf('meriyah', 'LICENSE.md') },
  })
}

async function bundle(path: string, outfile: string, options: BuildOptions): Promise<void> {
  await build({ entryPoints: [source(path)], outfile: join(dist, outfile), bundle: true, target: 'es2022', ...options })
}

const forNode = (path: string, outfile: string, options: BuildOptions = {}): Promise<void> =>
  bundle(path, outfile, {
    platform: 'node',
    packages: 'external',
    plugins: [shareMainEntry('./index.cjs'), ownParser, inlineWidths],
    ...options,
  })

/** A browser cannot load a module on demand without waiting, so the diff library goes in, to be run on first use. */
function forBrowsers(path: string, outfile: string): Promise<void> {
  const options: BuildOptions =
    path === 'index' ? { footer: { js: licenseOf('diff', 'LICENSE') } } : { packages: 'external' }
  return bundle(path, join('browser', outfile), { format: 'esm', plugins: [shareMainEntry('./index.mjs')], ...options })
}

/**
 * To import CommonJS, Node scans the file for its exports, which for the whole library takes longer than running it.
 * So the entry is only a list of names, in the form that Node scans most quickly.
 */
async function mainEntry(): Promise<void> {
  const names = await bundleForNode(dist)
  const lines = [
    "const library = require('./library.cjs')",
    'module.exports = library',
    `0 && (module.exports = {${names.join(',')}})`,
  ]
  write('index.cjs', `${lines.join('\n')}\n`)
}

/** Node loads the CommonJS build for `import` too, so that both ways of loading share all state. */
const universal = (name: string, path: string): Promise<unknown> =>
  Promise.all([name === 'index' ? mainEntry() : forNode(path, `${name}.cjs`), forBrowsers(path, `${name}.mjs`)])

async function tool(name: string, path: string): Promise<void> {
  const hasDefault = /^export default /m.test(readFileSync(source(path), 'utf8'))
  const unwrap =
    'module.exports = Object.defineProperty(module.exports.default, "default", { value: module.exports.default })'
  const notice = name === 'register' ? licenseOf(WIDTHS, 'license') : ''
  await forNode(path, `${name}.cjs`, { footer: { js: (hasDefault ? unwrap : '') + notice } })
  const types = `import entry from './types/${path}.js'\n`
  write(`${name}.mjs`, hasDefault ? `export { default } from './${name}.cjs'\n` : `import './${name}.cjs'\n`)
  write(`${name}.d.cts`, hasDefault ? `${types}export = entry\n` : 'export {}\n')
  write(`${name}.d.mts`, hasDefault ? `export { default } from './${name}.cjs'\n` : 'export {}\n')
}

/** As CommonJS the hooks can load the parser on demand, which an ES module bundle would import up front. */
async function loaderHooks(): Promise<void> {
  await forNode('power/loader', 'loader.cjs')
  const load = "createRequire(import.meta.url)('./loader.cjs')"
  write('loader.mjs', `import { createRequire } from 'node:module'\nexport const { load } = ${load}\n`)
}

function declarations(): void {
  const options = ['--project', join(root, 'lib/tsconfig.json')]
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...options], { stdio: 'inherit' })
}

async function main(): Promise<void> {
  rmSync(dist, { recursive: true, force: true })

  await Promise.all([
    ...Object.entries(UNIVERSAL).map(([name, path]) => universal(name, path)),
    ...Object.entries(TOOLS).map(([name, path]) => tool(name, path)),
    loaderHooks(),
    copyParser(),
    forBrowsers('power/recorder', 'recorder.mjs'),
  ])
  declarations()
}

main().catch((error: unknown) => {
  console.error(error)
  process.exitCode = 1
})

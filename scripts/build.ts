import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { build, type BuildOptions, type Plugin } from 'esbuild'

const root = resolve(__dirname, '..')
const lib = join(root, 'lib')
const dist = join(root, 'dist')
const source = (path: string): string => join(lib, `${path}.ts`)
const write = (name: string, text: string): void => writeFileSync(join(dist, name), text)

/** Further entry points that also run in a browser. */
const UNIVERSAL = {
  json: 'json/index',
  spies: 'spies/index',
  dom: 'dom/index',
  http: 'http/index',
  matchers: 'matchers/index',
  de: 'de/index',
}
/** Entry points for Node alone. */
const NODE = {
  files: 'files/index',
  snapshots: 'snapshots/index',
  mocha: 'runners/mocha',
  jest: 'runners/jest',
  'node-test': 'runners/node-test',
  types: 'types',
  loader: 'diagrams/node/loader',
  cli: 'cli',
}
/** Entry points for Node whose default export is also what `require` returns. */
const TOOLS = {
  eslint: 'eslint/index',
  vite: 'diagrams/vite',
  register: 'diagrams/node/register',
}

/**
 * Packages that go into our bundles, each for a reason:
 * - `diff` and `js-tokens` serve the library, which must load no file while a test may be mocking `fs`.
 * - `get-east-asian-width` is an ES module, which a module hook cannot load while Node is loading another.
 * - As a dependency, eslint-utils would bring ESLint into every project. It needs `eslint-visitor-keys`.
 */
const INCLUDED = [
  'diff',
  'js-tokens',
  'get-east-asian-width',
  '@eslint-community/eslint-utils',
  'eslint-visitor-keys',
  'dom-accessibility-api',
]

/** The further entry points share one library, and with it one table of extensions. Other packages stay outside. */
const externals = (library: string): Plugin => ({
  name: 'externals',
  setup: builder =>
    builder.onResolve({ filter: /./ }, ({ path, resolveDir, kind }) => {
      if (kind === 'entry-point' || INCLUDED.some(name => `${path}/`.startsWith(`${name}/`))) return undefined
      if (!path.startsWith('.')) return { external: true }
      const target = resolve(resolveDir, path)
      const isShared = resolveDir !== lib && [lib, join(lib, 'index'), join(lib, 'internal')].includes(target)
      if (isShared) return { path: library, external: true }
      // Left to itself, esbuild takes a file of ours with no export for CommonJS, and wraps all that the file imports.
      const file = [`${target}.ts`, join(target, 'index.ts')].find(each => existsSync(each))
      return file === undefined ? undefined : { path: file }
    }),
})

function licenseOf(name: string): string {
  const folder = join(root, 'node_modules', name)
  const file = readdirSync(folder).find(each => /^license/i.test(each)) as string
  return `\n/*! Includes part of the package ${name}:\n\n${readFileSync(join(folder, file), 'utf8')}*/\n`
}

/** Writes one plain bundle. A file that ends in `.mjs` is an ES module. */
async function bundle(outfile: string, options: BuildOptions): Promise<void> {
  const isForBrowsers = outfile.startsWith('browser/')
  const { metafile } = await build({
    outfile: join(dist, outfile),
    bundle: true,
    metafile: true,
    // In strict code Bun drops the frames of tail calls, which locations start from.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, alwaysStrict: outfile !== 'library.cjs' } },
    target: 'es2022',
    platform: isForBrowsers ? 'browser' : 'node',
    format: outfile.endsWith('.mjs') ? 'esm' : 'cjs',
    plugins: [externals(isForBrowsers ? './library.mjs' : './library.cjs')],
    ...options,
  })
  const inputs = Object.keys(metafile?.inputs ?? {})
  const included = INCLUDED.filter(name => inputs.some(input => input.includes(`node_modules/${name}/`)))
  writeFileSync(join(dist, outfile), included.map(licenseOf).join(''), { flag: 'a' })
}

const entry = (outfile: string, path: string, options?: BuildOptions): Promise<void> =>
  bundle(outfile, { entryPoints: [source(path)], ...options })

/** The library holds the public and the internal names. The main entry point picks the public ones from it. */
async function mainEntry(): Promise<void> {
  const stdin = { contents: "export * from './index'\nexport * from './internal'", resolveDir: lib }
  await Promise.all([bundle('library.cjs', { stdin }), bundle('browser/library.mjs', { stdin })])
  const { metafile } = await build({ entryPoints: [source('index')], format: 'esm', metafile: true, write: false })
  const names = Object.values(metafile.outputs)[0].exports.join(', ')
  write(
    'index.cjs',
    `const { ${names} } = require('./library.cjs')\nmodule.exports = { ${names} }\nObject.defineProperty(module.exports, '__esModule', { value: true })\n`,
  )
  write('browser/index.mjs', `export { ${names} } from './library.mjs'\n`)
}

async function tool(name: string, path: string): Promise<void> {
  const hasDefault = /^export default /m.test(readFileSync(source(path), 'utf8'))
  const unwrap =
    'module.exports = Object.defineProperty(module.exports.default, "default", { value: module.exports.default })'
  await entry(`${name}.cjs`, path, { footer: { js: hasDefault ? unwrap : '' } })
  write(`${name}.mjs`, hasDefault ? `export { default } from './${name}.cjs'\n` : `import './${name}.cjs'\n`)
  write(`${name}.d.cts`, hasDefault ? `import entry from './types/${path}.js'\nexport = entry\n` : 'export {}\n')
  write(`${name}.d.mts`, hasDefault ? `export { default } from './${name}.cjs'\n` : 'export {}\n')
}

function declarations(): void {
  const options = ['--project', join(lib, 'tsconfig.json')]
  execFileSync(process.execPath, [join(root, 'node_modules/typescript-7/bin/tsc'), ...options], { stdio: 'inherit' })
}

async function main(): Promise<void> {
  rmSync(dist, { recursive: true, force: true })
  await Promise.all([
    mainEntry(),
    // Node loads the CommonJS build for `import` too, so that both ways of loading share all state.
    ...Object.entries({ ...UNIVERSAL, ...NODE }).map(([name, path]) => entry(`${name}.cjs`, path)),
    ...Object.entries(UNIVERSAL).map(([name, path]) => entry(`browser/${name}.mjs`, path)),
    ...Object.entries(TOOLS).map(([name, path]) => tool(name, path)),
    entry('browser/recorder.mjs', 'diagrams/runtime/recorder'),
    // Vitest can only be imported.
    entry('vitest.mjs', 'runners/vitest', { plugins: [externals('./names.cjs')] }),
  ])
  // To import CommonJS, Node scans all of its text for exports. Vitest would do that to the library for every spec file.
  const names = Object.keys(createRequire(__filename)(join(dist, 'library.cjs'))).join(', ')
  write('names.cjs', `const { ${names} } = require('./library.cjs')\nmodule.exports = { ${names} }\n`)
  write(
    'loader.mjs',
    "import { createRequire } from 'node:module'\nexport const { load } = createRequire(import.meta.url)('./loader.cjs')\n",
  )
  declarations()
}

main().catch((error: unknown) => {
  console.error(error)
  process.exitCode = 1
})

import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build, type BuildOptions } from 'esbuild'
import { bundle, dist, externals, lib, SHARED_PACKAGES } from './bundle'
import { declarations } from './declarations'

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

async function main(): Promise<void> {
  rmSync(dist, { recursive: true, force: true })
  await Promise.all([
    mainEntry(),
    // Node loads the CommonJS build for `import` too, so that both ways of loading share all state.
    ...Object.entries({ ...UNIVERSAL, ...NODE }).map(([name, path]) => entry(`${name}.cjs`, path)),
    ...Object.entries(UNIVERSAL).map(([name, path]) => entry(`browser/${name}.mjs`, path)),
    ...Object.entries(TOOLS).map(([name, path]) => tool(name, path)),
    ...Object.entries(SHARED_PACKAGES).map(([name, file]) =>
      bundle(file, { entryPoints: [require.resolve(name)], minify: true }),
    ),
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

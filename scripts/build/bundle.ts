import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join, resolve } from 'node:path'
import { build, type BuildOptions, type Plugin } from 'esbuild'

export const root = resolve(__dirname, '../..')
export const lib = join(root, 'lib')
export const dist = join(root, 'dist')

/** The user's own tools. Every other package that we import goes into our bundles. */
const USERS_TOOLS = /^(?:eslint|typescript|vite|vitest|@jest\/globals)(?:\/|$)/

/** Packages that several tools need, or that are loaded on demand. Each is a bundle of its own, with this name. */
export const SHARED_PACKAGES: Readonly<Record<string, string>> = {
  '@babel/parser': 'packages/babel-parser.cjs',
  '@jridgewell/remapping': 'packages/remapping.cjs',
  '@jridgewell/trace-mapping': 'packages/trace-mapping.cjs',
  'magic-string': 'packages/magic-string.cjs',
}

/** Keeps out of an entry point's bundle what it shares. One library means one table of extensions. */
export const externals = (library: string): Plugin => ({
  name: 'externals',
  setup: builder =>
    builder.onResolve({ filter: /./ }, ({ path, resolveDir, kind }) => {
      if (kind === 'entry-point' || !`${resolveDir}/`.startsWith(`${lib}/`)) return undefined
      if (isBuiltin(path) || path.startsWith('node:') || USERS_TOOLS.test(path)) return { external: true }
      if (path in SHARED_PACKAGES) return { path: `./${SHARED_PACKAGES[path]}`, external: true }
      if (!path.startsWith('.')) return undefined
      const target = resolve(resolveDir, path)
      const isShared = resolveDir !== lib && [lib, join(lib, 'index'), join(lib, 'internal')].includes(target)
      if (isShared) return { path: library, external: true }
      // Left to itself, esbuild takes a file of ours with no export for CommonJS, and wraps all that the file imports.
      const file = [`${target}.ts`, join(target, 'index.ts')].find(each => existsSync(each))
      return file === undefined ? undefined : { path: file }
    }),
})

function licenseNotice(packageFolder: string): string {
  const { name } = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8')) as { name: string }
  const file = readdirSync(packageFolder).find(each => /^licen[cs]e/i.test(each))
  if (file === undefined) throw new Error(`${name} has no licence file, so it cannot go into a bundle.`)
  return `\n/*! Includes part of the package ${name}:\n\n${readFileSync(join(packageFolder, file), 'utf8')}*/\n`
}

/** Writes one plain bundle, with the licences of the packages in it. A file that ends in `.mjs` is an ES module. */
export async function bundle(outfile: string, options: BuildOptions): Promise<void> {
  const isForBrowsers = outfile.startsWith('browser/')
  const { metafile } = await build({
    absWorkingDir: root,
    outfile: join(dist, outfile),
    bundle: true,
    metafile: true,
    // In strict code Bun drops the frames of tail calls, which locations start from.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, alwaysStrict: outfile !== 'library.cjs' } },
    target: 'es2022',
    // V8 builds the Unicode classes of a literal pattern when it parses the file, and those of `new RegExp` when that runs.
    supported: { 'regexp-unicode-property-escapes': false },
    platform: isForBrowsers ? 'browser' : 'node',
    format: outfile.endsWith('.mjs') ? 'esm' : 'cjs',
    plugins: [externals(isForBrowsers ? './library.mjs' : './library.cjs')],
    ...options,
  })
  const inputs = Object.keys(metafile?.inputs ?? {})
  const packages = new Set(inputs.flatMap(input => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []))
  appendFileSync(join(dist, outfile), [...packages].map(folder => licenseNotice(resolve(root, folder))).join(''))
}

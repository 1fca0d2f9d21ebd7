import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { build, type BuildOptions, type Plugin } from 'esbuild'

const among = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join('|')})$`)

/**
 * The parts of the main entry for Node, each with its modules; the first that fits counts. An import runs `first`.
 * Any other part is compiled when something reads one of its exports, so a module in the wrong part costs only time.
 * But a module that keeps a global from before a test could fake it, as the timers do, belongs in `first`.
 */
const PARTS = {
  first: among(
    'index',
    'values/(host|kinds|matcher|place|usage-error)',
    'compare/(custom|diff-library)',
    'report/(assertion-error|settings)',
    'core/(adjective|entry-points|first-use|judge|move|must|registry|timers)',
    'contexts/(adjectives|define-equality|tags)',
  ),
  blocks: among(
    'values/(elements|profile|source-text)',
    'compare/(comparer|lens|primitives)',
    'report/(judgement|stack)',
    'core/.*',
  ),
  report: among('compare/(align|differences|nearest)', 'report/.*', 'contexts/(element-lines|selector)'),
  compare: among('values/.*', 'compare/.*', 'contexts/sorting'),
  contexts: among('contexts/.*'),
}
type PartName = keyof typeof PARTS
const NAMES = Object.keys(PARTS) as PartName[]

/** It only passes on exports of several parts, so each part resolves it for itself. */
const BARREL = 'core/index'

/** In someone else's bundle, the file has another name or none. */
const FOLDER =
  "const folder = typeof __filename === 'string' ? /^.*[/\\\\](?=library\\.cjs$)/s.exec(__filename)?.[0] : undefined"

const lib = resolve(__dirname, '../lib')
const common: BuildOptions = { platform: 'node', target: 'es2022', write: false, absWorkingDir: join(lib, '..') }
const moduleAt = (file: string): string => relative(lib, file).replaceAll('\\', '/').replace(/\.ts$/, '')
const partOf = (module: string): PartName => NAMES.find(name => PARTS[name].test(module)) as PartName
const quote = JSON.stringify

function moduleFor(specifier: string, folder: string): string {
  const path = join(folder, specifier)
  return moduleAt(existsSync(`${path}.ts`) ? path : join(path, 'index'))
}

interface Graph {
  readonly exports: ReadonlyMap<string, readonly string[]>
  /** The modules that a part other than their own imports, and the entry. */
  readonly shared: readonly string[]
}

async function graph(): Promise<Graph> {
  const folders = ['values', 'compare', 'report', 'core', 'contexts']
  const files = folders.flatMap(folder => readdirSync(join(lib, folder)).map(file => join(lib, folder, file)))
  const entryPoints = [join(lib, 'index.ts'), ...files]
  const { metafile } = await build({ ...common, entryPoints, outdir: lib, format: 'esm', metafile: true })
  const exports = new Map<string, string[]>()
  const shared = new Set(['index'])
  for (const output of Object.values(metafile.outputs)) {
    const file = join(lib, '..', output.entryPoint as string)
    exports.set(moduleAt(file), output.exports)
    for (const { path } of output.imports.filter(({ path }) => path.startsWith('.'))) {
      const imported = moduleFor(path, join(file, '..'))
      const crosses = moduleAt(file) === BARREL || partOf(imported) !== partOf(moduleAt(file))
      if (crosses && imported !== BARREL) shared.add(imported)
    }
  }
  return { exports, shared: [...shared].sort() }
}

const leaveOutOtherParts = (part: PartName): Plugin => ({
  name: 'leave out other parts',
  setup: builder =>
    builder.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const module = moduleFor(path, resolveDir)
      return module === BARREL || partOf(module) === part ? undefined : { path: `part:${module}`, external: true }
    }),
})

/** The text of a function that runs a part, as `lib/linker.ts` calls it. */
async function textOf(part: PartName, modules: readonly string[], { exports }: Graph): Promise<string> {
  const fields = (module: string, join: string): string =>
    (exports.get(module) ?? []).map(name => `${name}${join}m${modules.indexOf(module)}_${name}`).join(', ')
  const contents = [
    ...modules.map(module => `import { ${fields(module, ' as ')} } from './${module}'`),
    `provided = { ${modules.map(module => `${quote(module)}: { ${fields(module, ': ')} }`).join(', ')} }`,
  ].join('\n')
  const { outputFiles = [] } = await build({
    ...common,
    stdin: { contents, resolveDir: lib, sourcefile: 'exports' },
    bundle: true,
    format: 'cjs',
    // The first part stays readable: it holds the public functions, and the line that Node quotes for a crash.
    ...(part !== 'first' && { minify: true, lineLimit: 120 }),
    packages: 'external',
    plugins: [leaveOutOtherParts(part)],
  })
  const code = outputFiles[0].text.replace(/^"use strict";\n?/, '').replaceAll('require("part:', 'use("')
  if (part !== 'first' && /\brequire\(/.test(code)) throw new Error(`The part ${part} cannot load a package.`)
  return `(function (use) { 'use strict'; let provided\n${code}return provided\n})`
}

/** Writes `library.cjs`, which holds the first part, and the later ones under `parts/`. Returns the public names. */
export async function bundleForNode(dist: string): Promise<string[]> {
  const found = await graph()
  const modulesOf = (part: PartName): string[] => found.shared.filter(module => partOf(module) === part)
  // Reached in any other way, the built-in checks could be defined after a user's, or twice.
  if (String(modulesOf('contexts')) !== 'contexts/index') throw new Error('Only the entry may import the contexts.')

  mkdirSync(join(dist, 'parts'), { recursive: true })
  const later = NAMES.filter(part => part !== 'first').map(async part => {
    const [text, file] = [await textOf(part, modulesOf(part), found), `parts/${part}.cjs`]
    writeFileSync(join(dist, file), `module.exports = ${text}\n`)
    return `{ modules: ${quote(modulesOf(part))}, file: folder && folder + '${file}', require: () => require('./${file}') }`
  })
  const { outputFiles = [] } = await build({
    ...common,
    stdin: { contents: "import { link } from './linker'\nlinker = link", resolveDir: lib },
    bundle: true,
    format: 'iife',
  })
  const first = await textOf('first', modulesOf('first'), found)
  const parts = (await Promise.all(later)).join(',\n')
  const lines = [
    `var linker\n${outputFiles[0].text}${FOLDER}`,
    `module.exports = linker(${first}, [\n${parts}\n]).index`,
    "Object.defineProperty(module.exports, '__esModule', { value: true })",
  ]
  writeFileSync(join(dist, 'library.cjs'), `${lines.join('\n')}\n`)
  return [...(found.exports.get('index') ?? [])]
}

// Measures what must-satisfy/register adds to a mocha suite: npm run bench:hook -- [rounds] [kind]
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { installInto } from '../spec/diagrams/install'
import { median } from './turns'

interface Kind {
  readonly name: string
  readonly extension: string
  readonly packageType: 'commonjs' | 'module'
  readonly flags: readonly string[]
}

interface Timing {
  readonly wall: number
  readonly cpu: number
}

const FILES = 200
const TESTS_PER_FILE = 10
const SHARES = [0.25, 1]
const HOOK = ['--require', 'must-satisfy/register']

/** What slows every start of Node, as `NODE_EXTRA_CA_CERTS` does, would make the hook's share look smaller. */
const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_'))),
  MUST_SATISFY_CACHE: 'cache',
}

const KINDS: readonly Kind[] = [
  { name: 'CommonJS', extension: 'js', packageType: 'commonjs', flags: [] },
  { name: 'ES modules (.js)', extension: 'js', packageType: 'module', flags: [] },
  { name: 'ES modules (.mjs)', extension: 'mjs', packageType: 'commonjs', flags: [] },
  { name: 'ts-node', extension: 'ts', packageType: 'commonjs', flags: ['--require', 'ts-node/register'] },
]

const REPORT_CPU = `process.on('exit', () => {
  const { user, system } = process.cpuUsage()
  process.stderr.write('\\n' + (user + system) / 1000)
})`

function importLine(kind: Kind, names: string, from: string): string {
  const usesRequire = kind.extension === 'js' && kind.packageType === 'commonjs'
  return usesRequire ? `const { ${names} } = require('${from}')` : `import { ${names} } from '${from}'`
}

function testSource(file: number, test: number, usesExpressions: boolean): string {
  const id = file * TESTS_PER_FILE + test + 1
  const expressions = [
    `mustSatisfy(order, it => it.has(o => o.lines.length === 2 && o.lines[0].qty < o.id + ${test + 2}))`,
    `must(order.customer?.name.startsWith('customer') && order.id >= ${test})`,
  ]
  const last = usesExpressions && expressions[test % 5]
  return `
  it('keeps the lines of order ${id}', () => {
    const order = createOrder(${id})
    mustSatisfy(order, it => {
      it.property('id').isEqualTo(${id})
      it.property('lines').hasSize(2)
    })
    ${last || `mustSatisfy(order.customer.name, it => it.startsWith('customer'))`}
  })`
}

function fileSource(kind: Kind, file: number, usesExpressions: boolean): string {
  const tests = Array.from({ length: TESTS_PER_FILE }, (_, test) => testSource(file, test, usesExpressions))
  return `${importLine(kind, usesExpressions ? 'must, mustSatisfy' : 'mustSatisfy', 'must-satisfy')}

function createOrder(id${kind.extension === 'ts' ? ': number' : ''}) {
  return { id, customer: { name: 'customer ' + id }, lines: [{ sku: 'A-${file}', qty: 1 }, { sku: 'B', qty: 2 }] }
}

describe('orders ${file}', () => {${tests.join('\n')}
})
`
}

function install(project: string): void {
  installInto(project)
  const compilerOptions = { target: 'es2022', module: 'nodenext', rootDir: '.' }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, 'ts-node': { transpileOnly: true } }))
  writeFileSync(join(project, 'cpu.cjs'), REPORT_CPU)
}

function generate(project: string, kind: Kind, share: number): void {
  rmSync(join(project, 'test'), { recursive: true, force: true })
  mkdirSync(join(project, 'test'))
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: kind.packageType }))
  for (let file = 0; file < FILES; file++) {
    const source = fileSource(kind, file, file % (1 / share) === 0)
    writeFileSync(join(project, 'test', `orders-${file}.spec.${kind.extension}`), source)
  }
}

function run(project: string, kind: Kind, flags: readonly string[]): Timing {
  const mocha = [join('node_modules', 'mocha', 'bin', 'mocha.js'), '--reporter', 'dot', '--require', './cpu.cjs']
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...mocha, ...kind.flags, ...flags, `test/*.${kind.extension}`],
    { cwd: project, encoding: 'utf8', env: ENVIRONMENT },
  )
  const wall = performance.now() - start
  if (status !== 0 || !stdout.includes(`${FILES * TESTS_PER_FILE} passing`)) throw new Error(stdout + stderr)
  return { wall, cpu: Number(stderr.split('\n').at(-1)) }
}

// Each run is compared with the plain run of its own round, which cancels a machine's slow drift.
function added(timings: readonly Timing[], plain: readonly Timing[]): string {
  const percent = (clock: keyof Timing): string => {
    const ratio = median(timings.map((timing, round) => timing[clock] / plain[round][clock]))
    return `${ratio < 1 ? '' : '+'}${Math.round((ratio - 1) * 100)}%`
  }
  return `${percent('wall')} (CPU ${percent('cpu')})`
}

function measure(project: string, kind: Kind, share: number, rounds: number): string[] {
  generate(project, kind, share)
  const [plain, cold, warm]: Timing[][] = [[], [], []]
  for (let round = 0; round < rounds; round++) {
    rmSync(join(project, 'cache'), { recursive: true, force: true })
    cold.push(run(project, kind, HOOK))
    plain.push(run(project, kind, []))
    warm.push(run(project, kind, HOOK))
  }
  const time = `${Math.round(median(plain.map(({ wall }) => wall)))} ms`
  return [kind.name, `${share * 100}%`, time, added(warm, plain), added(cold, plain)]
}

function main(rounds: number, only: string): void {
  const project = mkdtempSync(join(tmpdir(), 'must-satisfy-bench-'))
  const row = (cells: readonly string[]): void => console.log(`| ${cells.join(' | ')} |`)
  try {
    install(project)
    console.log(`Node ${process.version}, ${FILES} files of ${TESTS_PER_FILE} tests, medians of ${rounds} rounds.`)
    console.log('Every file imports the library. One that uses has and must does so in 4 of its tests.\n')
    const heading = [
      'Suite',
      'Files with has and must',
      'Without the hook',
      'Added, cache filled',
      'Added, cache empty',
    ]
    row(heading)
    row(heading.map(() => '---'))
    for (const kind of KINDS.filter(({ name }) => name.includes(only))) {
      for (const share of SHARES) row(measure(project, kind, share, rounds))
    }
  } finally {
    rmSync(project, { recursive: true, force: true })
  }
}

main(Number(process.argv[2] ?? 7), process.argv[3] ?? '')

import type * as t from '@babel/types'
import MagicString from 'magic-string'
import { anchorOf } from './anchors'
import { outlineOf, type Typed } from './outline'
import { pairUp } from './pairing'
import { Probes, type Wrapping } from './probes'
import { RECORDER } from './protocol'
import { findSites, type Site } from './sites'
import { endOf, parseProgram, startOf, type Node } from './syntax'

export interface TransformOptions {
  /** For code that a compiler wrote: finds the expression from which it made a site. */
  readonly traceBack?: (site: Site) => Typed | undefined
  /** A module to import first, where nothing else installs the recorder. */
  readonly recorderModule?: string
}

interface Job {
  readonly site: Site
  readonly typed: Typed
  readonly variable: string
}

/** Makes each `must` and `has` record its expression. Returns nothing if there is none or the code cannot be parsed. */
export function transform(code: string, file: string, options: TransformOptions = {}): MagicString | undefined {
  const program = parseProgram(code, file)
  if (!program) return undefined
  const prefix = unusedPrefix(code)
  const { traceBack = ({ expression }: Site): Typed => ({ code, expression }), recorderModule } = options
  const jobs = jobsFor(findSites(program), traceBack, prefix)
  if (jobs.length === 0) return undefined

  const output = new MagicString(code)
  if (recorderModule) output.appendLeft(startOf(program.body[0]), `import ${literal(recorderModule)};`)
  const sites = new Set(jobs.map(({ site }) => site.expression))
  const unprepared = groupByBody(jobs)
  for (const job of jobs) {
    const neighbours = unprepared.get(job.site.body)
    unprepared.delete(job.site.body)
    if (neighbours) prepareBody(output, neighbours, prefix)
    instrument(output, job, sites, prefix)
  }
  return output
}

function jobsFor(sites: readonly Site[], traceBack: (site: Site) => Typed | undefined, prefix: string): Job[] {
  const jobs: Job[] = []
  // A predicate that recorded only some of its results could report those of an earlier call.
  const incomplete = new Set<t.Function | undefined>()
  for (const site of sites) {
    const typed = traceBack(site)
    if (typed) jobs.push({ site, typed, variable: prefix + jobs.length })
    else incomplete.add(site.predicate)
  }
  return jobs.filter(({ site }) => !site.predicate || !incomplete.has(site.predicate))
}

function groupByBody(jobs: readonly Job[]): Map<Node, Job[]> {
  const groups = new Map<Node, Job[]>()
  for (const job of jobs) {
    const group = groups.get(job.site.body) ?? []
    group.push(job)
    groups.set(job.site.body, group)
  }
  return groups
}

// Each call of a function has its own variables, so recursive and concurrent evaluations never mix their values.
function prepareBody(output: MagicString, jobs: readonly Job[], keep: string): void {
  const predicate = jobs.find(({ site }) => site.predicate)?.site.predicate
  if (predicate) wrap(output, [predicate, `${RECORDER}.watch(${keep}=>`, ')'])

  const { body } = jobs[0].site
  const declaration = `var ${jobs.map(({ variable }) => variable).join(',')};`
  switch (body.type) {
    case 'Program':
      output.append(`\n;${declaration}`)
      break
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      // Hoisted from the end, it disturbs no directive.
      output.appendRight(endOf(body) - 1, `;${declaration}`)
      break
    default:
      wrap(output, [body, `{${declaration}return `, '}'])
  }
}

/** `must(x)` becomes `must((v=[],x),record(v,outline))`, and a predicate's result goes through `keep` likewise. */
function instrument(output: MagicString, { site, typed, variable }: Job, sites: ReadonlySet<Node>, keep: string): void {
  const { expression, predicate } = site
  const pairs = pairUp(expression, typed.expression)
  const probes = new Probes(site, sites, variable, node => {
    const original = pairs.get(node)
    return original !== undefined && anchorOf(original, typed.code) !== undefined
  })

  const slots = new Map<Node, number>()
  for (const [node, slot] of probes.slots) {
    const original = pairs.get(node)
    if (original) slots.set(original, slot)
  }
  const outline = literal(JSON.stringify(outlineOf(typed, slots)))

  if (predicate) wrap(output, [expression, ` ${keep}(`, ')'])
  wrap(output, [expression, `(${variable}=[],`, `),${RECORDER}.record(${variable},${outline})`])
  for (const wrapping of probes.wrappings) wrap(output, wrapping)
}

function wrap(output: MagicString, [node, before, after]: Wrapping): void {
  output.appendRight(startOf(node), before).prependLeft(endOf(node), after)
}

function unusedPrefix(code: string): string {
  let prefix = '$ms'
  while (code.includes(prefix)) prefix += '$'
  return prefix
}

// JSON leaves these two line breaks as they are.
function literal(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, character => `\\u${character.charCodeAt(0).toString(16)}`)
}

import { anchorOf } from './anchors'
import { Insertions } from './insertions'
import { outlineOf, type Typed } from './outline'
import { pairUp } from './pairing'
import { Probes, type Wrapping } from './probes'
import { RECORDER, type Outline } from './protocol'
import type { Site } from './sites'
import { endOf, startOf, type Node } from './syntax'

/** For code that a compiler wrote: finds the expression from which it made a site. */
type TraceBack = (site: Site) => Typed | undefined

interface Job {
  readonly site: Site
  readonly typed: Typed
  /** The position of its outline in the file's list, which also tells its variable from the others. */
  readonly index: number
}

/** Makes each site record its expression. Returns nothing if there is none. */
export function transform(
  code: string,
  found: readonly Site[],
  traceBack: TraceBack = ({ expression }) => ({ code, expression }),
): Insertions | undefined {
  const jobs = jobsFor(found, traceBack)
  if (jobs.length === 0) return undefined

  const prefix = unusedPrefix(code)
  const output = new Insertions(code)
  const sites = new Set(jobs.map(({ site }) => site.expression))
  const bodies = groupByBody(jobs)
  const outlines = jobs.map(job => {
    const neighbours = bodies.get(job.site.body) as Job[]
    if (job === neighbours[0]) prepareBody(output, neighbours, prefix)
    return instrument(output, job, neighbours[0].index, sites, prefix)
  })
  // Hoisted from the end, the outlines are scanned once, and not again for each function that V8 compiles.
  output.open(code.length, `\n;function ${prefix}(){return ${literal(JSON.stringify(outlines))}}`)
  return output
}

function jobsFor(sites: readonly Site[], traceBack: TraceBack): Job[] {
  const traced = sites.map(site => ({ site, typed: traceBack(site) }))
  // A predicate that recorded only some of its results could report those of an earlier call.
  const incomplete = new Set(traced.filter(({ typed }) => !typed).map(({ site }) => site.predicate))
  const jobs: Job[] = []
  for (const { site, typed } of traced) {
    if (typed && !(site.predicate && incomplete.has(site.predicate))) jobs.push({ site, typed, index: jobs.length })
  }
  return jobs
}

function groupByBody(jobs: readonly Job[]): Map<Node | undefined, Job[]> {
  const groups = new Map<Node | undefined, Job[]>()
  for (const job of jobs) {
    const group = groups.get(job.site.body) ?? []
    group.push(job)
    groups.set(job.site.body, group)
  }
  return groups
}

// Each call of a function has its own variables, so recursive and concurrent evaluations never mix their values.
function prepareBody(output: Insertions, jobs: readonly Job[], prefix: string): void {
  const predicate = jobs.find(({ site }) => site.predicate)?.site.predicate
  if (predicate) wrap(output, [predicate, ` ${RECORDER}.watch(`, `,${prefix},${jobs[0].index})`])

  const { body } = jobs[0].site
  if (!body) return
  const declaration = `var ${jobs.map(({ index }) => prefix + index).join(',')};`
  switch (body.type) {
    case 'Program':
      output.open(output.code.length, `\n;${declaration}`)
      break
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      // Hoisted from the end, it disturbs no directive.
      output.open(endOf(body) - 1, `;${declaration}`)
      break
    default:
      wrap(output, [body, `{${declaration}return `, '}'])
  }
}

/**
 * `must(x)` becomes `must((v=start(…),x),v())`, and a predicate's result `x` becomes `keep((v=start(…),x),v(),owner)`.
 * With no body to declare the variable in, it is a parameter: `must(...(v=>[x,v()])(start(…)))`.
 */
function instrument(output: Insertions, job: Job, owner: number, sites: ReadonlySet<Node>, prefix: string): Outline {
  const { site, typed, index } = job
  const { expression, predicate, body } = site
  const [variable, start] = [prefix + index, `${RECORDER}.start(${prefix},${index})`]
  const pairs = expression === typed.expression ? undefined : pairUp(expression, typed.expression)
  const probes = new Probes(site, sites, variable, node => {
    const original = pairs ? pairs.get(node) : node
    return original !== undefined && anchorOf(original, typed.code) !== undefined
  })

  if (predicate) wrap(output, [expression, ` ${RECORDER}.keep(`, `,${owner})`])
  if (body) wrap(output, [expression, `(${variable}=${start},`, `),${variable}()`])
  else wrap(output, [expression, `...(${variable}=>[`, `,${variable}()])(${start})`])
  for (const wrapping of probes.wrappings) wrap(output, wrapping)
  return outlineOf(typed, pairs ? slotsOfTyped(probes, pairs) : probes.slots)
}

function slotsOfTyped(probes: Probes, pairs: ReadonlyMap<Node, Node>): Map<Node, number> {
  const slots = new Map<Node, number>()
  for (const [node, slot] of probes.slots) {
    const original = pairs.get(node)
    if (original) slots.set(original, slot)
  }
  return slots
}

function wrap(output: Insertions, [node, before, after]: Wrapping): void {
  output.open(startOf(node), before)
  output.close(endOf(node), after)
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

import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { type Example, examplesOf, type Fence, pages, read, root, updating, withBodies } from './pages'
import { Project } from './project'

const showsError = ({ output }: Example) => /^\w*Error\b/.test(output?.body ?? '')

describe('the examples of the manual', () => {
  const examples = pages.flatMap(page => examplesOf(page))
  const runs = new Map<Example, ReturnType<Project['run']>>()
  const updates: [Example, string][] = []
  let project: Project
  let complaints: string

  /** Starts the next example too, since most of a run is the start of its thread. */
  function outcomeOf(index: number) {
    for (const each of examples.slice(index, index + 2)) if (!runs.has(each)) runs.set(each, project.run(each))
    return runs.get(examples[index])!
  }

  before(async function () {
    this.timeout(120_000)
    project = new Project(examples)
    complaints = await project.compile()
  })

  after(async () => {
    await Promise.all(runs.values())
    project?.remove()
    for (const page of new Set(updates.map(([example]) => example.page))) {
      const own = updates.filter(([example]) => example.page === page)
      const bodies = own.map(([example, body]): [Fence, string] => [example.output!, body])
      writeFileSync(join(root, page), withBodies(read(page), bodies))
    }
  })

  it('compile', () => {
    expect(examples).not.to.be.empty
    expect(complaints).to.equal('')
  })

  for (const [index, example] of examples.entries()) {
    it(`${example.name} ${showsError(example) ? 'throws what is shown' : 'runs'}`, async () => {
      const { thrown, printed } = await outcomeOf(index)
      if (showsError(example)) expect(thrown, 'what it threw').not.to.equal('')
      else expect(thrown, 'what it threw').to.equal('')
      const real = thrown || printed
      if (real === '' || example.output === undefined) return
      if (updating) updates.push([example, real])
      else expect(real).to.equal(example.output.body)
    })
  }
})

describe('the project that examples run in', function () {
  this.timeout(120_000)
  const merging = (type: string) =>
    `import 'must-satisfy'\ndeclare module 'must-satisfy' { interface NumberContext { unit: ${type} } }`
  const programs = [
    merging('string'),
    merging('number'),
    `import { mustSatisfy } from 'must-satisfy'\nmustSatisfy(1, it => it.isEqualTo(1).unit)`,
    `it('fails', async () => { await 1; throw new RangeError('in a test') })`,
    `console.log('early'); setTimeout(() => { throw new TypeError('late') })`,
  ]
  const examples = examplesOf('page.md', programs.map(code => `\`\`\`ts\n${code}\n\`\`\`\n`).join(''))
  let project: Project
  let complaints: string

  before(async () => {
    project = new Project(examples)
    complaints = await project.compile()
  })
  after(() => project?.remove())

  it('keeps merges apart, and reports a type error at its line of the page', () => {
    expect(complaints).to.match(/^page\.md\(11,\d+\): error TS2339: Property 'unit' does not exist.*\n$/)
  })

  it('hears a failing mocha test', async () => {
    expect(await project.run(examples[3])).to.eql({ thrown: 'RangeError: in a test', printed: '' })
  })

  it('hears output and a late exception', async () => {
    expect(await project.run(examples[4])).to.eql({ thrown: 'TypeError: late', printed: 'early' })
  })
})

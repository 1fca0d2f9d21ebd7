import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect } from 'chai'
import { pages, read, root, withoutFences } from './pages'

function linksOf(page: string) {
  const prose = withoutFences(read(page)).replace(/(`+).+?\1/g, 'code')
  return [...prose.matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: *(\S+)/gm)]
    .map(([, inline, reference]) => inline ?? reference)
    .filter(link => !/^[a-z]+:/.test(link))
    .map(link => {
      const [path, anchor] = link.split('#')
      return { link, anchor, file: path === '' ? page : posix.join(posix.dirname(page), path) }
    })
}

const anchorsOf = (page: string) =>
  [...withoutFences(read(page)).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )

describe('the links of the manual', () => {
  for (const page of pages) {
    it(`lead from ${page} to files and headings that exist`, () => {
      const broken = linksOf(page).filter(
        ({ file, anchor }) =>
          !existsSync(join(root, file)) ||
          (anchor !== undefined && file.endsWith('.md') && !anchorsOf(file).includes(anchor)),
      )
      expect(broken.map(({ link }) => link)).to.eql([])
    })
  }

  const forContributors = pages.filter(page => page.startsWith('docs/contributing/'))
  const forUsers = pages.filter(page => page.startsWith('docs/') && !forContributors.includes(page))
  const targetsOf = (page: string) => linksOf(page).map(({ file }) => file)

  it('lead from the README to every page of the manual, from those to the reference, and from CONTRIBUTING.md to the others', () => {
    const reference = forUsers.filter(page => page.startsWith('docs/reference/'))
    const manual = forUsers.filter(page => !reference.includes(page))
    expect(targetsOf('README.md')).to.include.members(manual)
    expect(['README.md', ...manual].flatMap(targetsOf)).to.include.members(reference)
    expect(targetsOf('CONTRIBUTING.md')).to.include.members(forContributors)
  })

  it('lead from a page for users to none that the package leaves out', () => {
    expect(forUsers.flatMap(targetsOf).filter(file => forContributors.includes(file))).to.eql([])
  })
})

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

  it('lead from the README to every page', () => {
    expect(linksOf('README.md').map(({ file }) => file)).to.include.members(pages.slice(1))
  })
})

import { mustSatisfy } from 'must-satisfy'
import { servePackages } from './server'
import './vocabulary'

interface Described {
  name: string
  release: { version: string; license: string }
}

describe('a test that is wrong on purpose', () => {
  const get = servePackages()

  it('expects an old release of diff, under another licence', async () => {
    const response = await get('diff')
    const body = (await response.json()) as Described
    mustSatisfy(body, it => {
      it.property('name').isEqualTo('diff')
      it.property('release', release => {
        release.property('version').hasMajorVersion(5)
        release.hasFields({ license: 'BSD-2-Clause' })
      })
    })
  })
})

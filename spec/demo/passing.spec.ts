import { Empty, mustSatisfy, Null, satisfying } from 'must-satisfy'
import { installed, lock } from './lock-file'
import { servePackages } from './server'
import { Pinned } from './vocabulary'

describe('package-lock.json', () => {
  it('belongs to this package, and locks what it depends on', () => {
    mustSatisfy(lock, it => {
      it.hasFields({ name: 'must-satisfy', lockfileVersion: 3 })
      it.property('packages', packages => {
        packages.property('').property('devDependencies').isNot(Null).hasProperty('json-p3')
        packages.property('node_modules/json-p3').property('version').hasMajorVersion(2)
      })
    })
  })

  it(`pins each of its ${Object.keys(installed).length} packages`, () => {
    mustSatisfy(Object.values(installed), it => it.each(locked => locked.is(Pinned)))
  })

  it('makes users install no other package', () => {
    const shipped = Object.values(installed).filter(locked => !locked.dev)
    mustSatisfy(shipped, it => it.is(Empty))
  })
})

describe('an HTTP server on loopback', () => {
  const get = servePackages()

  it('describes an installed package', async () => {
    const response = await get('mocha')
    await mustSatisfy(response, async it => {
      it.property('status').isEqualTo(200)
      it.its(({ headers }) => headers.get('content-type')).startsWith('application/json')
      mustSatisfy(await response.json(), body =>
        body.isEqualTo({
          name: 'mocha',
          release: { version: satisfying<string>(version => version.hasMajorVersion(12)), license: 'MIT' },
        }),
      )
    })
  })

  it('answers 404 for any other', async () => {
    await mustSatisfy(get('left-pad'), it => it.resolves(response => response.hasFields({ ok: false, status: 404 })))
  })
})

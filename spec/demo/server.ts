import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { installed } from './lock-file'

const server = createServer((request, response) => {
  const name = request.url?.slice('/packages/'.length) ?? ''
  const found = Object.hasOwn(installed, name)
  const { version, license } = found ? installed[name] : { version: undefined, license: undefined }
  response.writeHead(found ? 200 : 404, { 'content-type': 'application/json; charset=utf-8', connection: 'close' })
  response.end(JSON.stringify(found ? { name, release: { version, license } } : { error: `${name} is not installed` }))
})

/** Serves the lock file's packages on loopback while the current suite runs, and returns a way to ask for one. */
export function servePackages(): (name: string) => Promise<Response> {
  before(() => once(server.listen(0, '127.0.0.1'), 'listening'))
  after(() => once(server.close(), 'close'))
  return name => fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/packages/${name}`)
}

import { expect } from 'chai'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { print } from '../../lib/report/print'
import { reportOn } from '../support/verdicts'

const headers = { Authorization: 'Bearer s3cret', Cookie: 'id=s3cret' }

describe('HTTP responses in a report', () => {
  const server = createServer((request, response) => {
    response.writeHead(500, { 'content-type': 'application/json', 'set-cookie': `id=s3cret${calls++}` })
    response.end(JSON.stringify({ error: request.url?.slice(1) }))
  })
  let [url, calls] = ['', 0]
  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  })
  after(() => server.close().closeAllConnections())

  const CLIENTS: Record<string, (path: string) => Promise<unknown>> = {
    supertest: path => require('supertest')(server).get(path).set(headers),
    axios: path => require('axios').get(url + path, { headers, proxy: false, validateStatus: null }),
    'an error of axios': path =>
      require('axios')
        .get(url + path, { headers, proxy: false })
        .catch((error: unknown) => error),
    inject: path =>
      require('fastify')()
        .get('/:error', (request: any, reply: any) => reply.code(500).send({ ...request.params }))
        .inject({ url: path, headers }),
  }

  for (const [name, get] of Object.entries(CLIENTS)) {
    it(`show their status and body, and no credentials: ${name}`, async () => {
      const [response, alike, other] = [await get('/boom'), await get('/boom'), await get('/bang')]
      const reports = [
        reportOn(response, it => it.hasFields({ status: 201 })),
        reportOn(response, it => it.isEqualTo(null)),
        reportOn(response, it => it.isEqualTo(alike)),
        reportOn(response, it => it.isSameAs(other)),
        reportOn({ response }, it => it.isEquivalentTo({ response: { status: 201 } })),
        reportOn({ status: 201 }, it => it.isEqualTo(response)),
        reportOn([response], it => it.contains(other)),
      ]
      for (const { message, actual, expected } of reports) {
        expect(message).to.include('boom')
        expect(message + actual + expected).not.to.match(/s3cret|socket|_events|transformRequest/i)
      }
      expect(reports[0].message).to.match(
        /Response { status(Code)?: 500, method: "GET", url: "\/boom", body: { error: "boom" } }/,
      )
      expect(reports[2].message).to.include('they differ in their headers or in the internals of the client')
    })
  }

  it('are shown once, however many of their parts differ and however deep', async () => {
    const response = await CLIENTS.axios('/boom')
    const patterns = [
      { data: { error: 'x' } },
      { status: 201, statusText: 'x' },
      { data: { a: 1, b: 2 } },
      { a: 1, b: 2 },
    ]
    for (const pattern of patterns) {
      const reports = [
        reportOn(response, it => it.hasFields(pattern)),
        reportOn({ response }, it => it.hasFields({ response: pattern })),
      ]
      for (const { message } of reports)
        expect(message.match(/Response { status: 500, .*"boom" } }/g)).to.have.length(1)
    }
  })

  it('show a field of the request only where the check names it', async () => {
    const check = (it: any) => it.hasFields({ config: { url: '/other' } })
    expect(reportOn(await CLIENTS.axios('/boom'), check).message).to.include('subject.config.url should be "/other"')
  })

  it('show a request that was not awaited by its method and URL', async () => {
    const request = CLIENTS.supertest('/boom')
    expect(print(request)).to.equal(`Test { method: "GET", url: "${url}/boom" }`)
    await request
  })
})

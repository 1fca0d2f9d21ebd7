import { Readable } from 'node:stream'
import { inspect } from 'node:util'
import axios, { AxiosError } from 'axios'
import { expect } from 'chai'
import { assertThat, between, Blank, containing, Null, Positive, UsageError } from '../../lib'
import { readResponse } from '../../lib/http'
import { expectMisuse, expectVerdicts, messagesOf, rejectionOf, reportOn, verdictOf } from '../support/verdicts'
import { AXIOS, CLIENTS, PNG, ROWS, urlOf, useServers } from './servers'

const linesOf = (subject: unknown, block: (it: any) => unknown) => messagesOf(subject, block)[0].split('\n')
const bodyOf = (response: any) => assertThat(response).body().content
/** All that a runner might print of an error. */
const everythingIn = (error: unknown) => inspect(error, { depth: 20, maxStringLength: null })

describe('the checks on HTTP responses', () => {
  useServers()

  for (const [client, get] of Object.entries(CLIENTS)) {
    describe(client, () => {
      it('hasStatus', async () => {
        const [created, refused] = [await get('/order'), await get('/problem')]
        for (const status of [201, between(200, 299)]) {
          expectVerdicts(it => it.hasStatus(status), { holds: [created], fails: [refused] })
        }
        const [sentence, head, ...rest] = linesOf(refused, it => it.hasStatus(201))
        expect(sentence).to.equal('subject should have the status 201, but had 422')
        expect(head).to.match(/^ {2}response: 422 to (GET )?(http:\/\/127\.0\.0\.1:\d+)?\/problem$/)
        expect(head.includes('GET')).to.equal(!client.startsWith('fetch'))
        expect(rest).to.deep.equal(['  body:     { title: "qty must be positive" }'])
      })

      it('says where a redirect leads', async () => {
        expect(linesOf(await get('/moved'), it => it.hasStatus(200)).slice(2)).to.deep.equal([
          '  location: /login',
          '  body:     empty',
        ])
      })

      it('hasHeader', async () => {
        const [created, page, moved] = [await get('/order'), await get('/page'), await get('/moved')]
        expectVerdicts(it => it.hasHeader('LOCATION'), { holds: [created, moved], fails: [page] })
        for (const value of ['/orders/7', /^\/orders\/\d+$/, containing('7')]) {
          expectVerdicts(it => it.hasHeader('Location', value), { holds: [created], fails: [page, moved] })
        }
        expectVerdicts(it => it.hasHeader('Location', '/orders'), { fails: [created] })
        expectVerdicts(it => it.hasHeader('constructor'), { fails: [created] })
        expectVerdicts(it => it.hasHeader('Location', Positive), { inapplicable: [created] })
        expect(linesOf(moved, it => it.hasHeader('Location', '/home'))[0]).to.equal(
          'subject should have the header Location: "/home", but had "/login"',
        )
        expect(linesOf(page, it => it.hasHeader('Content-Type', 'text/html'))[1]).to.include('use containing(…)')
        const [sentence, names] = linesOf(page, it => it.hasHeader('Location'))
        expect(sentence).to.equal('subject should have the header Location, but had no such header')
        expect(names).to.match(/^ {2}headers: .*content-length, content-type/)
      })

      it('takes each Set-Cookie by itself, and joins other repeated headers', async () => {
        const response = await get('/repeated')
        const verdictOn = (name: string, value: unknown) => verdictOf(response, it => it.hasHeader(name, value))
        expect(verdictOn('Set-Cookie', 'b=2, 3')).to.equal('holds')
        expect(verdictOn('Set-Cookie', /^a=.*HttpOnly/)).to.equal('holds')
        expect(verdictOn('Set-Cookie', /HttpOnly.*b=|b=.*HttpOnly/)).to.equal('fails')
        expect(verdictOn('Vary', 'Accept, Origin')).to.equal('holds')
        expect(linesOf(response, it => it.hasHeader('Set-Cookie', /c=/))[0]).to.include(
          'had ["a=1; HttpOnly", "b=2, 3"]',
        )
        expect(linesOf(response, it => it.not.hasHeader('Set-Cookie', /b=/))[0]).to.include('but had "b=2, 3"')
      })

      it('parses a body only where the content type says JSON', async () => {
        expect(bodyOf(await get('/order'))).to.deep.equal({ id: 7, qty: 0 })
        expect(bodyOf(await get('/problem'))).to.deep.equal({ title: 'qty must be positive' })
        expect(bodyOf(await get('/null'))).to.equal(null)
        expect(bodyOf(await get('/quoted'))).to.equal('12')
        expect(bodyOf(await get('/digits'))).to.equal('12')
        expect(bodyOf(await get('/page'))).to.equal('<h1>Grüezi</h1>')
        expect(bodyOf(await get('/empty'))).to.equal('')
      })

      it('decodes by the charset, and leaves bytes that are no text', async () => {
        expect(bodyOf(await get('/latin', { asBytes: true }))).to.equal('Grüezi')
        expect(bodyOf(await get('/png', { asBytes: client.startsWith('axios') }))).to.deep.equal(PNG)
      })

      it('fails on JSON that does not parse, whatever follows', async () => {
        const response = await get('/broken', { asBytes: client.startsWith('supertest') })
        expectVerdicts(it => it.body().isNot(Null), { inapplicable: [response] })
        const lines = linesOf(response, it => it.body().hasFields({ id: 7 }))
        expect(lines[0]).to.match(/^subject should have JSON as its body, .*, but the body does not parse$/)
        expect(lines.at(-1)).to.include('{"id": 7,')
      })

      it('gives a large body whole, and reports it in short', async () => {
        const response = await get('/large')
        expect(bodyOf(response)).to.have.length(ROWS.length)
        expect(reportOn(response, it => it.hasStatus(404)).message)
          .to.include('"row 0"')
          .and.have.length.below(1500)
      })

      it("shows the response in every failure, and neither the request's secrets nor the client's insides", async () => {
        const response = await get('/order')
        const blocks = [
          (it: any) => it.hasStatus(200),
          (it: any) => it.hasHeader('Authorization'),
          (it: any) => it.body().hasFields({ qty: Positive }),
          (it: any) => it.body((body: any) => body.property('qty').is(Positive)),
          (it: any) => it.is(Null),
          (it: any) => it.isEqualTo({}),
          (it: any) => it.hasFields({ statusCode: 200 }),
          (it: any) => it.hasFields({ statusCode: 200, status: 200 }),
        ]
        for (const block of blocks) {
          const error = reportOn(response, block)
          expect(error.message, String(block)).to.include('201').and.include('/order').and.include('id: 7')
          expect(everythingIn(error), String(block)).not.to.match(/secret-|socket|_events/i)
        }
      })
    })
  }

  it('checks the response inside an error of axios, and shows none of its secrets', async () => {
    const refused = () => axios.get(urlOf('Express', '/problem'), AXIOS)
    const error = await rejectionOf(refused())
    expectVerdicts(
      it =>
        it
          .property('response')
          .hasStatus(422)
          .body()
          .hasFields({ title: containing('qty') }),
      {
        holds: [error],
      },
    )
    const reports = [
      reportOn(error.response, it => it.hasStatus(200)),
      reportOn(error, it => it.property('response').hasStatus(200)),
      await rejectionOf(assertThat(refused()).rejects(AxiosError, it => it.property('response').hasStatus(200))),
    ]
    for (const report of reports) {
      expect(report.message).to.include('but had 422').and.include('qty must be positive')
      expect(everythingIn(report)).not.to.include('secret-')
    }
    for (const block of [(it: any) => it.hasStatus(422), (it: any) => it.isEqualTo(new Error('a'))]) {
      expect(everythingIn(reportOn(error, block))).not.to.include('secret-')
    }
    expect((await rejectionOf(assertThat(refused()).resolves())).message).not.to.include('secret-')
  })

  it('names readResponse for a body that has not been read', async () => {
    const response = await fetch(urlOf('Express', '/problem'))
    expectVerdicts(it => it.hasStatus(422).hasHeader('content-type', /problem/), { holds: [response] })
    expect(linesOf(response, it => it.hasStatus(200)).at(-1)).to.include('await readResponse(response)')
    expectMisuse(response, it => it.body().is(Blank), /^body needs a body that has been read.*readResponse/)
    const streamed = await axios.get(urlOf('Express', '/page'), { ...AXIOS, responseType: 'stream' })
    expectMisuse(streamed, it => it.body().is(Blank), /as a stream/)
    streamed.data.resume()
  })

  it("shows an error page's content, and not its head", async () => {
    const shown = (response: unknown) => linesOf(response, it => it.hasStatus(201)).at(-1)
    const typed = (type: string, text: string) =>
      readResponse(new Response(text, { headers: { 'content-type': type } }))
    const missing = await CLIENTS['supertest on Express']('/missing')
    expect(shown(missing)).to.equal('  body:     …"<pre>Cannot GET /missing</pre>"…')
    expect(bodyOf(missing)).to.include('<head>')
    expect(shown(await typed('text/html', '<title>a</title><body> </body>'))).to.include('<title>')
    expect(shown(await typed('application/xml', '<id>7</id><body>a</body>'))).to.include('<id>')
  })

  it('points to a missing await', async () => {
    for (const get of Object.values(CLIENTS)) {
      const pending = get('/order')
      expect(linesOf(pending, it => it.hasStatus(201))[1]).to.include('is an await missing?')
      await pending
    }
  })

  it('applies to nothing but a response', () => {
    const others = [null, undefined, 200, { status: 200, headers: {} }]
    for (const check of [(it: any) => it.hasStatus(200), (it: any) => it.hasHeader('a')]) {
      expectVerdicts(check, { inapplicable: others })
    }
    expect(linesOf(null, it => it.not.hasStatus(200))[0]).to.include('should be an HTTP response for hasStatus(200)')
  })

  it('refuses arguments that could never match', () => {
    const response = new Response()
    for (const status of ['200', 20, 200.5, NaN, /2../, undefined]) {
      expectMisuse(response, it => it.not.hasStatus(status), /^hasStatus needs a status code/)
    }
    for (const name of ['', 'Location: /a', /a/]) expectMisuse(response, it => it.not.hasHeader(name), /header's name/)
    for (const value of [5, undefined]) expectMisuse(response, it => it.not.hasHeader('a', value), /needs a string/)
    expectMisuse(response, it => it.hasStatus(200, 'OK'), /no such argument/)
    expectMisuse(response, it => it.body({ id: 7 }), /^body needs a block/)
  })
})

describe('readResponse', () => {
  it('returns the response, whose body can still be read, and may be called again', async () => {
    const response = Response.json({ id: 7 })
    expect(await readResponse(response)).to.equal(response)
    expect(await response.json()).to.deep.equal({ id: 7 })
    expect(bodyOf(await readResponse(response))).to.deep.equal({ id: 7 })
  })

  it('gives each check a body of its own', async () => {
    const response = await readResponse(Response.json([1]))
    bodyOf(response).push(2)
    expect(bodyOf(response)).to.deep.equal([1])
  })

  it('reads a Node stream itself, since its copy would stall', async () => {
    const arrayBuffer = async () => new TextEncoder().encode('a').buffer
    const response = { status: 200, headers: new Headers(), bodyUsed: false, body: Readable.from('a'), arrayBuffer }
    expect(bodyOf(await readResponse(response))).to.equal('a')
  })

  it('refuses a body that is used up, and what is no response', async () => {
    const used = new Response('a')
    await used.text()
    for (const [given, advice] of [
      [used, /before json\(\)/],
      ['/orders', /needs an HTTP response/],
    ] as const) {
      const error = await rejectionOf(readResponse(given as never))
      expect(error).to.be.instanceOf(UsageError)
      expect(error.message).to.match(advice)
    }
  })
})

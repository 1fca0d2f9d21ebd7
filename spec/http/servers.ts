import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import axios from 'axios'
import express from 'express'
import fastify from 'fastify'
import request from 'supertest'
import { readResponse } from '../../lib/http'

export const PNG = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x00, 0xff, 0xfe])
export const ROWS = Array.from({ length: 50_000 }, (_, id) => ({ id, name: `row ${id}` }))

/** What every request carries, and no report may show. */
export const SECRETS = { authorization: 'Bearer secret-token', cookie: 'session=secret-cookie' }

const json = (status: number, value: unknown, type = 'application/json; charset=utf-8'): Reply => ({
  status,
  headers: { 'content-type': type },
  body: JSON.stringify(value),
})
const typed = (type: string, body: string | Buffer): Reply => ({ status: 200, headers: { 'content-type': type }, body })

interface Reply {
  status: number
  headers?: Record<string, string | string[]>
  body?: string | Buffer
}

const ROUTES: Record<string, Reply> = {
  '/order': { ...json(201, { id: 7, qty: 0 }), headers: { 'content-type': 'application/json', Location: '/orders/7' } },
  '/problem': json(422, { title: 'qty must be positive' }, 'application/problem+json'),
  '/null': json(200, null),
  '/quoted': json(200, '12'),
  '/large': json(200, ROWS),
  '/empty': { status: 204 },
  '/page': typed('text/html; charset=utf-8', '<h1>Grüezi</h1>'),
  '/digits': typed('text/plain', '12'),
  '/latin': typed('text/plain; charset=iso-8859-1', Buffer.from('Grüezi', 'latin1')),
  '/broken': typed('application/json', Buffer.from('{"id": 7,')),
  '/png': typed('image/png', PNG),
  '/repeated': { status: 200, headers: { 'set-cookie': ['a=1; HttpOnly', 'b=2, 3'], vary: ['Accept', 'Origin'] } },
  '/moved': { status: 302, headers: { location: '/login' } },
}

const expressApp = express()
const fastifyApp = fastify()
for (const [path, { status, headers = {}, body }] of Object.entries(ROUTES)) {
  expressApp.get(path, (_, response) => void response.status(status).set(headers).send(body))
  fastifyApp.get(path, (_, reply) => reply.code(status).headers(headers).send(body))
}

const origins = { Express: '', Fastify: '' }
export const urlOf = (server: keyof typeof origins, path: string) => origins[server] + path

/** Runs both servers on the loopback address, during the suite that calls this. */
export function useServers(): void {
  let server: Server
  before(async () => {
    await once((server = expressApp.listen(0, '127.0.0.1')), 'listening')
    origins.Express = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
    origins.Fastify = await fastifyApp.listen({ port: 0, host: '127.0.0.1' })
  })
  after(async () => {
    server.close().closeAllConnections()
    fastifyApp.server.closeAllConnections()
    await fastifyApp.close()
  })
}

export const AXIOS = { headers: SECRETS, proxy: false, maxRedirects: 0 } as const

/** `asBytes` asks a client that would decode the body by itself, as UTF-8 or as JSON, not to. */
export type Get = (path: string, options?: { asBytes?: boolean }) => PromiseLike<any>

const clientsOf = (server: keyof typeof origins): Record<string, Get> => ({
  [`fetch from ${server}`]: path => readResponse(fetch(urlOf(server, path), { headers: SECRETS, redirect: 'manual' })),
  [`supertest on ${server}`]: (path, { asBytes } = {}) => {
    const pending = request(origins[server]).get(path).set(SECRETS)
    return asBytes ? pending.responseType('blob') : pending
  },
  [`axios from ${server}`]: (path, { asBytes } = {}) =>
    axios.get(urlOf(server, path), {
      ...AXIOS,
      validateStatus: null,
      responseType: asBytes ? 'arraybuffer' : undefined,
    }),
})

export const CLIENTS: Record<string, Get> = {
  ...clientsOf('Express'),
  ...clientsOf('Fastify'),
  "Fastify's inject": url => fastifyApp.inject({ url, headers: SECRETS }),
}

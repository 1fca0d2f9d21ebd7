import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { scratch } from './project'

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1',
  // Chromium does not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
]

/** A script that does not even load is reported too. */
const PAGE = `<!doctype html><meta charset="utf-8"><body>
<script>onerror = message => { window.started || fetch('/crash', { method: 'POST', body: message }) }</script>
<script type="module" src="/bundle.js"></script>`

/** Runs a module in headless Chromium (`CHROMIUM`, or `chromium` on the PATH), and returns what it posts. */
export async function inChromium(bundle: string): Promise<any> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
  const profile = `--user-data-dir=${mkdtempSync(join(scratch(), 'profile-'))}`
  const browser = spawn(process.env.CHROMIUM ?? 'chromium', [...FLAGS, profile, url], {
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: 120_000,
  })
  const log = text(browser.stderr)
  const closed = new Promise(resolve => browser.on('close', resolve))
  try {
    return await new Promise((resolve, reject) => {
      browser.on('error', cause => reject(new Error('Put chromium on the PATH, or set CHROMIUM.', { cause })))
      closed.then(async () => reject(new Error(`Chromium ended without results:\n${await log}`)))
      server.on('request', async (request, response) => {
        const body = await text(request)
        const [type, content] = request.url === '/bundle.js' ? ['javascript', bundle] : ['html', PAGE]
        response.writeHead(200, { 'content-type': `text/${type}` }).end(content)
        if (request.url === '/results') resolve(JSON.parse(body))
        if (request.url === '/crash') reject(new Error(body))
      })
    })
  } finally {
    browser.kill()
    await closed
    server.close().closeAllConnections()
  }
}

import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { parentPort, workerData } from 'node:worker_threads'

const report = error => parentPort.postMessage(String(error))
process.on('uncaughtException', report)

async function underMocha(file) {
  const { default: Mocha } = await import('mocha')
  const mocha = new Mocha({ reporter: class {} }).addFile(file)
  await mocha.loadFilesAsync()
  process.off('uncaughtException', report)
  await new Promise(end => mocha.run(end).on('fail', (_, error) => report(error)))
}

/** What a runner's DOM environment does. */
async function exposeDom() {
  const { JSDOM } = await import('jsdom')
  const { window } = new JSDOM('', { url: 'http://localhost', pretendToBeVisual: true })
  for (const name of Object.getOwnPropertyNames(window)) if (!(name in globalThis)) globalThis[name] = window[name]
}

const { file, usesMocha, usesDom } = workerData
if (usesDom) await exposeDom()
// An example must hold in strict mode too, which the runner plugins turn on.
createRequire(file)('must-satisfy').configure({ strict: true })
await (usesMocha ? underMocha(file) : import(pathToFileURL(file))).catch(report)

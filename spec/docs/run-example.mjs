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

const { file, usesMocha } = workerData
// An example must hold in strict mode too, which the runner plugins turn on.
createRequire(file)('must-satisfy').configure({ strict: true })
await (usesMocha ? underMocha(file) : import(pathToFileURL(file))).catch(report)

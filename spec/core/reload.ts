/** A second copy of a module of lib/, with state of its own and with stand-ins for some of what it imports. */
export function reload(path: string, standIns: Record<string, object> = {}): any {
  const fileOf = (name: string) => require.resolve(`../../lib/${name}`)
  require('../../lib')
  const originals = [path, ...Object.keys(standIns)].map(name => [fileOf(name), require.cache[fileOf(name)]] as const)
  delete require.cache[fileOf(path)]
  for (const [name, exports] of Object.entries(standIns)) require.cache[fileOf(name)] = { exports, loaded: true } as any
  try {
    return require(fileOf(path))
  } finally {
    for (const [file, module] of originals) require.cache[file] = module
  }
}

let names = 0

/** A method cannot be removed, so a spec that is run twice in one process needs a new name each time. */
export const unusedName = (stem: string) => `${stem}${names++}`

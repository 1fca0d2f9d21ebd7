import { fileSystem, hostModule } from './values/host'

type Exports = Record<string, unknown>

/** Runs the modules of one part and returns their exports. `use` gives it those of the other parts. */
type Run = (use: (module: string) => Exports) => Record<string, Exports>

/** A share of the library that is compiled when one of its exports is first read. */
export interface Part {
  /** The modules that other parts import from it. */
  readonly modules: readonly string[]
  /** A CommonJS file that exports its `Run`. Nothing, if a bundler has moved the library. */
  readonly file: string | undefined
  readonly require: () => Run
}

const evaluate = eval

/** The text is read at once: by the time it is needed, a test may have mocked the file system or reset its modules. */
function textOf({ file }: Part): string | undefined {
  try {
    return file && fileSystem()?.readFileSync(file, 'utf8')
  } catch {
    return undefined
  }
}

function compile(part: Part, text: string | undefined): Run {
  if (text === undefined) return part.require()
  // The engine ignores a name with a quote in it.
  const url = hostModule<typeof import('node:url')>('url')
    ?.pathToFileURL(part.file as string)
    .href.replaceAll("'", '%27')
  try {
    return evaluate(`(module => ${text})({})\n//# sourceURL=${url}`) as Run
  } catch (error) {
    // The process forbids compiling text.
    if ((error as Error).name === 'EvalError') return part.require()
    throw error
  }
}

/** Joins the parts of Node's build, and runs only the first. Parsing the others would double the time of an import. */
export function link(first: Run, later: readonly Part[]): Record<string, Exports> {
  const namespaces = new Map<string, Exports>()

  function use(module: string): Exports {
    if (!namespaces.has(module)) namespaces.set(module, {})
    return namespaces.get(module) as Exports
  }

  // Once filled, a namespace is a plain object with constant fields, which costs a hot call nothing.
  function start(run: Run): Record<string, Exports> {
    const modules = run(use)
    for (const module in modules) {
      const namespace = Object.setPrototypeOf(use(module), Object.prototype) as Exports
      for (const name in modules[module]) Object.defineProperty(namespace, name, { value: modules[module][name] })
    }
    return modules
  }

  for (const part of later) {
    const text = textOf(part)
    for (const module of part.modules) {
      const trigger = new Proxy({}, { get: (_, name: string) => start(compile(part, text))[module][name] })
      Object.setPrototypeOf(use(module), trigger)
    }
  }
  return start(first)
}

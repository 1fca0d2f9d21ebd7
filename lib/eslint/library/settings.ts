import type { Lint } from '../source/syntax'

const examples = {
  /** Modules of the user's that export the library again. */
  modules: './test/support',
  /** Methods that the user has defined under the name of a built-in one. */
  ownMethods: 'conformsTo',
}

/** One of the lists under `settings['must-satisfy']` in ESLint's config. */
export function settingOf(lint: Lint, name: keyof typeof examples): string[] {
  const list: unknown = Object(lint.settings['must-satisfy'])[name] ?? []
  if (Array.isArray(list) && list.every(entry => typeof entry === 'string')) return list
  throw new TypeError(`settings['must-satisfy'].${name} must be an array of strings, such as ['${examples[name]}'].`)
}

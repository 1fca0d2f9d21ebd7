import type { ESLint, Linter } from 'eslint'
import { name, version } from '../../package.json'
import { awaitAsyncChecks } from './rules/await-async-checks'
import { noMissingCheck } from './rules/no-missing-check'
import { noOtherAssertions } from './rules/no-other-assertions'
import { noTryCatchAssertion } from './rules/no-try-catch-assertion'
import { preferSpecificCheck } from './rules/prefer-specific-check'

const recommended: Linter.Config = {
  name: 'must-satisfy/recommended',
  rules: {
    'must-satisfy/await-async-checks': 'error',
    'must-satisfy/no-missing-check': 'error',
    'must-satisfy/no-try-catch-assertion': 'error',
    'must-satisfy/prefer-specific-check': 'error',
  },
}

/**
 * Lint rules that find tests which check nothing, or check it in a way that explains nothing.
 * They need no type information.
 *
 * @example
 * import mustSatisfy from 'must-satisfy/eslint'
 * export default [mustSatisfy.configs.recommended]
 */
const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name, version, namespace: 'must-satisfy' },
  rules: {
    'await-async-checks': awaitAsyncChecks,
    'no-missing-check': noMissingCheck,
    'no-other-assertions': noOtherAssertions,
    'no-try-catch-assertion': noTryCatchAssertion,
    'prefer-specific-check': preferSpecificCheck,
  },
  configs: { recommended },
}

recommended.plugins = { 'must-satisfy': plugin }

export default plugin

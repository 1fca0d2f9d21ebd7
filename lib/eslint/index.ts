import type { ESLint, Linter, Rule } from 'eslint'
import { name, version } from '../../package.json'
import { createRule } from './create-rule'
import { awaitAsyncChecks } from './rules/await-async-checks'
import { noConditionalCheck } from './rules/no-conditional-check'
import { noConstantCheck } from './rules/no-constant-check'
import { noMissingCheck } from './rules/no-missing-check'
import { noOtherAssertions } from './rules/no-other-assertions'
import { noShortCircuit } from './rules/no-short-circuit'
import { noTryCatchAssertion } from './rules/no-try-catch-assertion'
import { noUnnecessaryCheck } from './rules/no-unnecessary-check'
import { preferSpecificCheck } from './rules/prefer-specific-check'

const recommended = {
  'await-async-checks': awaitAsyncChecks,
  'no-missing-check': noMissingCheck,
  'no-try-catch-assertion': noTryCatchAssertion,
  'prefer-specific-check': preferSpecificCheck,
}
const strict = {
  ...recommended,
  'no-conditional-check': noConditionalCheck,
  'no-constant-check': noConstantCheck,
  'no-short-circuit': noShortCircuit,
}
const strictTypeChecked = { ...strict, 'no-unnecessary-check': noUnnecessaryCheck }
const all = { ...strictTypeChecked, 'no-other-assertions': noOtherAssertions }

interface Configs {
  /** The rules that find a missing check, a missing `await`, or a check whose failure would explain nothing. */
  recommended: Linter.Config
  /** Those of `recommended`, and the rules that find a check which may not run or cannot fail. */
  strict: Linter.Config
  /** Those of `strict`, and the rule that finds a check which the types guarantee. It needs type information. */
  strictTypeChecked: Linter.Config
}

const base: ESLint.Plugin = {
  meta: { name, version, namespace: name },
  rules: Object.fromEntries(
    // The rules are typed with typescript-eslint's nodes, which users' configs should not need.
    Object.entries(all).map(([id, rule]) => [
      id,
      createRule(id, rule, id in recommended) as unknown as Rule.RuleModule,
    ]),
  ),
}

const configOf = (title: string, rules: object): Linter.Config => ({
  name: `${name}/${title}`,
  plugins: { [name]: base },
  rules: Object.fromEntries(Object.keys(rules).map(id => [`${name}/${id}`, 'error'])),
})

/**
 * Lint rules that find tests which check nothing, or check it in a way that explains nothing.
 * Only `strictTypeChecked` needs type information.
 *
 * @example
 * import mustSatisfy from 'must-satisfy/eslint'
 * export default [mustSatisfy.configs.recommended]
 */
const plugin: ESLint.Plugin & { configs: Configs } = Object.assign(base, {
  configs: {
    recommended: configOf('recommended', recommended),
    strict: configOf('strict', strict),
    strictTypeChecked: configOf('strict-type-checked', strictTypeChecked),
  },
})

export default plugin

import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { TSESLint } from '@typescript-eslint/utils'
import type { Lint } from './source/syntax'

/** A rule, before it is given a place in the plugin. */
export interface RuleDefinition {
  description: string
  meta: Omit<TSESLint.RuleMetaData<string>, 'docs' | 'schema'>
  create(lint: Lint): TSESLint.RuleListener
}

// This file runs from lib/eslint/ in a checkout, and bundled into dist/ in the package.
const packageRoot = join(__dirname, basename(__dirname) === 'eslint' ? '../..' : '..')
const manual = pathToFileURL(join(packageRoot, 'docs/reference/lint-rules.md')).href

/** The rule as ESLint takes it, with a link to its section of the manual that ships with the package. */
export function createRule(
  name: string,
  { description, meta, create }: RuleDefinition,
  recommended: boolean,
): TSESLint.RuleModule<string, [], { recommended: boolean }> {
  return {
    meta: { ...meta, schema: [], docs: { description, recommended, url: `${manual}#${name}` } },
    create(lint) {
      if (isBeforeVersion9(lint)) {
        throw new Error(
          'must-satisfy/eslint needs ESLint 9 or later, but an older one is running. ' +
            'Upgrade ESLint, or take the plugin out of your config: the assertions work without it.',
        )
      }
      return create(lint)
    },
  }
}

/** A rule is not told which ESLint runs it. Version 9 added `traverse` and dropped `getScope`. */
function isBeforeVersion9(lint: Lint): boolean {
  return 'getScope' in lint && !('traverse' in Object(lint.sourceCode))
}

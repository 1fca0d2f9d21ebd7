import js from '@eslint/js'
import globals from 'globals'
// The built plugin, as a user gets it.
import mustSatisfy from 'must-satisfy/eslint'
import typescript from 'typescript-eslint'

const layers = ['source', 'values', 'compare', 'report', 'strict', 'core', 'vocabulary', 'contexts']
const universal = ['json', 'spies', 'dom', 'http', 'matchers', 'de']
const forNode = ['files', 'snapshots', 'runners']
const entries = [...universal, ...forNode, 'syntax', 'diagrams', 'eslint', 'migrate', 'audit']

const forbid = (folder, patterns) => ({
  files: [`lib/${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})
const folders = (names, message) => ({ regex: `^(\\.\\./)+(${names.join('|')})(/|$)`, message })
// These are bundled apart, and would get a second copy of whatever they imported directly.
const throughLists = { ...folders(layers, 'Import from lib/index.ts or lib/internal.ts.'), allowTypeImports: true }
const nodeBuiltIns = { regex: '^node:', allowTypeImports: true, message: 'This code also runs in a browser.' }
const coreInsides = { regex: '^(\\.\\./)+core/(?!types/)', message: 'Contexts use only what lib/core/index.ts offers.' }

export default typescript.config(
  { ignores: ['dist', 'coverage', 'reports', '.stryker-tmp', '**/node_modules'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.mocha } },
    // A merged interface has to repeat its type parameter, whether it uses it or not.
    rules: { '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^(?:[TERV]|Bound)$' }] },
  },
  {
    files: ['lib/**', 'scripts/**', 'bench/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Whether a user's merged method clashes with ours is not known here, so no error can be expected.
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-ignore': 'allow-with-description' }],
      // A context is an empty interface over our checks, so that a user's merged method overrides ours.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  layers.map((layer, index) =>
    forbid(layer, [
      folders(
        [...layers.slice(index + 1), 'index', 'internal', ...entries],
        'A folder imports only from those before it.',
      ),
      nodeBuiltIns,
      ...(layer === 'contexts' ? [coreInsides] : []),
    ]),
  ),
  universal.map(entry => forbid(entry, [throughLists, nodeBuiltIns])),
  forNode.map(entry => forbid(entry, [throughLists])),
  { ...mustSatisfy.configs.strict, files: ['spec/examples/**', 'spec/demo/**'] },
  {
    // Specs hand the library bad input on purpose, and chai's property assertions are bare expressions.
    files: ['spec/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
      'no-sparse-arrays': 'off',
      'no-unused-private-class-members': 'off',
    },
  },
)

import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'

// This file runs from lib/eslint/ in a checkout, and bundled into dist/ in the package.
const packageRoot = join(__dirname, basename(__dirname) === 'eslint' ? '../..' : '..')

/** A link to the rule's section in the manual that ships with the package. */
export const docsUrl = (rule: string): string => `${pathToFileURL(join(packageRoot, 'docs/lint.md')).href}#${rule}`

const header = "import { assertThat, group, must, mustSatisfy, satisfying } from 'must-satisfy'\n"

/** Code that brings its own imports gets no header. */
export const file = code => (/must-satisfy|^(import|\/\/ bare)/.test(code) ? code : header + code)

/** Marks cases that only the TypeScript parser can read. */
export const ts = (...cases) => cases.map(test => ({ ...asCase(test), typescript: true }))

export const suggestion = (messageId, output) => ({ messageId, output: file(output) })

export const asCase = test => (typeof test === 'string' ? { code: test } : test)

/** Cases that each get one report with this message and no suggestion. */
export const reports = (messageId, ...codes) => codes.map(code => ({ code, errors: [{ messageId }] }))

export const importing = (names, code) => `import { ${names} } from 'must-satisfy'\n${code}`

export const inTest = body => `test('orders', async () => { ${body} })`

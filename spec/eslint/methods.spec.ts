import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { JSDOM } from 'jsdom'
import sinon from 'sinon'
import ts from 'typescript'
import * as main from '../../lib'
import * as dom from '../../lib/dom'
import '../../lib/files'
import '../../lib/http'
import * as tables from '../../lib/eslint/library/methods'
import '../../lib/json'
import '../../lib/spies'

const library = { ...main, ...dom }
const lib = join(__dirname, '../../lib')
const remedy = 'lib/eslint/library/methods.ts has to list what the API has'

/** The signatures of the contexts' methods, and of the exported functions, as they are written in lib/. */
function readSignatures() {
  const interfaces = []
  const functions = []
  const aliases = new Map()
  const visit = node => {
    if (ts.isInterfaceDeclaration(node)) {
      interfaces.push(node)
    } else if (ts.isTypeAliasDeclaration(node)) {
      aliases.set(node.name.text, node.type)
    } else if (ts.isFunctionDeclaration(node) && node.name.text in library) {
      functions.push(signatureOf(node))
    } else if (ts.isVariableDeclaration(node) && node.name.getText() in library) {
      if (node.initializer && ts.isArrowFunction(node.initializer)) {
        functions.push({ ...signatureOf(node.initializer), name: node.name.getText() })
      }
    } else if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit)
  }
  for (const path of readdirSync(lib, { recursive: true, encoding: 'utf8' })) {
    if (!path.endsWith('.ts') || /^(eslint|migrate|audit|syntax|diagrams|report|compare|values|source)\b/.test(path))
      continue
    visit(ts.createSourceFile(path, readFileSync(join(lib, path), 'utf8'), ts.ScriptTarget.Latest, true))
  }
  const methods = contextsAmong(interfaces).flatMap(({ members }) => members.filter(ts.isMethodSignature))
  return { methods: methods.map(signatureOf), functions, aliases }
}

/** The interfaces that the table `Contexts` names, and those that they extend. */
function contextsAmong(interfaces) {
  const named = (text, pattern) =>
    [...text.matchAll(pattern)].flatMap(([, name]) => interfaces.filter(each => each.name.text === name))
  const contexts = new Set(named('Contexts', /(\w+)/g).flatMap(table => named(table.getText(), /context: (\w+)/g)))
  for (const { heritageClauses = [] } of contexts) {
    for (const clause of heritageClauses) named(clause.getText(), /(\w+)/g).forEach(base => contexts.add(base))
  }
  return [...contexts]
}

const signatureOf = ({ name, parameters, type }) => ({
  name: name?.getText(),
  blocks: parameters.flatMap((parameter, index) => (/^blocks?$/.test(parameter.name.getText()) ? [index] : [])),
  type,
})

const namesOf = (signatures, result) => [
  ...new Set(signatures.filter(each => result.test(each.type?.getText() ?? '')).map(each => each.name)),
]

function isAdjective(type, aliases) {
  if (type && ts.isConditionalTypeNode(type)) return isAdjective(type.trueType, aliases)
  const name = type && ts.isTypeReferenceNode(type) ? type.typeName.getText() : ''
  return /^(Narrowing)?Adjective$/.test(name) || (aliases.has(name) && isAdjective(aliases.get(name), aliases))
}

function blockPositionsOf(signatures) {
  const positions = {}
  for (const { name, blocks } of signatures.filter(each => each.blocks.length > 0)) {
    positions[name] = [...new Set([...(positions[name] ?? []), ...blocks])].sort()
  }
  return positions
}

function calledSpy() {
  const spy = sinon.spy(() => 1)
  spy()
  return spy
}

/** For each step, a subject and arguments with which it moves on. */
const steps = {
  allAtPath: [{ a: 1 }, '$.a'],
  asFile: [__filename],
  asFolder: [__dirname],
  asJson: ['1'],
  at: [[1], 0],
  atPath: [{ a: 1 }, '$.a'],
  body: [{ status: 200, statusText: 'OK', headers: {}, config: { url: '/' }, data: 'a' }],
  calls: [calledSpy()],
  cause: [new Error('a', { cause: 1 })],
  entries: [{ a: 1 }],
  filter: [[1], () => true],
  find: [[1], () => true],
  first: [[1]],
  has: [1, () => true],
  its: [[1], list => list.length],
  keys: [new Map([[1, 2]])],
  last: [[1]],
  lastCall: [calledSpy()],
  lines: ['a'],
  map: [[1], n => n],
  message: [new Error('a')],
  property: [{ a: 1 }, 'a'],
  query: [JSDOM.fragment('<p></p>'), 'p'],
  queryAll: [JSDOM.fragment('<p></p>'), 'p'],
  results: [calledSpy()],
  returns: [() => 1],
  rootCause: [new Error('a', { cause: 1 })],
  single: [[1]],
  throws: [() => JSON.parse('{')],
  valueAt: [new Map([[1, 2]]), 1],
  values: [new Map([[1, 2]])],
}

function runsNoCheck(name, [subject, ...args]) {
  try {
    library.mustSatisfy(subject, it => it[name](...args))
    return false
  } catch (error) {
    expect(error, name).to.be.instanceOf(library.UsageError)
    return true
  }
}

function expectSameNames(listed, found, message = remedy) {
  expect([...listed].sort(), message).to.deep.equal([...found].sort())
}

describe("the lint plugin's tables of the API", () => {
  let methods, functions, aliases
  before(() => void ({ methods, functions, aliases } = readSignatures()))

  it('list the methods that take a block, with its positions', () => {
    expect(Object.fromEntries(tables.blockPositions), remedy).to.deep.equal(blockPositionsOf(methods))
  })

  it('list the functions that take a block, with its positions', () => {
    expect(Object.fromEntries(tables.exportBlockPositions), remedy).to.deep.equal(blockPositionsOf(functions))
  })

  it('list the methods and functions that return a promise', () => {
    expectSameNames(tables.asyncMethods, namesOf(methods, /^Promise</))
    expectSameNames(tables.asyncExports, namesOf(functions, /^Promise</))
  })

  it('list the functions that return an adjective', () => {
    expectSameNames(
      tables.adjectiveFunctions,
      new Set(functions.filter(({ type }) => isAdjective(type, aliases)).map(({ name }) => name)),
    )
  })

  it('list the steps that check nothing by themselves', () => {
    expectSameNames(Object.keys(steps), namesOf(methods, /^Context</), 'each step needs a sample in this spec')
    const idle = Object.keys(steps).filter(name => runsNoCheck(name, steps[name]))
    expectSameNames(tables.stepsWithoutCheck, idle)
  })

  it('list only methods that check nothing as labels', () => {
    const samples = { describedAs: [1, 'total'], displayedAs: [1, String] }
    expect([...tables.labels].filter(name => runsNoCheck(name, samples[name]))).to.deep.equal([...tables.labels])
  })
})

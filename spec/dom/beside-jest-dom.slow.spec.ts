import * as matchers from '@testing-library/jest-dom/matchers'
import { expect } from 'chai'
import fc from 'fast-check'
import { containing, Empty } from '../../lib'
import { Checked, Disabled, Focused, InDocument, Invalid, Required, Visible } from '../../lib/dom'
import { verdictOf } from '../support/verdicts'
import { type Markup, markup, mount } from './generated-markup'
import { inEachDom } from './support'

const matcherContext = { isNot: false, equals: Object.is, utils: {} }

function theirVerdict(element: Element, name: string, args: unknown[]): boolean | 'refused' {
  try {
    return (matchers as any)[name].call(matcherContext, element, ...args).pass
  } catch (error) {
    if (!/cannot be used with/.test(String(error))) throw error
    return 'refused'
  }
}

const CONTROLS = 'input, select, textarea, button, fieldset, optgroup, option, x-box'
const CHECKABLE = 'input[type=checkbox], input[type=radio], [role=switch], [role=checkbox], [role=option]'
const REQUIRABLE = 'input, select, textarea, [role=checkbox], [role=textbox]'
const isNone = (selector: string) => (element: Element) => !element.matches(selector)
const hasNoValueOf = (type: string) => (element: any) => {
  if (element.matches('input[type=checkbox], input[type=radio]')) return true
  if (element.matches('x-box')) return false
  if (element.matches('select[multiple]')) return type !== 'any'
  const isNumber = element.matches('input[type=number]') || typeof element.value === 'number'
  const own = isNumber ? 'number' : (element.value ?? undefined) !== undefined ? 'string' : undefined
  if (element.matches('select') && element.value === '' && ![...element.options].some(each => each.selected))
    return false
  if (own === undefined && element.matches('[role=slider]'))
    return element.hasAttribute('aria-valuenow') && type === 'string'
  return own === undefined || (type !== 'any' && type !== own)
}

/** Our check, its counterpart with arguments, and the elements on which the counterpart's negation could never fail. */
type Pair = [ours: (it: any) => unknown, matcher: string, args?: unknown[], isVacuous?: (element: any) => boolean]

/** jest-dom finds a field empty whatever has been typed into it. */
const isField = (element: Element) => element.matches('input, textarea')

const PAIRS: Pair[] = [
  [it => it.is(InDocument), 'toBeInTheDocument'],
  [it => it.is(Visible), 'toBeVisible'],
  [it => it.is(Disabled), 'toBeDisabled', [], isNone(CONTROLS)],
  [it => it.is(Checked), 'toBeChecked', [], isNone(CHECKABLE)],
  [it => it.is(Required), 'toBeRequired', [], isNone(REQUIRABLE)],
  [it => it.is(Invalid), 'toBeInvalid'],
  [it => it.is(Empty), 'toBeEmptyDOMElement', [], isField],
  [
    it => it.is(Focused),
    'toHaveFocus',
    [],
    element => element.isConnected && element.getRootNode().host && element.getRootNode().activeElement === element,
  ],
  [it => it.hasText(containing('Pay now')), 'toHaveTextContent', ['Pay now']],
  [it => it.hasText('Pay now'), 'toHaveTextContent', [/^Pay now$/]],
  [it => it.hasAttribute('title'), 'toHaveAttribute', ['title']],
  [it => it.hasAttribute('role', 'switch'), 'toHaveAttribute', ['role', 'switch']],
  [it => it.hasClass('on big'), 'toHaveClass', ['on big']],
  [it => it.hasClass(/^o/), 'toHaveClass', [/^o/]],
  [it => it.hasValue('a'), 'toHaveValue', ['a'], hasNoValueOf('string')],
  [it => it.hasValue(5), 'toHaveValue', [5], hasNoValueOf('number')],
  [it => it.hasStyle({ display: 'none' }), 'toHaveStyle', [{ display: 'none' }]],
  [it => it.hasStyle({ marginTop: '8px', color: '#f00' }), 'toHaveStyle', [{ marginTop: '8px', color: '#f00' }]],
  [it => it.hasAccessibleName(), 'toHaveAccessibleName'],
  [it => it.hasAccessibleName('Close'), 'toHaveAccessibleName', ['Close']],
  [it => it.hasAccessibleDescription(/Hint/), 'toHaveAccessibleDescription', [/Hint/]],
]

inEachDom('the verdicts beside those of jest-dom', page => {
  it('agree on generated markup, but do not apply where a negation could never fail', function () {
    this.timeout(120_000)
    const seen = PAIRS.map(() => new Set<string>())
    const property = fc.property(markup, (tree: Markup) => {
      page.clear()
      for (const element of mount(page.document, tree)) {
        for (const [index, [ours, matcher, args = [], isVacuous]] of PAIRS.entries()) {
          const theirs = theirVerdict(element, matcher, args)
          const applies = !isVacuous?.(element) || (theirs === true && isVacuous !== isField)
          const wanted = !applies ? 'does not apply' : theirs === true ? 'holds' : theirs || 'fails'
          expect(verdictOf(element, ours), `${ours} on ${element.outerHTML}`).to.equal(wanted)
          seen[index].add(wanted)
        }
      }
    })
    fc.assert(property, { seed: Number(process.env.SEED ?? 26), numRuns: Number(process.env.RUNS ?? 60) })
    for (const [index, [ours]] of PAIRS.entries())
      expect([...seen[index]], String(ours)).to.include.members(['holds', 'fails'])
  })

  it('differ on a multiple select that has fewer values than expected', () => {
    const select = page.add('<select multiple><option selected>a</option><option>b</option></select>')
    expect(theirVerdict(select, 'toHaveValue', [['a', 'b']])).to.equal(true)
    expect(verdictOf(select, it => it.hasValue(['a', 'b']))).to.equal('fails')
  })
})

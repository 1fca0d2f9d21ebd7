import { byName, type Claim, expectPositive, form, type Form, opposite } from '../forms/claim'
import { type Check, type Code, code, joined, negatedIf, NoPort, quoted } from '../forms/code'
import { state } from '../forms/equality'
import { withPart } from '../forms/errors'
import type { Operand } from '../operands/operand'
import { withAdjectives } from './asymmetric'

const DOM = 'must-satisfy/dom'

const domCheck = ({ negated }: Claim, method: string, ...args: Code[]): Check[] => [
  negatedIf(negated, { method, args, entryPoint: DOM }),
]

const adjective = (name: string): Form => form(0, claim => state(claim, name, DOM))

const negation = (name: string): Form => form(0, claim => state(opposite(claim), name, DOM))

/** A check that takes what its matcher does. */
const renamed = (method: string, arity: Form['arity']): Form =>
  form(arity, (claim, ...args) => domCheck(claim, method, ...args.map(withAdjectives)))

function hasClass(claim: Claim, ...names: Operand[]): Check[] {
  if (names.some(name => name.is('record'))) throw new NoPort('toHaveClass is ported only without options')
  if (names.length > 1) expectPositive(claim)
  return names.flatMap(name => domCheck(claim, 'hasClass', name))
}

/** The object for a text of CSS declarations. */
function asStyle(style: Operand): Code {
  if (style.is('record')) return style
  const declarations = style.string?.split(';').filter(text => text.trim() !== '') ?? []
  const fields = declarations.map(text => /^\s*([a-z][a-z-]*)\s*:\s*([\w #%(),.+-]+?)\s*$/.exec(text))
  if (fields.length === 0 || !fields.every(field => field !== null)) {
    throw new NoPort('its style is neither an object nor simple CSS that is written out')
  }
  const camelCase = (name: string): string => name.replace(/-+(.?)/g, (_, letter: string) => letter.toUpperCase())
  return code`{ ${joined(fields.map(([, name, value]) => code`${camelCase(name)}: ${quoted(value)}`))} }`
}

/** The matchers of `@testing-library/jest-dom` that `must-satisfy/dom` has a word for. */
export const DOM_FORMS = byName<Form>({
  toBeInTheDocument: adjective('InDocument'),
  toBeVisible: adjective('Visible'),
  toBeDisabled: adjective('Disabled'),
  toBeEnabled: negation('Disabled'),
  toBeChecked: adjective('Checked'),
  toHaveFocus: adjective('Focused'),
  toBeRequired: adjective('Required'),
  toBeInvalid: adjective('Invalid'),
  toBeValid: negation('Invalid'),
  toBeEmptyDOMElement: form(0, claim => [{ ...state(claim, 'Empty')[0], entryPoint: DOM }]),
  toHaveTextContent: form(1, (claim, text) => domCheck(claim, 'hasText', text.string === '' ? text : withPart(text))),
  toHaveAttribute: renamed('hasAttribute', [1, 2]),
  toHaveClass: form([1, Infinity], hasClass),
  toHaveValue: renamed('hasValue', [0, 1]),
  toHaveStyle: form(1, (claim, style) => domCheck(claim, 'hasStyle', asStyle(style))),
  toHaveAccessibleName: renamed('hasAccessibleName', [0, 1]),
  toHaveAccessibleDescription: renamed('hasAccessibleDescription', [0, 1]),
})

/** Its other matchers, which become checks through `fromMatchers`. */
export const OTHER_DOM_MATCHERS =
  /^to(Contain(Element|HTML)|Have(FormValues|DisplayValue|Role|Selection|Description|\w*ErrorMessage)|Be(PartiallyChecked|\w*Pressed|InTheDOM)|Appear(Before|After))$/

/** It may also come with a preset, beside Testing Library. React Native's matchers have the same names. */
export function usesJestDom(dependencies: readonly string[], modules: ReadonlySet<string>): boolean {
  const isForWeb = (name: string): boolean => /^@testing-library\/(?!.*native)/.test(name)
  return dependencies.some(isForWeb) && ![...modules].some(name => name.endsWith('react-native'))
}

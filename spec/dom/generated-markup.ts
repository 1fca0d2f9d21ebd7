import fc from 'fast-check'

interface Branch {
  readonly tag: string
  readonly attributes: Record<string, string | undefined>
  readonly text: string
  readonly children: Branch[]
  readonly hasShadow: boolean
}

export interface Markup {
  readonly root: Branch
  readonly isAttached: boolean
  /** Which element to focus, counted round. */
  readonly focus: number
}

const words = (list: string) => fc.constantFrom(...list.split(' '))
/** One of the values for about one element in `oneIn`. */
const sometimes = (oneIn: number, ...values: string[]) =>
  fc.constantFrom(...values, ...Array<undefined>(values.length * (oneIn - 1)).fill(undefined))

const attributes = fc.record({
  hidden: sometimes(12, ''),
  disabled: sometimes(3, ''),
  open: sometimes(2, ''),
  required: sometimes(3, ''),
  checked: sometimes(2, ''),
  selected: sometimes(2, ''),
  multiple: sometimes(3, ''),
  tabindex: sometimes(2, '0'),
  type: sometimes(1, 'text', 'checkbox', 'radio', 'number', 'email', 'range', 'hidden'),
  value: sometimes(2, 'a', '5', ''),
  title: sometimes(5, 'Hint', ''),
  class: sometimes(2, 'on', 'big  on', 'shut'),
  role: sometimes(3, 'switch', 'checkbox', 'option', 'textbox', 'slider', 'button'),
  'aria-checked': sometimes(2, 'true', 'false', 'mixed'),
  'aria-required': sometimes(3, 'true', 'false'),
  'aria-invalid': sometimes(6, 'true', 'false', ''),
  'aria-disabled': sometimes(6, 'true'),
  'aria-label': sometimes(6, 'Close'),
  'aria-valuenow': sometimes(2, '5', '7'),
  style: sometimes(
    3,
    'display: none',
    'display: flex',
    'opacity: 0',
    'opacity: 0.5',
    'visibility: hidden',
    'visibility: collapse',
    'visibility: visible',
    'margin-top: 8px; color: #f00',
  ),
})

/** What an element mostly holds, so that a legend meets its fieldset often enough. */
const USUAL_CHILDREN: Record<string, string> = {
  details: 'summary summary p button',
  fieldset: 'legend legend input select button',
  form: 'input input textarea fieldset',
  select: 'option option optgroup',
  optgroup: 'option',
}
const ANY_CHILD = 'div div p a details fieldset fieldset form select input input textarea button x-box'
const LEAVES = ['input', 'textarea', 'option']

const branch = (tags: string, depth: number): fc.Arbitrary<Branch> =>
  words(tags).chain(tag =>
    fc.record({
      tag: fc.constant(tag),
      attributes,
      text: tag === 'input' ? fc.constant('') : fc.constantFrom('', '', 'a', ' Pay\n now ', 'Pay now!'),
      children:
        depth === 0 || LEAVES.includes(tag)
          ? fc.constant([])
          : fc.array(branch(USUAL_CHILDREN[tag] ?? ANY_CHILD, depth - 1), { maxLength: 3 }),
      hasShadow: ['div', 'x-box'].includes(tag) ? fc.boolean() : fc.constant(false),
    }),
  )

export const markup: fc.Arbitrary<Markup> = fc.noBias(
  fc.record({ root: branch(ANY_CHILD, 3), isAttached: fc.nat(9).map(n => n < 9), focus: fc.nat(99) }),
)

/** Builds the elements, and returns them all. */
export function mount(document: Document, { root, isAttached, focus }: Markup): HTMLElement[] {
  const elements: HTMLElement[] = []
  const build = ({ tag, attributes, text, children, hasShadow }: Branch): HTMLElement => {
    const element = document.createElement(tag)
    elements.push(element)
    for (const [name, value] of Object.entries(attributes)) if (value !== undefined) element.setAttribute(name, value)
    const holder = hasShadow ? element.attachShadow({ mode: 'open' }) : element
    holder.append(text || document.createComment(''), ...children.map(build))
    return element
  }
  document.body.innerHTML = '<style>.shut { display: none }</style>'
  const top = build(root)
  if (isAttached) document.body.append(top)
  elements[focus % elements.length].focus()
  return elements
}

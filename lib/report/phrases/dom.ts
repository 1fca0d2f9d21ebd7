import { type Claim, claim } from './grammar'

const have =
  (any: string, given: string): Claim<[expected?: string]> =>
  (not, expected) =>
    `${not}have ${expected === undefined ? any : `${given} ${expected}`}`

/** Phrases for elements of a page. An element reaches them as its markup, or as its opening tag. */
export const dom = {
  // The names of adjectives, which read after "should be"
  inDocument: 'in the document',
  elementVisible: 'visible',
  elementDisabled: 'disabled',
  elementChecked: 'checked',
  elementFocused: 'focused',
  elementRequired: 'required',
  elementInvalid: 'invalid',
  withText: (text: string): string => `an element with the text ${text}`,

  // Claims
  haveText: claim('have the text'),
  haveAttribute: claim('have the attribute'),
  haveClass: claim('have the class'),
  haveStyle: claim('have the style'),
  haveValue: have('a value', 'the value'),
  haveAccessibleName: have('an accessible name', 'the accessible name'),
  haveAccessibleDescription: have('an accessible description', 'the accessible description'),
  containMatchFor: claim('contain an element that matches'),

  // What happened instead
  hadInstead: (actual: string): string => `but had ${actual}`,
  hadNone: 'but had none',
  hadNoSuchAttribute: 'but had no such attribute',
  hadNoAttribute: (name: string): string => `but had no attribute ${name}`,
  hadClasses: (classes: string): string => `but had the classes ${classes}`,
  ancestorHad: (ancestor: string, cause: string): string => `but its ancestor ${ancestor} had ${cause}`,
  theAttribute: (name: string): string => `the attribute ${name}`,
  wasClosed: 'but was closed',
  wasInsideClosed: (details: string): string => `but was inside the closed ${details}`,
  wasDetached: 'but was detached from the document',
  hadNoWindow: 'but its document has no window, and so no styles',
  focusWasOn: (element: string): string => `but the focus was on ${element}`,
  nothingFocused: 'but no element had the focus',
  focusInShadow: (host: string): string => `but the document sees the focus on its shadow host ${host}`,
  brokeConstraint: (constraints: string): string => `but its validity had ${constraints}`,
  hadInvalidField: (field: string, constraints: string): string => `but the validity of ${field} had ${constraints}`,
  acceptedValue: (value: string): string => `but accepted the value ${value}`,
  cannotBeDisabled: 'but only a form control or a custom element can be',
  cannotBeChecked: 'but only a checkbox, a radio button or a role with aria-checked can be',
  cannotBeRequired: 'but only a form field or a role with aria-required can be',
  takesNoValue: 'but is no element with a value',
  valueIsChecked: 'but the state of a checkbox or a radio button is for is(Checked)',
  valueIsNumber: (value: string): string => `but its value is a number or null, here ${value}`,
  valueIsText: (value: string): string => `but its value is text, here ${value}`,
  valueIsList: (value: string): string => `but its value is a list, here ${value}`,

  // Details
  elementMarkup: (markup: string): string => `element: ${markup}`,
  forAbsence: 'to check that there is no such element, use isNot(InDocument)',
  ariaDisabledIgnored: 'aria-disabled disables nothing: check it with hasAttribute',
  styleUnset: (property: string): string => `no ${property}`,
  colorByName: (name: string): string =>
    `the computed color is in rgb(), so ${name} never equals it: write it in that form`,
}

/** What the subject of each context is called, by its key in `Contexts`. */
export const domKinds = {
  'must-satisfy:node': 'a DOM node',
  'must-satisfy:parentNode': 'an element or a document',
  'must-satisfy:element': 'an element',
}

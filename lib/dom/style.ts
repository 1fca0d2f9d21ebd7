import { type Explanation, isObject, misuse, needs, print } from '../internal'
import type { Finding, HostElement } from './nodes'

interface Declaration {
  readonly name: string
  readonly value: string
}

const cssName = (key: string): string =>
  key.startsWith('--') || key.includes('-')
    ? key
    : key
        .replace(/[A-Z]|^(?=webkit)/g, '-$&')
        .toLowerCase()
        .replace(/^css-/, '')

/** A declaration in the host's own spelling. One that the host drops would be compared as `''`, and so is refused. */
function parse(element: HostElement, key: string, given: unknown): Declaration {
  if (typeof given !== 'string' && typeof given !== 'number') throw needs(`a text or a number for ${key}`, given)
  const name = cssName(key)
  const { style } = element.ownerDocument.createElementNS('http://www.w3.org/1999/xhtml', 'div')
  if (!name.startsWith('--') && typeof Reflect.get(style, name) !== 'string') {
    throw misuse(`was given the property ${print(key)}, which this DOM implementation does not know.`)
  }
  style.setProperty(name, String(given))
  const value = style.getPropertyValue(name)
  if (value !== '') return { name, value }
  const advice = typeof given === 'number' ? ` A length needs its unit, as in '${given}px'.` : ''
  throw misuse(`was given ${key}: ${print(given)}, which this DOM implementation cannot parse.${advice}`)
}

const text = ({ name, value }: Declaration): string => `${name}: ${value}`

export function judgeStyle(element: HostElement, given: unknown): Finding<Explanation> {
  const entries = isObject(given) && !Array.isArray(given) ? Object.entries(given) : []
  if (entries.length === 0) throw needs("an object of properties, such as { display: 'flex' }", given)
  const wanted = entries.map(([key, value]) => parse(element, key, value))
  const style = element.ownerDocument.defaultView?.getComputedStyle(element)
  const found = wanted.map(({ name, value }) => {
    // For some shorthands jsdom gives what was written by one way, and what is computed by the other.
    const spellings = [style?.getPropertyValue(name) ?? '', style && Reflect.get(style, name)]
    const holds = spellings.includes(value)
    const isColorName = !holds && /^[a-z]+$/i.test(value) && /^rgba?\([^)]*\)$/.test(spellings[0])
    return { name, value: spellings[0], expected: value, holds, isColorName }
  })
  const differing = found.filter(({ holds }) => !holds)
  const isUndecided = style === undefined || (differing.length > 0 && differing.every(each => each.isColorName))
  return {
    verdict: isUndecided ? undefined : differing.length === 0,
    explain: ({ phrases, not }) => {
      const shown = (differing.length > 0 ? differing : found).map(each =>
        each.value === '' ? phrases.styleUnset(each.name) : text(each),
      )
      return {
        claim: phrases.haveStyle(not, wanted.map(text).join('; ')),
        but: style === undefined ? phrases.hadNoWindow : phrases.hadInstead(shown.join('; ')),
        details: differing.filter(each => each.isColorName).map(each => phrases.colorByName(each.expected)),
      }
    },
  }
}

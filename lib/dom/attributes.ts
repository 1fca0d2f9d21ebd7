import { type Explanation, expectExpectedText, isRegExp, matchText, needs, type Writer } from '../internal'
import type { Finding, HostElement } from './nodes'
import { judgeMatch } from './text'

export function judgeAttribute(element: HostElement, name: unknown, rest: unknown[]): Finding<Explanation> {
  if (typeof name !== 'string' || !/^[^\s=]+$/.test(name)) throw needs("an attribute's name, such as 'href'", name)
  if (rest.length > 0) expectExpectedText(rest[0])
  const value = element.getAttribute(name)
  const claim = ({ phrases, not }: Writer, expected?: string): string =>
    phrases.haveAttribute(not, expected === undefined ? name : `${name}=${expected}`)
  if (value !== null && rest.length > 0) return judgeMatch(value, rest[0], `[${name}]`, claim)
  return {
    verdict: value !== null,
    explain: writer => ({
      claim: claim(writer, rest.length > 0 ? writer.print(rest[0]) : undefined),
      but: value === null ? writer.phrases.hadNoSuchAttribute : writer.phrases.hadInstead(writer.print(value)),
    }),
  }
}

const namesIn = (list: string | null): string[] => list?.match(/\S+/g) ?? []

export function judgeClass(element: HostElement, expected: unknown): Finding<Explanation> {
  const wanted = typeof expected === 'string' ? namesIn(expected) : isRegExp(expected) ? [expected] : []
  if (wanted.length === 0) throw needs('the name of a class, or a RegExp', expected)
  const classes = namesIn(element.getAttribute('class'))
  const missing = wanted.filter(each => !classes.some(name => matchText(name, each).verdict))
  return {
    verdict: missing.length === 0,
    explain: ({ phrases, not, print }) => ({
      claim: phrases.haveClass(not, print(expected)),
      but: classes.length === 0 ? phrases.hadNone : phrases.hadClasses(print(classes)),
      details: wanted.length > 1 ? missing.map(name => phrases.missing(print(name))) : [],
    }),
  }
}

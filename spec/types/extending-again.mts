import { defineContext, extend, mustSatisfy } from 'must-satisfy'
import { Invoice } from './extending.js'

interface UrlContext {
  isSecure(): this
}

declare module 'must-satisfy' {
  interface NumberContext {
    isPort(): this
  }
  interface AnyContext<T> {
    isUnlike(other: T): this
  }
  interface Contexts<T> {
    url: { subject: URL; context: UrlContext }
  }
}

extend('number', { isPort: it => it.isBetween(1, 65535) })
defineContext('url', value => value instanceof URL, { isSecure: it => it.property('protocol').isEqualTo('https:') })

// Merges from an ES module and from a CommonJS one meet in one table.
mustSatisfy(80, it => it.isPort().isMultipleOf(2).isUnlike(1).isLike(80).not.isPort())
mustSatisfy(new Invoice(), it => it.isPaidBy('Ann').total().isPort())
mustSatisfy(new URL('https://a.test'), it => it.isSecure())
// @ts-expect-error: for numbers
mustSatisfy('80', it => it.isPort())

import { Window } from 'happy-dom'
import { JSDOM } from 'jsdom'
import { messagesOf } from '../support/verdicts'

export class Page {
  constructor(readonly document: Document) {}

  /** Adds markup to the page, and returns its element with the id `it`, or else its first. */
  readonly add = (markup: string): any => {
    const holder = this.document.body.appendChild(this.document.createElement('div'))
    holder.innerHTML = markup
    return holder.querySelector('#it') ?? holder.firstElementChild
  }

  readonly all = (...markups: string[]): any[] => markups.map(this.add)

  /** The first element of markup that is put into the shadow root of a host. */
  readonly inShadow = (host: string, markup: string): any => {
    const root = this.add(host).attachShadow({ mode: 'open' })
    root.innerHTML = markup
    return root.firstElementChild
  }

  /** An element of a document that has no window. */
  windowless(): any {
    const { body } = this.document.implementation.createHTMLDocument('')
    return body.appendChild(body.ownerDocument.createElement('p'))
  }

  clear(): void {
    this.document.body.innerHTML = ''
  }
}

export const jsdomPage = () => new Page(new JSDOM().window.document)

/** Describes a suite once for each implementation. Neither sets any global. */
export function inEachDom(title: string, suite: (page: Page) => void): void {
  const pages = { jsdom: jsdomPage(), 'happy-dom': new Page(new Window().document as never) }
  for (const [name, page] of Object.entries(pages)) {
    describe(`${title}, in ${name}`, () => {
      afterEach(() => page.clear())
      suite(page)
    })
  }
}

export const linesOf = (subject: unknown, block: (it: any) => unknown): string[] =>
  messagesOf(subject, block).flatMap(message => message.split('\n'))

/** The first line of the failure, after "subject should". */
export const sentenceOf = (subject: unknown, block: (it: any) => unknown): string =>
  linesOf(subject, block)[0]?.replace(/^subject should /, '')

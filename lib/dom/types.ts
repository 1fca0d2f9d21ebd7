// These types name only what every implementation has, so that they need no DOM lib and fit those of happy-dom.

/** A node of any DOM implementation. */
export interface DomNode {
  readonly nodeType: number
  readonly nodeName: string
  readonly textContent: string | null
}

/** An element, a document, a fragment or a shadow root. */
export interface DomParent extends DomNode {
  querySelector(selector: string): unknown
}

/** An element of any DOM implementation. */
export interface DomElement extends DomParent {
  readonly tagName: string
  getAttribute(name: string): string | null
}

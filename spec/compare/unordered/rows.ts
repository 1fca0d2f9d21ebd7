import { expect } from 'chai'

export class Row {
  constructor(fields: object) {
    Object.assign(this, fields)
  }
  equals(other: any) {
    return Object.is(other.c, (this as any).c)
  }
}

export class Hidden {
  #fields: any
  constructor(fields: object) {
    this.#fields = fields
  }
  get a() {
    return this.#fields.a
  }
  toJSON() {
    return this.#fields
  }
}

export const unreadable = (fields: object) =>
  Object.defineProperty({ ...fields }, 'b', { enumerable: true, get: () => expect.fail('unreadable') })

import { isObject } from '../../values/kinds'

export type Display = (value: object) => unknown

const definitions = new Map<unknown, Display>()

export function setDisplay(prototype: object, display: Display): void {
  definitions.set(prototype, display)
}

/** The display that a user defined for the value's class, or for its nearest superclass that has one. */
export function customDisplay(value: object): Display | undefined {
  if (definitions.size === 0) return undefined
  for (let holder = Object.getPrototypeOf(value); isObject(holder); holder = Object.getPrototypeOf(holder)) {
    const display = definitions.get(holder)
    if (display !== undefined) return display
  }
  return undefined
}

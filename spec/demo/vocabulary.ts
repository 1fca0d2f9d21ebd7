import { adjective, extend } from 'must-satisfy'
import type { LockedPackage } from './lock-file'

export const Pinned = adjective<LockedPackage>(
  'pinned by a SHA-512 hash',
  locked => locked.integrity?.startsWith('sha512-') === true,
)

declare module 'must-satisfy' {
  interface StringContext {
    hasMajorVersion(major: number): this
  }
}

extend('string', {
  hasMajorVersion: (it, major) => it.check('have the major version', text => parseInt(text) === major, major),
})

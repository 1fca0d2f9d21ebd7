// Where two built-in contexts fit a subject and share a method name, the one loaded later wins.
import './states'
import './equality'
import './parts'
import './composition'
import './expression'
import './schema'
import './object'
import './collection'
import './list'
import './set'
import './map'
import './error'
import './promise'
import './function'
import './number'
import './date'
import './string'
import { sealBuiltIns } from '../core'

/** Whatever is defined after this call is a user's. In Node's build, reaching it is what loads the files above. */
export const completeContexts = (): void => sealBuiltIns()

// Where two built-in contexts fit a subject and share a method name, the one loaded later wins. So general ones come first.
// The later one is also offered a subject sooner, which is why numbers, whose checks are cheapest, come last.
import './any'
import './object/object'
import './object/record'
import './object/named-values'
import './ordered'
import './time'
import './async-iterable'
import './collection/collection'
import './collection/set'
import './collection/list'
import './collection/map'
import './error'
import './function/promise'
import './function/function'
import './date'
import './string/string'
import './number'
import './aliases'
import { sealBuiltIns } from '../core'

sealBuiltIns()

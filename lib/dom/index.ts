import './contexts'

export { Checked, Disabled, Focused, InDocument, Invalid, Required, Visible, withText } from './adjectives'
export type { ElementContext, NodeContext, ParentNodeContext } from './contexts'
export type { DomElement, DomNode, DomParent } from './types'

import * as utils from '@eslint-community/eslint-utils'
import type { ASTUtils } from '@typescript-eslint/utils'

// The library is declared for plain JavaScript nodes. typescript-eslint declares the same functions for its own.
export const findVariable = utils.findVariable as unknown as typeof ASTUtils.findVariable
export const getPropertyName = utils.getPropertyName as unknown as typeof ASTUtils.getPropertyName
export const getStaticValue = utils.getStaticValue as unknown as typeof ASTUtils.getStaticValue
export const hasSideEffect = utils.hasSideEffect as unknown as typeof ASTUtils.hasSideEffect

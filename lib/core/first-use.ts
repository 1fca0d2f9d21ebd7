let preparation: (() => void) | undefined

/** Puts work off until the first block runs or a user defines a method. */
export function beforeFirstUse(prepare: () => void): void {
  preparation = prepare
}

export function ensurePrepared(): void {
  const prepare = preparation
  if (prepare === undefined) return
  preparation = undefined
  try {
    prepare()
  } catch (error) {
    preparation = prepare
    throw error
  }
}

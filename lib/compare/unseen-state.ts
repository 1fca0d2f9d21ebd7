/**
 * Set whenever two instances are found equal although they have `#private` fields that nothing shows. Strict mode
 * clears it before a check and reads it afterwards.
 */
export const unseenState: { className: string | undefined } = { className: undefined }

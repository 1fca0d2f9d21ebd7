export const dom = {}

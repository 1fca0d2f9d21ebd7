// eslint-disable-next-line no-restricted-imports -- until the last import of this path is gone
export * from '../compare/adjective'

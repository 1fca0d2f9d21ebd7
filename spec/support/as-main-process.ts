// Root hooks for Stryker. The library raises an unawaited failure sooner in a worker, and the specs expect a main process.
const { send } = process

export const mochaHooks = {
  beforeAll: () => void (process.send = undefined),
  afterAll: () => void (process.send = send),
}

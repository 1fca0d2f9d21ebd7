/** Whether Node was started with a flag, on its command line or in `NODE_OPTIONS`. */
export const hasFlag = (flag: RegExp): boolean =>
  [...process.execArgv, process.env.NODE_OPTIONS ?? ''].some(given => flag.test(given))

/** Whether something has loaded one of Node's own modules. Loading it to ask would cost several milliseconds. */
export const hasLoaded = (module: string): boolean =>
  (process as { moduleLoadList?: string[] }).moduleLoadList?.includes(`NativeModule ${module}`) === true

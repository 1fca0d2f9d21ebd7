/* eslint-disable @typescript-eslint/no-explicit-any -- the runners' state has no public type */
import { installed, type Plugin } from '../internal'

/** `ci` writes nothing, `add` writes missing snapshots, and `update` also rewrites those that differ. */
export type Mode = NonNullable<ReturnType<Plugin['snapshotMode']>>

/** The variables by which Jest or Vitest know a CI server. */
export const CI_VARIABLES = `
  CI CONTINUOUS_INTEGRATION BUILD_ID BUILD_NUMBER RUN_ID CI_APP_ID CI_BUILD_ID CI_BUILD_NUMBER CI_NAME
  AC_APPCIRCLE AGOLA_GIT_REF ALPIC_HOST APPCENTER_BUILD_ID APPVEYOR AWS_APP_ID bamboo_planKey BITBUCKET_COMMIT
  BITRISE_IO BUDDY_WORKSPACE_ID BUILDER_OUTPUT BUILDKITE CAPAWESOME_CLOUD CF_BUILD_ID CF_PAGES CI_XCODE_PROJECT
  CIRCLECI CIRRUS_CI CM_BUILD_ID CODEBUILD_BUILD_ARN DRONE DSARI EARTHLY_CI EAS_BUILD GERRIT_PROJECT GITEA_ACTIONS
  GITHUB_ACTIONS GITLAB_CI GO_PIPELINE_LABEL HARNESS_BUILD_ID HUDSON_URL JENKINS_URL LAYERCI MAGNUM NETLIFY NEVERCODE
  NOW_BUILDER PROW_JOB_ID RELEASE_BUILD_ID RENDER RWX SAILCI SCREWDRIVER SEMAPHORE SHIPPABLE STRIDER
  SYSTEM_TEAMFOUNDATIONCOLLECTIONURI TEAMCITY_VERSION TF_BUILD TRAVIS VELA VERCEL WORKERS_CI XCS`
  .trim()
  .split(/\s+/)

const setting = (name: string): string => (process.env[name] ?? '').trim().toLowerCase()

const isCiDenied = (): boolean => ['0', 'false'].includes(setting('CI'))

/** The variable that shows this to be a CI server, if any does. */
export const ciVariable = (): string | undefined =>
  isCiDenied() ? undefined : CI_VARIABLES.find(name => setting(name) !== '')

export const isUpdateAsked = (): boolean => ['1', 'true'].includes(setting('UPDATE_SNAPSHOTS'))

/** Which of their own snapshots Jest or Vitest write in this run. It needs no plugin, since it only ever stops a write. */
export function runnerWrites(): 'all' | 'new' | 'none' | undefined {
  const host: any = globalThis
  return (
    host.__vitest_worker__?.config?.snapshotOptions?.updateSnapshot ??
    host[Symbol.for('$$jest-matchers-object')]?.state?.snapshotState?._updateSnapshot
  )
}

export function currentMode(): Mode {
  const flagged = installed.plugin?.snapshotMode()
  if (flagged === 'update') return 'update'
  // Vitest takes CI=false for a CI server.
  const isMisread = isCiDenied() && setting('VITEST') !== ''
  const isRunnerInCi = (flagged === 'ci' || runnerWrites() === 'none') && !isMisread
  if (isRunnerInCi || ciVariable() !== undefined) return 'ci'
  return isUpdateAsked() ? 'update' : 'add'
}

import crypto from 'node:crypto'
import fs from 'node:fs'
import Module from 'node:module'
import path from 'node:path'
import url from 'node:url'

// Files are rewritten while tests run. These are taken now, so that a test's stub neither sees the hook nor steers it.
export const { createHash, randomUUID } = crypto
export const { existsSync, mkdirSync, readFileSync, renameSync, unlinkSync, writeFileSync } = fs
export const { findSourceMap } = Module
export const { basename, dirname, isAbsolute, join, relative, resolve } = path
export const relativeUrlPath = path.posix.relative
export const { fileURLToPath, pathToFileURL, URL } = url
export const bytesOf = Buffer.from.bind(Buffer)
export const decoder = new TextDecoder()

/** The text of a file, or nothing if it cannot be read. */
export function readText(file: string | URL): string | undefined {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    return undefined
  }
}

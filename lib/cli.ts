#!/usr/bin/env node
import { run } from './migrate/command/run'

process.exitCode = run(process.argv.slice(2), { cwd: process.cwd(), stdout: process.stdout, stderr: process.stderr })

#!/usr/bin/env node
import { runAudit } from './audit/command'
import { run } from './migrate/command/run'

const args = process.argv.slice(2)
const terminal = { cwd: process.cwd(), stdout: process.stdout, stderr: process.stderr }

if (args[0] === 'audit') void runAudit(args.slice(1), terminal).then(code => (process.exitCode = code))
else process.exitCode = run(args, terminal)

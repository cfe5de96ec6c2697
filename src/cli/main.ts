#!/usr/bin/env node
import { SetupError } from '../model/errors.js';
import { run } from './run.js';

// `plinth schema | head` closes the pipe early, which is no fault.
process.stdout.on('error', () => process.exit());

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof SetupError ? error.message : error);
  process.exitCode = error instanceof SetupError ? 2 : 1;
}

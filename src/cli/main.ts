#!/usr/bin/env node
import { codeOf, messageOf, SetupError } from '../model/errors.js';
import { run } from './run.js';

process.stdout.on('error', (error) => {
  // `plinth sync | head -1` closes the pipe early, which is no fault and no reason to stop the work.
  if (codeOf(error) === 'EPIPE') return;
  console.error(`Cannot write the output: ${messageOf(error)}.`);
  process.exit(1);
});

// A log whose reader has gone is no reason to stop serving, and there is nowhere left to say so.
process.stderr.on('error', () => undefined);

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof SetupError ? error.message : error);
  process.exitCode = error instanceof SetupError ? 2 : 1;
}

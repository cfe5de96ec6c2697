import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { temporaryFolder } from '../support/stand-ins.js';

/** A team's project in a temporary folder, with Plinth's schema and the named packages installed. */
export function createProject(files, packages = []) {
  const folder = temporaryFolder();
  const place = (path) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    return join(folder, path);
  };
  const write = (path, text) => writeFileSync(place(path), text);
  for (const [path, text] of Object.entries(files)) write(path, text);
  for (const name of packages) symlinkSync(resolve('node_modules', name), place(`node_modules/${name}`));
  symlinkSync(resolve('schema/schema.graphql'), place('node_modules/plinth-client/schema.graphql'));

  // Under jest's NODE_ENV, codegen prints no errors.
  const options = { cwd: folder, env: { ...process.env, NODE_ENV: 'development' } };
  // Not synchronous, since the gateway that the tool calls runs in this process.
  const run = (tool, ...args) =>
    new Promise((done) =>
      execFile(resolve('node_modules/.bin', tool), args, options, (error, stdout, stderr) =>
        done({ failed: error !== null, output: stdout + stderr }),
      ),
    );
  async function succeed(...command) {
    const { failed, output } = await run(...command);
    if (failed) throw new Error(output);
    return output;
  }
  return { folder, write, run, succeed };
}

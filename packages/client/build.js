// Builds the stand-alone package from the gateway's own src/client/, in this folder or in the one that is named.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../..');
const target = resolve(process.argv[2] ?? here);
// Standard output is kept for `npm pack`, which prints the tarball's name there.
const node = (...args) => execFileSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });

const tsc = join(root, 'node_modules/typescript/bin/tsc');
if (!existsSync(tsc)) node('scripts/ensure-ready.js');
rmSync(join(target, 'dist'), { recursive: true, force: true });
node(tsc, '-p', here, '--outDir', join(target, 'dist'));
copyFileSync(join(root, 'schema/schema.graphql'), join(target, 'schema.graphql'));
copyFileSync(join(root, 'LICENSE'), join(target, 'LICENSE'));

// Builds the stand-alone package from the gateway's own src/client/.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../..');
// Standard output is kept for `npm pack`, which prints the tarball's name there.
const node = (...args) => execFileSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });

const tsc = join(root, 'node_modules/typescript/bin/tsc');
if (!existsSync(tsc)) node('scripts/ensure-ready.js');
rmSync(join(here, 'dist'), { recursive: true, force: true });
node(tsc, '-p', here, '--outDir', join(here, 'dist'));
copyFileSync(join(root, 'schema/schema.graphql'), join(here, 'schema.graphql'));
copyFileSync(join(root, 'LICENSE'), join(here, 'LICENSE'));

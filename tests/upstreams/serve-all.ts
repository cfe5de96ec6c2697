// Starts every stand-in on loopback, and the built gateway pointed at them. Arguments go to `plinth serve`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { closeAll, startUpstreams, temporaryFolder } from '../support/stand-ins.js';
import { hasSharedData, sharedDataFolder } from '../support/shared-data.js';

if (!hasSharedData) console.error(`${sharedDataFolder} is missing, so the stand-ins hold only a few works.`);
const { sources } = await startUpstreams({ real: hasSharedData });
const folder = temporaryFolder();
const config = join(folder, 'stand-ins.yaml');
writeFileSync(config, stringify({ contact: 'stand-ins@example.org', cache: join(folder, 'cache'), sources }));
console.error(`The stand-ins are running. For other commands, pass --config ${config}`);

const serve = ['dist/cli/main.js', 'serve', '--config', config, ...process.argv.slice(2)];
// The operator's own cache must not receive stand-in data.
const gateway = spawn(process.execPath, serve, {
  stdio: 'inherit',
  env: { ...process.env, PLINTH_CACHE: '' },
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => gateway.kill('SIGTERM'));
[process.exitCode] = await once(gateway, 'exit');
await closeAll();

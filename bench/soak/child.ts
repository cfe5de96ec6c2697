import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { closeLater, temporaryFolder } from '../../tests/support/stand-ins.js';

const LOG_LINES_KEPT = 20;

/** Runs the built `plinth serve`. */
export async function startChild(settings) {
  const folder = temporaryFolder();
  const config = join(folder, 'soak.yaml');
  writeFileSync(config, JSON.stringify({ ...settings, cache: join(folder, 'cache') }));
  const node = ['--expose-gc', '--import', './bench/soak/report-heap.js'];
  const serve = ['dist/cli/main.js', 'serve', '--config', config, '--host', '127.0.0.1', '--port', '0'];
  const child = spawn(process.execPath, [...node, ...serve], {
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    // The operator's own cache must not receive stand-in data.
    env: { ...process.env, PLINTH_CACHE: '' },
  });
  const log = [];
  const closed = once(child, 'close');
  const ended = closed.then(([code, signal]) => {
    throw new Error(`The gateway ended (${signal ?? code}):\n${log.join('\n')}`);
  });
  closeLater({ close: () => child.kill('SIGKILL') && closed });

  const listening = new Promise((resolve) => {
    createInterface(child.stderr).on('line', (line) => {
      if (log.push(line) > LOG_LINES_KEPT) log.shift();
      const address = /Plinth is at (http:\/\/[\d.:]+)/.exec(line)?.[1];
      if (address) resolve(address);
    });
  });
  async function memory() {
    child.send('measure');
    return (await once(child, 'message'))[0];
  }
  return { url: await Promise.race([listening, ended]), memory, ended };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { eventually } from '../support/gateway.js';
import { closeLater, temporaryFolder } from '../support/stand-ins.js';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** A redis-server of the test's own, on loopback. */
export async function startRedis(knownPort?) {
  const port = knownPort ?? (await freePort());
  const address = ['--bind', '127.0.0.1', '--port', String(port)];
  const child = spawn('redis-server', [...address, '--save', '', '--dir', temporaryFolder()]);
  const exited = once(child, 'exit');
  const redis = closeLater({
    port,
    url: `redis://127.0.0.1:${port}`,
    close: () => (child.kill('SIGKILL'), exited),
  });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  await eventually(() => expect(output).toMatch(/ready to accept connections/i));
  return redis;
}

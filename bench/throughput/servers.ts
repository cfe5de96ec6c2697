import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { request } from 'undici';
import { closeLater, temporaryFolder } from '../../tests/support/stand-ins.js';

const MAIN = resolve('dist/cli/main.js');
const children = new Set();
process.on('exit', () => children.forEach((child) => child.kill('SIGKILL')));

/** In an empty folder and environment, so that no local setting reaches it. */
function spawnNode(args) {
  const child = spawn(process.execPath, args, {
    cwd: temporaryFolder(),
    env: { NODE_ENV: 'production' },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  children.add(child);
  closeLater({ close: () => child.kill('SIGKILL') });
  return child;
}

export function runPlinth(...args) {
  return new Promise((resolve, reject) => {
    let log = '';
    const child = spawnNode([MAIN, ...args]);
    child.stderr.on('data', (chunk) => (log += chunk));
    child.on('close', (status) =>
      status === 0 ? resolve() : reject(new Error(`${args[0]} failed: ${log}`)),
    );
  });
}

/** Resolves to the port that the server announces. */
function start(args) {
  return new Promise((resolve, reject) => {
    let log = '';
    const child = spawnNode(args);
    child.stderr.on('data', function read(chunk) {
      const port = /127\.0\.0\.1:(\d+)\/graphql/.exec((log += chunk))?.[1];
      if (!port) return;
      child.stderr.off('data', read).resume();
      resolve(Number(port));
    });
    child.on('close', () => reject(new Error(`${args.join(' ')} did not start: ${log}`)));
  });
}

export const startPlinth = (snapshot, main = MAIN) =>
  start([main, 'serve', '--port', '0', '--snapshot', snapshot]);
export const startPeer = (name, snapshot) => start([resolve('bench/peers/serve.js'), name, snapshot]);
export const startBare = (answersFile) => start([resolve('bench/peers/bare.js'), answersFile]);

export function installPeers() {
  if (existsSync('bench/peers/node_modules/.package-lock.json')) return;
  const { status } = spawnSync('npm ci --ignore-scripts --no-audit --no-fund', {
    cwd: 'bench/peers',
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) throw new Error('The packages in bench/peers could not be installed.');
}

export async function post(port, body, path = '/graphql') {
  const headers = { 'content-type': 'application/json' };
  const response = await request(`http://127.0.0.1:${port}${path}`, { method: 'POST', headers, body });
  return { status: response.statusCode, text: await response.body.text() };
}

/** The text of an answer that has no errors. */
export async function ask(port, body, path?) {
  const { status, text } = await post(port, body, path);
  if (status !== 200 || JSON.parse(text).errors) throw new Error(`${body}\nfailed: ${text.slice(0, 500)}`);
  return text;
}

async function responseCacheHits(port) {
  const metrics = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
  const hits = /^plinth_cache_reads_total\{cache="responses",result="hit"\} (\S+)/m.exec(metrics)?.[1];
  if (hits === undefined) throw new Error('/metrics does not count reads of the "responses" cache.');
  return Number(hits);
}

export async function withoutCacheHits(port, measure) {
  const before = await responseCacheHits(port);
  const result = await measure();
  const hits = (await responseCacheHits(port)) - before;
  if (hits > 0) throw new Error(`${hits} requests with new variables were answered from the response cache.`);
  return result;
}

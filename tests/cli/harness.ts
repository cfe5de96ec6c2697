import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { request } from 'undici';
import { stringify } from 'yaml';
import { eventually } from '../support/gateway.js';
import { closeLater, temporaryFolder } from '../support/stand-ins.js';

const MAIN = resolve('dist/cli/main.js');

/** Root may write to any folder until it gives up that capability. */
const WITHOUT_OVERRIDE =
  process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : [];

/** Only a command that is started with `obeysPermissions` is sure to be held to it. */
export function makeReadOnly(folder) {
  for (const name of readdirSync(folder)) chmodSync(join(folder, name), 0o444);
  chmodSync(folder, 0o555);
  closeLater({ close: () => chmodSync(folder, 0o700) });
}

/** The built command, in a folder of its own. No source is on unless `settings` names it. */
export function installation(settings = {}) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'plinth.config.yaml'), stringify({ sources: {}, ...settings }));

  /** `limit` is a shell command that runs first. */
  function start(
    args,
    { env = {}, input = Buffer.alloc(0), stdout = 'pipe', limit = '', obeysPermissions = false } = {},
  ) {
    const [program, ...rest] = [
      ...(limit ? ['sh', '-c', `${limit}; exec "$@"`, 'sh'] : []),
      ...(obeysPermissions ? WITHOUT_OVERRIDE : []),
      process.execPath,
      MAIN,
      ...args,
    ];
    // The environment is not inherited, so that a developer's PLINTH_CONFIG cannot switch a real upstream on.
    const child = spawn(program, rest, {
      cwd: folder,
      env,
      stdio: ['pipe', stdout, 'pipe'],
    });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name]?.setEncoding('utf8').on('data', (text) => (output[name] += text));
    child.stdin.end(input);
    const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
    closeLater({ close: () => child.kill('SIGKILL') && ended });
    return { child, output, ended };
  }

  async function serve(args = [], options?) {
    const started = start(['serve', '--port', '0', ...args], options);
    const url = await eventually(() => {
      const [, address] = /Plinth is at (\S+)\/graphql/.exec(started.output.stderr) ?? [];
      if (!address) throw new Error(`Not listening: ${started.output.stderr}`);
      return address;
    });
    async function get(path) {
      const { statusCode, body } = await request(url + path);
      return { status: statusCode, body: await body.json() };
    }
    const query = async (text) => (await get(`/graphql?query=${encodeURIComponent(text)}`)).body;
    return { ...started, url, get, query };
  }

  return {
    path: (name) => join(folder, name),
    start,
    serve,
    run: (args, options?) => start(args, options).ended,
  };
}

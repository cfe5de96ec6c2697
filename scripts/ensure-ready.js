// Installs and builds whatever is missing or out of date, so that each npm script works on a fresh clone.
// With --no-dev it leaves out what only tests, benchmarks and linters need.
// Standard output is kept for the command that follows, whose answer may be piped.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { clearInterval, setInterval } from 'node:timers';

const PROGRESS_MS = process.stderr.isTTY ? 250 : 4000;

function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name !== 'generated' && name !== 'node_modules');
  return names.sort().flatMap((name) => filesUnder(join(path, name)));
}

/** `describe` says how the step is going. A terminal gets one line that is redrawn, and a log one now and then. */
async function runWhenChanged({ inputs, variant = '', stamp, command, describe }) {
  const hash = createHash('sha256').update(variant);
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;

  const startedAt = Date.now();
  const show = (text) => {
    const line = `${text} (${Math.round((Date.now() - startedAt) / 1000)} s)`;
    process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${line}` : `${line}\n`);
  };
  show(describe(false));
  const timer = setInterval(() => show(describe(false)), PROGRESS_MS);
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  clearInterval(timer);
  if (status !== 0) {
    console.error(`\n${output}"${command}" failed.`);
    process.exit(status ?? 1);
  }
  show(describe(true));
  if (process.stderr.isTTY) process.stderr.write('\n');
  writeFileSync(stamp, digest);
}

// An install without the development tools would remove them from a checkout that has them.
const withDev = !process.argv.includes('--no-dev') || existsSync('node_modules/jest');

/** Read at the first progress line, so that a start with nothing to install does not parse the lock file. */
let wanted;

function wantedPackages() {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  return Object.entries(packages).filter(
    ([path, { dev, optional }]) => path.startsWith('node_modules/') && !optional && (withDev || !dev),
  );
}

function describeInstall(isDone) {
  wanted ??= wantedPackages();
  if (isDone) return `Installed ${wanted.length} packages`;
  const count = wanted.filter(([path]) => existsSync(join(path, 'package.json'))).length;
  return `Installing: ${count} of ${wanted.length} packages`;
}

const install = existsSync('node_modules') ? 'install --no-save' : 'ci';
await runWhenChanged({
  inputs: ['package-lock.json'],
  variant: withDev ? '' : 'no-dev',
  stamp: 'node_modules/.plinth-installed',
  command: `npm ${install} --${withDev ? 'include' : 'omit'}=dev --ignore-scripts --no-audit --no-fund --loglevel=error`,
  describe: describeInstall,
});
await runWhenChanged({
  inputs: [
    'src',
    'web',
    'scripts/build.js',
    'scripts/build-epsg-table.js',
    'scripts/build-gazetteer.js',
    'scripts/build-world-outline.js',
    'tsconfig.json',
    'package-lock.json',
  ],
  stamp: 'dist/.built',
  command: 'node scripts/build.js',
  describe: (isDone) => (isDone ? 'Built' : 'Building'),
});

// Installs and builds whatever is missing or out of date, so that each npm script works on a fresh clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name !== 'generated');
  return names.sort().flatMap((name) => filesUnder(join(path, name)));
}

function runWhenChanged({ inputs, stamp, announcement, command }) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;

  // Standard output is kept for the command that follows, whose answer may be piped.
  console.error(announcement);
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, digest);
}

const install = existsSync('node_modules') ? 'install --no-save' : 'ci';
runWhenChanged({
  inputs: ['package-lock.json'],
  stamp: 'node_modules/.plinth-installed',
  announcement: 'Installing dependencies...',
  command: `npm ${install} --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error`,
});
runWhenChanged({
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
  announcement: 'Building...',
  command: 'node scripts/build.js',
});

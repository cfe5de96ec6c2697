import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Programs that some tests need. Without one they are skipped, except in CI. */
export const OPTIONAL_PROGRAMS = ['chromium', 'redis-server', 'php', 'osmium'];

/** Where Debian's package puts it. */
export const MEDIAWIKI_FOLDER = '/usr/share/mediawiki';
export const hasMediaWiki = existsSync(join(MEDIAWIKI_FOLDER, 'api.php'));

/** It has a package of its own, which `npm ci --prefix tests/valhalla` installs. */
export const hasValhalla = existsSync('tests/valhalla/node_modules/@valhallajs/valhallajs');

export function findProgram(name) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

export const describeWithProgram = (name) => (findProgram(name) ? describe : describe.skip);

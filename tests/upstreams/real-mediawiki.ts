import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { MEDIAWIKI_FOLDER } from '../support/programs.js';

/** Debian's MediaWiki on SQLite and PHP's own server, holding `pages`: wikitext by title, which has no slash. */
export async function startRealMediaWiki(pages) {
  const folder = mkdtempSync(join(tmpdir(), 'plinth-mediawiki-'));
  const settings = join(folder, 'LocalSettings.php');
  const env = { ...process.env, MW_CONFIG_FILE: settings, LC_ALL: 'C.UTF-8' };
  const maintain = (script, ...args) =>
    promisify(execFile)('php', [join(MEDIAWIKI_FOLDER, 'maintenance', script), ...args], { env });

  await maintain(
    'install.php',
    ...['--dbtype=sqlite', `--dbpath=${folder}/db`, '--dbname=wiki', `--confpath=${folder}`],
    ...['--server=http://127.0.0.1', '--scriptpath=', '--extensions=ParserFunctions,Cite'],
    ...[`--pass=${randomUUID()}`, 'TestWiki', 'Admin'],
  );
  appendFileSync(
    settings,
    `$wgCacheDirectory = __DIR__ . '/cache';
    $wgDBerrorLog = false;
    $wgDebugLogGroups = [];
    $wgEnableEmail = false;
    $wgJobRunRate = 0;
    $wgPingback = false;
    $wgUseInstantCommons = false;\n`,
  );

  mkdirSync(join(folder, 'pages'));
  const files = Object.entries(pages).map(([title, page]) => {
    const file = join(folder, 'pages', `${title}.txt`);
    writeFileSync(file, page.wikitext ?? page);
    return file;
  });
  await maintain('importTextFiles.php', '--overwrite', ...files);
  // The jobs record which pages embed which templates.
  await maintain('runJobs.php');

  const server = spawn('php', ['-d', 'opcache.enable_cli=1', '-S', '127.0.0.1:0', '-t', MEDIAWIKI_FOLDER], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(server, 'exit');
  const url = await new Promise((resolve, reject) => {
    let output = '';
    server.stderr.on('data', (chunk) => {
      output += chunk;
      const address = /\((http:\S+)\) started/.exec(output)?.[1];
      if (address) resolve(address);
    });
    exited.then(() => reject(new Error(`PHP's server did not start: ${output}`)), reject);
  });

  return {
    apiUrl: `${url}/api.php`,
    async close() {
      server.kill();
      await exited;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

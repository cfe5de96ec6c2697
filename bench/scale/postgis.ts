import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { closeLater, temporaryFolder } from '../../tests/support/stand-ins.js';

const PROGRAMS = '/usr/lib/postgresql/15/bin';
const EXTENSION = '/usr/share/postgresql/15/extension/postgis.control';
/** Enough for the whole table, as Plinth has its columns in memory too. */
const SETTINGS = "-c listen_addresses='' -c fsync=off -c shared_buffers=1GB -c work_mem=256MB -c jit=off";

/** A server of its own on a socket in a temporary folder, with the rows in an indexed table. Undefined without PostGIS. */
export async function startPostgis(rows) {
  if (!existsSync(EXTENSION)) return undefined;
  const folder = temporaryFolder();
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder, env: { PGDATA: join(folder, 'data'), PGHOST: folder } };
  const run = (program, ...args) =>
    execFileSync(join(PROGRAMS, program), args, { ...options, stdio: 'ignore' });
  run('initdb', '--no-sync', '--locale=C', '--encoding=UTF8');
  run('pg_ctl', 'start', '--wait', '-o', `${SETTINGS} -k ${folder}`);

  const psql = spawn(join(PROGRAMS, 'psql'), ['-qAtX', '-v', 'ON_ERROR_STOP=1', 'postgres'], {
    ...options,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface(psql.stdout)[Symbol.asyncIterator]();
  let isOpen = true;
  const postgis = closeLater({
    /** For statements that print one line in all. */
    async ask(sql) {
      psql.stdin.write(`${sql}\n`);
      const { value, done } = await lines.next();
      if (done) throw new Error('psql ended.');
      return value;
    },
    close() {
      psql.kill();
      if (isOpen) run('pg_ctl', 'stop', '--mode=immediate');
      isOpen = false;
    },
  });

  psql.stdin.write(`CREATE EXTENSION postgis;
    CREATE TEMP TABLE given (id text, title text, form text, material text, year int, longitude float8, latitude float8);
    COPY given FROM STDIN;\n`);
  for (const row of rows) if (!psql.stdin.write(`${row.join('\t')}\n`)) await once(psql.stdin, 'drain');
  await postgis.ask(`\\.
    CREATE TABLE works AS SELECT id, title, form, material, year, ST_Transform(ST_Point(longitude, latitude, 4326), 3857) AS point
      FROM given ORDER BY point;
    CREATE INDEX ON works USING gist (point); CREATE INDEX ON works (material); CREATE INDEX ON works (form, year);
    VACUUM ANALYZE works; SELECT 'loaded';`);
  return postgis;
}

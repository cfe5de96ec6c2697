import { readSharedJson } from '../support/shared-data.js';
import { startStandIn } from './stand-in.js';

// The `get` and `artist` actions in JSON, with the quirks of the real API. Of its filters only
// `id`, `muni` and `name` are here, which is enough to replay the recorded replies that bear on our calls.

const WORK_COLUMNS = `id title artist descr year year_cmt type material inside address county muni district
  lat lon removed image source ugc changed created wiki list commons_cat official_url same_as free cmt
  owner`.split(/\s+/);
const ARTIST_COLUMNS = `id first_name last_name wiki changed birth_date death_date birth_year death_year
  creator works`.split(/\s+/);
const FLAGS = ['inside', 'removed', 'ugc'];
const NO_FILTER =
  'Select Failed. Probably wrong name supplied.[You have an error in your SQL syntax; check the manual that ' +
  "corresponds to your MariaDB server version for the right syntax to use near '0, 10' at line 3]";

export const realOffentligkonstTables = () => ({
  main: readSharedJson('offentligkonst/tables/main.json'),
  artist: readSharedJson('offentligkonst/tables/artist.json'),
  artist_links: readSharedJson('offentligkonst/tables/artist_links.json'),
});

/** `tables` is `{ main, artist, artist_links }`, in the database's own types. */
export async function startOffentligkonst({ port = 0, tables = realOffentligkonstTables() } = {}) {
  const standIn = await startStandIn(({ url }) => answer(url, tables), { port });
  return Object.assign(standIn, { apiUrl: `${standIn.url}/api.php` });
}

/** The reply to one call, for tests that alter it on its way. */
export function answer(url, tables) {
  if (url.pathname !== '/api.php') return { status: 404, body: 'Not Found' };
  const query = Object.fromEntries(url.searchParams);
  if (query.format !== 'json') {
    return { headers: { 'content-type': 'text/xml' }, body: '<?xml version="1.0"?><callback/>' };
  }
  // As PHP writes it.
  const body = JSON.stringify(envelope(query, tables), null, query.json === 'compact' ? 0 : 4)
    .replaceAll('/', '\\/')
    .replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const headers = { 'content-type': 'application/json; charset=utf-8', 'access-control-allow-origin': '*' };
  return { headers, body };
}

function envelope(query, tables) {
  for (const [name, value] of Object.entries(query)) {
    const [values, bytes] = [value.split('|').length - 1, Buffer.byteLength(value)];
    if (values > 50) {
      const entered = `you entered ${values} values for the parameter "${name}"`;
      return failure(602, `You can enter a maximum of 50 values per parameter (${entered}).`);
    }
    if (bytes > 512) {
      const size = `The parameter "${name}" was ${bytes} bytes.`;
      return failure(603, `Each parameter must be no more than 512 bytes. ${size}`);
    }
  }
  const { action = '', id, muni, name } = query;
  if (action === 'get') {
    const ids = id?.toLowerCase().split('|');
    const works = tables.main.filter(
      (row) => (!id || ids.includes(row.id.toLowerCase())) && (!muni || row.muni === Number(muni)),
    );
    return page(works, WORK_COLUMNS, query);
  }
  if (action === 'artist')
    return name ? page(artistsNamed(name, tables), ARTIST_COLUMNS, query) : failure(610, NO_FILTER);
  return failure(601, `Action Failed. Sorry but "${action}" is not a valid action for this api.`);
}

function artistsNamed(pattern, { artist, artist_links }) {
  const parts = pattern.toLowerCase().split('%');
  return artist
    .filter((row) => parts.every((part) => `${row.first_name} ${row.last_name}`.toLowerCase().includes(part)))
    .map((row) => {
      const ids = artist_links.filter((link) => link.artist === row.id).map((link) => link.object);
      const cut = Buffer.from(ids.join('|')).subarray(0, 2500).toString();
      return { ...row, works: cut ? cut.split('|').map((work) => ({ work })) : [] };
    });
}

function page(rows, columns, query) {
  const asked = Number(query.limit ?? 10);
  const limit = Math.min(asked, 500);
  const offset = Number(query.offset ?? 0);
  const shown = query.show?.split('|') ?? columns;
  const body = rows.slice(offset, offset + limit).map((row) => ({
    hit: Object.fromEntries(shown.map((column) => [column, onWire(column, row[column])])),
  }));
  const head = {
    status: '1',
    hits: `${offset}–${offset + body.length} of ${rows.length}`,
    limit,
    ...(offset + limit < rows.length && { continue: offset + limit }),
    ...(asked > limit && { warning: `Max limit is 500; your limit was changed from "${asked}" to 500. ` }),
  };
  return { head, body };
}

function onWire(column, value) {
  if (typeof value !== 'number') return value;
  return FLAGS.includes(column) ? 48 + value : String(value);
}

function failure(code, message) {
  const error_message = `${message} For documentation please consult action=help.`;
  return { head: { status: '0', error_number: String(code), error_message }, body: [] };
}

import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { readJsonSnapshot, writeJsonSnapshot } from '../../../src/ingest/snapshots/json-snapshot.js';
import { SetupError } from '../../../src/model/errors.js';
import { closeAll, temporaryFolder } from '../../support/stand-ins.js';
import { info, many, record } from './harness.js';

const source = { info, refreshedAt: 1000, records: [record('art', 1, { title: 'Järnpojke' })] };
const textOf = (fields) =>
  JSON.stringify({ format: 'plinth-snapshot', version: 1, sources: [source], ...fields });
const textWith = (records) => textOf({ sources: [{ ...source, records }] });

let folder, path;
beforeEach(() => {
  folder = temporaryFolder();
  path = join(folder, 'art.json');
});
afterEach(closeAll);

it('reads what it wrote, in place of an earlier file', async () => {
  writeFileSync(path, 'earlier');
  await writeJsonSnapshot(path, [source]);
  expect(await readJsonSnapshot(path)).toEqual([source]);
  expect(readdirSync(folder)).toEqual(['art.json']);
});

it.each(['utf-8', 'utf-16le'])('reads a file saved again as %s with a byte-order mark', async (encoding) => {
  writeFileSync(path, iconv.encode(textOf(), encoding, { addBOM: true }));
  expect(await readJsonSnapshot(path)).toEqual([source]);
});

it('passes over a field that a later release added', async () => {
  writeFileSync(path, textWith([{ ...source.records[0], height: 0.15 }]));
  expect(await readJsonSnapshot(path)).toEqual([source]);
});

it.each([
  ['is empty', '', 'cut short or is not JSON'],
  ['is cut short', textOf().slice(0, -5), 'cut short or is not JSON'],
  ['is in a code page', Buffer.from(textOf(), 'latin1'), 'line 1 is not UTF-8'],
  ['is null', 'null', 'not written by "plinth snapshot"'],
  ['is other JSON', '{"type":"FeatureCollection"}', 'not written by "plinth snapshot"'],
  [
    'is of a later version',
    textOf({ version: 2, sources: 0 }),
    'version 2, and this release reads version 1',
  ],
  ['has a bad field', textWith([record('art', 1, { title: 7 })]), 'damaged at sources.0.records.0.title'],
  ['has a foreign record', textWith([record('art', 1, { id: 'city:art:1' })]), 'sources.0.records.0.id'],
  [
    'has an id of another kind',
    textWith([record('art', 1, { id: 'town:tour:1' })]),
    'sources.0.records.0.id',
  ],
  ['has a record twice', textWith([...many(2), ...many(1)]), 'sources.0.records.2.id (its id is used twice)'],
  ['has a source twice', textOf({ sources: [source, source] }), 'a source is listed twice'],
])('refuses a file that %s', async (_, content, reason) => {
  writeFileSync(path, content);
  const error = await readJsonSnapshot(path).catch((error) => error);
  expect(error).toBeInstanceOf(SetupError);
  expect(error.message).toContain(path);
  expect(error.message).toContain(reason);
});

it('says when the file or its folder is missing', async () => {
  await expect(readJsonSnapshot(path)).rejects.toThrow('there is no such file');
  await expect(writeJsonSnapshot(join(path, 'a.json'), [source])).rejects.toThrow(
    'its folder does not exist',
  );
});

it('says when the path is a folder, and leaves no draft behind', async () => {
  mkdirSync(path);
  await expect(readJsonSnapshot(path)).rejects.toThrow('it is a folder');
  await expect(writeJsonSnapshot(path, [source])).rejects.toThrow('it is a folder');
  expect(readdirSync(folder)).toEqual(['art.json']);
});

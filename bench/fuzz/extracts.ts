import { writeFileSync } from 'node:fs';
import { recordSchema } from '../../src/model/records.js';
import { ExtractReader } from '../../src/sources/osm/extract/reader.js';
import { blob, dataBlock, frame, headerBlock } from '../extract/write-pbf.js';

const tags = { tourism: 'artwork', name: 'Arc', artist_name: 'Ann Lee', wikidata: 'Q1' };
const node = (id, more?) => ({ type: 'node', id, lat: 48 + (id % 3) / 100, lon: 16 + id / 100, ...more });
const members = ['node', 'way', 'relation'].map((type) => ({ type, ref: 1 }));

const BLOCKS = [
  headerBlock({ box: { south: 48, west: 16, north: 49, east: 17 }, takenAt: '2025-01-01' }),
  dataBlock([node(1), node(2, { tags }), node(3)], { granularity: 1000, offset: 5000 }),
  dataBlock([node(4), node(5, { tags })], { dense: false }),
  dataBlock([{ type: 'way', id: 1, nodes: [1, 2, 3, 4, 1], tags }]),
  dataBlock([
    { type: 'relation', id: 1, members, tags: { ...tags, type: 'multipolygon' } },
    { type: 'relation', id: 2, members, tags },
  ]),
];

/** Numbers at the edges of what a varint holds, as lengths and counts that a file may declare. */
const EXTREMES = [
  [0],
  [0x7f],
  [0xff, 0xff, 0xff, 0xff, 0x0f],
  [...Array(9).fill(0xff), 1],
  Array(12).fill(0x80),
];

function mutate(original, { below, pick }) {
  const bytes = [...original];
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const at = below(bytes.length);
    pick([
      () => (bytes[at] = below(256)),
      () => (bytes[at] ^= 1 << below(8)),
      () => bytes.splice(at, 1 + below(8)),
      () => bytes.splice(at, below(12), ...pick(EXTREMES)),
      () => bytes.splice(at, 0, ...bytes.slice(below(bytes.length)).slice(0, 20)),
    ])();
  }
  return Buffer.from(bytes);
}

/** Most are damaged inside a block, where zlib's checksum would otherwise hide the damage from the decoder. */
export function damagedExtract(random) {
  const target = random.below(BLOCKS.length + 1);
  const framed = BLOCKS.map((block, index) =>
    frame(
      index === 0 ? 'OSMHeader' : 'OSMData',
      blob(index === target ? mutate(block, random) : block, { field: random.pick([1, 3]) }),
    ),
  );
  return target === BLOCKS.length ? mutate(Buffer.concat(framed), random) : Buffer.concat(framed);
}

export async function readRecords(path) {
  const reader = new ExtractReader();
  try {
    reader.open(path);
    const records = [];
    for (let batch; !batch?.isLast;) records.push(...(batch = await reader.nextBatch()).records);
    return records;
  } finally {
    reader.close();
  }
}

/** Gives "read" or "refused". It throws on a crash, and on a record that is not valid. */
export async function feedExtract(path, bytes) {
  writeFileSync(path, bytes);
  try {
    for (const record of await readRecords(path)) recordSchema.parse(record);
    return 'read';
  } catch (error) {
    if (/^the file /.test(error.message)) return 'refused';
    throw error;
  }
}

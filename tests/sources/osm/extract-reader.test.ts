import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import {
  blob,
  dataBlock,
  extractBytes,
  frame,
  headerBlock,
  message,
} from '../../../bench/extract/write-pbf.js';
import { damagedExtract, feedExtract, readRecords } from '../../../bench/fuzz/extracts.js';
import { seeded } from '../../../bench/random.js';
import { isInside } from '../../../src/model/geometry.js';
import { toRecords } from '../../../src/sources/osm/records.js';
import { describeWithProgram } from '../../support/programs.js';
import { sharedDataFolder } from '../../support/shared-data.js';
import { closeAll, temporaryFolder } from '../../support/stand-ins.js';
import { describeWithSharedData } from '../../support/with-shared-data.js';
import { osloElements } from '../../upstreams/overpass.js';

afterEach(closeAll);

const ART = { tourism: 'artwork' };
const node = (id, lon, lat, tags?) => ({ type: 'node', id, lat, lon, tags });
const way = (id, nodes, tags?) => ({ type: 'way', id, nodes, tags });
/** Members are written as osmium does, such as "w1 n2". */
const relation = (id, members, tags?) => ({
  type: 'relation',
  id,
  tags,
  members: members.split(' ').map((member) => ({
    type: { n: 'node', w: 'way', r: 'relation' }[member[0]],
    ref: Number(member.slice(1)),
  })),
});
const nodesFrom = (first, corners) => corners.map(([lon, lat], index) => node(first + index, lon, lat));
const square = (low, high) => [
  [low, low],
  [high, low],
  [high, high],
  [low, high],
];
const outlineOf = (corners) => corners.map(([lon, lat]) => [lat, lon]);

function fileOf(bytes) {
  const path = join(temporaryFolder(), 'test.osm.pbf');
  writeFileSync(path, bytes);
  return path;
}
const read = (elements, options?) => readRecords(fileOf(extractBytes(elements, options)));
const worksIn = async (path) => (await readRecords(path)).filter(({ kind }) => kind === 'art');
const pointOf = async (elements) => (await read(elements, { blockSize: 2 }))[0].location.point;
const osmium = (...args) => execFileSync('osmium', args, { encoding: 'utf8' });

describe('the reader of extracts', () => {
  it.each([
    ['dense nodes', {}],
    ['plain nodes', { dense: false }],
    ['no compression', { field: 1 }],
    ['a block for each element', { blockSize: 1 }],
    ['another granularity and an offset', { granularity: 1000, offset: 7_000_000_000 }],
  ])("gives the Overpass adapter's records from a file with %s", async (_name, options) => {
    const records = await read(osloElements, { ...options, takenAt: '2025-03-01' });
    const centred = osloElements.slice(0, 3).map((element) => ({ lat: 59.915, lon: 10.735, ...element }));
    const expected = centred.flatMap((element) => toRecords(element, Date.parse('2025-03-01')));
    const byId = (a, b) => a.id.localeCompare(b.id);
    expect(records.sort(byId)).toEqual(expected.sort(byId));
  });

  it('takes only the three tags, though their words are in the block', async () => {
    const records = await read([
      node(1, 1, 1, { tourism: 'museum', name: 'artwork' }),
      node(2, 1, 1, { artwork: 'tourism', historic: 'artwork' }),
      node(3, 1, 1, { 'demolished:tourism': 'artwork' }),
      node(12_000_000_000, -70.5, -33.25, { historic: 'monument' }),
    ]);
    expect(records).toMatchObject([
      { id: 'osm:art:node/12000000000', location: { point: { latitude: -33.25, longitude: -70.5 } } },
    ]);
  });

  it('gives an artist once, with the name that any work has for them', async () => {
    const tags = { ...ART, 'artist:wikidata': 'Q7' };
    const records = await read(
      [tags, { ...tags, artist_name: 'Ann Lee' }, tags].map((one, at) => node(at + 1, 1, 1, one)),
    );
    expect(records.filter(({ kind }) => kind === 'artist')).toMatchObject([{ name: 'Ann Lee' }]);
  });

  it('finds the nodes of many ways in a file that is not sorted', async () => {
    const ids = (first) => Array.from({ length: 2000 }, (_, index) => first * 2000 + index + 1);
    const ways = Array.from({ length: 26 }, (_, index) => way(index + 1, ids(index), ART));
    const works = await read([...ways, node(52_000, 3, 4), node(1, 1, 2)]);
    expect(works.flatMap(({ location }) => location.point ?? [])).toEqual([
      { longitude: 1, latitude: 2 },
      { longitude: 3, latitude: 4 },
    ]);
  });
});

describe("a work's point", () => {
  const rings = [...nodesFrom(1, square(1, 9)), ...nodesFrom(5, square(2, 8))];
  const [west, east, hole] = [way(1, [1, 4, 3]), way(2, [1, 2, 3]), way(3, [5, 6, 7, 8, 5])];
  const multipolygon = relation(1, 'w1 w2 w3', { ...ART, type: 'multipolygon' });

  it('is inside a closed way of any shape', async () => {
    const random = seeded(Number(process.env.PLINTH_TEST_SEED ?? 1));
    // Arcs of a ring, whose centres lie outside them.
    const shapes = Array.from({ length: 100 }, () => {
      const start = random.next() * 7;
      const side = (radius) =>
        [0, 1, 2, 3, 4, 5].map((step) => [
          20 + radius * Math.cos(start + step),
          40 + radius * Math.sin(start + step),
        ]);
      return [...side(0.01), ...side(0.001 + random.next() * 0.008).reverse()];
    });
    const works = await read([
      ...shapes.flatMap((corners, index) => nodesFrom(index * 12 + 1, corners)),
      ...shapes.map((corners, index) =>
        way(
          index + 1,
          [...corners.keys(), 0].map((at) => index * 12 + at + 1),
          ART,
        ),
      ),
    ]);
    expect(works.map(({ location }, index) => isInside(outlineOf(shapes[index]), location.point))).toEqual(
      shapes.map(() => true),
    );
  });

  it('is outside the hole of a multipolygon whose ring is in pieces', async () => {
    expect(await pointOf([...rings, west, east, hole, multipolygon])).toEqual({
      longitude: 1.5,
      latitude: 5,
    });
  });

  it('is on the outline of a multipolygon that lacks a member', async () => {
    expect(await pointOf([...rings, west, east, multipolygon])).toEqual({ longitude: 1, latitude: 9 });
  });

  it('is on an open way', async () => {
    expect(await pointOf([...rings, way(1, [1, 2, 3, 4], ART)])).toEqual({ longitude: 9, latitude: 5 });
  });

  it('is on what the extract has of a way that it cuts', async () => {
    expect(await pointOf([...rings, way(1, [1, 99, 3, 4, 98, 1], ART)])).toEqual({
      longitude: 5,
      latitude: 9,
    });
  });

  it("is a group's most central member", async () => {
    const members = nodesFrom(1, [
      [1, 1],
      [2, 3],
      [9, 9],
    ]);
    expect(await pointOf([...members, relation(1, 'n1 n2 n3 n99', ART)])).toEqual({
      longitude: 2,
      latitude: 3,
    });
  });

  it('is found through relations that nest, and refer to each other', async () => {
    const nested = [relation(1, 'w3 r3'), relation(2, 'r1'), relation(3, 'r3 r2 r99', ART)];
    expect(await pointOf([...rings, hole, ...nested])).toEqual({ longitude: 5, latitude: 5 });
  });

  it('is missing, with a warning, if the extract has none of its parts', async () => {
    const [work] = await read([relation(1, 'w1 n1', ART)]);
    expect(work.location.point).toBeUndefined();
    expect(work.warnings).toEqual([expect.stringContaining('no position')]);
  });
});

describe('a file that is refused', () => {
  const good = extractBytes(osloElements);
  const header = frame('OSMHeader', blob(headerBlock()));
  const block = dataBlock([node(1, 1, 1, ART)]);
  const withBlob = (...args) => Buffer.concat([header, frame('OSMData', ...args)]);
  const withFeature = (feature) => extractBytes(osloElements, { features: [feature] });

  it.each([
    ['nothing', Buffer.alloc(0), 'is empty'],
    ['XML', '<?xml version="1.0"?><osm/>', 'it is XML; convert it'],
    ['an error page', '<!DOCTYPE html><html>', 'it is a web page'],
    ['an archive', gzipSync(good), 'unpack it'],
    ['a vector tile', block, 'does not start with an OSMHeader'],
    ['its last byte missing', good.subarray(0, -1), 'cut off'],
    ['half a length', Buffer.concat([good, Buffer.alloc(2)]), 'cut off'],
    ['zeros at the end', Buffer.concat([good, Buffer.alloc(99)]), 'no type or no length'],
    ['history', withFeature('HistoricalInformation'), 'history of edits'],
    ['an unknown feature', withFeature('Curves'), 'needs the feature "Curves"'],
    ['LZ4', withBlob(blob(block, { field: 6 })), 'compressed with LZ4'],
    ['Zstandard', withBlob(blob(block, { field: 7 })), 'compressed with Zstandard'],
    ['a huge header', Buffer.concat([good, Buffer.alloc(4, 255)]), 'longer than 64 KiB'],
    ['a huge block', withBlob(blob(block), 2 ** 31), 'longer than 32 MiB'],
    ['a huge stated size', withBlob(blob(block, { rawLength: 2 ** 31 })), 'more than 32 MiB'],
    ['more data than stated', withBlob(blob(Buffer.alloc(1e6), { rawLength: 9 })), 'stated size'],
    ['less data than stated', withBlob(blob(block, { rawLength: 999 })), 'stated size'],
    ['a field past its end', withBlob(blob(block.subarray(0, -1))), 'longer than its message'],
    ['no string table', withBlob(blob(message((pbf) => pbf.writeVarintField(17, 1)))), 'string table'],
    ['a huge way', extractBytes([way(1, Array(100_001).fill(1), ART)]), 'more members'],
    ['a huge tag', extractBytes([node(1, 1, 1, { ...ART, name: 'a'.repeat(5000) })]), 'tag is longer'],
  ])('has its cause named, for %s', async (_name, bytes, cause) => {
    await expect(readRecords(fileOf(bytes))).rejects.toThrow(cause);
  });

  it('never crashes the reader, or gives an invalid record', async () => {
    const [random, path] = [seeded(Number(process.env.PLINTH_TEST_SEED ?? 1)), fileOf('')];
    const outcomes = new Set();
    for (let count = 0; count < 300; count++) outcomes.add(await feedExtract(path, damagedExtract(random)));
    expect(outcomes).toEqual(new Set(['read', 'refused']));
  });
});

describeWithSharedData('real extracts', () => {
  const FILTERS = ['nwr/tourism=artwork', 'nwr/historic=memorial,monument'];
  const EXTRACTS = [
    ['helsinki', 92],
    ['neuss', 23],
    ['liechtenstein', 7],
  ];
  const pathOf = (name) => join(sharedDataFolder, `osm/${name}.osm.pbf`);
  const shortId = ({ id }) => id.replace(/^osm:art:(.)\w+\//, '$1');

  it.each(EXTRACTS)('%s has %i works, each with a point', async (name, count) => {
    expect((await worksIn(pathOf(name))).map(({ location }) => 'latitude' in location.point)).toEqual(
      Array(count).fill(true),
    );
  });

  describeWithProgram('osmium')('beside osmium', () => {
    it.each(EXTRACTS)('%s gives the same ids, with points inside the shapes', async (name) => {
      const works = await worksIn(pathOf(name));
      const listed = osmium('tags-filter', '-R', '-f', 'opl', pathOf(name), ...FILTERS).match(/^\w+/gm);
      expect(works.map(shortId).sort()).toEqual(listed.sort());

      const filtered = fileOf('');
      osmium('tags-filter', '-O', '-o', filtered, pathOf(name), ...FILTERS);
      const { features } = JSON.parse(osmium('export', '-f', 'geojson', '-a', 'type,id', filtered));
      const misplaced = features.filter(({ properties, geometry: { type, coordinates } }) => {
        const id = `osm:art:${properties['@type']}/${properties['@id']}`;
        const point = works.find((work) => work.id === id)?.location.point;
        if (!point || type === 'LineString') return false;
        if (type === 'Point') return point.longitude !== coordinates[0] || point.latitude !== coordinates[1];
        return coordinates.flat().filter((ring) => isInside(outlineOf(ring), point)).length % 2 === 0;
      });
      expect(misplaced).toEqual([]);
    });

    it('reads a file that stores locations on its ways', async () => {
      const located = fileOf('');
      osmium('add-locations-to-ways', '--ignore-missing-nodes', '-O', '-o', located, pathOf('helsinki'));
      const places = async (path) => (await worksIn(path)).map(({ id, location }) => [id, location]);
      expect(await places(located)).toEqual(await places(pathOf('helsinki')));
    });
  });
});

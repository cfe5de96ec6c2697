import { deepStrictEqual } from 'node:assert';
import { VectorTile } from '@mapbox/vector-tile';
import { PbfReader } from 'pbf';
import { request } from 'undici';
import { generateRecords } from '../generate.js';
import { startPostgis } from './postgis.js';
import { median } from '../throughput/load.js';
import { atLeast, printTable, whole } from '../throughput/report.js';

const ROUNDS = 7;
const CASES = [
  { z: 0, x: 0, y: 0, filter: { materials: ['bronze'] }, where: "material = 'bronze'" },
  {
    z: 1,
    x: 1,
    y: 0,
    filter: { forms: ['statue'], years: { from: 1900 } },
    where: "form = 'statue' AND year >= 1900",
  },
];

function* rowsOf(works) {
  for (const { id, kind, title, form, materials, date, location } of generateRecords('north', works)) {
    if (kind === 'art')
      yield [id, title, form, materials[0], date.from, location.point.longitude, location.point.latitude];
  }
}

/** The same 64 by 64 grid. Rounding to the tile's coordinates is left to ST_AsMVTGeom. */
const tileSql = ({ z, x, y, where }) => `
  WITH tile AS (SELECT ST_TileEnvelope(${z}, ${x}, ${y}) AS box),
  cells AS (
    SELECT count(*) AS count, min(id) AS id, min(title) AS title, ST_Point(avg(ST_X(point)), avg(ST_Y(point)), 3857) AS point
    FROM works, tile WHERE point && ST_TileEnvelope(${z}, ${x}, ${y}) AND ${where}
    GROUP BY floor(ST_X(point) / ${40075016.68557849 / 2 ** z / 64}), floor(ST_Y(point) / ${40075016.68557849 / 2 ** z / 64}))
  SELECT encode(ST_AsMVT(features, 'artworks'), 'hex') FROM (
    SELECT count, CASE WHEN count = 1 THEN id END AS id, CASE WHEN count = 1 THEN title END AS title,
      ST_AsMVTGeom(point, box, 4096, 1) AS geom FROM cells, tile) AS features;`;

function countsIn(bytes) {
  const layer = new VectorTile(new PbfReader(bytes)).layers.artworks;
  return Array.from({ length: layer.length }, (_, index) => layer.feature(index).properties.count).sort(
    (a, b) => a - b,
  );
}

async function timed(work) {
  const startedAt = performance.now();
  const bytes = await work();
  return { bytes, milliseconds: performance.now() - startedAt };
}

/** `port` is that of a gateway over the generated works. */
export async function compareTiles(port, works) {
  const postgis = await startPostgis(rowsOf(works));
  if (!postgis) return console.log('\nTiles are not compared: PostGIS is not installed.');
  const rows = [];
  for (const tile of CASES) {
    const url = `http://127.0.0.1:${port}/tiles/${tile.z}/${tile.x}/${tile.y}.mvt?filter=${encodeURIComponent(JSON.stringify(tile.filter))}`;
    const times = [[], []];
    let counts;
    // Round 0 is the warm-up.
    for (let round = 0; round <= ROUNDS; round++) {
      const own = await timed(async () => Buffer.from(await (await request(url)).body.arrayBuffer()));
      const peer = await timed(async () => Buffer.from(await postgis.ask(tileSql(tile)), 'hex'));
      deepStrictEqual((counts = countsIn(own.bytes)), countsIn(peer.bytes), 'PostGIS gives other clusters.');
      if (round > 0) [own, peer].forEach(({ milliseconds }, index) => times[index].push(milliseconds));
    }
    const [own, peer] = times.map(median);
    const total = counts.reduce((sum, count) => sum + count, 0);
    rows.push([
      `${tile.z}/${tile.x}/${tile.y}, ${tile.where}`,
      whole(total),
      `${own.toFixed(1)} ms`,
      `${whole(peer)} ms`,
      atLeast(10, peer / own),
    ]);
  }
  printTable(
    `A filtered tile, at ${whole(works)} works`,
    ['Tile', 'Works in it', 'Plinth', 'PostGIS', '× as fast (≥ 10)'],
    rows,
  );
  await postgis.close();
}
